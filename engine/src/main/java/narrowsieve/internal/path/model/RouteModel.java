package narrowsieve.internal.path.model;

import static narrowsieve.internal.path.PathTask.ANY;
import static narrowsieve.internal.path.PathTask.FREE;

import java.util.Arrays;
import narrowsieve.internal.coordinator.Scores;
import narrowsieve.internal.coordinator.Target;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.Gains;
import narrowsieve.internal.path.PathTask;
import org.jspecify.annotations.Nullable;

/**
 * A question about paths or cycles, with its constraints as data. A solution scores its gains if there are any, and else
 * its number of vertices. Nobody changes the arrays.
 *
 * @param starts the vertices at which a path may start, at least one and in ascending order; null for any, and for a cycle
 * @param stops the same for its last vertex. An undirected path is one solution, even if both its directions fit.
 * @param through a vertex that a cycle must pass, or {@link PathTask#FREE}
 * @param longest without gains, whether a largest solution is asked for, rather than any
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record RouteModel(
        Adjacency graph,
        boolean cycle,
        int @Nullable [] starts,
        int @Nullable [] stops,
        int through,
        SizeRange sizes,
        boolean longest,
        @Nullable Gains gains) {
    /** A task of any size asks for the longest. */
    public static RouteModel of(PathTask task) {
        return new RouteModel(
                task.graph(),
                task.cycle(),
                task.cycle() || task.from() == FREE ? null : new int[] {task.from()},
                task.to() == FREE ? null : new int[] {task.to()},
                task.cycle() ? task.from() : FREE,
                task.size() == ANY ? SizeRange.ALL : SizeRange.exactly(task.size()),
                task.size() == ANY,
                task.gains());
    }

    /** Whether each end is either one vertex or free. */
    public boolean hasPlainEnds() {
        return (starts == null || starts.length == 1) && (stops == null || stops.length == 1);
    }

    /** Whether a {@link PathTask} can say all of it. */
    public boolean isPlain() {
        return hasPlainEnds() && (sizes.isExact() || sizes.isAll());
    }

    /** The same question as a task, for a model that is plain. */
    public PathTask task() {
        if (!isPlain()) {
            throw new IllegalStateException("no rewrite has removed a constraint that no method supports");
        }
        return relaxed();
    }

    /** A task that has all the solutions of this one with the same scores, and more unless it is plain. */
    public PathTask relaxed() {
        return new PathTask(
                graph,
                cycle,
                cycle ? through : single(starts),
                single(stops),
                sizes.isExact() ? sizes.least() : ANY,
                gains);
    }

    private static int single(int @Nullable [] vertices) {
        return vertices != null && vertices.length == 1 ? vertices[0] : FREE;
    }

    public boolean mayStart(int v) {
        return starts == null || Arrays.binarySearch(starts, v) >= 0;
    }

    public boolean mayStop(int v) {
        return stops == null || Arrays.binarySearch(stops, v) >= 0;
    }

    public Target target() {
        if (gains != null) {
            return Target.OPTIMUM;
        }
        if (!longest) {
            return Target.atLeast(sizes.least());
        }
        return new Target(
                sizes.least() <= 1 ? Scores.ANY : sizes.least(),
                sizes.most() == SizeRange.NO_LIMIT ? Scores.UNBOUNDED : sizes.most());
    }

    public RouteModel withSizes(SizeRange range) {
        return new RouteModel(graph, cycle, starts, stops, through, range, longest && !range.isExact(), gains);
    }

    public RouteModel withEnds(int @Nullable [] first, int @Nullable [] last) {
        return new RouteModel(graph, cycle, first, last, through, sizes, longest, gains);
    }

    public RouteModel withGains(@Nullable Gains others) {
        return on(graph, others);
    }

    /** The same constraints in another graph. */
    public RouteModel on(Adjacency other, @Nullable Gains itsGains) {
        return new RouteModel(other, cycle, starts, stops, through, sizes, longest, itsGains);
    }

    /** The same sizes and aim, for the graph, ends and gains of a task. */
    public RouteModel on(PathTask task) {
        RouteModel plain = of(task);
        return new RouteModel(
                task.graph(), task.cycle(), plain.starts, plain.stops, plain.through, sizes, longest, task.gains());
    }
}
