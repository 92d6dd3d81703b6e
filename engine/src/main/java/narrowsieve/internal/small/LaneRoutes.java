package narrowsieve.internal.small;

import narrowsieve.simd.Backend;
import narrowsieve.simd.internal.BitPlanes;
import org.jspecify.annotations.Nullable;

/** Finds the sizes of paths or cycles for many graphs of one order at once, with one graph in each lane. */
final class LaneRoutes {
    /** Each vertex doubles the work. At 14 the search is about as fast, and the tables leave the cache. */
    static final int MAX_VERTICES = 13;

    private static final int SHAPES = 2 * (MAX_VERTICES + 1);

    /** A search costs an undirected graph about what this many terms cost all lanes with vectors. */
    private static final int TERMS_FOR_A_SEARCH = 400;

    /** This much for each graph is better spent on lanes that are nearly empty than on having the search compiled. */
    private static final long SPARE_TERMS = 4;

    private final Matrices matrices;
    private final SmallQuestion question;
    private final LaneWidth width;

    /** For each shape, the question's circuit and then the Hamiltonian one. */
    private final @Nullable RouteCircuit[] circuits = new RouteCircuit[2 * SHAPES];

    private @Nullable BitPlanes planes;

    /** The graphs of the current shape that are still open. */
    private int[] open = new int[0];

    /** How many graphs of the current shape have a solution on all their vertices. */
    private int spanning;

    /** Whether most graphs of the last shape had. */
    private boolean mostSpan = true;

    LaneRoutes(Matrices matrices, SmallQuestion question, Backend backend) {
        this.matrices = matrices;
        this.question = question;
        this.width = new LaneWidth(backend);
    }

    /** Settles the graphs of each order of which the range has enough to repay the lanes, and returns how many. */
    int sift(int from, int to, long[] verdicts) {
        if (to - from >= open.length) {
            open = new int[2 * (to - from)];
        }
        long shapes = 0;
        for (int graph = from; graph < to; graph = matrices.endOfRun(graph, to)) {
            shapes |= matrices.shape(graph) < SHAPES ? 1L << matrices.shape(graph) : 0;
        }
        int settled = 0;
        for (; shapes != 0; shapes &= shapes - 1) {
            settled += siftShape(gather(Long.numberOfTrailingZeros(shapes), from, to), verdicts);
        }
        return settled;
    }

    private int gather(int shape, int from, int to) {
        int count = 0;
        for (int graph = from; graph < to; graph++) {
            open[count] = graph;
            count += matrices.shape(graph) == shape ? 1 : 0;
        }
        return count;
    }

    /** The Hamiltonian circuit takes a fraction of the time, so it goes first while it settles most graphs. */
    private int siftShape(int count, long[] verdicts) {
        int left = count;
        if (question.optimises() && mostSpan && !matrices.directed(open[0])) {
            solveWhilePaying(true, count, count, verdicts);
            left = keepOpen(count, verdicts);
        }
        spanning = count - left;
        left -= solveWhilePaying(false, left, count, verdicts);
        mostSpan = 3 * spanning > 2 * (count - left);
        return count - left;
    }

    private int keepOpen(int count, long[] verdicts) {
        int left = 0;
        for (int i = 0; i < count; i++) {
            open[left] = open[i];
            left += (int) ((verdicts[open[i]] - 1) >>> 63);
        }
        return left;
    }

    /** Runs the first of {@code count} open graphs, and returns how many. The shape has {@code company} graphs in all. */
    private int solveWhilePaying(boolean spanningOnly, int count, int company, long[] verdicts) {
        int n = matrices.vertices(open[0]);
        boolean directed = matrices.directed(open[0]);
        SmallQuestion asked = spanningOnly ? new SmallQuestion(question.kind(), SmallQuestion.ALL_VERTICES) : question;
        int search = TERMS_FOR_A_SEARCH * (directed ? 3 : 1) / (width.staysScalar() ? 4 : 1);
        long fewestLanes = Math.max(0, RouteCircuit.terms(asked, n, directed) - SPARE_TERMS * company) / search + 1;
        int index = matrices.shape(open[0]) + (spanningOnly ? SHAPES : 0);
        int first = 0;
        for (int lanes; (lanes = Math.min(count - first, BitPlanes.LANES)) >= fewestLanes; first += lanes) {
            RouteCircuit circuit = circuits[index] == null ? RouteCircuit.of(asked, n, directed) : circuits[index];
            circuits[index] = circuit;
            BitPlanes memory = run(circuit, first, lanes);
            long none = spanningOnly ? Verdict.OPEN : Verdict.ofRoute(question, n, 0);
            for (int word = 0; word < Math.min(lanes, BitPlanes.WORDS); word++) {
                long unread = -1L >>> (Long.SIZE - 1 - (lanes - 1 - word) / BitPlanes.WORDS);
                for (int size = circuit.most; size >= circuit.least && unread != 0; size--) {
                    long found = unread & memory.word(circuit.found(size), word);
                    assign(found, first + word, Verdict.ofRoute(question, n, size), verdicts);
                    spanning += size == n ? Long.bitCount(found) : 0;
                    unread ^= found;
                }
                assign(unread, first + word, none, verdicts);
            }
        }
        return first;
    }

    private BitPlanes run(RouteCircuit circuit, int first, int lanes) {
        int bits = width.bitsFor(circuit.cost());
        if (planes == null || !planes.offers(circuit.planes(), bits)) {
            planes = new BitPlanes(circuit.planes(), bits);
        }
        for (int word = 0; word < matrices.wordCount(open[first]); word++) {
            load(planes, word, first, lanes);
            planes.transpose(word * Long.SIZE);
        }
        long started = System.nanoTime();
        circuit.run(planes);
        width.ran(circuit.cost(), System.nanoTime() - started);
        return planes;
    }

    private void load(BitPlanes memory, int word, int first, int lanes) {
        for (int lane = 0; lane < lanes; lane++) {
            memory.put(word * Long.SIZE, lane, matrices.word(open[first + lane], word));
        }
    }

    private void assign(long lanes, int firstOfWord, long verdict, long[] verdicts) {
        for (long left = lanes; left != 0; left &= left - 1) {
            verdicts[open[firstOfWord + Long.numberOfTrailingZeros(left) * BitPlanes.WORDS]] = verdict;
        }
    }
}
