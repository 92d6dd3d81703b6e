package narrowsieve.internal.path.search;

import static narrowsieve.internal.path.PathTask.FREE;

import java.util.Arrays;

/**
 * Goes through all solutions of a task with {@link Waypoints}, depth first from their last vertices back. It takes a step
 * only if the {@link WalkLabels} have a beginning that is cheap enough, and shares no watched vertex with the rest.
 */
final class LabelledPaths {
    private final Goal goal;
    private final Waypoints points;
    private final WalkLabels labels;
    private final Watched watched;
    private final boolean[] used;

    /** By the number of arcs behind it: a vertex, its next arc in to try, and the cost of those arcs. */
    private final int[] path;

    private final int[] cursors;
    private final long[] costs;
    private int depth = -1;
    private int nextLast;

    /** The waypoints and the watched vertices on the path. */
    private int passedPoints;

    private long passedWatched;

    LabelledPaths(Goal goal, Waypoints points, WalkLabels labels, Watched watched) {
        this.goal = goal;
        this.points = points;
        this.labels = labels;
        this.watched = watched;
        used = new boolean[goal.graph.vertexCount()];
        path = new int[used.length + 1];
        cursors = new int[path.length];
        costs = new long[path.length];
    }

    boolean finished() {
        return depth < 0 && nextLast == used.length;
    }

    /** Tries one vertex, for the solutions that cost at most {@code limit}, and returns the steps taken. */
    long step(long limit) {
        if (depth < 0) {
            int last = nextLast++;
            return points.to == FREE || last == points.to ? enter(last, 0, limit) : 1;
        }
        int w = path[depth];
        if (cursors[depth] == points.reversed.end(w)) {
            used[w] = false;
            passedPoints &= ~points.bits[w];
            passedWatched &= ~watched.bit(w);
            depth--;
            return 2;
        }
        int v = points.reversed.head(cursors[depth]++);
        boolean isFree = !used[v] || v == points.from;
        return isFree ? enter(v, costs[depth] + points.costs[points.graph.arc(v, w)], limit) : 1;
    }

    private long enter(int v, long cost, long limit) {
        int length = goal.exact ? points.arcCount() - depth - 1 : 0;
        if (length < 0 || !labels.reaches(v, passedPoints, length, limit - cost, passedWatched)) {
            return 4;
        }
        path[depth + 1] = v;
        boolean isFirst = points.mayStart(v) && (depth >= 0 || !points.task.cycle());
        long steps = 8;
        if (isFirst
                && length == 0
                && (passedPoints | points.bits[v]) == points.all
                && cost + points.startCost(v) <= limit) {
            steps += offer(points.offset - cost - points.startCost(v));
        }
        if (!isFirst || v != points.from) {
            depth++;
            cursors[depth] = points.reversed.start(v);
            costs[depth] = cost;
            used[v] = true;
            passedPoints |= points.bits[v];
            passedWatched |= watched.bit(v);
        }
        return steps;
    }

    private long offer(long score) {
        int[] route = new int[points.task.cycle() ? depth + 1 : depth + 2];
        Arrays.setAll(route, i -> path[depth + 1 - i]);
        if (!points.task.cycle() || points.graph.directed() || route[1] < route[route.length - 1]) {
            goal.offer(route, route.length, score);
        }
        return route.length;
    }
}
