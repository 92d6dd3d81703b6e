package narrowsieve.internal.path.heuristics;

import static narrowsieve.internal.path.PathTask.FREE;

import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.path.search.CompleteSearch;
import narrowsieve.internal.path.search.Goal;
import narrowsieve.internal.path.search.PathSearch;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * A try in linear time before the reductions, since most questions on large graphs are easier than they are.
 *
 *
 */
public final class Probe {
    private static final int LEAST_STEPS = 2000;

    /** Backtracking settles a graph this small at once, so a shorter try will do. */
    private static final int TINY = 12;

    /** From this size on, rotations are too slow without a cover to guide them. */
    private static final int LONG = 20_000;

    private final Goal goal;

    /** Looks for a solution without gains of at least {@code least} vertices, and as near to {@code most} as it can. */
    public Probe(PathTask task, int least, int most) {
        goal = new Goal(task, Purpose.BEST, least, most);
    }

    /** The best solution, also after a limit was met. */
    public int @Nullable [] best() {
        return goal.best();
    }

    public void attempt(Run run) {
        long size = (long) goal.graph.vertexCount() + goal.graph.arcCount();
        Adjacency reversed = goal.graph.reversed();
        if (goal.to != FREE) {
            // Unlike the rotations, backtracking steers towards the last end.
            PathSearch backtracking = CompleteSearch.of(goal, false, v -> goal.most, 0, run);
            drive(backtracking, new Budget(run, LEAST_STEPS + Math.min(4 * size, 1000L * goal.most)));
        } else if (goal.task.cycle() && goal.most < goal.graph.vertexCount() / 2) {
            PathSearch backtracking = CompleteSearch.of(goal, false, v -> goal.most, 0, run);
            drive(backtracking, new Budget(run, 4 * size));
            // That may all have gone into cutting out one ball.
            drive(backtracking, new Budget(run, 1000L * goal.most));
        }
        RotationSearch rotations = new RotationSearch(goal, reversed, v -> goal.most, run.random("path probe"), 1);
        boolean fillsGraph = goal.most > goal.graph.vertexCount() / 2;
        boolean isPromising = rotate(rotations, fillsGraph ? LONG : Integer.MAX_VALUE, run);
        if (!goal.met() && goal.most > TINY && (!goal.exact || (goal.to == FREE && !goal.task.cycle()))) {
            dive(run);
        }
        if (isPromising) {
            rotations = new RotationSearch(goal, reversed, v -> goal.most, run.random("path cover"), 1).guidedByCover();
            rotate(rotations, Integer.MAX_VALUE, run);
        }
    }

    /** Rotations soon lose patience in a sparse graph, where one depth-first search goes through much of it. */
    public void dive(Run run) {
        int[] deep = DeepRoute.of(goal.task, run.random("deep route"));
        if (deep != null) {
            int size = goal.to == FREE && !goal.task.cycle() ? Math.min(deep.length, goal.most) : deep.length;
            goal.offer(deep, size, size);
        }
    }

    /** Rotates for as long as that pays. Returns whether it stopped because the path was longer than {@code enough}. */
    private boolean rotate(RotationSearch rotations, int enough, Run run) {
        long size = (long) goal.graph.vertexCount() + goal.graph.arcCount();
        Budget budget = new Budget(run, LEAST_STEPS + 20 * size);
        long patience = Long.MAX_VALUE;
        for (int record = 0; !goal.met() && budget.remaining() > 0 && budget.spent() < patience; ) {
            if (record > enough) {
                return true;
            }
            budget.spend(rotations.step());
            if (rotations.record() > record) {
                record = rotations.record();
                patience = (goal.graph.vertexCount() <= TINY ? LEAST_STEPS / 5 : LEAST_STEPS) + 2 * budget.spent();
            }
        }
        return false;
    }

    /** Goes on with rotations and backtracking, for so many steps each. */
    public void persist(long steps, Run run) {
        Adjacency reversed = goal.graph.reversed();
        drive(new RotationSearch(goal, reversed, v -> goal.most, run.random("path search"), 1), new Budget(run, steps));
        drive(CompleteSearch.of(goal, false, v -> goal.most, run.memoryLimit() / 8, run), new Budget(run, steps));
    }

    private void drive(PathSearch search, Budget budget) {
        while (!goal.met() && !search.finished() && budget.remaining() > 0) {
            budget.spend(search.step());
        }
    }
}
