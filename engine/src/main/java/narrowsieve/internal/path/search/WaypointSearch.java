package narrowsieve.internal.path.search;

import static narrowsieve.internal.path.PathTask.ANY;
import static narrowsieve.internal.path.PathTask.FREE;
import static narrowsieve.internal.path.search.Waypoints.FAR;

import java.util.Arrays;
import narrowsieve.internal.path.Gains;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.run.Purpose;
import org.jspecify.annotations.Nullable;

/**
 * The complete search for a task with a few required vertices, if its size is exact or no step gains anything. It finds
 * the cheapest walk through them by {@link WalkLabels}, under the bounds of a {@link LegTable}. If that walk repeats some
 * vertices, they are watched, and it starts again. Such a search is known as decremental state-space relaxation. If the
 * labels take long, {@link PricedLegs} tighten the bounds.
 *
 * <p>For a count or a list, and once no more vertices can be watched, the labels are completed up to the wanted score.
 * They then guide {@link LabelledPaths}.
 *
 * <p>It wins on shortest and lightest routes through given vertices.
 */
public final class WaypointSearch extends PathSearch {
    /** Time and memory double with each. */
    private static final int MOST_WAYPOINTS = 22;

    private static final int FEWEST_ROUNDS = 12;

    private final Waypoints points;
    private final LegTable byCost;

    /** For an exact size, what bounds the number of arcs, and the cost of just so many. */
    private final @Nullable LegTable byHops;

    private final @Nullable WalkTable bySize;
    private final long[] walkGains;
    private final Watched watched;

    /** For the costs, or for an exact size the numbers of arcs. */
    private final PricedLegs priced;

    private final WalkLabels labels;
    private @Nullable LabelledPaths paths;
    private boolean isStarted;
    private boolean refines = true;
    private boolean finished;
    private long tableSteps;

    /** What the labels have taken since the prices were last improved, and in how many rounds they were. */
    private long labelSteps;

    private int rounds;
    private long leastCost;

    public WaypointSearch(Goal goal) {
        super(goal);
        points = new Waypoints(goal.task);
        byCost = new LegTable(points, points.costs);
        byHops = goal.exact ? new LegTable(points, points.hops()) : null;
        bySize = goal.exact
                ? new WalkTable(goal.graph, points.arcCount(), FAR, v -> points.to == FREE || v == points.to)
                : null;
        walkGains = new long[goal.exact ? points.costs.length : 0];
        Arrays.setAll(walkGains, arc -> -points.costs[arc]);
        if (goal.exact && points.to != FREE) {
            Arrays.fill(walkGains, goal.graph.start(points.to), goal.graph.end(points.to), WalkTable.NONE);
        }
        watched = new Watched(goal.graph);
        priced = new PricedLegs(points, goal.exact ? points.hops() : points.costs, watched);
        labels = new WalkLabels(points, this::leastAfter, watched);
    }

    public static boolean applies(PathTask task) {
        return Waypoints.suit(task, MOST_WAYPOINTS);
    }

    /** About what the bounds take. */
    public static long bytes(PathTask task) {
        Gains gains = task.gains();
        int count = gains == null ? 0 : Math.min(MOST_WAYPOINTS, gains.required().length);
        long legs = LegTable.bytes(task.graph().vertexCount(), count)
                + 20L * task.graph().arcCount();
        return task.size() == ANY ? 3 * legs : 4 * legs + WalkBounds.bytes(task);
    }

    private long leastAfter(int v, int previous, int left, int arcs, long passed) {
        if (byHops == null || bySize == null) {
            return Math.max(byCost.after(v, previous, left), priced.after(v, previous, left, passed));
        }
        int arcsLeft = points.arcCount() - arcs;
        long ofSize = previous == FREE ? -bySize.from(arcsLeft, v) : -bySize.after(arcsLeft, v, previous);
        boolean isTooFar = ofSize >= FAR
                || byHops.after(v, previous, left) > arcsLeft
                || priced.after(v, previous, left, passed) > arcsLeft;
        return isTooFar ? FAR : Math.max(ofSize, byCost.after(v, previous, left));
    }

    @Override
    public boolean finished() {
        return finished;
    }

    @Override
    protected long bound() {
        return points.offset - leastCost;
    }

    @Override
    protected long tableBytes() {
        return labels.bytes();
    }

    @Override
    protected boolean needsItsTables() {
        return paths == null;
    }

    @Override
    public long step() {
        long limit = Math.min(FAR - 1, points.offset - goal.wanted());
        if (paths != null) {
            long steps = paths.step(limit);
            finished = paths.finished();
            return steps + labels.takeSteps();
        }
        if (priced.isWorking()) {
            return priced.step();
        }
        if (!isStarted) {
            long steps = prepare(limit);
            tableSteps += rounds == 0 ? steps : 0;
            return steps;
        }
        if (labels.least() > limit) {
            finished = refines;
            paths = new LabelledPaths(goal, points, labels, watched);
            return goal.graph.vertexCount();
        }
        leastCost = refines ? Math.max(leastCost, labels.least()) : leastCost;
        int whole = labels.expand(limit);
        if (whole != WalkLabels.NONE && refines) {
            examine(labels.walk(whole));
        }
        long steps = labels.takeSteps();
        labelSteps += steps;
        // Prices get several times the steps that the labels have had, in ever longer spells.
        if (refines && labelSteps > Math.max(FEWEST_ROUNDS, 2 * rounds) * tableSteps / 8) {
            rounds = Math.max(FEWEST_ROUNDS, 2 * rounds);
            priced.improve(rounds);
            labelSteps = 0;
            isStarted = false;
        }
        return steps;
    }

    private long prepare(long limit) {
        if (!byCost.isComplete()) {
            return byCost.extend();
        }
        if (byHops != null && !byHops.isComplete()) {
            return byHops.extend();
        }
        if (bySize != null && !bySize.isComplete()) {
            return bySize.extend(walkGains);
        }
        isStarted = true;
        labels.restart(limit);
        return labels.takeSteps();
    }

    private void examine(int[] walk) {
        int[] repeats = Watched.repeats(walk);
        if (repeats.length == 0 && goal.purpose == Purpose.BEST) {
            goal.offer(walk, walk.length, goal.task.score(walk));
            finished = true;
        } else {
            refines = watched.add(repeats) != 0;
            isStarted = !refines;
        }
    }
}
