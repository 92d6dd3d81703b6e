package narrowsieve.internal.path.search;

import static narrowsieve.internal.path.PathTask.FREE;

import java.util.Arrays;
import narrowsieve.internal.coordinator.Purpose;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * A try in linear time before the reductions, since most questions on large graphs are easier than they are.
 *
 * <p>The size that it finds decides what the reductions leave of a longest path's graph, and checkpoints hold the
 * sieve's sums for that. So its moves on paths, and the steps that they count, are permanent.
 */
public final class Probe {
    private static final int LEAST_STEPS = 2000;

    /** Backtracking settles a graph this small at once, so no sieve has been at it and a shorter try will do. */
    private static final int TINY = 12;

    /** No sieve comes near this size. */
    private static final int BEYOND_SIEVES = 20_000;

    private final Goal goal;
    private int @Nullable [] best;

    /** Looks for a solution without gains of at least {@code least} vertices, and as near to {@code most} as it can. */
    public Probe(PathTask task, int least, int most) {
        goal = new Goal(task, Purpose.BEST, least, most, (route, size, score) -> best = Arrays.copyOf(route, size));
    }

    /** The best solution, also after a limit was met. */
    public int @Nullable [] best() {
        return best;
    }

    public void attempt(Run run) {
        long size = (long) goal.graph.vertexCount() + goal.graph.arcCount();
        Adjacency reversed = goal.graph.reversed();
        if (goal.to != FREE) {
            // Unlike the rotations, backtracking steers towards the last end.
            Search backtracking = new PathBacktracking(goal, reversed, v -> goal.most, 0);
            drive(backtracking, new Budget(run, LEAST_STEPS + Math.min(4 * size, 1000L * goal.most)));
        } else if (goal.task.cycle() && goal.most < goal.graph.vertexCount() / 2) {
            Search backtracking = new CycleSearch(goal, false, 0, run);
            drive(backtracking, new Budget(run, 4 * size));
            // That may all have gone into cutting out one ball.
            drive(backtracking, new Budget(run, 1000L * goal.most));
        }
        RotationSearch rotations = new RotationSearch(goal, reversed, v -> goal.most, run.random("path probe"), 1);
        boolean fillsGraph = goal.most > goal.graph.vertexCount() / 2;
        if (rotate(rotations, fillsGraph ? BEYOND_SIEVES : Integer.MAX_VALUE, run)) {
            // Near the size of a large graph, rotations gain little without a cover to guide them.
            rotations = new RotationSearch(goal, reversed, v -> goal.most, run.random("path cover"), 1).guidedByCover();
            rotate(rotations, Integer.MAX_VALUE, run);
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
        drive(new PathBacktracking(goal, reversed, v -> goal.most, run.memoryLimit() / 8), new Budget(run, steps));
    }

    private void drive(Search search, Budget budget) {
        while (!goal.met() && !search.finished() && budget.remaining() > 0) {
            budget.spend(search.step());
        }
    }
}
