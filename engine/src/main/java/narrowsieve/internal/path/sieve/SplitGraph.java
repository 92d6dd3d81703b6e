package narrowsieve.internal.path.sieve;

import java.util.Arrays;
import java.util.function.IntPredicate;
import narrowsieve.internal.driver.Point;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.BreadthFirst;
import narrowsieve.simd.internal.Forms;

/**
 * The graph as one trial of the narrow sieve sees it: its partition, and the weights and forms at its random point.
 *
 * <p>Edge weights keep different paths from cancelling, but a path is already determined by its ends and its edges
 * outside a spanning forest. So the forest's edges get weight 1 and cost no multiplication. Edges between free vertices
 * stay out of the forest, since their label forms carry a weight for nothing.
 */
final class SplitGraph {
    private static final int VERTEX_FORM = 0;
    private static final int EDGE_FORM = 1;
    private static final int EDGE_WEIGHT = 2;
    private static final int START_WEIGHT = 3;

    private final Walks walks;
    private final Adjacency graph;

    /** One for each trial that shares the lanes, and so the partition. */
    private final Point[] points;

    private final boolean[] free;
    private final int[] places;
    private final int[] parents;
    private int freeCount;

    SplitGraph(NarrowJob job, long trial, int slots) {
        walks = job.walks();
        graph = walks.into();
        points = new Point[slots];
        Arrays.setAll(points, slot -> job.point(trial + (long) slot * job.sharingPeriod()));
        free = new boolean[graph.vertexCount()];
        places = new int[free.length];
        for (int v = 0; v < free.length; v++) {
            free[v] = job.split().isFree(v, trial, points[0]);
            places[v] = free[v] ? freeCount++ : v - freeCount;
        }
        parents = spanningForest();
    }

    Adjacency graph() {
        return graph;
    }

    boolean isFree(int v) {
        return free[v];
    }

    /** A vertex's place among those of its own side. */
    int place(int v) {
        return places[v];
    }

    int freeCount() {
        return freeCount;
    }

    int labelledCount() {
        return free.length - freeCount;
    }

    boolean inForest(int u, int v) {
        return parents[u] == v || parents[v] == u;
    }

    int slots() {
        return points.length;
    }

    /** x(e), for an edge outside the forest with a labelled end. */
    int weight(int slot, int edge) {
        return points[slot].nonzeroElement(EDGE_WEIGHT, edge);
    }

    /** z(v), which is zero where no walk may start. */
    int startWeight(int slot, int v) {
        return walks.mayStartAt(v) ? points[slot].nonzeroElement(START_WEIGHT, v) : 0;
    }

    /** y(v), for a labelled vertex. */
    void vertexForm(int slot, int v, Forms forms, int to) {
        points[slot].form(VERTEX_FORM, v, forms, to);
    }

    /** y(e), for an edge between free vertices. */
    void edgeForm(int slot, int edge, Forms forms, int to) {
        points[slot].form(EDGE_FORM, edge, forms, to);
    }

    /** Arcs are fewer than 2^31, so these numbers leave room for a form's planes. */
    int edge(int u, int v) {
        return graph.arc(Math.min(u, v), Math.max(u, v));
    }

    /** Checkpoints depend on this very forest. */
    private int[] spanningForest() {
        BreadthFirst search = new BreadthFirst(graph);
        boolean[] leavingFree = new boolean[1];
        IntPredicate enters = u -> !(leavingFree[0] && free[u]);
        IntPredicate leaves = v -> {
            leavingFree[0] = free[v];
            return true;
        };
        int[] parent = new int[free.length];
        for (int v = 0; v < parent.length; v++) {
            search.from(v).run(enters, leaves);
            parent[v] = search.parent(v);
        }
        return parent;
    }
}
