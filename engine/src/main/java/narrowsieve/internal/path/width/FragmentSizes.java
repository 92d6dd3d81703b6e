package narrowsieve.internal.path.width;

import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.width.TableSizes;

/** Guesses how many states {@link Fragments} has. It is often several times too high. */
final class FragmentSizes implements TableSizes.Factor {
    /** An open end multiplies the pairings by about this much, with and without the rank-based reduction. */
    private static final double REDUCED_END = 1.45;

    private static final double UNREDUCED_END = 1.7;
    private static final double STEPS_PER_PAIR = 2;
    private static final double FREE_END = 2;

    private final boolean spanning;
    private final double end;

    private FragmentSizes(PathTask task, Purpose purpose) {
        spanning = task.size() == task.graph().vertexCount();
        end = purpose == Purpose.BEST ? REDUCED_END : UNREDUCED_END;
    }

    static TableSizes of(PathTask task, Purpose purpose) {
        double steps = STEPS_PER_PAIR;
        if (!task.cycle()) {
            steps *= (task.from() == PathTask.FREE ? FREE_END : 1) * (task.to() == PathTask.FREE ? FREE_END : 1);
        }
        if (task.size() != PathTask.ANY) {
            steps *= 1 + Math.min(task.size(), Math.max(0, task.graph().vertexCount() - task.size())) / 4.0;
        }
        return new TableSizes(new FragmentSizes(task, purpose), steps);
    }

    @Override
    public double of(int left, int right, int outside) {
        double pairs = 0;
        for (int i = 0; i <= left; i++) {
            for (int j = 0; j <= right && i + j <= 2; j++) {
                boolean finishable = i + j + outside >= 2 || (i + j == 0 && !spanning);
                // A vertex that has one edge left and none used is marked as finished, so those two states are one.
                boolean merged =
                        i + j == 0 && ((left == 2 && right + outside == 1) || (right == 2 && left + outside == 1));
                if (finishable && !merged) {
                    pairs += (i == 1 ? end : 1) * (j == 1 ? end : 1);
                }
            }
        }
        return Math.max(1, pairs);
    }
}
