package narrowsieve;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.path.model.RouteModel;
import narrowsieve.internal.path.model.RouteModel.Aim;
import narrowsieve.internal.search.SizeRange;

/**
 * States a question about the simple paths or the cycles of a graph. Immutable. For example, the lightest path on 6 to 10
 * vertices from any receptor to any factor, by way of a kinase:
 *
 * <pre>{@code
 * Routes.paths(graph).from(receptors).to(factors).through(List.of(kinase)).any().withSize(6, 10).lightest()
 * }</pre>
 *
 * <p>A witness has the vertices in order, each once. A cycle has at least 3, or 2 if the graph is directed. An undirected
 * path is one solution, if either of its directions fits the ends. Constraints that cannot be met give the answer "no".
 * Each method that takes vertices replaces those of an earlier call, and throws {@link IllegalArgumentException} for one
 * that the graph lacks.
 *
 * @param <V> the vertex type
 */
public final class Routes<V> {
    private final Graph<V> graph;
    private final RouteModel model;

    private Routes(Graph<V> graph, RouteModel model) {
        this.graph = graph;
        this.model = model;
    }

    /**
     * {@return all simple paths of a graph}
     *
     * @param <V> the vertex type
     * @param graph the graph, directed or not
     */
    public static <V> Routes<V> paths(Graph<V> graph) {
        return all(graph, false);
    }

    /**
     * {@return all cycles of a graph}
     *
     * @param <V> the vertex type
     * @param graph the graph, directed or not
     */
    public static <V> Routes<V> cycles(Graph<V> graph) {
        return all(graph, true);
    }

    private static <V> Routes<V> all(Graph<V> graph, boolean cycle) {
        PathTask task = new PathTask(graph.adjacency(), cycle, PathTask.FREE, PathTask.FREE, PathTask.ANY, null);
        return new Routes<>(graph, RouteModel.of(task));
    }

    /**
     * {@return the paths that start at one of some vertices} They may pass others of them.
     *
     * @param vertices at least one
     * @throws IllegalArgumentException if there is none, or these are cycles
     */
    public Routes<V> from(Collection<? extends V> vertices) {
        return new Routes<>(graph, model.withEnds(ends(vertices), model.stops()));
    }

    /**
     * {@return the paths that end at one of some vertices} They may pass others of them.
     *
     * @param vertices at least one
     * @throws IllegalArgumentException if there is none, or these are cycles
     */
    public Routes<V> to(Collection<? extends V> vertices) {
        return new Routes<>(graph, model.withEnds(model.starts(), ends(vertices)));
    }

    private int[] ends(Collection<? extends V> vertices) {
        if (model.cycle()) {
            throw new IllegalArgumentException("a cycle has no ends; ask for one through a vertex");
        }
        if (vertices.isEmpty()) {
            throw new IllegalArgumentException("a set of ends needs at least one vertex");
        }
        return graph.numbersOf(vertices);
    }

    /**
     * {@return the paths or cycles that have all of some vertices, in any order}
     *
     * @param vertices any number of them
     */
    public Routes<V> through(Collection<? extends V> vertices) {
        // A search for cycles starts at the first, and has the fewer ways to go the lower its degree is.
        int[] byDegree = IntStream.of(graph.numbersOf(vertices))
                .boxed()
                .sorted(Comparator.comparingInt(model.graph()::degree))
                .mapToInt(v -> v)
                .toArray();
        return new Routes<>(graph, model.withThrough(byDegree));
    }

    /**
     * {@return the paths or cycles that have none of some vertices}
     *
     * @param vertices any number of them
     */
    public Routes<V> avoiding(Collection<? extends V> vertices) {
        return new Routes<>(graph, model.withAvoided(graph.numbersOf(vertices)));
    }

    /** {@return the problem of finding one of any size} {@link Problem#withSize} then asks for a size, or a range. */
    public Problem<List<V>> any() {
        return longest().ofAnySize();
    }

    /** {@return the problem of finding one on as many vertices as possible} */
    public Problem<List<V>> longest() {
        return Problem.routes(graph, model);
    }

    /** {@return the problem of finding one on as few vertices as possible} */
    public Problem<List<V>> shortest() {
        return Problem.routes(graph, model.withAim(Aim.SHORTEST));
    }

    /** {@return the problem of finding one on all vertices that are not avoided} */
    public Problem<List<V>> hamiltonian() {
        int size = Math.max(1, graph.vertices().size() - model.avoided().length);
        return Problem.routes(graph, model.withSizes(SizeRange.exactly(size)));
    }

    RouteModel model() {
        return model;
    }
}
