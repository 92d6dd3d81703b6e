package narrowsieve.cli.pipeline;

import java.util.Optional;

/** Whole numbers from {@code least} to {@code most}, both included. */
record Range(int least, int most) {
    /**
     * Reads 5, 4..7, ..7 or 4.., and gives nothing for other text.
     *
     * @throws IllegalArgumentException if the range runs backwards
     */
    static Optional<Range> parse(String text) {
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

    boolean contains(int value) {
        return value >= least && value <= most;
    }
}
