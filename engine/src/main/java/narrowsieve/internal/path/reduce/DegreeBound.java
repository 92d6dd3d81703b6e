package narrowsieve.internal.path.reduce;

import static narrowsieve.internal.path.PathTask.FREE;

import java.util.Arrays;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.run.Budget;

/**
 * A path has one arc into and out of each vertex, or two each way if edges count in both directions, and one fewer at a
 * fixed end. The most arcs within those quotas is a maximum flow. The bound is at least as good as counting leaves, or
 * counting two edges for each vertex of a vertex cover.
 */
final class DegreeBound {
    static final String ARGUMENT = "the most edges that fit when each vertex takes two";

    private static final int EMPTY = -1;
    private static final int CLOSED = -2;

    private final Adjacency graph;

    /** Two places for each vertex, which hold the tails of its chosen arcs. */
    private final int[] places;

    private final int[] unsent;
    private final int[] visitedIn;
    private final int[] tails;

    /** For each tail on the stack, twice the arc it is trying, plus which place of that arc's head. */
    private final long[] cursors;

    private long steps;

    private DegreeBound(Adjacency graph, int from, int to) {
        int n = graph.vertexCount();
        this.graph = graph;
        places = new int[2 * n];
        unsent = new int[n];
        visitedIn = new int[n];
        tails = new int[n];
        cursors = new long[n];
        Arrays.fill(places, EMPTY);
        for (int v = 0; v < n; v++) {
            boolean single = graph.directed() || v == from || v == to;
            unsent[v] = single ? 1 : 2;
            places[2 * v + 1] = single ? CLOSED : EMPTY;
        }
        if (graph.directed() && from != FREE) {
            places[2 * from] = CLOSED;
        }
        if (graph.directed() && to != FREE) {
            unsent[to] = 0;
        }
    }

    /** The most vertices on a path or cycle. Returns them all after about linear time, or once it reaches {@code enough}. */
    static int of(Adjacency graph, boolean cycle, int from, int to, int enough, Budget budget) {
        int n = graph.vertexCount();
        DegreeBound flow = new DegreeBound(graph, from, to);
        long allowance = 8L * graph.arcCount() + 5_000_000;
        int arcs = 0;
        for (int phase = 1, before = -1; arcs > before; phase++) {
            before = arcs;
            for (int v = 0; v < n; v++) {
                if (flow.unsent[v] > 0 && flow.visitedIn[v] != phase && flow.augment(v, phase)) {
                    flow.unsent[v]--;
                    arcs++;
                }
                allowance -= flow.steps + 1;
                budget.spend(flow.steps + 1);
                flow.steps = 0;
                if (allowance < 0 || vertices(graph, cycle, arcs) >= Math.min(n, enough)) {
                    return n;
                }
            }
        }
        return vertices(graph, cycle, arcs);
    }

    private static int vertices(Adjacency graph, boolean cycle, int arcs) {
        return (graph.directed() ? arcs : arcs / 2) + (cycle ? 0 : 1);
    }

    private boolean augment(int root, int phase) {
        int depth = -1;
        int entering = root;
        while (entering >= 0 || depth >= 0) {
            if (entering >= 0) {
                tails[++depth] = entering;
                visitedIn[entering] = phase;
                if (aimAtEmptyPlace(depth)) {
                    for (int i = 0; i <= depth; i++) {
                        places[place(cursors[i])] = tails[i];
                    }
                    return true;
                }
                cursors[depth] = 2L * graph.start(entering) - 1;
            }
            entering = EMPTY;
            if (++cursors[depth] == 2L * graph.end(tails[depth])) {
                depth--;
                continue;
            }
            int place = place(cursors[depth]);
            if (places[place] >= 0 && visitedIn[places[place]] != phase && places[place ^ 1] != tails[depth]) {
                entering = places[place];
            }
        }
        return false;
    }

    private boolean aimAtEmptyPlace(int depth) {
        int tail = tails[depth];
        steps += 2L * graph.degree(tail);
        for (long cursor = 2L * graph.start(tail); cursor < 2L * graph.end(tail); cursor++) {
            int place = place(cursor);
            if (places[place] == EMPTY && places[place ^ 1] != tail) {
                cursors[depth] = cursor;
                return true;
            }
        }
        return false;
    }

    private int place(long cursor) {
        return 2 * graph.head((int) (cursor >> 1)) + (int) (cursor & 1);
    }
}
