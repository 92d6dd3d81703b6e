package narrowsieve.cli.pipeline;

import java.util.Optional;
import narrowsieve.Problem;

/** Whole numbers from {@code least} to {@code most}, both included. */
public record Range(int least, int most) {
    /**
     * Reads 5, 4..7, ..7 or 4.., and gives nothing for other text.
     *
     * @throws IllegalArgumentException if the range runs backwards
     */
    public static Optional<Range> parse(String text) {
        int dots = text.indexOf("..");
        String first = dots < 0 ? text : text.substring(0, dots);
        String last = dots < 0 ? text : text.substring(dots + 2);
        if (!isNumberOrEmpty(first) || !isNumberOrEmpty(last) || (first.isEmpty() && last.isEmpty())) {
            return Optional.empty();
        }
        int least = first.isEmpty() ? 0 : Integer.parseInt(first);
        int most = last.isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(last);
        if (least > most) {
            throw new IllegalArgumentException("the range " + text + " runs backwards; write " + most + ".." + least);
        }
        return Optional.of(new Range(least, most));
    }

    private static boolean isNumberOrEmpty(String text) {
        return text.length() < 10 && text.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    /**
     * Reads a flag's number or range, whose sizes start at {@code smallest}.
     *
     * @throws IllegalArgumentException if it is neither, or has no such size
     */
    public static Range ofSizes(String text, int smallest, String flag) {
        Range range;
        try {
            range = text.contains("..")
                    ? parse(text).orElseThrow(NumberFormatException::new)
                    : exactly(Integer.parseInt(text));
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(
                    flag + " takes a number or a range, such as 5, 4..7, ..7 or 4.., not '" + text + "'", e);
        }
        if (range.most < smallest) {
            throw new IllegalArgumentException(flag + " must be at least " + smallest + ", not " + text);
        }
        return new Range(Math.max(smallest, range.least), range.most);
    }

    public static Range exactly(int size) {
        return new Range(size, size);
    }

    public boolean isExact() {
        return least == most;
    }

    public <W> Problem<W> applyTo(Problem<W> problem) {
        return problem.withSize(least, most);
    }

    boolean contains(int value) {
        return value >= least && value <= most;
    }
}
