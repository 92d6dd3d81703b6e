package narrowsieve.internal.small;

import java.util.Arrays;

/** Checks a solution against the matrix that the caller gave, and shares nothing else with the searches. */
final class WitnessCheck {
    private final Matrices matrices;

    /** For each vertex, whether a route has been there, or the colours that it has. */
    private final long[] marks = new long[Matrices.MAX_VERTICES];

    WitnessCheck(Matrices matrices) {
        this.matrices = matrices;
    }

    void requireRoute(int graph, int[] route, int size, boolean cycle) {
        Arrays.fill(marks, 0, matrices.vertices(graph), 0);
        boolean valid = !cycle
                || (size >= (matrices.directed(graph) ? 2 : 3) && matrices.hasArc(graph, route[size - 1], route[0]));
        for (int i = 0; i < size; i++) {
            valid &= marks[route[i]]++ == 0 && (i == 0 || matrices.hasArc(graph, route[i - 1], route[i]));
        }
        require(valid);
    }

    /** Returns the highest colour. */
    int requireColoring(int graph, int[] triples) {
        Arrays.fill(marks, 0, matrices.vertices(graph), 0);
        boolean valid = triples.length == 3 * matrices.edgeCount(graph);
        int colors = 0;
        for (int at = 0, previous = -1; at < triples.length; at += 3) {
            int u = triples[at];
            int v = triples[at + 1];
            int color = triples[at + 2];
            int edge = u * Matrices.MAX_VERTICES + v;
            valid &= u < v && edge > previous && matrices.hasArc(graph, u, v);
            valid &= color >= 1 && color < Long.SIZE && ((marks[u] | marks[v]) >>> color & 1) == 0;
            marks[u] |= 1L << color;
            marks[v] |= 1L << color;
            colors = Math.max(colors, color);
            previous = edge;
        }
        require(valid);
        return colors;
    }

    static void require(boolean valid) {
        if (!valid) {
            throw new IllegalStateException("the fast path produced an invalid witness");
        }
    }
}
