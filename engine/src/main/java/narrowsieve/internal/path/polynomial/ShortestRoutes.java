package narrowsieve.internal.path.polynomial;

import static narrowsieve.internal.path.PathTask.ANY;
import static narrowsieve.internal.path.PathTask.FREE;

import java.util.Arrays;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.Dijkstra;
import narrowsieve.internal.graph.Groups;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.path.search.Goal;
import narrowsieve.internal.path.search.PathSearch;

/**
 * Where no step gains anything, the best path between fixed ends is a shortest one, and so is the best cycle. A cycle
 * through a root is a path to it and an arc back, or without directions two paths that leave it by different edges and
 * an edge between them. Each root is deleted after its turn, and looks no further than the best cycle allows.
 *
 * <p>It wins wherever it applies.
 */
public final class ShortestRoutes extends PathSearch {
    private final Adjacency graph;
    private final Adjacency reversed;
    private final Dijkstra dijkstra;
    private final boolean[] deleted;
    private final int[] branches;
    private final int[] roots;
    private int rootsLeft;

    public ShortestRoutes(Goal goal) {
        super(goal);
        graph = goal.graph;
        reversed = graph.reversed();
        dijkstra = new Dijkstra(graph, (v, arc) -> goal.task.length(v, arc));
        deleted = new boolean[graph.vertexCount()];
        branches = new int[deleted.length];
        roots = goal.from == FREE ? Groups.byDegree(graph) : new int[] {goal.from};
        rootsLeft = roots.length;
    }

    public static boolean applies(PathTask task) {
        return task.size() == ANY && (task.cycle() || task.to() != FREE) && task.gainsNothing();
    }

    @Override
    public boolean finished() {
        return rootsLeft == 0;
    }

    @Override
    public long step() {
        int root = roots[--rootsLeft];
        long steps = 10L + graph.degree(root);
        if (goal.to != FREE) {
            steps += dijkstra.run(root, v -> true, Dijkstra.FAR);
            if (dijkstra.distance(goal.to) != Dijkstra.FAR) {
                offer(dijkstra.pathTo(goal.to));
            }
        } else if (liveArcs(graph, root) >= (graph.directed() ? 1 : 2) && liveArcs(reversed, root) > 0) {
            long longest = -2 * goal.wanted();
            steps += 2 * dijkstra.run(root, v -> !deleted[v], (graph.directed() ? longest : longest / 2) + 1);
            close(root, longest);
        }
        deleted[root] = true;
        return steps;
    }

    private int liveArcs(Adjacency arcs, int v) {
        int count = 0;
        for (int arc = arcs.start(v); arc < arcs.end(v); arc++) {
            count += deleted[arcs.head(arc)] ? 0 : 1;
        }
        return count;
    }

    private void close(int root, long longest) {
        for (int i = 0; i < dijkstra.settledCount(); i++) {
            int v = dijkstra.settled(i);
            branches[v] = v == root || dijkstra.parent(v) == root ? v : branches[dijkstra.parent(v)];
        }
        long best = longest + 1;
        int tail = FREE;
        int head = FREE;
        for (int i = 1; i < dijkstra.settledCount(); i++) {
            int v = dijkstra.settled(i);
            for (int arc = graph.start(v); arc < graph.end(v); arc++) {
                int w = graph.head(arc);
                boolean closes = graph.directed()
                        ? w == root
                        : dijkstra.distance(w) != Dijkstra.FAR && branches[w] != branches[v] && w != dijkstra.parent(v);
                if (closes && dijkstra.distance(v) + goal.task.length(v, arc) + dijkstra.distance(w) < best) {
                    best = dijkstra.distance(v) + goal.task.length(v, arc) + dijkstra.distance(w);
                    tail = v;
                    head = w;
                }
            }
        }
        if (tail != FREE) {
            int[] out = dijkstra.pathTo(tail);
            int[] back = dijkstra.pathTo(head);
            int[] cycle = new int[out.length + back.length - 1];
            Arrays.setAll(cycle, i -> i < out.length ? out[i] : back[cycle.length - i]);
            offer(cycle);
        }
    }

    private void offer(int[] route) {
        goal.offer(route, route.length, goal.task.score(route));
    }
}
