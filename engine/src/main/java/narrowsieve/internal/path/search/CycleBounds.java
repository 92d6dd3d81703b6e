package narrowsieve.internal.path.search;

import java.util.Arrays;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.run.Budget;

/**
 * Bounds the weighted cycles of an exact size k through each vertex. Such a cycle is a walk of j arcs from the vertex
 * and one of k - j arcs to it, for every j at once.
 */
final class CycleBounds {
    private CycleBounds() {}

    /** The bound for each vertex, on the cycles without the deleted ones. */
    static long[] of(PathTask task, Adjacency reversed, boolean[] deleted, Budget budget) {
        Adjacency graph = task.graph();
        int k = task.size();
        WalkTable ahead = walks(task, graph, deleted, budget);
        WalkTable behind = graph.directed() ? walks(task, reversed, deleted, budget) : ahead;
        long[] bounds = new long[deleted.length];
        Arrays.fill(bounds, Scores.UNBOUNDED);
        for (int j = 0; j <= k; j++) {
            for (int v = 0; v < bounds.length; v++) {
                long both = (ahead.from(j, v) >> 1) + (behind.from(k - j, v) >> 1) + 1;
                bounds[v] = Math.min(
                        bounds[v],
                        Math.min(ahead.from(j, v), behind.from(k - j, v)) == WalkTable.NONE ? Scores.NONE : both);
            }
        }
        return bounds;
    }

    /** Gains are doubled, so that each arc can take half of both its ends' and read the same either way. */
    private static WalkTable walks(PathTask task, Adjacency arcs, boolean[] deleted, Budget budget) {
        long[] gains = new long[arcs.arcCount()];
        for (int v = 0; v < deleted.length; v++) {
            for (int arc = arcs.start(v); arc < arcs.end(v); arc++) {
                int w = arcs.head(arc);
                long own =
                        task.arcGain(arcs == task.graph() ? arc : task.graph().arc(w, v));
                gains[arc] =
                        deleted[v] || deleted[w] ? WalkTable.NONE : 2 * own + task.vertexGain(v) + task.vertexGain(w);
            }
        }
        WalkTable table = new WalkTable(arcs, task.size(), 2 * WalkBounds.SCORE_LIMIT, v -> true);
        while (!table.isComplete()) {
            budget.spend(table.extend(gains));
        }
        return table;
    }
}
