package narrowsieve.internal.path.model;

import static narrowsieve.internal.path.PathTask.ANY;
import static narrowsieve.internal.path.PathTask.FREE;

import java.util.Arrays;
import java.util.stream.IntStream;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.Closure;
import narrowsieve.internal.path.Gains;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.search.SizeRange;
import org.jspecify.annotations.Nullable;

/**
 * A question about paths or cycles, with its constraints as data. A solution scores its gains if there are any, and else
 * its number of vertices. Nobody changes the arrays.
 *
 * @param starts the vertices at which a path may start, in ascending order; null for any, and for a cycle
 * @param stops the same for its last vertex. An undirected path is one solution, even if both its directions fit.
 * @param through distinct vertices that every solution has. A cycle's first one is its <em>anchor</em>.
 * @param avoided vertices that no solution has, in ascending order
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record RouteModel(
        Adjacency graph,
        boolean cycle,
        int @Nullable [] starts,
        int @Nullable [] stops,
        int[] through,
        int[] avoided,
        SizeRange sizes,
        Aim aim,
        @Nullable Gains gains) {
    private static final int[] NO_VERTICES = {};

    /** Which of the allowed sizes is asked for. Gains come in its place. */
    public enum Aim {
        ANY_SIZE,
        LONGEST,
        SHORTEST
    }

    /** A task of any size asks for the longest. */
    public static RouteModel of(PathTask task) {
        return new RouteModel(
                task.graph(),
                task.cycle(),
                task.cycle() ? null : only(task.from()),
                only(task.to()),
                task.cycle() && task.from() != FREE ? new int[] {task.from()} : NO_VERTICES,
                NO_VERTICES,
                task.size() == ANY ? SizeRange.ALL : SizeRange.exactly(task.size()),
                task.size() == ANY ? Aim.LONGEST : Aim.ANY_SIZE,
                task.gains());
    }

    private static int @Nullable [] only(int end) {
        return end == FREE ? null : new int[] {end};
    }

    /** Whether each end is either one vertex or free. */
    public boolean hasPlainEnds() {
        return (starts == null || starts.length == 1) && (stops == null || stops.length == 1);
    }

    public boolean hasPlainSizes() {
        return sizes.isExact() || sizes.isAll();
    }

    /** The vertices to pass, beyond an anchor or a single end, which every method takes. */
    public int[] required() {
        int first = fixedFirst();
        int last = single(stops);
        return through.length == 0
                ? through
                : IntStream.of(through).filter(v -> v != first && v != last).toArray();
    }

    /** Whether a solution may have to be long, since it has to come to some vertices after its first. */
    public boolean isTiedDown() {
        return cycle || (starts != null && stops != null) || required().length > 0;
    }

    /** The same question as a task, for a model in which a task can say all. */
    public PathTask task() {
        if (!hasPlainEnds() || !hasPlainSizes() || required().length > 0 || avoided.length > 0) {
            throw new IllegalStateException("no rewrite has removed a constraint that no method supports");
        }
        return relaxed();
    }

    /** A task that has all the solutions of this one with the same scores, and may have more. */
    public PathTask relaxed() {
        return new PathTask(graph, cycle, fixedFirst(), single(stops), sizes.isExact() ? sizes.least() : ANY, gains);
    }

    private int fixedFirst() {
        return cycle ? (through.length == 0 ? FREE : through[0]) : single(starts);
    }

    private static int single(int @Nullable [] vertices) {
        return vertices != null && vertices.length == 1 ? vertices[0] : FREE;
    }

    /** No solution has fewer vertices, whatever the range says. */
    public int smallestSize() {
        return Math.max(relaxed().smallestSize(), through.length);
    }

    public boolean mayStart(int v) {
        return Closure.allows(starts, v);
    }

    public boolean mayStop(int v) {
        return Closure.allows(stops, v);
    }

    public boolean avoids(int v) {
        return Arrays.binarySearch(avoided, v) >= 0;
    }

    /** The least of all the ways to write a solution. */
    public int[] canonical(int[] route) {
        int last = route.length - 1;
        int first = cycle ? 1 : 0;
        int[] form = cycle ? Closure.startingAt(IntStream.of(route).min().orElseThrow(), route) : route;
        if (graph.directed() || form[first] <= form[last] || !mayStart(form[last]) || !mayStop(form[0])) {
            return form;
        }
        return IntStream.rangeClosed(0, last)
                .map(i -> i < first ? form[i] : form[last + first - i])
                .toArray();
    }

    /** Why the constraints cannot be met in any graph, or null. */
    public @Nullable String contradiction() {
        if (sizes.isEmpty()) {
            return "no size is in all the ranges";
        }
        if (through.length > sizes.most()) {
            return through.length + " vertices are required, where there is room for " + sizes.most();
        }
        for (int v : through) {
            if (avoids(v)) {
                return "a vertex is both required and avoided";
            }
        }
        return areAvoided(starts) || areAvoided(stops)
                ? "every vertex at which the path may " + (areAvoided(starts) ? "start" : "end") + " is avoided"
                : null;
    }

    private boolean areAvoided(int @Nullable [] ends) {
        return ends != null && avoided.length > 0 && IntStream.of(ends).allMatch(this::avoids);
    }

    /** An exact size leaves nothing to aim at. */
    public RouteModel withSizes(SizeRange range) {
        return new RouteModel(
                graph, cycle, starts, stops, through, avoided, range, range.isExact() ? Aim.ANY_SIZE : aim, gains);
    }

    public RouteModel withAim(Aim other) {
        return new RouteModel(graph, cycle, starts, stops, through, avoided, sizes, other, gains);
    }

    public RouteModel withEnds(int @Nullable [] first, int @Nullable [] last) {
        return new RouteModel(graph, cycle, first, last, through, avoided, sizes, aim, gains);
    }

    public RouteModel withThrough(int[] vertices) {
        return new RouteModel(graph, cycle, starts, stops, vertices, avoided, sizes, aim, gains);
    }

    public RouteModel withAvoided(int[] vertices) {
        return new RouteModel(graph, cycle, starts, stops, through, vertices, sizes, aim, gains);
    }

    public RouteModel withGains(@Nullable Gains others) {
        return on(graph, others);
    }

    /** The same constraints in another graph. */
    public RouteModel on(Adjacency other, @Nullable Gains itsGains) {
        return new RouteModel(other, cycle, starts, stops, through, avoided, sizes, aim, itsGains);
    }

    /** The same sizes and aim, for the graph, ends and gains of a task, in which these vertices are to be passed. */
    public RouteModel on(PathTask task, int[] itsThrough) {
        int[] first = cycle ? null : only(task.from());
        return new RouteModel(
                task.graph(), cycle, first, only(task.to()), itsThrough, NO_VERTICES, sizes, aim, task.gains());
    }
}
