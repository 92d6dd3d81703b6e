package narrowsieve.internal.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;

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
    private final int[] heap;
    private final int[] places;

    private final int[] order;

    private int settled;
    private int heapSize;

    public Dijkstra(Adjacency graph, Lengths lengths) {
        this.graph = graph;
        this.lengths = lengths;
        int n = graph.vertexCount();
        distances = new long[n];
        Arrays.fill(distances, FAR);
        parents = new int[n];
        heap = new int[n];
        places = new int[n];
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
        while (heapSize > 0) {
            int v = takeNearest();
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
        int place = distances[v] == FAR ? heapSize++ : places[v];
        distances[v] = distance;
        parents[v] = parent;
        for (; place > 0 && distances[heap[(place - 1) / 2]] > distance; place = (place - 1) / 2) {
            put(heap[(place - 1) / 2], place);
        }
        put(v, place);
    }

    private int takeNearest() {
        int nearest = heap[0];
        int last = heap[--heapSize];
        int place = 0;
        for (int child = 1; child < heapSize; place = child, child = 2 * child + 1) {
            child += child + 1 < heapSize && distances[heap[child + 1]] < distances[heap[child]] ? 1 : 0;
            if (distances[heap[child]] >= distances[last]) {
                break;
            }
            put(heap[child], place);
        }
        put(last, place);
        return nearest;
    }

    private void put(int v, int place) {
        heap[place] = v;
        places[v] = place;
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
