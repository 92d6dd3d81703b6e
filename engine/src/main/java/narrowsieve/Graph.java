package narrowsieve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.GivenEdges;
import narrowsieve.internal.graph.Multigraph;
import narrowsieve.internal.weights.Direction;
import narrowsieve.internal.weights.GraphWeights;
import narrowsieve.internal.weights.Weighing;
import narrowsieve.internal.weights.Weights;
import org.jspecify.annotations.Nullable;

/**
 * An immutable graph on the caller's own vertices, which are told apart by {@code equals}. Loops are dropped and counted.
 * So are repeated edges, except in a multigraph, where each is an edge to colour.
 *
 * <p>Edges and vertices may have weights, which only problems about weights read, such as {@link Problem#lightest()}. Of
 * repeated edges, the best then counts.
 *
 * @param <V> the vertex type
 */
public final class Graph<V> {
    private final List<V> vertices;
    private final Adjacency adjacency;
    private final @Nullable Multigraph parallel;

    /** For each edge of a graph with parallel ones, its place among those that were given. */
    private final int[] parallelPlaces;

    private final int droppedLoops;
    private final int droppedRepeats;

    /** The edges as they were given. */
    private final int[] givenEnds;

    private final List<BigDecimal> edgeWeights;
    private final List<BigDecimal> vertexWeights;

    private enum Kind {
        UNDIRECTED,
        DIRECTED,
        MULTIGRAPH
    }

    private Graph(
            List<V> vertices, int[] ends, Kind kind, List<BigDecimal> edgeWeights, List<BigDecimal> vertexWeights) {
        this.vertices = vertices;
        this.adjacency = Adjacency.of(vertices.size(), ends, kind == Kind.DIRECTED);
        int loops = 0;
        for (int i = 0; i < ends.length; i += 2) {
            loops += ends[i] == ends[i + 1] ? 1 : 0;
        }
        int repeats = ends.length / 2 - loops - adjacency.edgeCount();
        this.parallel = kind == Kind.MULTIGRAPH && repeats > 0 ? Multigraph.of(vertices.size(), ends) : null;
        this.parallelPlaces = parallel == null ? new int[0] : placesOfParallel(parallel, ends);
        this.droppedLoops = loops;
        this.droppedRepeats = parallel == null ? repeats : 0;
        this.givenEnds = ends.clone();
        this.edgeWeights = edgeWeights.isEmpty() ? List.of() : Weights.checked(edgeWeights, ends.length / 2, "edges");
        this.vertexWeights =
                vertexWeights.isEmpty() ? List.of() : Weights.checked(vertexWeights, vertices.size(), "vertices");
    }

    /** Among parallel edges, those that were given with the later vertex first come first. */
    private static int[] placesOfParallel(Multigraph graph, int[] ends) {
        int[] places = new int[graph.edgeCount()];
        int[] placed = new int[places.length];
        for (int side = 1; side >= 0; side--) {
            for (int i = 0; i < ends.length; i += 2) {
                if (ends[i + side] < ends[i + 1 - side]) {
                    int first = graph.edge(graph.firstArc(ends[i + side], ends[i + 1 - side]));
                    places[first + placed[first]++] = i / 2;
                }
            }
        }
        return places;
    }

    /**
     * Starts an undirected graph.
     *
     * @param <V> the vertex type
     * @return an empty builder
     */
    public static <V> Builder<V> undirected() {
        return new Builder<>(Kind.UNDIRECTED);
    }

    /**
     * Starts a directed graph.
     *
     * @param <V> the vertex type
     * @return an empty builder
     */
    public static <V> Builder<V> directed() {
        return new Builder<>(Kind.DIRECTED);
    }

    /**
     * Starts an undirected graph in which a repeated edge is a parallel edge. That matters to edge colouring alone.
     *
     * @param <V> the vertex type
     * @return an empty builder
     */
    public static <V> Builder<V> multigraph() {
        return new Builder<>(Kind.MULTIGRAPH);
    }

