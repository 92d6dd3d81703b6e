package narrowsieve.internal.path.width;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import narrowsieve.internal.coordinator.Estimate;
import narrowsieve.internal.coordinator.Finding;
import narrowsieve.internal.coordinator.PartState;
import narrowsieve.internal.coordinator.Purpose;
import narrowsieve.internal.coordinator.Scores;
import narrowsieve.internal.coordinator.Subsolver;
import narrowsieve.internal.coordinator.Turn;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** The ways to use the dynamic program on a task. A counter or lister reads its floor from its turns. */
public final class WidthMethods {
    private static final String PURPOSE = "width";

    private WidthMethods() {}

    /**
     * What {@link #solve} achieved.
     *
     * @param best the best solution found that reaches the wanted score
     * @param proved whether there is no better one
     */
    public record Attempt(Finding.@Nullable Solution best, boolean proved) {}

    public static List<Subsolver> solvers(PathTask task, Run run) {
        return method(task, Purpose.BEST, run);
    }

    public static List<Subsolver> counters(PathTask task, long floor, Run run) {
        return method(task, Purpose.COUNT, run);
    }

    public static List<Subsolver> listers(PathTask task, long floor, Run run) {
        return method(task, Purpose.LIST, run);
    }

    /** Looks for the best solution that scores {@code wanted} or more, until the budget is spent. */
    public static Attempt solve(PathTask task, long wanted, Budget budget, long memoryBytes, SplittableRandom random) {
        WidthMethod method = new WidthMethod(task, Purpose.BEST, () -> random);
        PartState state = new PartState(null, wanted, Scores.UNBOUNDED, wanted, 0, memoryBytes, 0, 0, Map.of());
        Turn turn = new Turn(state, budget);
        if (!(method.estimate(state) instanceof Estimate.Idle)) {
            method.advance(turn);
        }
        Finding.Solution best = null;
        boolean proved = false;
        for (Finding finding : turn.findings()) {
            best = finding instanceof Finding.Solution solution ? solution : best;
            proved |= finding instanceof Finding.Bound;
        }
        return new Attempt(best, proved);
    }

    private static List<Subsolver> method(PathTask task, Purpose purpose, Run run) {
        return List.of(new WidthMethod(task, purpose, () -> run.random(PURPOSE)));
    }
}
