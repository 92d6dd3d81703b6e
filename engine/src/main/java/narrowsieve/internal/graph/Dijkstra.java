package narrowsieve.internal.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;
import narrowsieve.internal.search.LongHeap;

/** Shortest paths by lengths that are not negative. A run takes time only for the vertices that it reaches. */
public final class Dijkstra {
    /** The distance of what was not reached. No score makes up for it. */
    public static final long FAR = 1L << 62;

    private static final int ABSENT = -1;

    @FunctionalInterface
    public interface Lengths {
        long of(int tail, int arc);
    }

    private final Adjacency graph;
    private final Lengths lengths;
    private final long[] distances;
    private final int[] parents;
    private final LongHeap heap = new LongHeap();

    private final int[] order;

    private int settled;

    public Dijkstra(Adjacency graph, Lengths lengths) {
        this.graph = graph;
        this.lengths = lengths;
        int n = graph.vertexCount();
        distances = new long[n];
        Arrays.fill(distances, FAR);
        parents = new int[n];

        order = new int[n];
    }

    /** Settles all that lies less than {@code radius} away through allowed vertices. Returns the steps taken. */
    public long run(int source, IntPredicate allowed, long radius) {
        for (int i = 0; i < settled; i++) {
            distances[order[i]] = FAR;
        }
        settled = 0;
        long steps = 0;
        lower(source, ABSENT, 0);
        while (!heap.isEmpty()) {
            long key = heap.firstKey();
            int v = heap.removeFirst();
            if (key > distances[v]) {
                continue;
            }
            order[settled++] = v;
            steps += 20 + 2L * graph.degree(v);
            for (int arc = graph.start(v); arc < graph.end(v); arc++) {
                int w = graph.head(arc);
                long distance = distances[v] + lengths.of(v, arc);
                if (distance < Math.min(radius, distances[w]) && allowed.test(w)) {
                    lower(w, v, distance);
                }
            }
        }
        return steps;
    }

    private void lower(int v, int parent, long distance) {
        distances[v] = distance;
        parents[v] = parent;
        heap.add(distance, v);
    }

    public long distance(int v) {
        return distances[v];
    }

    /** The vertex before a settled one, or -1 for the source. */
    public int parent(int v) {
        return parents[v];
    }

    public int settledCount() {
        return settled;
    }

    /** The i-th nearest vertex. */
    public int settled(int i) {
        return order[i];
    }

    public int[] pathTo(int v) {
        int size = 0;
        for (int at = v; at != ABSENT; at = parents[at]) {
            size++;
        }
        int[] path = new int[size];
        for (int at = v; at != ABSENT; at = parents[at]) {
            path[--size] = at;
        }
        return path;
    }
}
