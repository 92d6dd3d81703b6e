package narrowsieve.internal.color.reduce;

import narrowsieve.internal.graph.Multigraph;
import org.jspecify.annotations.Nullable;

/** A subgraph with too many edges for a palette: on s vertices, each colour covers at most s/2, rounded down. */
public record Overfull(int vertices, int edges) {
    /** Tries the first vertices of an order, and the last, in every number. Returns the fullest set, if any is overfull. */
    public static @Nullable Overfull along(Multigraph graph, int palette, int[] order) {
        int n = order.length;
        boolean[] inside = new boolean[n];
        int firstEdges = 0;
        int lastEdges = graph.edgeCount();
        Overfull fullest = null;
        long needed = palette;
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
            if (firstEdges > needed * (count / 2)) {
                fullest = new Overfull(count, firstEdges);
                needed = fullest.colorsNeeded();
            }
            if (lastEdges > needed * ((n - count) / 2)) {
                fullest = new Overfull(n - count, lastEdges);
                needed = fullest.colorsNeeded();
            }
        }
        return fullest;
    }

    /** The simplest case, a star. */
    public static String reasonOfDegree(int maxDegree) {
        return "the maximum degree is " + maxDegree + ", and needs that many colours";
    }

    public int colorsNeeded() {
        return (edges - 1) / (vertices / 2) + 1;
    }

    /** Why fewer colours than {@link #colorsNeeded()} will not do. */
    public String reason() {
        int tooFew = colorsNeeded() - 1;
        return "overfull: " + vertices + " vertices have " + edges + " edges among them, and " + tooFew
                + " colours cover at most " + (long) tooFew * (vertices / 2);
    }
}