    /**
     * Makes a graph on the numbers below {@code vertexCount}, without an object for each vertex.
     *
     * @param vertexCount the number of vertices
     * @param ends edge i runs from {@code ends[2 * i]} to {@code ends[2 * i + 1]}; the array is not kept
     * @param directed whether edges have a direction
     * @return the graph
     * @throws IllegalArgumentException if an end is missing or is no vertex
     */
    public static Graph<Integer> numbered(int vertexCount, int[] ends, boolean directed) {
        return numbered(vertexCount, ends, directed, List.of(), List.of());
    }

    /**
     * Makes a weighted graph on the numbers below {@code vertexCount}.
     *
     * @param vertexCount the number of vertices
     * @param ends edge i runs from {@code ends[2 * i]} to {@code ends[2 * i + 1]}; the array is not kept
     * @param directed whether edges have a direction
     * @param edgeWeights one for each edge, or none
     * @param vertexWeights one for each vertex, or none
     * @return the graph
     * @throws IllegalArgumentException if an end or a weight is missing, or an end is no vertex
     */
    public static Graph<Integer> numbered(
            int vertexCount,
            int[] ends,
            boolean directed,
            List<BigDecimal> edgeWeights,
            List<BigDecimal> vertexWeights) {
        Kind kind = directed ? Kind.DIRECTED : Kind.UNDIRECTED;
        return new Graph<>(numbers(vertexCount, ends), ends, kind, edgeWeights, vertexWeights);
    }

    /**
     * Makes a {@linkplain #multigraph() multigraph} on the numbers below {@code vertexCount}.
     *
     * @param vertexCount the number of vertices
     * @param ends edge i joins {@code ends[2 * i]} and {@code ends[2 * i + 1]}; the array is not kept
     * @return the graph
     * @throws IllegalArgumentException if an end is missing or is no vertex
     */
    public static Graph<Integer> numberedMultigraph(int vertexCount, int[] ends) {
        return new Graph<>(numbers(vertexCount, ends), ends, Kind.MULTIGRAPH, List.of(), List.of());
    }

    private static List<Integer> numbers(int vertexCount, int[] ends) {
        if (vertexCount < 0 || ends.length % 2 != 0) {
            throw new IllegalArgumentException("a graph needs a vertex count of 0 or more, and two ends for each edge");
        }
        for (int end : ends) {
            if (end < 0 || end >= vertexCount) {
                throw new IllegalArgumentException(end + " is not one of the " + vertexCount + " vertices");
            }
        }
        return Numbering.identity(vertexCount);
    }

    /** {@return the vertices, in order of first appearance} */
    public List<V> vertices() {
        return vertices;
    }

    /** {@return the number of edges, or of arcs if the graph is directed} */
    public int edgeCount() {
        return parallel == null ? adjacency.edgeCount() : parallel.edgeCount();
    }

    /** {@return whether edges have a direction} */
    public boolean isDirected() {
        return adjacency.directed();
    }

    /** {@return how many loops were dropped} */
    public int droppedLoops() {
        return droppedLoops;
    }

    /** {@return how many repeats of an edge were dropped} */
    public int droppedRepeats() {
        return droppedRepeats;
    }

    /**
     * Visits each edge once.
     *
     * @param action takes the two ends, the tail first if the graph is directed
     */
    public void forEachEdge(BiConsumer<? super V, ? super V> action) {
        int[] ends = parallel == null ? adjacency.edgeEnds() : parallel.edgeEnds();
        for (int i = 0; i < ends.length; i += 2) {
            int first = firstSide(i / 2);
            action.accept(vertices.get(ends[i + first]), vertices.get(ends[i + 1 - first]));
        }
    }

    Adjacency adjacency() {
        return adjacency;
    }

    /** The edges to colour. */
    Multigraph edges() {
        return parallel == null ? Multigraph.of(adjacency.undirected()) : parallel;
    }

    /** Which of an edge's two ends to name first. Parallel edges keep the order that they were given in, as a return match does. */
    int firstSide(int edge) {
        return parallel != null && givenEnds[2 * parallelPlaces[edge]] > givenEnds[2 * parallelPlaces[edge] + 1]
                ? 1
                : 0;
    }

    int numberOf(V vertex) {
        int number = vertices.indexOf(vertex);
        if (number < 0) {
            throw new IllegalArgumentException("the graph has no vertex " + vertex);
        }
        return number;
    }

