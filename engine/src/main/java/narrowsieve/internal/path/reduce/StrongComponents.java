package narrowsieve.internal.path.reduce;

import java.util.Arrays;
import narrowsieve.internal.graph.Adjacency;

/** Bounds directed paths by chains of strong components, since a path never returns to one that it has left. */
final class StrongComponents {
    private final int[] sizes;
    private final int[] ahead;
    private final int[] roots;

    /** Tarjan's method, which finishes a component after all those that it leads to. */
    StrongComponents(Adjacency graph) {
        int n = graph.vertexCount();
        sizes = new int[n];
        ahead = new int[n];
        roots = new int[n];
        int[] ranks = new int[n];
        int[] lows = new int[n];
        int[] nextArcs = new int[n];
        Arrays.setAll(nextArcs, graph::start);
        int[] branch = new int[n];
        int[] pending = new int[n];
        int pendingCount = 0;
        int count = 0;
        for (int root = 0; root < n; root++) {
            branch[0] = root;
            for (int depth = ranks[root] == 0 ? 0 : -1; depth >= 0; ) {
                int v = branch[depth];
                if (ranks[v] == 0) {
                    ranks[v] = ++count;
                    lows[v] = count;
                    pending[pendingCount++] = v;
                }
                if (nextArcs[v] == graph.end(v)) {
                    pendingCount = lows[v] == ranks[v] ? finish(graph, v, pending, pendingCount) : pendingCount;
                    depth--;
                    continue;
                }
                int w = graph.head(nextArcs[v]);
                if (ranks[w] == 0) {
                    branch[++depth] = w;
                } else {
                    lows[v] = sizes[w] == 0 ? Math.min(lows[v], lows[w]) : lows[v];
                    nextArcs[v]++;
                }
            }
        }
    }

    private int finish(Adjacency graph, int root, int[] pending, int end) {
        int start = end;
        int beyond = 0;
        do {
            int v = pending[--start];
            for (int arc = graph.start(v); arc < graph.end(v); arc++) {
                beyond = Math.max(beyond, ahead[graph.head(arc)]);
            }
        } while (pending[start] != root);
        for (int i = start; i < end; i++) {
            sizes[pending[i]] = end - start;
            roots[pending[i]] = root;
            ahead[pending[i]] = end - start + beyond;
        }
        return start;
    }

    boolean areTogether(int u, int v) {
        return roots[u] == roots[v];
    }

    int size(int v) {
        return sizes[v];
    }

    /** The most vertices on a path that starts at v. It is exact in an acyclic graph. */
    int ahead(int v) {
        return ahead[v];
    }
}
