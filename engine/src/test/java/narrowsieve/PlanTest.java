package narrowsieve;

import static narrowsieve.Samples.SIEVE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.pack.sieve.PackPlanner;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SievePlan;
import narrowsieve.oracle.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class PlanTest {
    @Test
    void aMeasurementChangesTheTimeAlone() {
        try (Run run = new Run(SIEVE)) {
            SievePlan plan = PackPlanner.plan(new Sets(84, Instances.additionTable(28)), true, 28, 1e-6, run);
            SievePlan.Estimate priced = plan.estimate();
            SievePlan.Estimate measured = plan.measuredEstimate();
            assertNotEquals(priced.seconds(), measured.seconds());
            assertTrue(measured.seconds() > 0 && Double.isFinite(measured.seconds()));
            assertEquals(priced, measured.withSeconds(priced.seconds()));
            assertEquals(priced, plan.estimate());
        }
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aBusyPoolCannotHoldAPlanUp() {
        ForkJoinPool pool = new ForkJoinPool(2);
        Semaphore gate = new Semaphore(0);
        try {
            pool.execute(() -> gate.acquireUninterruptibly());
            pool.execute(() -> gate.acquireUninterruptibly());
            assertTrue(Problem.matching(Samples.additionTable(28), 28)
                            .plan(SIEVE.withPool(pool))
                            .seconds()
                    > 0);
        } finally {
            gate.release(2);
            pool.shutdown();
        }
    }

    @Test
    void noTimeIsPromisedWhereNoSieveAnswers() {
        Graph<Integer> grid =
                Graph.numbered(36, Instances.grid(6, 6), false, Collections.nCopies(60, BigDecimal.TEN), List.of());
        Problem<?> path = Problem.path(grid, 20);
        Options options = Options.defaults();
        assertTrue(path.plan(options).obstacle().isEmpty());
        for (Plan plan : List.of(
                path.planCount(options),
                path.lightest().plan(options),
                Problem.anyCycle(grid).plan(options))) {
            assertEquals("none", plan.sieve());
            assertEquals(0, plan.trials());
            assertTrue(plan.obstacle().orElseThrow().startsWith("no time can be promised"));
        }
    }

    @Test
    void thePlanOfAnOptimumSaysThatItCoversOneSize() {
        List<String> notes = new ArrayList<>();
        Problem.maximumMatching(Samples.additionTable(12)).plan(SIEVE.withListener(new Listener() {
            @Override
            public void note(String note) {
                notes.add(note);
            }
        }));
        assertTrue(notes.stream().anyMatch(note -> note.contains("one size")), notes.toString());
    }
}
