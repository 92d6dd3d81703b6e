package narrowsieve.internal.path.reduce;

import java.util.Arrays;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.run.Fingerprint;

/** TwinVertices have the same d neighbours in an undirected graph. They are interchangeable, and a path uses at most d + 1. */
final class TwinVertices {
    private TwinVertices() {}

    /** Marks the twins that are not needed. The fixed ends are never among them. */
    static boolean[] surplus(Adjacency graph, int from, int to) {
        int n = graph.vertexCount();
        long[] keys = new long[n];
        for (int v = 0; v < n; v++) {
            long hash = 0;
            for (int arc = graph.start(v); arc < graph.end(v); arc++) {
                hash += Fingerprint.mix(graph.head(arc) + 1L);
            }
            keys[v] = (hash << Integer.SIZE) | v;
        }
        Arrays.sort(keys);
        boolean[] surplus = new boolean[n];
        int previous = -1;
        int count = 0;
        for (long key : keys) {
            int v = (int) key;
            if (v != from && v != to) {
                count = previous >= 0 && areTwins(graph, previous, v) ? count + 1 : 1;
                surplus[v] = count > graph.degree(v) + 1;
                previous = v;
            }
        }
        return surplus;
    }

    private static boolean areTwins(Adjacency graph, int u, int v) {
        boolean same = graph.degree(u) == graph.degree(v);
        for (int i = 0; same && i < graph.degree(u); i++) {
            same = graph.head(graph.start(u) + i) == graph.head(graph.start(v) + i);
        }
        return same;
    }
}
