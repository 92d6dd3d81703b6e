package narrowsieve.internal.formats.tsplib;

import java.math.BigDecimal;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.text.Limits;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.RowLog;
import narrowsieve.internal.formats.text.Weights;

/** The explicit weights of a TSPLIB file, in one of its nine layouts. */
final class TsplibMatrix {
    static final String LAYOUTS =
            "full_matrix upper_row lower_row upper_diag_row lower_diag_row upper_col lower_col upper_diag_col lower_diag_col";

    private final int size;
    private final boolean full;

    /** Whether the rows grow. Half of a symmetric matrix by columns is the other half by rows. */
    private final boolean lower;

    private final int diagonal;
    private final BigDecimal[] entries;
    private final RowLog entryLines = new RowLog();

    /** Reads the section, whose lines may break anywhere. */
    TsplibMatrix(Lines lines, String layout, int size) throws InputException {
        this.size = size;
        this.full = layout.equals("full_matrix");
        this.lower = layout.startsWith("lower") == layout.endsWith("row");
        this.diagonal = layout.contains("diag") ? 1 : 0;
        int count =
                Limits.records(lines, full ? (long) size * size : size * (size - 1L + 2L * diagonal) / 2, "weights");
        Weights weights = new Weights(lines, "edge");
        for (int entry = 0; entry < count; entry++) {
            if (!lines.seekWord("") || Character.isLetter(lines.peek())) {
                throw lines.endedEarly(entry, count, "weights");
            }
            entryLines.add(lines.number());
            weights.read(entry);
        }
        this.entries = weights.toArray(count, null);
    }

    boolean isFull() {
        return full;
    }

    BigDecimal between(int from, int to) {
        return entries[place(from, to)];
    }

    long line(int from, int to) {
        return entryLines.line(place(from, to));
    }

    /** The two vertices differ. */
    private int place(int from, int to) {
        long row = lower ? Math.max(from, to) : Math.min(from, to);
        long column = from + (long) to - row;
        long place = full
                ? (long) from * size + to
                : lower
                        ? row * (row - 1 + 2L * diagonal) / 2 + column
                        : row * (2L * size - row - 1 + 2L * diagonal) / 2 + column - row - 1 + diagonal;
        return (int) place;
    }
}
