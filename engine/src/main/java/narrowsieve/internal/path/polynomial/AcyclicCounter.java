package narrowsieve.internal.path.polynomial;

import static narrowsieve.internal.path.PathTask.ANY;
import static narrowsieve.internal.path.PathTask.FREE;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.Dijkstra;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.path.Gains;
import narrowsieve.internal.path.PathTask;
import org.jspecify.annotations.Nullable;

/**
 * Counts the paths of an acyclic graph that reach a floor, without listing them. There a path cannot meet itself, so all
 * that matters of its beginning is its tip, the gain that it still needs, and for an exact size the vertices that it still
 * needs. Beginnings that agree in those are counted together, in topological order.
 *
 * <p>A need beyond the best ending is dropped, and one below the worst ending is raised to it. So only one need is left
 * at a vertex if the floor is the optimum, or if every path counts.
 *
 * <p>It wins wherever it applies.
 */
public final class AcyclicCounter implements Subsolver {
    private static final int BYTES_PER_STATE = 200;

    private record Need(long gain, int vertices) {}

    private final PathTask task;
    private final Adjacency graph;
    private final int[] order;

    /** What can follow each vertex, at the most and at the least. */
    private final long[] bestEndings;

    private final long[] worstEndings;
    private final Map<Integer, Map<Need, BigInteger>> beginnings = new HashMap<>();
    private BigInteger count = BigInteger.ZERO;
    private long states;
    private int next;

    private AcyclicCounter(PathTask task, int[] order) {
        this.task = task;
        this.order = order;
        graph = task.graph();
        bestEndings = new long[order.length];
        worstEndings = new long[order.length];
        for (int i = order.length - 1; i >= 0; i--) {
            int v = order[i];
            boolean mayEnd = task.to() == FREE || v == task.to();
            bestEndings[v] = mayEnd ? 0 : Scores.NONE;
            worstEndings[v] = mayEnd ? 0 : Scores.UNBOUNDED;
            for (int arc = graph.start(v); arc < graph.end(v); arc++) {
                int w = graph.head(arc);
                if (bestEndings[w] != Scores.NONE) {
                    bestEndings[v] = Math.max(bestEndings[v], gain(arc) + bestEndings[w]);
                    worstEndings[v] = Math.min(worstEndings[v], gain(arc) + worstEndings[w]);
                }
            }
        }
    }

    /** Null unless the graph is acyclic, or the solutions are shortest paths whose arcs are. */
    public static @Nullable Subsolver of(PathTask task, long floor) {
        if (task.cycle()) {
            return null;
        }
        PathTask arcs =
                task.gains() != null && ShortestRoutes.applies(task) ? shortestPaths(task, task.gains(), floor) : task;
        int[] order = arcs.graph().directed() ? AcyclicPaths.order(arcs) : null;
        return order == null ? null : new AcyclicCounter(arcs, order);
    }

    /** The task on just those arcs by which some walk between the ends reaches the floor. */
    private static PathTask shortestPaths(PathTask task, Gains gains, long floor) {
        Adjacency graph = task.graph();
        Adjacency reversed = graph.reversed();
        Dijkstra ahead = new Dijkstra(graph, (v, arc) -> -task.arcGain(arc) - task.vertexGain(graph.head(arc)));
        Dijkstra behind = new Dijkstra(
                reversed, (w, arc) -> -task.arcGain(graph.arc(reversed.head(arc), w)) - task.vertexGain(w));
        ahead.run(task.from(), v -> true, Dijkstra.FAR);
        behind.run(task.to(), v -> true, Dijkstra.FAR);
        long slack = task.vertexGain(task.from()) - floor;
        IntStream.Builder ends = IntStream.builder();
        for (int v = 0; v < graph.vertexCount(); v++) {
            for (int arc = graph.start(v); ahead.distance(v) <= slack && arc < graph.end(v); arc++) {
                int w = graph.head(arc);
                if (ahead.distance(v) - task.arcGain(arc) - task.vertexGain(w) + behind.distance(w) <= slack) {
                    ends.add(v).add(w);
                }
            }
        }
        Adjacency tight = Adjacency.of(graph.vertexCount(), ends.build().toArray(), true);
        int[] same = IntStream.range(0, graph.vertexCount()).toArray();
        return new PathTask(tight, false, task.from(), task.to(), ANY, gains.restricted(graph, tight, same));
    }

    private long gain(int arc) {
        return task.arcGain(arc) + task.vertexGain(graph.head(arc));
    }

    @Override
    public void advance(Turn turn) {
        while (next < order.length && turn.budget().remaining() > 0) {
            int v = order[next++];
            if (task.from() == FREE || v == task.from()) {
                add(v, turn.wanted() - task.vertexGain(v), task.size() - 1, BigInteger.ONE);
            }
            Map<Need, BigInteger> here = Objects.requireNonNullElse(beginnings.remove(v), Map.of());
            states -= here.size();
            here.forEach((need, ways) -> extend(v, need, ways));
            turn.budget().spend(4 + 20L * here.size() * (graph.degree(v) + 1));
        }
        turn.counted(count);
        turn.holds(states * BYTES_PER_STATE);
        if (next == order.length) {
            turn.exhausted();
        } else if (states * BYTES_PER_STATE > turn.state().memoryBytes()) {
            beginnings.clear();
            turn.retire();
        }
    }

    private void extend(int v, Need need, BigInteger ways) {
        if ((task.to() == FREE || v == task.to()) && need.gain() <= 0 && need.vertices() == 0) {
            count = count.add(ways);
        }
        for (int arc = graph.start(v); (task.size() == ANY || need.vertices() > 0) && arc < graph.end(v); arc++) {
            add(graph.head(arc), need.gain() - gain(arc), need.vertices() - 1, ways);
        }
    }

    private void add(int v, long gain, int vertices, BigInteger ways) {
        if (bestEndings[v] != Scores.NONE && gain <= bestEndings[v]) {
            Map<Need, BigInteger> there = beginnings.computeIfAbsent(v, tip -> new HashMap<>());
            states -= there.size();
            there.merge(
                    new Need(Math.max(gain, worstEndings[v]), task.size() == ANY ? 0 : vertices),
                    ways,
                    BigInteger::add);
            states += there.size();
        }
    }
}
