package narrowsieve;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.small.FastPath;
import narrowsieve.internal.small.Matrices;
import narrowsieve.internal.small.SmallQuestion;
import narrowsieve.internal.small.SmallQuestion.Kind;
import narrowsieve.internal.small.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * One question for many small graphs, at a fraction of what a {@link Problem} for each would cost. Add some thousands of
 * graphs, {@link #solve} them, read the results by index, {@link #clear} the batch, and go on.
 *
 * <p>Vertices are numbered from 0. Graphs of different orders, directed or not, may share a batch. Loops and repeated edges
 * are dropped. A batch is not safe for use by several threads, though it uses several itself.
 */
public final class GraphBatch {
    /** The most vertices that a graph of a batch may have. */
    public static final int MAX_VERTICES = Matrices.MAX_VERTICES;

    /** In place of a number of vertices: all of each graph's. */
    public static final int HAMILTONIAN = SmallQuestion.ALL_VERTICES;

    /** In place of a number of vertices: as many as possible. In place of a number of colours: as few as possible. */
    public static final int OPTIMAL = SmallQuestion.BEST;

    private static final int SHARED_BITS = 10;

    private final SmallQuestion question;
    private final Options options;
    private final Matrices graphs = new Matrices();
    private final FastPath fastPath;
    private final Map<Integer, Solved> resisters = new HashMap<>();

    /** Equal verdicts share a result, so that reading one allocates nothing. */
    private final @Nullable Shared[] shared = new Shared[1 << SHARED_BITS];

    private record Shared(long verdict, Result<Void> result) {}

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Solved(Result<Void> result, int[] witness) {}

    private GraphBatch(Kind kind, int size, Options given) {
        int least = kind == Kind.COLORING ? 0 : 1;
        if (size < least && size != OPTIMAL && (size != HAMILTONIAN || kind == Kind.COLORING)) {
            throw new IllegalArgumentException("the size must be at least " + least + ", not " + size);
        }
        if (given.checkpoint().isPresent()) {
            throw new IllegalArgumentException("a checkpoint takes a single instance");
        }
        Run.requireBackend(given);
        question = new SmallQuestion(kind, size);
        options = given.withSeed(Run.freshSeed(given));
        fastPath = new FastPath(graphs, question, options);
    }

    /**
     * Starts a batch that asks for simple paths.
     *
     * @param k the number of vertices, at least 1; or {@link #HAMILTONIAN} or {@link #OPTIMAL}
     * @param options the method and limits, which hold for each graph. Without witnesses, tiny graphs are much faster.
     * @return an empty batch, whose witnesses are a path's vertices in order
     */
    public static GraphBatch paths(int k, Options options) {
        return new GraphBatch(Kind.PATH, k, options);
    }

    /**
     * Starts a batch that asks for cycles.
     *
     * @param k as for {@link #paths}
     * @param options as for {@link #paths}
     * @return an empty batch, whose witnesses are a cycle's vertices in order, each once
     */
    public static GraphBatch cycles(int k, Options options) {
        return new GraphBatch(Kind.CYCLE, k, options);
    }

    /**
     * Starts a batch that asks for edge colourings. Directions are ignored.
     *
     * @param colors the most colours allowed, at least 0; or {@link #OPTIMAL}
     * @param options as for {@link #paths}
     * @return an empty batch, whose witnesses have three numbers for each edge: its ends, and its colour from 1
     */
    public static GraphBatch colorings(int colors, Options options) {
        return new GraphBatch(Kind.COLORING, colors, options);
    }

    /**
     * Adds a graph by its edges.
     *
     * @param vertexCount the number of vertices, up to {@link #MAX_VERTICES}
     * @param ends edge i runs from {@code ends[2 * i]} to {@code ends[2 * i + 1]}; the array is not kept
     * @param directed whether edges have a direction
     * @return the graph's index, counted from 0
     * @throws IllegalArgumentException if the graph is too large, or an end is missing or is no vertex
     */
    public int add(int vertexCount, int[] ends, boolean directed) {
        graphs.add(vertexCount, ends, directed && question.kind() != Kind.COLORING);
        return size() - 1;
    }

    /**
     * Adds graphs of one order by their adjacency matrices, which is the fastest way. Bits are numbered as in {@link
     * java.util.BitSet#valueOf(long[])}, and come in the order of graph6 and digraph6: bit {@code v * (v - 1) / 2 + u} is
     * the edge between u and v, for u below v. In a directed graph, bit {@code u * n + v} is the arc from u to v.
     *
     * @param vertexCount the number of vertices, n, up to {@link #MAX_VERTICES}
     * @param matrices one matrix after another, each in as few whole words as it needs; the array is not kept
     * @param count the number of graphs
     * @param directed whether edges have a direction
     * @return the first graph's index, counted from 0
     * @throws IllegalArgumentException if the graphs are too large, a word is missing, or one has a bit too many
     */
    public int addMatrices(int vertexCount, long[] matrices, int count, boolean directed) {
        int first = size();
        if (directed && question.kind() == Kind.COLORING) {
            Matrices arcs = new Matrices();
            arcs.addAll(vertexCount, true, count, matrices);
            for (int graph = 0; graph < count; graph++) {
                add(vertexCount, arcs.ends(graph), false);
            }
        } else {
            graphs.addAll(vertexCount, directed, count, matrices);
        }
        return first;
    }

    /** {@return the number of graphs} */
    public int size() {
        return graphs.count();
    }

    /**
     * Solves the graphs that have no result yet: first as {@link #solveEasy} does, and then the rest as a {@link Problem}
     * each.
     *
     * @throws IllegalArgumentException if the method does not apply to one of them
     */
    public void solve() {
        solveEasy();
        for (int index = 0; index < size(); index++) {
            if (fastPath.verdict(index) == Verdict.OPEN) {
                resisters.computeIfAbsent(index, this::solveAlone);
            }
        }
    }

    /**
     * Solves the graphs that yield to exact methods within a few milliseconds, and leaves the others {@link
     * Answer#UNKNOWN}. If the options force a method, it leaves them all.
     */
    public void solveEasy() {
        fastPath.sift();
    }

    /**
     * Gives a graph's result. Graphs with equal results mostly share the object.
     *
     * @param index the graph's index
     * @return the result, whose witness comes from {@link #witness}
     */
    public Result<Void> result(int index) {
        long verdict = fastPath.verdict(Objects.checkIndex(index, size()));
        Solved solved = verdict == Verdict.OPEN ? resisters.get(index) : null;
        if (solved != null) {
            return solved.result();
        }
        int slot = (int) ((verdict * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SHARED_BITS));
        Shared known = shared[slot];
        if (known == null || known.verdict() != verdict) {
            known = new Shared(verdict, resultOf(verdict));
            shared[slot] = known;
        }
        return known.result();
    }

    /**
     * Gives a graph's solution, which was checked against the graph.
     *
     * @param index the graph's index
     * @return the numbers that the batch's factory describes, or none if there is no solution or witnesses are off. The
     *     array is not copied.
     */
    public int[] witness(int index) {
        long verdict = fastPath.verdict(Objects.checkIndex(index, size()));
        Solved solved = verdict == Verdict.OPEN ? resisters.get(index) : null;
        return solved != null ? solved.witness() : fastPath.witness(index);
    }

    /**
     * Counts a graph's edges.
     *
     * @param index the graph's index
     * @return the number of edges, or of arcs if directions count
     */
    public int edgeCount(int index) {
        return graphs.edgeCount(Objects.checkIndex(index, size()));
    }

    /** Forgets all graphs, and keeps the memory for the next ones. */
    public void clear() {
        fastPath.clear();
        graphs.clear();
        resisters.clear();
    }

    private Result<Void> resultOf(long verdict) {
        int value = Verdict.value(verdict);
        BigDecimal bound = question.optimises() && value >= 0 ? BigDecimal.valueOf(value) : null;
        return new Result<>(
                Verdict.outcome(verdict, question),
                value,
                null,
                Result.Top.none(),
                new Result.Figures(null, bound, null, List.of()),
                options.seed().orElseThrow());
    }

    private Solved solveAlone(int index) {
        int n = graphs.vertices(index);
        Graph<Integer> graph = Graph.numbered(n, graphs.ends(index), graphs.directed(index));
        int size = question.size() == HAMILTONIAN ? Math.max(1, n) : question.size();
        boolean best = question.optimises();
        return switch (question.kind()) {
            case PATH ->
                solve(best ? Problem.longestPath(graph, Ends.free()) : Problem.path(graph, size), v -> new int[] {v});
            case CYCLE -> solve(best ? Problem.longestCycle(graph) : Problem.cycle(graph, size), v -> new int[] {v});
            case COLORING ->
                solve(best ? Problem.chromaticIndex(graph) : Problem.edgeColoring(graph, size), edge ->
                        new int[] {edge.u(), edge.v(), edge.color()});
        };
    }

    private <T> Solved solve(Problem<List<T>> problem, Function<T, int[]> numbers) {
        Result<List<T>> result = problem.solve(options);
        int[] witness = result.witness().orElse(List.of()).stream()
                .flatMapToInt(part -> Arrays.stream(numbers.apply(part)))
                .toArray();
        return new Solved(result.withoutWitness(), witness);
    }
}
