package narrowsieve.internal.path;

import java.util.Arrays;
import narrowsieve.internal.graph.Adjacency;
import org.jspecify.annotations.Nullable;

/**
 * The one way to close a path into a cycle. One more vertex, the <em>apex</em>, gains nothing and is joined to every vertex
 * at which the path may start or stop. A cycle through the apex is a <em>tour</em>. A cycle task is its own closure, without
 * an apex, so a method that knows only tours takes both kinds of task.
 */
public final class Closure {
    public static final int NONE = PathTask.FREE;

    private final Adjacency graph;
    private final int apex;
    private final int anchor;
    private final int @Nullable [] starts;
    private final int @Nullable [] stops;

    public Closure(PathTask task) {
        graph = task.graph();
        apex = task.cycle() ? NONE : graph.vertexCount();
        anchor = task.cycle() ? task.from() : apex;
        starts = task.cycle() || task.from() == NONE ? null : new int[] {task.from()};
        stops = task.to() == NONE ? null : new int[] {task.to()};
    }

    /** For the paths that start and stop in some vertices, which are in ascending order. */
    public Closure(Adjacency graph, int[] starts, int[] stops) {
        this.graph = graph;
        this.starts = starts;
        this.stops = stops;
        apex = graph.vertexCount();
        anchor = apex;
    }

    /** The apex, or {@link #NONE}. */
    public int apex() {
        return apex;
    }

    /** A vertex that every tour has, or {@link #NONE}. */
    public int anchor() {
        return anchor;
    }

    /** The number of vertices in a tour, or in the closed graph, for so many of the task's. */
    public int size(int vertices) {
        return apex == NONE ? vertices : vertices + 1;
    }

    /** Whether an end may be at v, if it is to be among some ascending vertices, or anywhere for null. */
    public static boolean allows(int @Nullable [] vertices, int v) {
        return vertices == null || Arrays.binarySearch(vertices, v) >= 0;
    }

    public boolean mayStart(int v) {
        return allows(starts, v);
    }

    public boolean mayStop(int v) {
        return allows(stops, v);
    }

    /** Whether the edge or arc from u to v joins the apex to a fixed end. Every tour must take those. */
    public boolean isPinned(int u, int v) {
        if (u != apex && v != apex) {
            return false;
        }
        int end = u == apex ? v : u;
        return (isOnly(starts, end) && (u == apex || !graph.directed()))
                || (isOnly(stops, end) && (v == apex || !graph.directed()));
    }

    private static boolean isOnly(int @Nullable [] vertices, int v) {
        return vertices != null && vertices.length == 1 && vertices[0] == v;
    }

    /** The closed graph's edges or arcs as pairs: the task's in their order, and then those of the apex. */
    public int[] edgeEnds() {
        int count = 2 * graph.edgeCount();
        int[] ends = Arrays.copyOf(graph.edgeEnds(), count + 4 * Math.max(0, apex));
        for (int v = 0; v < apex; v++) {
            if (mayStart(v) || (mayStop(v) && !graph.directed())) {
                ends[count++] = apex;
                ends[count++] = v;
            }
            if (mayStop(v) && graph.directed()) {
                ends[count++] = v;
                ends[count++] = apex;
            }
        }
        return Arrays.copyOf(ends, count);
    }

    /** The tour for a solution. */
    public int[] close(int[] route) {
        int[] tour = Arrays.copyOf(route, size(route.length));
        Arrays.fill(tour, route.length, tour.length, apex);
        return tour;
    }

    /**
     * The solution for the tour in the first places of an array. The tour may start anywhere.
     *
     * @param forwards whether it is written along the arcs, if the graph is directed
     */
    public int[] open(int[] tour, int size, boolean forwards) {
        int start = 0;
        while (apex != NONE && tour[start] != apex) {
            start++;
        }
        boolean ahead = graph.directed()
                ? forwards
                : apex == NONE || (mayStart(tour[(start + 1) % size]) && mayStop(tour[(start + size - 1) % size]));
        int skipped = size(0);
        int[] route = new int[size - skipped];
        for (int i = 0; i < route.length; i++) {
            route[i] = tour[Math.floorMod(start + (ahead ? i + skipped : -i - skipped), size)];
        }
        return route;
    }

    /** A cycle, written from one of its vertices, or as it is for {@link #NONE}. */
    public static int[] startingAt(int first, int[] cycle) {
        int start = 0;
        while (first != NONE && cycle[start] != first) {
            start++;
        }
        int[] turned = new int[cycle.length];
        System.arraycopy(cycle, start, turned, 0, cycle.length - start);
        System.arraycopy(cycle, 0, turned, cycle.length - start, start);
        return turned;
    }
}
