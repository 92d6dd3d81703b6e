package narrowsieve.cli.input;

import java.util.List;

/** Refuses tables in which stray characters would make two names of one, such as {@code (1} and {@code 1)}. */
final class Punctuation {
    private static final String OPENING = "([{";
    private static final String CLOSING = ")]}";
    private static final String FLAG = "; remove it, or give --format to take the names as they are";

    private Punctuation() {}

    static void refuseAroundNames(Lines lines, List<Row> rows, boolean byBlanks) throws InputException {
        for (Row row : rows) {
            String first = row.cells().get(0);
            int bracket = first.isEmpty() ? -1 : OPENING.indexOf(first.charAt(0));
            if (bracket >= 0 && first.indexOf(CLOSING.charAt(bracket)) < 0) {
                throw lines.errorAt(
                        row.line(),
                        "the bracket in " + Text.quote(first) + " would become part of a name"
                                + " (JSON and lists in brackets are not read)" + FLAG);
            }
            if (byBlanks) {
                refuseSeparators(lines, row);
            }
        }
    }

    /** Refuses a table with both {@code 2} and {@code 2.0}, or a name both with and without spaces inside quotes. */
    static void refuseLookAlikes(Lines lines, NameTable names) throws InputException {
        for (int index = 0; index < names.size(); index++) {
            if (names.number(index) < 0) {
                String name = names.name(index);
                String plain = withoutZeroFraction(name.trim());
                if (plain.length() < name.length() && names.indexOf(plain) >= 0) {
                    throw lines.errorAt(
                            0,
                            "has both " + Text.quote(name) + " and " + Text.quote(plain)
                                    + "; spell them alike, or give --format to keep them apart");
                }
            }
        }
    }

    private static void refuseSeparators(Lines lines, Row row) throws InputException {
        for (String cell : row.cells()) {
            if (cell.startsWith("{")) {
                return;
            }
            if (cell.endsWith(",") || cell.endsWith(";") || cell.endsWith(":")) {
                throw lines.errorAt(
                        row.line(),
                        "the last character of " + Text.quote(cell) + " would become part of a name" + FLAG);
            }
        }
    }

    private static String withoutZeroFraction(String name) {
        int end = name.length();
        while (end > 0 && name.charAt(end - 1) == '0') {
            end--;
        }
        boolean whole = end > 1 && name.charAt(end - 1) == '.' && Text.isDigits(name.substring(0, end - 1));
        return whole ? name.substring(0, end - 1) : name;
    }
}
