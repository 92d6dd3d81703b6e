package narrowsieve.internal.path.polynomial;

import static narrowsieve.internal.path.PathTask.FREE;

import java.util.Arrays;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.BreadthFirst;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.path.search.Goal;
import narrowsieve.internal.path.search.PathSearch;
import org.jspecify.annotations.Nullable;

/**
 * The best path of any size in a forest or an acyclic graph, in linear time.
 *
 * <p>With a forest's edges pointing away from its roots, best(v) is v's gain plus the greatest of gain(v, w) + best(w)
 * over its arcs, or plus nothing where the path may end. In a forest a path with free ends may join v's two best arcs.
 *
 * <p>It wins wherever it applies.
 */
public final class AcyclicPaths extends PathSearch {
    private static final int END = -1;

    private final Adjacency graph;
    private final int[] order;
    private boolean finished;

    public AcyclicPaths(Goal goal, int[] order) {
        super(goal);
        this.order = order;
        graph = goal.graph;
    }

    /** The vertices with every arc leading forwards, or a forest's with parents first. Null if there is a cycle. */
    public static int @Nullable [] order(PathTask task) {
        Adjacency graph = task.graph();
        if (graph.directed()) {
            return BreadthFirst.topologicalOrder(graph);
        }
        return graph.edgeCount() < graph.vertexCount() ? forestOrder(graph, Math.max(0, task.from())) : null;
    }

    @Override
    public boolean finished() {
        return finished;
    }

    @Override
    public long step() {
        solve();
        finished = true;
        return 4L * (graph.vertexCount() + graph.arcCount());
    }

    static int @Nullable [] forestOrder(Adjacency graph, int firstRoot) {
        BreadthFirst search = new BreadthFirst(graph);
        int trees = 0;
        for (int i = 0; i < graph.vertexCount(); i++) {
            int root = (i + firstRoot) % graph.vertexCount();
            if (!search.hasReached(root)) {
                search.from(root).run();
                trees++;
            }
        }
        return graph.edgeCount() + trees == graph.vertexCount() ? search.order() : null;
    }

    private void solve() {
        // The arc back to a parent finds no score there yet.
        long[] best = new long[order.length];
        Arrays.fill(best, Scores.NONE);
        int[] next = new int[order.length];
        long topScore = Scores.NONE;
        int top = END;
        int topOtherArm = END;
        for (int i = order.length - 1; i >= 0; i--) {
            int v = order[i];
            long arm = goal.to == FREE || v == goal.to ? 0 : Scores.NONE;
            long otherArm = arm;
            int other = END;
            next[v] = END;
            for (int arc = graph.start(v); v != goal.to && arc < graph.end(v); arc++) {
                int w = graph.head(arc);
                long gain = best[w] == Scores.NONE ? Scores.NONE : goal.task.arcGain(arc) + best[w];
                if (gain > otherArm) {
                    other = gain > arm ? next[v] : w;
                    otherArm = Math.min(arm, gain);
                    next[v] = gain > arm ? w : next[v];
                    arm = Math.max(arm, gain);
                }
            }
            best[v] = arm == Scores.NONE ? arm : arm + goal.task.vertexGain(v);
            boolean joins = goal.from == FREE && !graph.directed();
            if ((goal.from == FREE || v == goal.from) && best[v] + (joins ? otherArm : 0) > topScore) {
                topScore = best[v] + (joins ? otherArm : 0);
                top = v;
                topOtherArm = joins ? other : END;
            }
        }
        int[] path = new int[order.length];
        int size = 0;
        for (int v = topOtherArm; v != END; v = next[v]) {
            size++;
        }
        for (int v = topOtherArm, place = size; v != END; v = next[v]) {
            path[--place] = v;
        }
        for (int v = top; v != END; v = next[v]) {
            path[size++] = v;
        }
        int usable = Math.min(size, goal.most);
        goal.offer(path, usable, goal.weighted ? topScore : usable);
    }
}
