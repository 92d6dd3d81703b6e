package narrowsieve.internal.graph;

/** Maps an undirected graph's arcs to its edges, numbered as in {@link Adjacency#edgeEnds()}. */
public final class EdgeNumbers {
    private final Adjacency graph;
    private final int[] numbers;

    public EdgeNumbers(Adjacency graph) {
        this.graph = graph;
        numbers = new int[graph.arcCount()];
        int[] lowerNeighbors = new int[graph.vertexCount()];
        int edge = 0;
        for (int v = 0; v < graph.vertexCount(); v++) {
            for (int arc = graph.start(v) + lowerNeighbors[v]; arc < graph.end(v); arc++) {
                int w = graph.head(arc);
                numbers[arc] = edge;
                numbers[graph.start(w) + lowerNeighbors[w]++] = edge++;
            }
        }
    }

    public int ofArc(int arc) {
        return numbers[arc];
    }

    /** The edge that joins u and v, or -1. */
    public int between(int u, int v) {
        int arc = graph.degree(u) <= graph.degree(v) ? graph.arc(u, v) : graph.arc(v, u);
        return arc < 0 ? -1 : numbers[arc];
    }
}
