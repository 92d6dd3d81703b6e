package narrowsieve;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import narrowsieve.internal.graph.Adjacency;

/**
 * An immutable simple graph on the caller's own vertices, which are told apart by {@code equals}. Loops and repeated
 * edges are dropped, and counted.
 *
 * @param <V> the vertex type
 */
public final class Graph<V> {
    private final List<V> vertices;
    private final Adjacency adjacency;
    private final int droppedLoops;
    private final int droppedRepeats;

    private Graph(List<V> vertices, int[] ends, boolean directed) {
        this.vertices = vertices;
        this.adjacency = Adjacency.of(vertices.size(), ends, directed);
        int loops = 0;
        for (int i = 0; i < ends.length; i += 2) {
            loops += ends[i] == ends[i + 1] ? 1 : 0;
        }
        this.droppedLoops = loops;
        this.droppedRepeats = ends.length / 2 - loops - adjacency.edgeCount();
    }

    /**
     * Starts an undirected graph.
     *
     * @param <V> the vertex type
     * @return an empty builder
     */
    public static <V> Builder<V> undirected() {
        return new Builder<>(false);
    }

    /**
     * Starts a directed graph.
     *
     * @param <V> the vertex type
     * @return an empty builder
     */
    public static <V> Builder<V> directed() {
        return new Builder<>(true);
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
        if (vertexCount < 0 || ends.length % 2 != 0) {
            throw new IllegalArgumentException("a graph needs a vertex count of 0 or more, and two ends for each edge");
        }
        for (int end : ends) {
            if (end < 0 || end >= vertexCount) {
                throw new IllegalArgumentException(end + " is not one of the " + vertexCount + " vertices");
            }
        }
        return new Graph<>(Numbering.identity(vertexCount), ends, directed);
    }

    /** {@return the vertices, in order of first appearance} */
    public List<V> vertices() {
        return vertices;
    }

    /** {@return the number of edges, or of arcs if the graph is directed} */
    public int edgeCount() {
        return adjacency.edgeCount();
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
        int[] ends = adjacency.edgeEnds();
        for (int i = 0; i < ends.length; i += 2) {
            action.accept(vertices.get(ends[i]), vertices.get(ends[i + 1]));
        }
    }

    Adjacency adjacency() {
        return adjacency;
    }

    /**
     * Collects vertices and edges. Not safe for use by several threads.
     *
     * @param <V> the vertex type
     */
    public static final class Builder<V> {
        private final Numbering<V> numbering = new Numbering<>();
        private final boolean directed;
        private int[] ends = new int[16];
        private int endCount;

        private Builder(boolean directed) {
            this.directed = directed;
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

        /** {@return the graph so far} */
        public Graph<V> build() {
            return new Graph<>(numbering.objects(), Arrays.copyOf(ends, endCount), directed);
        }
    }
}
