package narrowsieve.internal.path.search;

import static narrowsieve.internal.path.PathTask.ANY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import narrowsieve.internal.coordinator.Solo;
import narrowsieve.internal.method.NestedRun;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Target;
import narrowsieve.internal.path.HamiltonianForm;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.path.clauses.ClauseLearning;
import narrowsieve.internal.path.polynomial.AcyclicCounter;
import narrowsieve.internal.path.polynomial.AcyclicPaths;
import narrowsieve.internal.path.polynomial.ShortestRoutes;
import narrowsieve.internal.path.solver.RouteQuestion;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.run.Run;
import narrowsieve.oracle.PathCase;
import narrowsieve.oracle.RouteOracle;
import org.junit.jupiter.api.Test;

/** Each complete search and polynomial method on its own, without the reductions or the other methods. */
class PathSearchesTest {
    private static final Run RUN = Solo.run(1);

    private static Goal goal(PathTask task, Purpose purpose) {
        return new Goal(task, purpose, Scores.ANY, task.graph().vertexCount());
    }

    private static PathSearch complete(PathTask task, Purpose purpose, boolean byWalks) {
        return CompleteSearch.of(goal(task, purpose), byWalks, v -> task.graph().vertexCount(), 1 << 16, RUN);
    }

    private static void assertFinds(long optimum, PathTask task, Subsolver search, String name) {
        NestedRun attempt = new NestedRun(search, Target.OPTIMUM);
        while (!attempt.isOver()) {
            attempt.advance(Budget.endless(RUN), 50, 0);
            assertTrue(attempt.bound().score() >= optimum, name);
        }
        assertEquals(
                optimum,
                attempt.best() == null
                        ? Scores.NONE
                        : RouteQuestion.of(task).score(attempt.best().witness()),
                name);
    }

    @Test
    void backtrackingDecidesEverySizeAndFindsTheLongest() {
        PathCase.many(1500).forEach(c -> {
            for (int k = 2; k <= c.n(); k++) {
                assertFinds(
                        c.sizes().get(k) ? k : Scores.NONE,
                        c.task(k),
                        complete(c.task(k), Purpose.BEST, false),
                        "seed " + c.seed());
            }
            assertFinds(
                    c.longest() < 1 ? Scores.NONE : c.longest(),
                    c.task(ANY),
                    complete(c.task(ANY), Purpose.BEST, false),
                    "seed " + c.seed());
        });
    }

    @Test
    void eachOptimisesCountsAndListsFromAnyFloor() {
        int polynomial = 0;
        for (int seed = 0; seed < 2500; seed++) {
            PathTask task = RouteOracle.randomSearchTask(seed, 8, seed % 4 > 0);
            RouteOracle oracle = new RouteOracle(task);
            String name = "seed " + seed;
            long floor = oracle.optimum() == Scores.NONE ? 1 : oracle.optimum() - seed % 5L * (seed % 7 == 0 ? 100 : 1);
            Set<List<Integer>> expected = oracle.atLeast(floor);
            for (boolean byWalks : task.size() >= 2 ? List.of(false, true) : List.of(false)) {
                assertFinds(oracle.optimum(), task, complete(task, Purpose.BEST, byWalks), name);
                assertEquals(
                        expected.size(),
                        Solo.count(complete(task, Purpose.COUNT, byWalks), floor, 50, RUN)
                                .intValueExact(),
                        name);
                List<int[]> listed = Solo.list(complete(task, Purpose.LIST, byWalks), floor, 50, RUN);
                assertEquals(
                        expected,
                        new HashSet<>(listed.stream().map(oracle::canonical).toList()),
                        name);
                assertEquals(expected.size(), listed.size(), name);
            }
            Subsolver acyclic = AcyclicCounter.of(task, floor);
            if (acyclic != null) {
                assertEquals(
                        expected.size(), Solo.count(acyclic, floor, 50, RUN).intValueExact(), name);
                polynomial++;
            }
            if (ShortestRoutes.applies(task)) {
                assertFinds(oracle.optimum(), task, new ShortestRoutes(goal(task, Purpose.BEST)), name);
                polynomial++;
            }
            int[] order = task.cycle() || task.size() != ANY ? null : AcyclicPaths.order(task);
            if (order != null) {
                assertFinds(oracle.optimum(), task, new AcyclicPaths(goal(task, Purpose.BEST), order), name);
                polynomial++;
            }
        }
        assertTrue(polynomial > 200, polynomial + " polynomial cases");
    }

    /** This also tests the form, for every kind of end and direction. */
    @Test
    void clauseLearningDecidesEveryTaskOnAllVertices() {
        int found = 0;
        for (int seed = 0; seed < 4000; seed++) {
            PathTask any = RouteOracle.randomSearchTask(seed, 9, false);
            PathTask task = any.withSize(any.graph().vertexCount());
            if (task.size() >= 3) {
                RouteOracle oracle = new RouteOracle(task);
                HamiltonianForm form = new HamiltonianForm(task);
                int n = form.graph().vertexCount();
                Subsolver search = new ClauseLearning(form.graph(), false, forecast -> 2, RUN);

                NestedRun attempt = new NestedRun(search, Target.atLeast(n));
                while (!attempt.isSettled()) {
                    attempt.advance(Budget.endless(RUN), 1L << (seed % 15), 1 << 28);
                }
                assertEquals(
                        oracle.optimum(),
                        attempt.enough() == null ? Scores.NONE : oracle.score(form.witness(attempt.enough())),
                        "seed " + seed);
                found += attempt.enough() == null ? 0 : 1;
            }
        }
        assertTrue(found > 500, found + " found");
    }
}
