package narrowsieve.internal.graph;

import java.util.Arrays;

/** Cuts many induced subgraphs out of one graph, each in time that depends on its own vertices' degrees alone. */
public final class Subgraphs {
    private final Adjacency graph;
    private final int[] numberPlusOne;
    private int[] ends = new int[16];

    public Subgraphs(Adjacency graph) {
        this.graph = graph;
        numberPlusOne = new int[graph.vertexCount()];
    }

    /**
     * The subgraph in which {@code vertices[i]} is numbered i. In an undirected graph the first vertex's edges are not
     * read, so it may be a cut vertex that any number of subgraphs share.
     */
    public Adjacency induced(int[] vertices) {
        for (int i = 0; i < vertices.length; i++) {
            numberPlusOne[vertices[i]] = i + 1;
        }
        int size = 0;
        for (int i = graph.directed() ? 0 : 1; i < vertices.length; i++) {
            for (int arc = graph.start(vertices[i]); arc < graph.end(vertices[i]); arc++) {
                int j = numberPlusOne[graph.head(arc)] - 1;
                if (j >= 0 && (graph.directed() || j < i)) {
                    if (size == ends.length) {
                        ends = Arrays.copyOf(ends, 2 * size);
                    }
                    ends[size++] = i;
                    ends[size++] = j;
                }
            }
        }
        for (int v : vertices) {
            numberPlusOne[v] = 0;
        }
        return Adjacency.of(vertices.length, Arrays.copyOf(ends, size), graph.directed());
    }
}
