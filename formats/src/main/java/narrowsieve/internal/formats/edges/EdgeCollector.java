package narrowsieve.internal.formats.edges;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.Names;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.tables.Rivals;
import narrowsieve.internal.formats.text.IntList;
import narrowsieve.internal.formats.text.Limits;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.NameTable;
import narrowsieve.internal.formats.text.NearNames;
import narrowsieve.internal.formats.text.RowLog;
import narrowsieve.internal.formats.text.Text;
import narrowsieve.internal.formats.text.Weights;
import org.jspecify.annotations.Nullable;

/** Gathers a graph's edges and weights, and settles direction and parallel edges from the file and the flags. */
public final class EdgeCollector {
    private final Lines lines;
    private final ReadOptions options;
    private final BitSet statedArcs = new BitSet();
    private final BitSet statedUndirected = new BitSet();
    private final IntList ends = new IntList();
    private final RowLog rows = new RowLog();

    private @Nullable Weights edgeWeights;
    private @Nullable Weights vertexWeights;
    private boolean startsWithCounts;
    private boolean directionKnown;
    private boolean hasArcs;
    private boolean statedParallel;

    public EdgeCollector(Lines lines, ReadOptions options) {
        this.lines = lines;
        this.options = options;
    }

    /** Adds a pair of unstated direction: an edge, or an arc as written if the graph turns out directed. */
    public void pair(int from, int to, long line) {
        ends.add(from);
        ends.add(to);
        rows.add(line);
    }

    /** Adds a pair as often as a matrix's entry says. */
    public void addCopies(int from, int to, BigDecimal count, long line) throws InputException {
        for (int left = copies(count); left > 0; left--) {
            pair(from, to, line);
        }
    }

    /** An entry as a number of edges to add. */
    int copies(BigDecimal count) throws InputException {
        if (!isCount(count)) {
            throw lines.errorAt(
                    0,
                    "parallel edges need whole numbers of edges as entries, not " + count
                            + "; --simple ignores the numbers");
        }
        long copies = count.min(BigDecimal.valueOf(Integer.MAX_VALUE)).longValue();
        Limits.records(lines, count() + copies, "edges");
        return (int) copies;
    }

    public static boolean isCount(BigDecimal value) {
        return value.signum() >= 0 && value.stripTrailingZeros().scale() <= 0;
    }

    /** Whether an entry of a matrix is a number of parallel edges. */
    public boolean countsEntries() {
        return Boolean.TRUE.equals(options.multigraph()) && !options.weighted();
    }

    /** Says that the file has spoken on its direction, so that a pair listed both ways is a repeat, or two arcs. */
    public void knowDirection() {
        directionKnown = true;
    }

    /** Whether the pairs are read as edges only because nothing says otherwise. */
    public boolean isUndirectedByDefault() {
        return needsDirection() && !hasArcs && statedUndirected.isEmpty();
    }

    public void arc(int from, int to, long line) {
        knowDirection();
        hasArcs = true;
        statedArcs.set(count());
        pair(from, to, line);
    }

    /** Adds an edge that the file states to be undirected: two arcs if the graph turns out directed. */
    public void edge(int from, int to, long line) {
        knowDirection();
        statedUndirected.set(count());
        pair(from, to, line);
    }

    public void add(int from, int to, boolean directed, long line) {
        if (directed) {
            arc(from, to, line);
        } else {
            edge(from, to, line);
        }
    }

    /** States the direction of the pairs that have none, for formats that may do so after listing them. */
    public void declare(boolean directed) {
        knowDirection();
        hasArcs |= directed;
        if (!directed) {
            statedUndirected.set(0, count());
            statedUndirected.andNot(statedArcs);
        }
    }

    /** States whether a repeated edge can only mean a parallel edge. */
    public void declareParallel(boolean parallel) {
        statedParallel = parallel;
    }

    /** Whether some vertex comes first in one pair and second in another, unlike in a graph with two sides. */
    public boolean hasVertexAtBothEnds() {
        BitSet[] seen = {new BitSet(), new BitSet()};
        for (int i = 0; i < ends.size(); i++) {
            if (seen[1 - i % 2].get(ends.get(i))) {
                return true;
            }
            seen[i % 2].set(ends.get(i));
        }
        return false;
    }

    public boolean hasArcs() {
        return hasArcs;
    }

