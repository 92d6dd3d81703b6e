package narrowsieve.internal.path;

import java.util.Arrays;
import narrowsieve.internal.graph.Adjacency;

/**
 * Rewrites a task on all vertices as the search for a Hamiltonian cycle in an undirected graph. A path is closed by its
 * {@link Closure}. A vertex of degree 2 forces the cycle through both its edges, and that does the rest. One is put into
 * each pinned edge. A vertex with a direction becomes a chain of three: arcs enter the first and leave the last. The
 * closure's vertices keep their numbers, and are the middle ones.
 */
public final class HamiltonianForm {
    private final Closure closure;
    private final int n;
    private final Adjacency graph;

    /** The task has three or more vertices, and a path's fixed ends differ. */
    public HamiltonianForm(PathTask task) {
        closure = new Closure(task);
        n = closure.size(task.graph().vertexCount());
        graph = task.graph().directed()
                ? withChains(closure.edgeEnds())
                : task.cycle() ? task.graph() : withPins(closure.edgeEnds());
    }

    private Adjacency withChains(int[] arcs) {
        int[] ends = Arrays.copyOf(arcs, arcs.length + 4 * n);
        for (int i = 0; i < arcs.length; i += 2) {
            ends[i] += 2 * n;
            ends[i + 1] += n;
        }
        for (int v = 0, next = arcs.length; v < n; v++) {
            ends[next++] = n + v;
            ends[next++] = v;
            ends[next++] = v;
            ends[next++] = 2 * n + v;
        }
        return Adjacency.of(3 * n, ends, false);
    }

    private Adjacency withPins(int[] edges) {
        int[] ends = Arrays.copyOf(edges, edges.length + 4);
        int count = n;
        for (int i = 0, next = edges.length; i < edges.length; i += 2) {
            if (closure.isPinned(ends[i], ends[i + 1])) {
                ends[next++] = ends[i];
                ends[next++] = count;
                ends[i] = count++;
            }
        }
        // Any places left over are loops, which are dropped.
        return Adjacency.of(count, ends, false);
    }

    public Adjacency graph() {
        return graph;
    }

    /** The task's witness for a Hamiltonian cycle of the graph. */
    public int[] witness(int[] cycle) {
        int[] tour = new int[n];
        boolean forwards = false;
        for (int i = 0, size = 0; size < n; i++) {
            if (cycle[i] < n) {
                forwards = cycle[(i + 1) % cycle.length] >= 2 * n;
                tour[size++] = cycle[i];
            }
        }
        return closure.open(tour, n, forwards);
    }
}
