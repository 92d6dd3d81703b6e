package narrowsieve.internal.path.solver;

import static narrowsieve.internal.path.PathTask.ANY;
import static narrowsieve.internal.path.PathTask.FREE;

import java.util.List;
import java.util.function.IntPredicate;
import narrowsieve.internal.coordinator.SieveMethod;
import narrowsieve.internal.driver.SettledPlan;
import narrowsieve.internal.path.PathQuestion;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.path.heuristics.Probe;
import narrowsieve.internal.path.model.Restatement;
import narrowsieve.internal.path.model.RouteModel;
import narrowsieve.internal.path.reduce.ReducedTask;
import narrowsieve.internal.path.reduce.Rule;
import narrowsieve.internal.path.reduce.WantedSizes;
import narrowsieve.internal.path.sieve.CyclePlanner;
import narrowsieve.internal.path.sieve.PathPlanner;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SievePlan;
import narrowsieve.internal.search.SizeRange;

/** Asks the sieves about a task's sizes. */
final class RouteSieves {
    private static final long PLANNING_STEPS = 2_000_000;

    private RouteSieves() {}

    /** The sieve as a method, which is spared the sizes that are not {@code possible}. {@code hasEndSets} says that a fixed end was added for a set. */
    static SieveMethod method(PathTask task, boolean hasEndSets, IntPredicate possible, Run run) {
        if (task.gains() != null) {
            return SieveMethod.existence(error -> plan(task, hasEndSets, task.size(), error, run), task::score, run);
        }
        SieveMethod.Planner planner = (size, error) -> possible.test((int) size)
                ? plan(task, hasEndSets, (int) size, error, run)
                : SettledPlan.no("parity rules out " + size + " vertices");
        if (task.size() != ANY) {
            return SieveMethod.exact(planner, task.size(), run);
        }
        boolean monotone = !task.cycle() && (task.from() == FREE || task.to() == FREE || task.from() == task.to());
        return monotone
                ? SieveMethod.monotone(planner, 1, run)
                : SieveMethod.exact(planner, task.cycle() ? task.smallestSize() : 1, run);
    }

    /** The sieve that would be asked first. The first of an optimisation's may risk half of the error. */
    static SievePlan firstPlan(PathTask task, boolean hasEndSets, Run run) {
        double error = run.options().error();
        return task.size() != ANY
                ? plan(task, hasEndSets, task.size(), error, run)
                : plan(task, hasEndSets, firstOpenSize(task.withGains(null), run), error / 2, run);
    }

    private static SievePlan plan(PathTask task, boolean hasEndSets, int size, double error, Run run) {
        if (task.cycle()) {
            return CyclePlanner.plan(task.graph(), size, task.from(), error, run);
        }
        PathQuestion question = new PathQuestion(task.graph(), size, task.from(), task.to());
        return hasEndSets ? PathPlanner.planWithoutEnds(question, error, run) : PathPlanner.plan(question, error, run);
    }

    /** The size that is in doubt after a quick search for a longest path or cycle. */
    private static int firstOpenSize(PathTask original, Run run) {
        int n = original.graph().vertexCount();
        if (n == 0 || (original.from() != FREE && original.from() == original.to())) {
            return original.smallestSize();
        }
        PathTask task = Restatement.of(RouteModel.of(original))
                .withPlainEnds(true)
                .get(0)
                .model()
                .task();
        Probe probe = new Probe(task, 2, n);
        probe.attempt(run);
        int open = beyond(probe, Math.max(2, task.smallestSize()));
        WantedSizes wanted = new WantedSizes(open, SizeRange.NO_LIMIT, Purpose.BEST, true);
        List<ReducedTask> parts = ReducedTask.parts(task, wanted, Rule.USUAL, Budget.endless(run));
        if (parts.isEmpty() || parts.get(0).refutation() != null) {
            return open;
        }
        int most = parts.get(0).bound().vertices();
        if (task.cycle() || task.to() != FREE) {
            return most;
        }
        probe = new Probe(parts.get(0).task(), open, most);
        probe.persist(PLANNING_STEPS, run);
        return beyond(probe, open);
    }

    private static int beyond(Probe probe, int otherwise) {
        int[] found = probe.best();
        return found == null ? otherwise : found.length + 1;
    }
}
