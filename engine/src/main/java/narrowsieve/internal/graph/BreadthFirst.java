package narrowsieve.internal.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Breadth-first search on one graph. Searches add to each other until {@link #clear}, which takes time only for the
 * vertices that were reached, so one object serves many small searches.
 */
public final class BreadthFirst {
    /** Large, but two of them still add up without overflow. */
    public static final int UNREACHABLE = Integer.MAX_VALUE / 4;

    private final Adjacency graph;
    private final int[] distances;
    private final int[] parents;
    private final int[] order;
    private int reached;
    private int expanded;

    public BreadthFirst(Adjacency graph) {
        this.graph = graph;
        distances = new int[graph.vertexCount()];
        Arrays.fill(distances, UNREACHABLE);
        parents = new int[distances.length];
        order = new int[distances.length];
    }

    /** Makes a vertex a source, unless it has been reached. */
    public BreadthFirst from(int source) {
        if (!hasReached(source)) {
            reach(source, -1, 0);
        }
        return this;
    }

    /** Reaches all that the sources lead to. Returns the number of arcs read. */
    public long run() {
        return run(v -> true, v -> true);
    }

    /**
     * Reaches all that the sources lead to. Returns the number of arcs read.
     *
     * @param enters whether a vertex may be reached
     * @param leaves whether the search goes on from a reached vertex. It is asked once, in the order of reaching.
     */
    public long run(IntPredicate enters, IntPredicate leaves) {
        long arcs = 0;
        while (expanded < reached) {
            int v = order[expanded++];
            if (leaves.test(v)) {
                arcs += graph.degree(v);
                for (int arc = graph.start(v), end = graph.end(v); arc < end; arc++) {
                    int w = graph.head(arc);
                    if (distances[w] == UNREACHABLE && enters.test(w)) {
                        reach(w, v, distances[v] + 1);
                    }
                }
            }
        }
        return arcs;
    }

    private void reach(int v, int parent, int distance) {
        distances[v] = distance;
        parents[v] = parent;
        order[reached++] = v;
    }

    public void clear() {
        for (int i = 0; i < reached; i++) {
            distances[order[i]] = UNREACHABLE;
        }
        reached = 0;
        expanded = 0;
    }

    public boolean hasReached(int v) {
        return distances[v] != UNREACHABLE;
    }

    /** The number of arcs from a source, or {@link #UNREACHABLE}. */
    public int distance(int v) {
        return distances[v];
    }

    /** The vertex from which a reached vertex was entered, or -1 for a source. */
    public int parent(int v) {
        return parents[v];
    }

    public int reachedCount() {
        return reached;
    }

    /** The i-th vertex that was reached. */
    public int reached(int i) {
        return order[i];
    }

    /** The vertices in the order of reaching. */
    public int[] order() {
        return Arrays.copyOf(order, reached);
    }

    /** A shortest path from a source to a reached vertex. */
    public int[] pathTo(int v) {
        int[] path = new int[distances[v] + 1];
        for (int i = path.length - 1, at = v; i >= 0; i--, at = parents[at]) {
            path[i] = at;
        }
        return path;
    }

    /** The vertices of a directed graph with every arc leading forwards, or null if there is a cycle. */
    public static int @Nullable [] topologicalOrder(Adjacency graph) {
        int[] arcsIn = new int[graph.vertexCount()];
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            arcsIn[graph.head(arc)]++;
        }
        BreadthFirst search = new BreadthFirst(graph);
        for (int v = 0; v < arcsIn.length; v++) {
            if (arcsIn[v] == 0) {
                search.from(v);
            }
        }
        search.run(w -> --arcsIn[w] == 0, v -> true);
        return search.reachedCount() == arcsIn.length ? search.order() : null;
    }
}