    /** Whether the direction is the file's to state: no flag does, and the question depends on it. */
    public boolean needsDirection() {
        return options.directed() == null && !options.directionless();
    }

    public int count() {
        return ends.size() / 2;
    }

    public IntList ends() {
        return ends;
    }

    /** The lines and names by edge number. */
    public RowLog rows() {
        return rows;
    }

    /** The weights by edge number. */
    public Weights edgeWeights() {
        if (edgeWeights == null) {
            edgeWeights = new Weights(lines, "edge");
        }
        return edgeWeights;
    }

    /** For a first row without a weight, which is later taken out as counts, or else refused. */
    public void weighFirstAsCounts() {
        startsWithCounts = true;
        edgeWeights().set(0, BigDecimal.ZERO);
    }

    public Weights vertexWeights() {
        if (vertexWeights == null) {
            vertexWeights = new Weights(lines, "vertex");
        }
        return vertexWeights;
    }

    public GraphInput build(Names names, Format format) throws InputException {
        return build(names, format, 0);
    }

    public GraphInput build(Names names, Format format, long line) throws InputException {
        BigDecimal[] onEdges = edgeWeights == null || edgeWeights.isEmpty() ? null : edgeWeights.toArray(count(), null);
        BigDecimal[] onVertices =
                vertexWeights == null || vertexWeights.isEmpty() ? null : vertexWeights.toArray(names.size(), names);
        if (options.weighted() && onEdges == null && onVertices == null) {
            throw Weights.absent(lines, "");
        }
        if (onEdges != null && options.weighted() && options.directed() == null && !directionKnown && !statedParallel) {
            refuseUneven(names, onEdges);
        }
        if (onEdges != null && onVertices != null) {
            lines.note("added the weights of edges and vertices; --weight edges or --weight vertices takes one kind");
        }
        Boolean flag = options.directed();
        boolean directed = !options.directionless() && (flag != null ? flag : hasArcs);
        if (hasArcs && !directed) {
            lines.note(flag == null ? "ignored the directions" : "ignored the direction of arcs, as --undirected asks");
        }
        if (directed && !statedUndirected.isEmpty()) {
            onEdges = addReverses(onEdges);
        }
        if (names instanceof NameTable table) {
            NearNames.note(lines, table);
        }
        Boolean multigraph = options.multigraph();
        boolean parallel = multigraph != null ? multigraph : statedParallel;
        return new GraphInput(
                names,
                ends.toArray(),
                directed,
                parallel,
                onEdges,
                onVertices,
                rows.finish(),
                format,
                line,
                lines.takeNotes());
    }

    private void refuseUneven(Names names, BigDecimal[] weights) throws InputException {
        int[] pair = Symmetry.unevenPair(ends, weights, startsWithCounts ? 1 : 0);
        if (pair.length > 0) {
            throw uneven(
                    lines,
                    rows.line(pair[1]),
                    Text.quote(names.name(ends.get(2 * pair[1]))) + " to "
                            + Text.quote(names.name(ends.get(2 * pair[1] + 1))) + " weighs " + weights[pair[1]]
                            + ", and the other way " + weights[pair[0]] + " on line " + rows.line(pair[0]));
        }
    }

    /** The refusal of a pair whose two directions have different weights, as {@code finding} tells. */
    public static InputException uneven(Lines lines, long line, String finding) {
        return new Rivals<Boolean>()
                .add(true, "two arcs", "--directed")
                .add(false, "one edge, whose better weight counts", "--undirected")
                .refusal(lines, line, finding + ", so they");
    }

    private BigDecimal @Nullable [] addReverses(BigDecimal @Nullable [] weights) {
        lines.note("read each undirected edge as two arcs");
        BigDecimal[] all = weights == null ? null : Arrays.copyOf(weights, count() + statedUndirected.cardinality());
        for (int i = statedUndirected.nextSetBit(0); i >= 0; i = statedUndirected.nextSetBit(i + 1)) {
            if (ends.get(2 * i) != ends.get(2 * i + 1)) {
                if (all != null) {
                    all[count()] = all[i];
                }
                pair(ends.get(2 * i + 1), ends.get(2 * i), rows.line(i));
                rows.nameLast(rows.name(i));
            }
        }
        return all == null ? null : Arrays.copyOf(all, count());
    }
}
