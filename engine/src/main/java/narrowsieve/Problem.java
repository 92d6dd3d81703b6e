package narrowsieve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import narrowsieve.internal.color.ColorSolver;
import narrowsieve.internal.pack.CoverSolver;
import narrowsieve.internal.pack.PackSolver;
import narrowsieve.internal.path.PathQuestion;
import narrowsieve.internal.path.PathSolver;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.Solver;
import narrowsieve.internal.run.Verdict;

/**
 * A question about an input. Problems are immutable, and any number of threads may solve one at the same time.
 *
 * <p>A "yes" is never wrong. A "no" may come from a randomised sieve, and then carries a bound on the chance that it is
 * wrong. The sieves follow Björklund, Husfeldt, Kaski and Koivisto, <cite>Narrow sieves for parameterized paths and
 * packings</cite> (arXiv:1007.1161).
 *
 * @param <W> the witness type
 */
public final class Problem<W> {
    private final Solver solver;
    private final Function<int[], W> translation;

    private Problem(Solver solver, Function<int[], W> translation) {
        this.solver = solver;
        this.translation = translation;
    }

    /**
     * Asks for a simple path on exactly k vertices.
     *
     * @param <V> the vertex type
     * @param graph the graph, directed or not
     * @param k the number of vertices, at least 1
     * @return the problem, whose witness is the path's vertices in order
     */
    public static <V> Problem<List<V>> path(Graph<V> graph, int k) {
        return path(graph, k, Ends.free());
    }

    /**
     * Asks for a simple path on exactly k vertices with given ends.
     *
     * @param <V> the vertex type
     * @param graph the graph, directed or not
     * @param k the number of vertices, at least 1; the graph's own number asks for a Hamiltonian path
     * @param ends where the path starts and stops
     * @return the problem, whose witness is the path's vertices in order
     */
    public static <V> Problem<List<V>> path(Graph<V> graph, int k, Ends<V> ends) {
        requireAtLeast(1, k, "a path's number of vertices");
        return paths(
                graph,
                PathSolver.deciding(new PathQuestion(graph.adjacency(), k, ends.first(graph), ends.last(graph))));
    }

    /**
     * Asks for a simple path on as many vertices as possible. The answer is "no" if there is no path at all.
     *
     * @param <V> the vertex type
     * @param graph the graph, directed or not
     * @param ends where the path starts and stops
     * @return the problem, whose witness is the path's vertices in order
     */
    public static <V> Problem<List<V>> longestPath(Graph<V> graph, Ends<V> ends) {
        return paths(graph, PathSolver.longest(graph.adjacency(), ends.first(graph), ends.last(graph)));
    }

    /**
     * Asks for p tuples of which no two agree at any position.
     *
     * @param <E> the element type
     * @param tuples the tuples
     * @param p how many, at least 0
     * @return the problem, whose witness is the chosen tuples
     */
    public static <E> Problem<List<List<E>>> matching(Tuples<E> tuples, int p) {
        requireAtLeast(0, p, "the number of tuples");
        return new Problem<>(PackSolver.deciding(tuples.family().sets(), true, p), tuples.family()::select);
    }

    /**
     * Asks for as many tuples as possible of which no two agree at any position.
     *
     * @param <E> the element type
     * @param tuples the tuples
     * @return the problem, whose witness is the chosen tuples
     */
    public static <E> Problem<List<List<E>>> maximumMatching(Tuples<E> tuples) {
        return new Problem<>(PackSolver.maximum(tuples.family().sets(), true), tuples.family()::select);
    }

    /**
     * Asks for p pairwise disjoint sets.
     *
     * @param <E> the element type
     * @param family the sets
     * @param p how many, at least 0
     * @return the problem, whose witness is the chosen sets
     */
    public static <E> Problem<List<List<E>>> packing(SetFamily<E> family, int p) {
        requireAtLeast(0, p, "the number of sets");
        return new Problem<>(PackSolver.deciding(family.sets(), false, p), family::select);
    }

    /**
     * Asks for as many pairwise disjoint sets as possible.
     *
     * @param <E> the element type
     * @param family the sets
     * @return the problem, whose witness is the chosen sets
     */
    public static <E> Problem<List<List<E>>> maximumPacking(SetFamily<E> family) {
        return new Problem<>(PackSolver.maximum(family.sets(), false), family::select);
    }

