package narrowsieve.internal.path.solver;

import static narrowsieve.internal.path.PathTask.ANY;
import static narrowsieve.internal.path.PathTask.FREE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import narrowsieve.Method;
import narrowsieve.internal.coordinator.Purpose;
import narrowsieve.internal.coordinator.SieveMethod;
import narrowsieve.internal.coordinator.Subsolver;
import narrowsieve.internal.driver.SettledPlan;
import narrowsieve.internal.path.PathQuestion;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.path.clauses.ClauseMethods;
import narrowsieve.internal.path.cuts.CutMethods;
import narrowsieve.internal.path.search.ReducedTask;
import narrowsieve.internal.path.search.SearchMethods;
import narrowsieve.internal.path.sieve.CyclePlanner;
import narrowsieve.internal.path.sieve.PathPlanner;
import narrowsieve.internal.path.width.WidthMethods;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SievePlan;

/** The methods for paths and cycles, and which of them a run's options allow. */
final class PathMethods {
    private PathMethods() {}

    static List<Subsolver> solvers(ReducedTask reduced, Run run) {
        PathTask task = reduced.task();
        Subsolver polynomial = searches(run) ? SearchMethods.polynomial(reduced) : null;
        if (polynomial != null) {
            return List.of(polynomial);
        }
        List<Subsolver> methods = new ArrayList<>();
        if (searches(run)) {
            methods.addAll(SearchMethods.solvers(reduced, run));
        }
        if (allows(Method.WIDTH, run)) {
            methods.addAll(WidthMethods.solvers(task, run));
        }
        if (allows(Method.CUTS, run)) {
            methods.addAll(CutMethods.solvers(task, run));
        }
        if (allows(Method.AUTO, run)) {
            methods.addAll(ClauseMethods.solvers(task, run));
        }
        if (allows(Method.AUTO, run) && (task.gains() == null || task.size() != ANY)) {
            methods.add(sieve(task, reduced::allowsSize, run));
        }
        return methods;
    }

    /** The counters or listers, on the whole input. */
    static List<Subsolver> enumerators(PathTask task, Purpose purpose, long floor, Run run) {
        List<Subsolver> methods = new ArrayList<>();
        if (allows(Method.WIDTH, run)) {
            methods.addAll(
                    purpose == Purpose.COUNT
                            ? WidthMethods.counters(task, floor, run)
                            : WidthMethods.listers(task, floor, run));
        }
        // Branch and cut cannot list, but rounded weights need their near ties listed.
        if (searches(run) || (purpose == Purpose.LIST && allows(Method.CUTS, run))) {
            // Equal ends leave one solution, which is the one path of one vertex from there.
            boolean single = task.from() != FREE && task.from() == task.to();
            Posed posed = Posed.faithfully(
                    single ? new PathTask(task.graph(), false, task.from(), FREE, 1, task.gains()) : task);
            methods.addAll(SearchMethods.enumerators(posed.task(), purpose, floor, posed::restore, run));
        }
        return methods;
    }

    static boolean searches(Run run) {
        return allows(Method.SEARCH, run);
    }

    private static boolean allows(Method method, Run run) {
        return run.options().method() == Method.AUTO || run.options().method() == method;
    }

    /** The sieve, which is spared the sizes that are not {@code possible}. */
    static Subsolver sieve(PathTask task, IntPredicate possible, Run run) {
        if (task.gains() != null) {
            return SieveMethod.existence(error -> plan(task, task.size(), error, run), task::score, run);
        }
        SieveMethod.Planner planner = (size, error) -> possible.test((int) size)
                ? plan(task, (int) size, error, run)
                : SettledPlan.no("parity rules out " + size + " vertices");
        boolean monotone = !task.cycle() && (task.from() == FREE || task.to() == FREE || task.from() == task.to());
        if (task.size() != ANY) {
            return SieveMethod.exact(planner, task.size(), run);
        }
        return monotone
                ? SieveMethod.monotone(planner, 1, run)
                : SieveMethod.exact(planner, task.cycle() ? task.smallestSize() : 1, run);
    }

    static SievePlan plan(PathTask task, int size, double error, Run run) {
        if (task.cycle()) {
            return CyclePlanner.plan(task.graph(), size, task.from(), error, run);
        }
        return PathPlanner.plan(new PathQuestion(task.graph(), size, task.from(), task.to()), error, run);
    }
}
