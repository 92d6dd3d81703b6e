package narrowsieve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.model.RouteModel;
import narrowsieve.internal.patterns.GraphShape;
import narrowsieve.internal.patterns.RouteShape;
import narrowsieve.internal.patterns.Shape;
import narrowsieve.internal.search.SizeRange;

/** Lists the copies of small graphs inside a larger one, as a family to pack. A copy weighs what its edges and vertices do. */
public final class Patterns {
    private Patterns() {}

    /**
     * Lists the vertex sets that hold a copy of a pattern. This is short for {@code in(graph).add(pattern).copies(options)}.
     *
     * @param <V> the vertex type
     * @param graph the graph to look in; all its vertices are elements of the family
     * @param pattern the graph to look for, with at least one vertex
     * @param options gives the time and memory limits
     * @return one set for each vertex set, in which the i-th element plays the pattern's i-th vertex
     * @throws LimitException if the copies are too many for the limits
     */
    public static <V> SetFamily<V> copies(Graph<V> graph, Graph<?> pattern, Options options) {
        return in(graph).add(pattern).copies(options);
    }

    /**
     * Starts a choice of patterns.
     *
     * @param <V> the vertex type
     * @param graph the graph to look in; all its vertices are elements of the family
     * @return a builder without patterns
     */
    public static <V> Builder<V> in(Graph<V> graph) {
        return new Builder<>(graph);
    }

    /**
     * Lists the triangles as sets of three edges. A packing of the family is a set of edge-disjoint triangles.
     * Directions are ignored.
     *
     * @param <V> the vertex type
     * @param graph the graph to look in; all its edges are elements of the family, each as the list of its two ends
     * @param options gives the time and memory limits
     * @return one set for each triangle
     * @throws LimitException if the triangles are too many for the limits
     */
    public static <V> SetFamily<List<V>> edgeTriangles(Graph<V> graph, Options options) {
        return new CopyLister<>(graph, List.of(triangle(graph)), new int[0], options).edgeDisjoint();
    }

    private static Shape triangle(Graph<?> graph) {
        return new GraphShape(graph.adjacency(), Adjacency.of(3, new int[] {0, 1, 1, 2, 2, 0}, false));
    }

    /**
     * Collects patterns. A packing of the family that it makes is a set of vertex-disjoint copies of any of them, which need
     * not be induced. A count or a list of packings tells apart the copies that have the same vertices and different edges.
     * Not safe for use by several threads.
     *
     * @param <V> the vertex type
     */
    public static final class Builder<V> {
        private final Graph<V> graph;
        private final List<Shape> shapes = new ArrayList<>();
        private int[] avoided = {};

        private Builder(Graph<V> graph) {
            this.graph = graph;
        }

        /**
         * Adds a graph. Directions count only if both graphs are directed. A copy's i-th element plays the pattern's i-th
         * vertex.
         *
         * @param pattern the graph to look for, with at least one vertex
         * @return this builder
         */
        public Builder<V> add(Graph<?> pattern) {
            if (pattern.vertices().isEmpty()) {
                throw new IllegalArgumentException("the pattern has no vertex");
            }
            shapes.add(new GraphShape(graph.adjacency(), pattern.adjacency()));
            return this;
        }

        /**
         * Adds the cycles of some sizes. They follow the graph's directions, and a copy has its vertices in order.
         *
         * @param least the fewest vertices; a cycle has at least 3, or 2 if the graph is directed
         * @param most the most, or {@link Integer#MAX_VALUE} for no limit
         * @return this builder
         */
        public Builder<V> addCycles(int least, int most) {
            return add(Routes.cycles(graph), least, most);
        }

        /**
         * Adds the paths of some sizes. They follow the graph's directions, and a copy has its vertices in order.
         *
         * @param least the fewest vertices
         * @param most the most, or {@link Integer#MAX_VALUE} for no limit
         * @return this builder
         */
        public Builder<V> addPaths(int least, int most) {
            return add(Routes.paths(graph), least, most);
        }

        /**
         * As {@link #addPaths(int, int)}, for the paths that start at one of some vertices.
         *
         * @param least the fewest vertices
         * @param most the most, or {@link Integer#MAX_VALUE} for no limit
         * @param starts at least one vertex of the graph
         * @return this builder
         */
        public Builder<V> addPaths(int least, int most, Collection<? extends V> starts) {
            return add(Routes.paths(graph).from(starts), least, most);
        }

        private Builder<V> add(Routes<V> routes, int least, int most) {
            SizeRange sizes = Problem.range(least, most).and(SizeRange.ALL);
            shapes.add(new RouteShape(
                    routes.model().withAim(RouteModel.Aim.ANY_SIZE).withSizes(sizes)));
            return this;
        }

        /**
         * Keeps all copies away from some vertices, in place of those of an earlier call.
         *
         * @param vertices any number of the graph's
         * @return this builder
         */
        public Builder<V> avoiding(Collection<? extends V> vertices) {
            avoided = graph.numbersOf(vertices);
            return this;
        }

        /**
         * Lists the copies.
         *
         * @param options gives the time and memory limits
         * @return one set for each vertex set that holds a copy
         * @throws IllegalArgumentException if there is no pattern
         * @throws LimitException if the copies are too many for the limits
         */
        public SetFamily<V> copies(Options options) {
            return lister(options).vertexDisjoint(SetFamily.WHOLE);
        }

        /**
         * Lists only as many copies as it takes to find a packing of a few, or the lightest or heaviest such. That works even
         * where there are billions. A problem throws {@link IllegalArgumentException} if it asks this family for more, or
         * for a count, a list, a ranking or a range of weights.
         *
         * @param most the most copies that will be asked for
         * @param options gives the time and memory limits
         * @return some of the sets of {@link #copies}
         * @throws IllegalArgumentException if there is no pattern
         * @throws LimitException if the copies are too many for the limits all the same
         */
        public SetFamily<V> enoughCopies(int most, Options options) {
            return lister(options).vertexDisjoint(Problem.range(0, most).most());
        }

        private CopyLister<V> lister(Options options) {
            if (shapes.isEmpty()) {
                throw new IllegalArgumentException("there is no pattern");
            }
            return new CopyLister<>(graph, List.copyOf(shapes), avoided, options);
        }
    }
}
