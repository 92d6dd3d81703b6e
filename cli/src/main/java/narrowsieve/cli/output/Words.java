package narrowsieve.cli.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import narrowsieve.Answer;

/** Numbers and names as people read them. */
public final class Words {
    private Words() {}

    public static String count(long count, String noun) {
        if (count == 1) {
            return "1 " + noun;
        }
        return count + " "
                + switch (noun) {
                    case "vertex" -> "vertices";
                    case "copy" -> "copies";
                    default -> noun + "s";
                };
    }

    static String answer(Answer answer) {
        return answer.name().toLowerCase(Locale.ROOT);
    }

    /** Quotes a name that would otherwise be hard to tell from its neighbours, or would act on a terminal. */
    static String name(String name) {
        boolean plain = !name.isEmpty();
        for (int i = 0; plain && i < name.length(); i++) {
            char c = name.charAt(i);
            plain = c != '"' && !Character.isSpaceChar(c) && !Character.isISOControl(c);
        }
        return plain ? name : JsonObject.quote(name, new StringBuilder()).toString();
    }

    /** Keeps line breaks and tabs, and shows other control characters as escapes. */
    static String printable(String text) {
        StringBuilder safe = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c) && c != '\n' && c != '\t') {
                JsonObject.escape(c, safe);
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }

    static String duration(double seconds) {
        if (seconds < 100) {
            long hundredths = Math.round(seconds * 100);
            return hundredths / 100 + (hundredths % 100 < 10 ? ".0" : ".") + hundredths % 100 + " s";
        }
        double hours = seconds / 3600;
        if (hours < 2) {
            return Math.round(seconds / 60) + " min";
        }
        if (hours < 24 * 365) {
            return hours < 48 ? Math.round(hours) + " h" : Math.round(hours / 24) + " days";
        }
        return seconds == Double.MAX_VALUE
                ? "over 1e300 years"
                : String.format(Locale.ROOT, "%.3g years", hours / 24 / 365.25);
    }

    /** Two digits, rounded up, since a bound must not be understated. */
    static String bound(double bound) {
        if (bound == 0) {
            return "0";
        }
        BigDecimal rounded = BigDecimal.valueOf(bound).round(new MathContext(2, RoundingMode.UP));
        return bound >= 0.01
                ? rounded.toPlainString()
                : String.format(Locale.ROOT, "%.1e", rounded).replace("e-0", "e-");
    }

    public static String bytes(long bytes) {
        return bytes < 1 << 20 ? (bytes + 1023) / 1024 + " KiB" : Math.round(bytes / 0x1p20) + " MiB";
    }
}
