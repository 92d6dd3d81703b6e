package narrowsieve.internal.path.search;

import static narrowsieve.internal.path.PathQuestion.FREE;

import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Run;

/** A try in linear time before the reductions, since most questions on large graphs are easier than they are. */
final class Probe {
    private static final int LEAST_STEPS = 2000;

    private Probe() {}

    static void attempt(Goal goal, Run run) {
        Adjacency reversed = goal.graph.reversed();
        long size = (long) goal.graph.vertexCount() + goal.graph.arcCount();
        if (goal.to != FREE) {
            // Unlike the rotations, backtracking steers towards the last end.
            PathBacktracking backtracking = new PathBacktracking(goal, reversed, v -> goal.most, 0);
            Budget budget = new Budget(run, LEAST_STEPS + Math.min(4 * size, 1000L * goal.most));
            while (!goal.met() && !backtracking.exhausted() && budget.remaining() > 0) {
                budget.spend(backtracking.step());
            }
        }
        RotationSearch rotations = new RotationSearch(goal, reversed, v -> goal.most, run.random("path probe"));
        Budget budget = new Budget(run, LEAST_STEPS + 20 * size);
        long patience = LEAST_STEPS;
        for (int record = 0; !goal.met() && budget.remaining() > 0 && budget.spent() < patience; ) {
            budget.spend(rotations.step());
            if (rotations.record() > record) {
                record = rotations.record();
                patience = LEAST_STEPS + 2 * budget.spent();
            }
        }
    }
}