    /**
     * Asks for pairwise disjoint sets that cover every element, apart from secondary ones.
     *
     * @param <E> the element type
     * @param family the sets
     * @param secondary the elements that may stay uncovered; often none
     * @return the problem, whose witness is the chosen sets
     */
    public static <E> Problem<List<List<E>>> exactCover(SetFamily<E> family, Collection<? extends E> secondary) {
        Set<E> optional = Set.copyOf(secondary);
        BitSet primary = new BitSet();
        for (int element = 0; element < family.elementCount(); element++) {
            primary.set(element, !optional.contains(family.elements().get(element)));
        }
        return new Problem<>(CoverSolver.of(family.sets(), primary), family::select);
    }

    /**
     * Asks for a colouring of the edges in which edges that share a vertex differ. Directions are ignored.
     *
     * @param <V> the vertex type
     * @param graph the graph
     * @param colors the most colours allowed, at least 0
     * @return the problem, whose witness gives each edge's colour
     */
    public static <V> Problem<List<ColoredEdge<V>>> edgeColoring(Graph<V> graph, int colors) {
        requireAtLeast(0, colors, "the number of colours");
        return colorings(graph, ColorSolver.deciding(graph.adjacency().undirected(), colors));
    }

    /**
     * Asks for an edge colouring with as few colours as possible. Directions are ignored.
     *
     * @param <V> the vertex type
     * @param graph the graph
     * @return the problem, whose witness gives each edge's colour
     */
    public static <V> Problem<List<ColoredEdge<V>>> chromaticIndex(Graph<V> graph) {
        return colorings(graph, ColorSolver.fewest(graph.adjacency().undirected()));
    }

    /** {@return the result with default options} */
    public Result<W> solve() {
        return solve(Options.defaults());
    }

    /**
     * Solves the problem. Meeting a limit is no error: the answer is then {@link Answer#UNKNOWN}.
     *
     * @param options the method and limits
     * @return the result
     * @throws IllegalArgumentException if the method does not apply to this problem, or the back end is unavailable
     * @throws CheckpointException if the checkpoint file cannot be used
     */
    public Result<W> solve(Options options) {
        try (Run run = Run.start(options, solver)) {
            Verdict verdict = run.solve(solver);
            int[] witness = options.witness() ? verdict.witness() : null;
            boolean proved = verdict.answer() == Answer.YES && !solver.optimises();
            return new Result<>(
                    verdict,
                    witness == null ? null : translation.apply(witness),
                    proved ? 0 : verdict.risk(),
                    run.seed());
        }
    }

    /**
     * Plans the sieve for the whole input, without running it. For an optimisation, that is the sieve for the first
     * question that a quick search leaves open.
     *
     * @param options the method and limits
     * @return the plan
     * @throws IllegalArgumentException if the method does not apply to this problem, or the back end is unavailable
     * @throws LimitException if planning itself meets a limit
     */
    public Plan plan(Options options) {
        Run.requireApplicable(options, solver);
        return new Plan(Run.withinLimits(options, run -> solver.plan(run).estimate()));
    }

    private static <V> Problem<List<V>> paths(Graph<V> graph, Solver solver) {
        return new Problem<>(
                solver,
                path -> Arrays.stream(path).mapToObj(graph.vertices()::get).toList());
    }

    private static <V> Problem<List<ColoredEdge<V>>> colorings(Graph<V> graph, Solver solver) {
        return new Problem<>(solver, colors -> {
            int[] ends = graph.adjacency().undirected().edgeEnds();
            List<V> vertices = graph.vertices();
            return IntStream.range(0, colors.length)
                    .mapToObj(edge -> new ColoredEdge<>(
                            vertices.get(ends[2 * edge]), vertices.get(ends[2 * edge + 1]), colors[edge] + 1))
                    .toList();
        });
    }

    private static void requireAtLeast(int least, int value, String what) {
        if (value < least) {
            throw new IllegalArgumentException(what + " must be at least " + least + ", not " + value);
        }
    }
}
