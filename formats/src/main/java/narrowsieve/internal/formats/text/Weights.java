package narrowsieve.internal.formats.text;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.Names;
import org.jspecify.annotations.Nullable;

/**
 * The exact weights of a file's edges, vertices, tuples or sets, by their numbers. A comma may stand for the decimal
 * point, so the likes of 1,250 are taken only if the rest of the file shows that the comma does not group thousands.
 */
public final class Weights {
    /** Beyond any double, and small enough that scaling the weights to whole numbers stays cheap. */
    private static final int LARGEST_SCALE = 400;

    private static final int LONGEST_NUMBER = 200;

    private final Lines lines;
    private final String owner;
    private final Spelling commas = new Spelling();
    private final Spelling points = new Spelling();
    private @Nullable BigDecimal[] values = new BigDecimal[16];
    private boolean any;
    private long firstMissing;

    /** How the numbers so far use one mark. */
    private static final class Spelling {
        boolean surelyDecimal;
        String mayGroup = "";
        long line;
    }

    /** {@code owner} is what has a weight, such as "edge". */
    public Weights(Lines lines, String owner) {
        this.lines = lines;
        this.owner = owner;
    }

    /** The error for a file without any weights. */
    public static InputException absent(Lines lines, String advice) {
        return lines.errorAt(0, "has no weights" + (advice.isEmpty() ? "" : "; " + advice));
    }

    /** The value of a decimal with an optional sign, point or comma, and exponent; else null. */
    public static @Nullable BigDecimal parse(String text) {
        int whole = Text.wholeNumber(text);
        if (whole >= 0) {
            return BigDecimal.valueOf(whole);
        }
        if (text.length() > LONGEST_NUMBER) {
            return null;
        }
        // Spreadsheets and typesetters write the minus sign U+2212.
        String plain = text.trim().replace(',', '.').replace('\u2212', '-');
        if (!Text.isNumber(plain)) {
            return null;
        }
        try {
            return new BigDecimal(plain);
        } catch (NumberFormatException e) {
            return null;
        }
    }

    /** Says that commas are decimal, as they are where semicolons separate the cells. */
    public void expectDecimalCommas() {
        commas.surelyDecimal = true;
    }

    /** Reads the next word of the line as a weight, which is missing if there is none. */
    public void read(int index) throws InputException {
        int start = lines.skipWord();
        set(index, lines.bytes, start, lines.position, lines.number());
    }

    public void set(int index, byte[] bytes, int from, int to, long line) throws InputException {
        int whole = Text.wholeNumber(bytes, from, to);
        if (whole >= 0) {
            set(index, BigDecimal.valueOf(whole));
        } else {
            set(index, Text.decode(bytes, from, to), line);
        }
    }

    /** An empty text is a missing weight. */
    public void set(int index, String text, long line) throws InputException {
        if (text.isBlank()) {
            firstMissing = firstMissing == 0 ? line : firstMissing;
            return;
        }
        String number = text.trim();
        BigDecimal value = parse(number);
        if (value == null) {
            number = withoutGrouping(number);
            value = parse(number);
        }
        if (value == null) {
            throw lines.errorAt(
                    line, "expected a finite number as the " + owner + "'s weight, found " + Text.quote(text));
        }
        if (Math.abs((long) value.scale()) > LARGEST_SCALE) {
            throw lines.errorAt(line, "the weight " + Text.quote(text) + " is out of range");
        }
        observe(number, line);
        set(index, value);
    }

    public void set(int index, BigDecimal value) {
        if (index >= values.length) {
            values = Arrays.copyOf(values, Limits.grown(values.length, index + 1L));
        }
        values[index] = value;
        any = true;
    }

    public boolean has(int index) {
        return index < values.length && values[index] != null;
    }

    public boolean isEmpty() {
        return !any;
    }

    /** The first {@code count} weights, which must all be there. {@code names} tells an error whose is missing. */
    public BigDecimal[] toArray(int count, @Nullable Names names) throws InputException {
        BigDecimal[] all = new BigDecimal[count];
        for (int i = 0; i < count; i++) {
            BigDecimal value = i < values.length ? values[i] : null;
            if (value == null) {
                String which = names == null ? "" : " " + Text.quote(names.name(i));
                throw lines.errorAt(firstMissing, "the weight of the " + owner + which + " is missing");
            }
            all[i] = value;
        }
        refuseGrouping(commas, !commas.surelyDecimal || points.surelyDecimal);
        refuseGrouping(points, commas.line > 0 && commas.surelyDecimal);
        return all;
    }

    /** Takes the marks between thousands out of the likes of 1,250.5, 1.250,5 and 1 250, which have one reading. */
    private static String withoutGrouping(String number) {
        int decimal = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
        int end = decimal < 0 ? number.length() : decimal;
        char mark = end > 4 ? number.charAt(end - 4) : '0';
        if (",.' ".indexOf(mark) < 0 || (decimal >= 0 && number.charAt(decimal) == mark)) {
            return number;
        }
        StringBuilder plain = new StringBuilder(number);
        for (int at = end - 4; at > 0 && number.charAt(at) == mark && Text.isDigit(number.charAt(at - 1)); at -= 4) {
            plain.deleteCharAt(at);
        }
        return plain.toString();
    }

    private void observe(String number, long line) {
        int mark = Math.max(number.indexOf(','), number.indexOf('.'));
        if (mark < 0) {
            return;
        }
        Spelling spelling = number.charAt(mark) == ',' ? commas : points;
        int start = Text.isDigit(number.charAt(0)) || mark == 0 ? 0 : 1;
        boolean mayGroup = mark > start
                && mark - start <= 3
                && number.charAt(start) != '0'
                && number.length() == mark + 4
                && Text.isDigits(number.substring(mark + 1));
        spelling.surelyDecimal |= !mayGroup;
        if (spelling.line == 0 || (mayGroup && spelling.mayGroup.isEmpty())) {
            spelling.mayGroup = mayGroup ? number : "";
            spelling.line = line;
        }
    }

    private void refuseGrouping(Spelling spelling, boolean inDoubt) throws InputException {
        if (inDoubt && !spelling.mayGroup.isEmpty()) {
            throw lines.errorAt(
                    spelling.line,
                    "the weight " + Text.quote(spelling.mayGroup) + " may have decimals or thousands; write all weights"
                            + " with a decimal point and no grouping");
        }
    }

    /** The engine takes an empty list for no weights. */
    public static List<BigDecimal> listed(BigDecimal @Nullable [] weights) {
        return weights == null ? List.of() : Arrays.asList(weights);
    }
}
