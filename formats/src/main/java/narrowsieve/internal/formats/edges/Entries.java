package narrowsieve.internal.formats.edges;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.text.IntList;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.Weights;

/** The entries of a sparse matrix, whose repeats add up. They are weights, or numbers of parallel edges. */
public final class Entries {
    private final Lines lines;
    private final Weights read;
    private IntList ends = new IntList();
    private BigDecimal[] values = new BigDecimal[0];

    public Entries(Lines lines) {
        this.lines = lines;
        this.read = new Weights(lines, "edge");
    }

    /** Returns the entry's number among the {@link #values}. */
    public int add(int row, int column) {
        ends.add(row);
        ends.add(column);
        return ends.size() / 2 - 1;
    }

    public Weights values() {
        return read;
    }

    /** Call this after the last entry. Returns how many repeats were added to an earlier one. */
    public int addUp() throws InputException {
        values = read.toArray(ends.size() / 2, null);
        IntList repeats = Repeats.find(ends, true, 0);
        BitSet added = new BitSet();
        for (int i = 0; i < repeats.size(); i += 2) {
            values[repeats.get(i)] = values[repeats.get(i)].add(values[repeats.get(i + 1)]);
            added.set(repeats.get(i + 1));
        }
        if (!added.isEmpty()) {
            remove(added);
        }
        return added.cardinality();
    }

    private void remove(BitSet entries) {
        IntList left = new IntList();
        for (int entry = entries.nextClearBit(0); entry < values.length; entry = entries.nextClearBit(entry + 1)) {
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
            edges.pair(ends.get(2 * entry), ends.get(2 * entry + 1));
        }
    }

    /** Of a symmetric matrix, one half gives the edges. */
    public void addAsCounts(EdgeCollector edges, int vertices) throws InputException {
        boolean symmetric = Symmetry.isSymmetric(vertices, ends, values);
        for (int entry = 0; entry < values.length; entry++) {
            if (!symmetric || ends.get(2 * entry) <= ends.get(2 * entry + 1)) {
                edges.addCopies(ends.get(2 * entry), ends.get(2 * entry + 1), values[entry]);
            }
        }
    }

    /** For changes that add and remove edges: those that were added more often are left. */
    public void addPositive(EdgeCollector edges) throws InputException {
        for (int entry = 0; entry < values.length; entry++) {
            edges.addCopies(ends.get(2 * entry), ends.get(2 * entry + 1), values[entry].max(BigDecimal.ZERO));
        }
    }
}
