package narrowsieve.internal.formats.nested;

import java.util.List;
import narrowsieve.internal.formats.text.Text;

/** Decodes the character references by which GML writes quotes and text beyond ASCII. */
final class GmlEntities {
    private static final int LONGEST = "&#x10FFFF;".length();

    /** HTML's names for U+00A0 to U+00FF, in order. GML prescribes these. */
    private static final List<String> LATIN_1 = Text.words(
            "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 "
                    + "sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc "
                    + "Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve "
                    + "Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute "
                    + "acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde "
                    + "ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml");

    /** HTML's names for the Greek small letters from U+03B1. */
    private static final List<String> GREEK = Text.words(
            "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigmaf sigma "
                    + "tau upsilon phi chi psi omega");

    private GmlEntities() {}

    /** Leaves a reference that it does not know as it is. */
    static String decode(String text) {
        StringBuilder decoded = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            int length = text.charAt(i) != '&'
                    ? -1
                    : text.substring(i, Math.min(text.length(), i + LONGEST)).indexOf(';');
            int character = length < 0 ? -1 : character(text.substring(i + 1, i + length));
            if (Character.isValidCodePoint(character)) {
                decoded.appendCodePoint(character);
                i += length;
            } else {
                decoded.append(text.charAt(i));
            }
        }
        return decoded.toString();
    }

    private static int character(String reference) {
        return switch (reference) {
            case "amp" -> '&';
            case "quot" -> '"';
            case "apos" -> '\'';
            case "lt" -> '<';
            case "gt" -> '>';
            case "OElig" -> 0x152;
            case "oelig" -> 0x153;
            case "Scaron" -> 0x160;
            case "scaron" -> 0x161;
            case "Yuml" -> 0x178;
            case "ndash" -> 0x2013;
            case "mdash" -> 0x2014;
            case "lsquo" -> 0x2018;
            case "rsquo" -> 0x2019;
            case "ldquo" -> 0x201C;
            case "rdquo" -> 0x201D;
            case "euro" -> 0x20AC;
            default -> reference.startsWith("#") ? numbered(reference) : letter(reference);
        };
    }

    private static int letter(String name) {
        if (LATIN_1.contains(name)) {
            return 0xA0 + LATIN_1.indexOf(name);
        }
        int greek = GREEK.indexOf(Text.lower(name));
        return greek < 0 ? -1 : (Character.isUpperCase(name.charAt(0)) ? 0x391 : 0x3B1) + greek;
    }

    private static int numbered(String reference) {
        try {
            if (reference.startsWith("#x")) {
                return Integer.parseInt(reference.substring(2), 16);
            }
            return Integer.parseInt(reference.substring(1));
        } catch (NumberFormatException e) {
            return -1;
        }
    }
}
