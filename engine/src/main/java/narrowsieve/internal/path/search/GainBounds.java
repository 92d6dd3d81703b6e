package narrowsieve.internal.path.search;

import static narrowsieve.internal.path.PathTask.FREE;

import java.util.Arrays;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.BreadthFirst;
import narrowsieve.internal.graph.Dijkstra;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.path.PathTask;

/**
 * Bounds what a weighted path can still gain, in two ways. In an acyclic graph it knows that exactly.
 *
 * <p>By halves: each arc's gain is shared between its ends, so a vertex inside a path is worth at most its own gain and
 * half of its two best arcs. {@link Lookahead} adds these worths up along the tree of blocks.
 *
 * <p>By entries: a vertex gains at most its own gain and its best arc in. Towards a fixed end, the path falls short of
 * those entries by at least the shortest distance in shortfalls. If no step gains anything, that bound is exact.
 */
final class GainBounds {
    private static final long ABSENT = Scores.NONE;

    private final long[] worths;
    private final long[] entries;
    private final long[] tipHalves;
    private final long[] shortfalls;

    /** In an acyclic graph, the most that one or more vertices add after each; else empty. */
    private final long[] endings;

    /** What the last vertex, which has one arc only, can gain beyond its worth. */
    private final long lastBonus;

    private long unusedWorth;
    private long unusedEntries;

    GainBounds(Goal goal, Adjacency reversed) {
        PathTask task = goal.task;
        Adjacency graph = goal.graph;
        int n = graph.vertexCount();
        worths = new long[n];
        entries = new long[n];
        tipHalves = new long[n];
        long[] bestIn = new long[n];
        long[] secondIn = new long[n];
        Arrays.fill(bestIn, ABSENT);
        Arrays.fill(secondIn, ABSENT);
        long[] bestOut = bestIn.clone();
        for (int v = 0; v < n; v++) {
            for (int arc = graph.start(v); arc < graph.end(v); arc++) {
                int w = graph.head(arc);
                secondIn[w] = Math.max(secondIn[w], Math.min(bestIn[w], task.arcGain(arc)));
                bestIn[w] = Math.max(bestIn[w], task.arcGain(arc));
                bestOut[v] = Math.max(bestOut[v], task.arcGain(arc));
            }
        }
        // A path that may skip a vertex need not pay for it.
        long floor = goal.least == n ? ABSENT : 0;
        long bonus = ABSENT;
        for (int v = 0; v < n; v++) {
            long other = graph.directed() ? bestOut[v] : secondIn[v];
            tipHalves[v] = bestOut[v] == ABSENT ? 0 : half(bestOut[v]);
            if (bestIn[v] != ABSENT) {
                long asLast = task.vertexGain(v) + half(bestIn[v]);
                long inside = other == ABSENT || v == goal.to ? asLast : task.vertexGain(v) + half(bestIn[v] + other);
                worths[v] = Math.max(floor, inside);
                entries[v] = Math.max(floor, task.vertexGain(v) + bestIn[v]);
                bonus = goal.to == FREE || v == goal.to ? Math.max(bonus, asLast - worths[v]) : bonus;
            }
            unusedWorth += worths[v];
            unusedEntries += entries[v];
        }
        lastBonus = bonus == ABSENT ? 0 : bonus;
        endings = endings(goal);
        shortfalls = new long[n];
        if (goal.to != FREE) {
            Dijkstra towardsEnd = new Dijkstra(reversed, (w, arc) -> {
                int forwards = graph.arc(reversed.head(arc), w);
                return entries[w] - task.vertexGain(w) - task.arcGain(forwards);
            });
            towardsEnd.run(goal.to, v -> true, Dijkstra.FAR);
            Arrays.setAll(shortfalls, towardsEnd::distance);
        }
    }

    private static long[] endings(Goal goal) {
        Adjacency graph = goal.graph;
        int[] order = graph.directed() ? BreadthFirst.topologicalOrder(graph) : null;
        long[] endings = new long[order == null ? 0 : order.length];
        for (int i = endings.length - 1; order != null && i >= 0; i--) {
            int v = order[i];
            endings[v] = ABSENT;
            for (int arc = graph.start(v); arc < graph.end(v); arc++) {
                int w = graph.head(arc);
                long rest = w == goal.to ? 0 : goal.to == FREE ? Math.max(0, endings[w]) : endings[w];
                endings[v] = rest == ABSENT
                        ? endings[v]
                        : Math.max(endings[v], goal.task.arcGain(arc) + goal.task.vertexGain(w) + rest);
            }
        }
        return endings;
    }

    private static long half(long gain) {
        return (gain + 1) >> 1;
    }

    long worth(int v) {
        return worths[v];
    }

    void mark(int v, boolean onPath) {
        unusedWorth += onPath ? -worths[v] : worths[v];
        unusedEntries += onPath ? -entries[v] : entries[v];
    }

    /** The most that one or more vertices can add after the tip, if they are worth so much together. */
    long beyond(int tip, long worth) {
        return tipHalves[tip] + worth + lastBonus;
    }

    /** The most that one or more vertices can add after an unused vertex, once it is the tip. */
    long beyond(int v) {
        return endings.length > 0
                ? endings[v]
                : Math.min(beyond(v, unusedWorth - worths[v]), unusedEntries - entries[v] - shortfalls[v]);
    }

    /** How far the best way from a vertex to the fixed end falls short of its entries. */
    long shortfall(int v) {
        return shortfalls[v];
    }
}
