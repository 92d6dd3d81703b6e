package narrowsieve.internal.formats;

import static narrowsieve.internal.formats.Samples.names;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** A random way to write a table, among those that programs and people use. It shares no code with the readers. */
final class Dialect {
    /** A first row of nothing but these is a header by convention, and so is not written as data. */
    static final List<String> HEADINGS =
            List.of("source", "target", "from", "to", "id", "name", "weight", "graph", "home");

    private static final List<List<String>> NAME_POOLS = List.of(
            List.of("1", "2", "3", "4", "5", "6", "7", "8", "9"),
            List.of("0", "10", "20", "31", "42", "007", "1999", "-5", "64"),
            List.of("a", "b", "c", "e", "p", "u", "v", "x", "y"),
            List.of("v1", "v2", "v3", "v4", "V5", "n6", "X1", "X2", "p9"),
            List.of("ash", "birch", "cedar", "elm", "fir", "oak", "pine", "teak", "yew"),
            List.of("A 1", "B 2", "C 3", "Team A", "Team B", "New York", "van der Berg", "Lab", "7 a"),
            List.of("Lee, Ann", "Kim, Bo", "0,0", "0,1", "1,1", "a;b", "x|y", "O'Neil", "say \"hi\""),
            List.of("#python", "##java", "C#", "%age", "//host", "#1", "-q", "go", "a#b"),
            HEADINGS,
            List.of(
                    "K\u00f6ln",
                    "Z\u00fcrich",
                    "\u6771\u4eac",
                    "\u0414\u0430",
                    "Jos\u00e9",
                    "true",
                    "NA",
                    "1e3",
                    "2024-03-01"));

    /** How a program writes the names of its rows. */
    enum Index {
        NONE,
        EMPTY_HEADING,
        NO_HEADING
    }

    private final Random random;
    private final String separator;
    private final boolean quotesWords;
    private final String lineEnd;
    private final List<Long> rowLines = new ArrayList<>();

    Dialect(Random random) {
        this.random = random;
        this.separator = pick(List.of(",", ",", ";", "\t", " "));
        this.quotesWords = random.nextInt(3) == 0;
        this.lineEnd = pick(List.of("\n", "\n", "\r\n"));
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Distinct names in random order, from one pool or two. */
    List<String> names() {
        Set<String> names = new LinkedHashSet<>(pick(NAME_POOLS));
        if (random.nextInt(4) == 0) {
            names.addAll(pick(NAME_POOLS));
        }
        List<String> shuffled = new ArrayList<>(names);
        Collections.shuffle(shuffled, random);
        return shuffled;
    }

    /** Whether a cell can be empty. */
    boolean hasEmptyCells() {
        return !separator.equals(" ");
    }

    boolean hasSemicolons() {
        return separator.equals(";");
    }

    String decimal() {
        String number = random.nextInt(40) - 10 + "." + (1 + random.nextInt(9));
        return separator.equals(",") || random.nextBoolean() ? number : number.replace('.', ',');
    }

    String fileName() {
        String own = separator.equals("\t") ? "in.tsv" : separator.equals(" ") ? "in.txt" : "in.csv";
        return random.nextBoolean() ? own : "in";
    }

    /** {@code header} is empty if there is none. */
    String write(List<String> header, List<List<String>> rows, Index index) {
        StringBuilder text =
                new StringBuilder(pick(List.of("", "", "", "\uFEFF", "# made by hand, for once" + lineEnd)));
        if (!header.isEmpty()) {
            String corner =
                    index == Index.EMPTY_HEADING ? (quotesWords || !hasEmptyCells() ? "\"\"" : "") + separator : "";
            text.append(corner).append(line(header));
        }
        for (int row = 0; row < rows.size(); row++) {
            rowLines.add(1 + text.chars().filter(c -> c == '\n').count());
            if (index != Index.NONE) {
                text.append(quotesWords ? "\"" + (row + 1) + "\"" : Integer.toString(row + 1))
                        .append(separator);
            }
            text.append(line(rows.get(row)));
        }
        return text.toString();
    }

    /** The line on which each row that was written starts. */
    List<Long> rowLines() {
        return rowLines;
    }

    private String line(List<String> cells) {
        return String.join(separator, cells.stream().map(this::cell).toList()) + lineEnd;
    }

    /** Where blanks separate the cells, a row that starts with a mark is a comment to most programs. */
    private String cell(String text) {
        boolean needed = text.contains(separator)
                || text.contains("\"")
                || text.contains("\n")
                || (!hasEmptyCells() && text.matches("[#%/].*"));
        boolean word = !text.isEmpty() && !text.matches("-?[0-9]+([.,][0-9]+)?");
        return needed || (quotesWords && word) ? "\"" + text.replace("\"", "\"\"") + "\"" : text;
    }
}
