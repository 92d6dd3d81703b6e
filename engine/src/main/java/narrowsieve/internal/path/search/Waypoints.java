package narrowsieve.internal.path.search;

import static narrowsieve.internal.path.PathTask.ANY;
import static narrowsieve.internal.path.PathTask.FREE;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.Gains;
import narrowsieve.internal.path.PathTask;

/**
 * A task with required vertices, the <em>waypoints</em>, in terms of costs that are never negative. A solution scores
 * {@link #offset} less its cost. A cycle is a path from its fixed vertex back to it. A set of waypoints is a bit mask.
 */
final class Waypoints {
    /** The cost of what cannot be done. Any solution costs less, and three of these add up without overflow. */
    static final long FAR = 1L << 61;

    final PathTask task;
    final Adjacency graph;
    final Adjacency reversed;
    final int from;
    final int to;
    final int[] vertices;
    final int all;

    /** By vertex: its own set, or 0 if it is no waypoint. */
    final int[] bits;

    /** By arc. */
    final long[] costs;

    final long offset;

    private final Gains gains;
    private final long bestStart;

    Waypoints(PathTask task) {
        this.task = task;
        gains = Objects.requireNonNull(task.gains());
        graph = task.graph();
        reversed = graph.reversed();
        from = task.from();
        to = task.cycle() ? from : task.to();
        vertices = gains.required();
        all = (1 << vertices.length) - 1;
        bits = new int[graph.vertexCount()];
        for (int i = 0; i < vertices.length; i++) {
            bits[vertices[i]] = 1 << i;
        }
        // All solutions of an exact size have as many arcs, so each may be charged the same more.
        long toll = task.size() == ANY ? 0 : bestStep(task, gains);
        costs = new long[graph.arcCount()];
        Arrays.setAll(costs, arc -> toll - step(task, gains, arc));
        bestStart = task.cycle()
                ? 0
                : IntStream.range(0, bits.length)
                        .mapToLong(v -> gains.ownGain(v))
                        .max()
                        .orElse(0);
        offset = vertices.length * gains.bonus() + bestStart + (task.size() == ANY ? 0 : toll * arcCount());
        if (task.cycle() && !graph.directed() && graph.degree(from) > 0) {
            // One direction will do: the one that leaves by a lower neighbour than it returns by.
            costs[graph.end(from) - 1] = FAR;
            costs[graph.arc(graph.head(graph.start(from)), from)] = FAR;
        }
    }

    /** Whether the task has from 1 to {@code most} waypoints, and costs that fit. */
    static boolean suit(PathTask task, int most) {
        Gains gains = task.gains();
        if (gains == null || gains.bonus() == 0 || gains.required().length > most) {
            return false;
        }
        long best = bestStep(task, gains);
        return task.size() == ANY ? best <= 0 : Math.abs(best) <= FAR / 4 / task.size();
    }

    private static long bestStep(PathTask task, Gains gains) {
        return IntStream.range(0, task.graph().arcCount())
                .mapToLong(arc -> step(task, gains, arc))
                .max()
                .orElse(0);
    }

    private static long step(PathTask task, Gains gains, int arc) {
        return gains.arcs()[arc] + gains.ownGain(task.graph().head(arc));
    }

    /** The number of arcs in a solution of an exact size. */
    int arcCount() {
        return task.cycle() ? task.size() : task.size() - 1;
    }

    /** By arc: 1 for each that may be taken. */
    long[] hops() {
        return LongStream.of(costs).map(cost -> cost == FAR ? FAR : 1).toArray();
    }

    boolean mayStart(int v) {
        return from == FREE || v == from;
    }

    long startCost(int v) {
        return task.cycle() ? 0 : bestStart - gains.ownGain(v);
    }

    /** Whether a walk that has come to v can neither go on, nor come there before its end. */
    boolean isFixedEnd(int v) {
        return v == from || v == to;
    }

    /** The vertex that a walk may not go straight back to once it has left v. A directed cycle may have just two. */
    int barred(int v) {
        return v == to && graph.directed() ? FREE : v;
    }
}