    /** The numbers of some vertices, each once and in ascending order. */
    int[] numbersOf(Collection<? extends V> some) {
        Set<V> left = new HashSet<>(some);
        if (left.size() <= 1 || vertices instanceof Numbering.Range) {
            return left.stream().mapToInt(this::numberOf).sorted().toArray();
        }
        int[] numbers = IntStream.range(0, vertices.size())
                .filter(v -> left.remove(vertices.get(v)))
                .toArray();
        left.forEach(this::numberOf);
        return numbers;
    }

    /** The other arguments are as for {@link GraphWeights}. */
    GraphWeights weights(Weighing weighing, int mostEdges, long growth) {
        if (edgeWeights.isEmpty() && vertexWeights.isEmpty() && edgeCount() > 0) {
            throw new IllegalArgumentException("the graph has no weights");
        }
        return new GraphWeights(adjacency, givenEnds, edgeWeights, vertexWeights, weighing, mostEdges, growth);
    }

    GivenEdges givenEdges(Weighing weighing) {
        Direction preference = weighing.preference();
        return new GivenEdges(
                adjacency,
                givenEnds,
                (one, other) -> !weighing.isAsked() || edgeWeights.isEmpty()
                        ? 0
                        : preference.compare(edgeWeights.get(one), edgeWeights.get(other)));
    }

    /** The place of each of the {@link #edges} among those that were given. */
    int[] placesOf(Multigraph edges) {
        return parallel != null
                ? parallelPlaces.clone()
                : givenEdges(Weighing.NONE).placesOf(edges.edgeEnds(), true);
    }

    /**
     * Collects vertices and edges. Not safe for use by several threads.
     *
     * @param <V> the vertex type
     */
    public static final class Builder<V> {
        private final Numbering<V> numbering = new Numbering<>();
        private final Kind kind;
        private final List<BigDecimal> edgeWeights = new ArrayList<>();
        private final SortedMap<Integer, BigDecimal> vertexWeights = new TreeMap<>();
        private int[] ends = new int[16];
        private int endCount;

        private Builder(Kind kind) {
            this.kind = kind;
        }

        /**
         * Adds a vertex, unless it is there already.
         *
         * @param vertex the vertex
         * @return this builder
         */
        public Builder<V> addVertex(V vertex) {
            numbering.numberOf(vertex);
            return this;
        }

        /**
         * Sets a vertex's weight, and adds the vertex if it is new. Either all vertices have a weight, or none.
         *
         * @param vertex the vertex
         * @param weight its weight
         * @return this builder
         */
        public Builder<V> addVertex(V vertex, BigDecimal weight) {
            vertexWeights.put(numbering.numberOf(vertex), Objects.requireNonNull(weight));
            return this;
        }

        /**
         * Adds a weighted edge, and its ends if they are new. Either all edges have a weight, or none.
         *
         * @param from one end: the tail, if the graph is directed
         * @param to the other end
         * @param weight its weight
         * @return this builder
         */
        public Builder<V> addEdge(V from, V to, BigDecimal weight) {
            Objects.requireNonNull(weight);
            addEdge(from, to);
            edgeWeights.add(weight);
            return this;
        }

        /**
         * Adds an edge, and its ends if they are new.
         *
         * @param from one end: the tail, if the graph is directed
         * @param to the other end
         * @return this builder
         */
        public Builder<V> addEdge(V from, V to) {
            if (endCount == ends.length) {
                ends = Arrays.copyOf(ends, Math.multiplyExact(endCount, 2));
            }
            ends[endCount] = numbering.numberOf(from);
            ends[endCount + 1] = numbering.numberOf(to);
            endCount += 2;
            return this;
        }

        /**
         * Makes the graph so far.
         *
         * @return the graph
         * @throws IllegalArgumentException if only some edges, or only some vertices, have a weight
         */
        public Graph<V> build() {
            return new Graph<>(
                    numbering.objects(),
                    Arrays.copyOf(ends, endCount),
                    kind,
                    edgeWeights,
                    List.copyOf(vertexWeights.values()));
        }
    }
}
