package narrowsieve.internal.formats.edges;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.text.IntList;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.RowLog;
import narrowsieve.internal.formats.text.Weights;
import org.jspecify.annotations.Nullable;

/** The entries of a sparse matrix, whose repeats add up. They are weights, or numbers of parallel edges. */
public final class Entries {
    private final Lines lines;
    private final Weights read;
    private final RowLog partLines = new RowLog();
    private IntList ends = new IntList();
    private BigDecimal[] values = new BigDecimal[0];

    /** Null unless some entries are sums. */
    private @Nullable Parts parts;

    /** The entries as the file has them, before they are added up. */
    private static final class Parts {
        final BigDecimal[] values;

        /** The first part of each sum. */
        final IntList first = new IntList();

        /** Links the parts of a sum in a ring: each to the one before it, and the first to the last. */
        final int[] before;

        Parts(BigDecimal[] values) {
            this.values = values.clone();
            this.before = new int[values.length];
            for (int part = 0; part < before.length; part++) {
                before[part] = part;
            }
        }
    }

    public Entries(Lines lines) {
        this.lines = lines;
        this.read = new Weights(lines, "edge");
    }

    /** Returns the entry's number among the {@link #values}. */
    public int add(int row, int column, long line) {
        ends.add(row);
        ends.add(column);
        partLines.add(line);
        return ends.size() / 2 - 1;
    }

    public Weights values() {
        return read;
    }

    /** Call this after the last entry. Returns how many repeats were added to an earlier one. */
    public int addUp() throws InputException {
        values = read.toArray(ends.size() / 2, null);
        IntList repeats = Repeats.find(ends, true, 0);
        if (repeats.size() > 0) {
            merge(repeats);
        }
        return repeats.size() / 2;
    }

    private void merge(IntList repeats) {
        parts = new Parts(values);
        BitSet added = new BitSet();
        for (int i = 0; i < repeats.size(); i += 2) {
            int first = repeats.get(i);
            int repeat = repeats.get(i + 1);
            values[first] = values[first].add(values[repeat]);
            parts.before[repeat] = parts.before[first];
            parts.before[first] = repeat;
            added.set(repeat);
        }
        IntList left = new IntList();
        for (int entry = added.nextClearBit(0); entry < values.length; entry = added.nextClearBit(entry + 1)) {
            parts.first.add(entry);
            values[left.size() / 2] = values[entry];
            left.add(ends.get(2 * entry));
            left.add(ends.get(2 * entry + 1));
        }
        ends = left;
        values = Arrays.copyOf(values, left.size() / 2);
    }

    /** For a matrix that is declared symmetric, and may list both halves all the same. */
    public void requireEven() throws InputException {
        int[] pair = Symmetry.unevenPair(ends, values, 0);
        if (pair.length > 0) {
            throw lines.errorAt(
                    0,
                    "the matrix is declared symmetric, but the entry in row " + (ends.get(2 * pair[0]) + 1)
                            + " and column " + (ends.get(2 * pair[0] + 1) + 1)
                            + " is repeated across the diagonal with another value; declare it general");
        }
    }

    public void addAsWeights(EdgeCollector edges) {
        for (int entry = 0; entry < values.length; entry++) {
            edges.edgeWeights().set(edges.count(), values[entry]);
            edges.pair(
                    ends.get(2 * entry),
                    ends.get(2 * entry + 1),
                    partLines.line(parts == null ? entry : parts.first.get(entry)));
        }
    }

    /** Of a symmetric matrix, one half gives the edges. */
    public void addAsCounts(EdgeCollector edges, int vertices) throws InputException {
        boolean symmetric = Symmetry.isSymmetric(vertices, ends, values);
        for (int entry = 0; entry < values.length; entry++) {
            if (!symmetric || ends.get(2 * entry) <= ends.get(2 * entry + 1)) {
                addCopies(edges, entry, values[entry]);
            }
        }
    }

    /** For changes that add and remove edges: those that were added more often are left. */
    public void addPositive(EdgeCollector edges) throws InputException {
        for (int entry = 0; entry < values.length; entry++) {
            addCopies(edges, entry, values[entry].max(BigDecimal.ZERO));
        }
    }

    /** Each copy has the line that added it. The latest come first, since removals take the earliest away. */
    private void addCopies(EdgeCollector edges, int entry, BigDecimal count) throws InputException {
        int from = ends.get(2 * entry);
        int to = ends.get(2 * entry + 1);
        if (parts == null) {
            edges.addCopies(from, to, count, partLines.line(entry));
            return;
        }
        int part = parts.first.get(entry);
        for (int left = edges.copies(count); left > 0; ) {
            part = parts.before[part];
            for (double own = parts.values[part].doubleValue(); own > 0 && left > 0; own--, left--) {
                edges.pair(from, to, partLines.line(part));
            }
        }
    }
}
