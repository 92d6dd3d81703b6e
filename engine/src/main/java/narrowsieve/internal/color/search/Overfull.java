package narrowsieve.internal.color.search;

import narrowsieve.internal.graph.Adjacency;
import org.jspecify.annotations.Nullable;

/** Looks for a subgraph with too many edges: on s vertices, each colour covers at most s/2 of them, rounded down. */
final class Overfull {
    private Overfull() {}

    /** Tries the first vertices of an order, and the last, in every number. Returns the reason for a no, or null. */
    static @Nullable String along(Adjacency graph, int palette, int[] order) {
        int n = order.length;
        boolean[] inside = new boolean[n];
        long firstEdges = 0;
        long lastEdges = graph.edgeCount();
        for (int count = 1; count <= n; count++) {
            int v = order[count - 1];
            inside[v] = true;
            for (int arc = graph.start(v); arc < graph.end(v); arc++) {
                if (inside[graph.head(arc)]) {
                    firstEdges++;
                } else {
                    lastEdges--;
                }
            }
            if (firstEdges > (long) palette * (count / 2)) {
                return reason(count, firstEdges, palette);
            }
            if (lastEdges > (long) palette * ((n - count) / 2)) {
                return reason(n - count, lastEdges, palette);
            }
        }
        return null;
    }

    private static String reason(int vertices, long edges, int palette) {
        return "overfull: " + vertices + " vertices have " + edges + " edges among them, and " + palette
                + " colours cover at most " + (long) palette * (vertices / 2);
    }
}
