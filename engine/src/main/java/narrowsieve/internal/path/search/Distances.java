package narrowsieve.internal.path.search;

import java.util.Arrays;
import narrowsieve.internal.graph.Adjacency;

/** Shortest paths from one vertex, by breadth-first search. */
final class Distances {
    /** Large, but two of them still add up without overflow. */
    static final int UNREACHABLE = Integer.MAX_VALUE / 4;

    private final int[] distances;
    private final int[] parents;
    private final int farthest;

    /** Paths may end at {@code barrier}, if it is a vertex, but not pass through it. */
    Distances(Adjacency graph, int source, int barrier) {
        distances = new int[graph.vertexCount()];
        Arrays.fill(distances, UNREACHABLE);
        parents = new int[distances.length];
        int[] queue = new int[distances.length];
        int size = 0;
        queue[size++] = source;
        distances[source] = 0;
        for (int next = 0; next < size; next++) {
            int v = queue[next];
            for (int arc = graph.start(v); v != barrier && arc < graph.end(v); arc++) {
                int w = graph.head(arc);
                if (distances[w] == UNREACHABLE) {
                    distances[w] = distances[v] + 1;
                    parents[w] = v;
                    queue[size++] = w;
                }
            }
        }
        farthest = queue[size - 1];
    }

    int of(int v) {
        return distances[v];
    }

    int farthest() {
        return farthest;
    }

    int[] pathTo(int v) {
        int[] path = new int[distances[v] + 1];
        for (int i = path.length - 1, at = v; i >= 0; i--, at = parents[at]) {
            path[i] = at;
        }
        return path;
    }
}
