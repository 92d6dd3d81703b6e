package narrowsieve;

import static narrowsieve.Samples.SIEVE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.UndeclaredThrowableException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import narrowsieve.oracle.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Limits, cancellation, threads and schedulers, as a caller of the library meets them. */
@Timeout(120)
class LimitsTest {
    @Test
    void aTimeLimitGivesUnknownAndNoBound() {
        Result<?> result =
                Problem.matching(Samples.additionTable(20), 20).solve(SIEVE.withTimeout(Duration.ofMillis(1)));
        assertEquals(Answer.UNKNOWN, result.answer());
        assertTrue(result.errorBound().isEmpty());
        assertTrue(result.reason().orElseThrow().contains("time limit"));
    }

    @Test
    void cancellationEndsARunThatReportsProgress() {
        AtomicBoolean heard = new AtomicBoolean();
        Result<?> result = Samples.endless()
                .solve(SIEVE.withCancellation(heard::get).withListener(onProgress(() -> heard.set(true))));
        assertEquals(Answer.UNKNOWN, result.answer());
        assertEquals("matching-sieve", result.method());
        assertEquals("cancelled", result.reason().orElseThrow());
    }

    @Test
    void anInterruptEndsARunStaysSetAndLeavesNoThread() {
        Thread caller = Thread.currentThread();
        List<String> during = new ArrayList<>();
        Result<?> result = Samples.endless().solve(SIEVE.withThreads(4).withListener(onProgress(() -> {
            during.addAll(Samples.workerNames());
            caller.interrupt();
        })));
        assertTrue(Thread.interrupted());
        assertEquals(Answer.UNKNOWN, result.answer());
        assertFalse(during.isEmpty());
        assertEquals(List.of(), Samples.workerNames());
    }

    @Test
    void aHopelessSieveIsRefusedWithItsEstimate() {
        Problem<?> problem = Problem.path(Samples.grid(20, 20), 200);
        Result<?> result = problem.solve(SIEVE);
        assertEquals(Answer.UNKNOWN, result.answer());
        assertTrue(result.reason().orElseThrow().matches(".*2\\^100 subsets.*years"), result.toString());
        assertEquals(result.reason(), problem.plan(SIEVE).obstacle());
    }

    @Test
    void planningAHopelessSieveBuildsNoTables() {
        int[][] sets = Instances.jumbled(Instances.additionTable(300));
        sets[0] = IntStream.range(0, 1_000_000).toArray();
        Plan padded = Problem.packing(SetFamily.numbered(1_000_000, sets), 5).plan(SIEVE);
        assertEquals(5 * (1_000_000 - 2), padded.labels());
        assertTrue(padded.obstacle().isPresent());
        int[] starAndEdge = Arrays.copyOf(Instances.star(1_000_000), 2_000_002);
        starAndEdge[2_000_000] = 1;
        starAndEdge[2_000_001] = 2;
        assertTrue(Problem.chromaticIndex(Graph.numbered(1_000_001, starAndEdge, false))
                .plan(SIEVE)
                .obstacle()
                .isPresent());
    }

    @Test
    void aCheckedExceptionOnAnyThreadReachesTheCaller() {
        Options options = SIEVE.withThreads(4).withListener(onProgress(() -> sneak(new IOException("full"))));
        Throwable thrown = assertThrows(
                UndeclaredThrowableException.class, () -> Samples.endless().solve(options));
        assertEquals("full", thrown.getCause().getMessage());
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void sneak(Throwable thrown) throws T {
        throw (T) thrown;
    }

    @Test
    void theMemoryLimitNarrowsAPlanAndThenRulesItOut() {
        Problem<?> problem = Problem.path(Samples.grid(100, 100), 16);
        Options plain = Options.defaults().withMethod(Method.PLAIN).withThreads(2);
        long roomy = problem.plan(plain).memoryBytes();
        Plan tight = problem.plan(plain.withMaxMemory(roomy / 5));
        assertTrue(tight.obstacle().isEmpty() && tight.memoryBytes() <= roomy / 5);
        Result<?> result = problem.solve(plain.withMaxMemory(100_000));
        assertEquals(Answer.UNKNOWN, result.answer());
        assertTrue(result.reason().orElseThrow().contains("of memory"));
    }

    @Test
    void memoryDoesNotGrowWithTheSubsets() {
        Options one = SIEVE.withThreads(1);
        long small = Problem.matching(Samples.additionTable(40), 20).plan(one).memoryBytes();
        long large = Problem.matching(Samples.additionTable(40), 40).plan(one).memoryBytes();
        assertTrue(large < 5 * small, small + " and " + large);
    }

    @Test
    void aCallersPoolIsUsedEvenFromInsideAndIsLeftRunning() throws Exception {
        ForkJoinPool pool = new ForkJoinPool(1);
        try {
            Options options = SIEVE.withPool(pool).withThreads(3);
            Problem<?> problem = Problem.matching(Samples.additionTable(14), 14);
            assertEquals(
                    Answer.NO,
                    pool.submit(() -> problem.solve(options).answer()).get());
            assertFalse(pool.isShutdown());
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void threadsCanShareAProblemAndASeedRepeatsItsWitness() {
        Problem<List<Integer>> problem = Problem.path(Samples.grid(6, 6), 14);
        List<List<Integer>> paths = IntStream.range(0, 8)
                .parallel()
                .mapToObj(i -> problem.solve(SIEVE.withSeed(5).withThreads(1 + i % 3))
                        .witness()
                        .orElseThrow())
                .distinct()
                .toList();
        assertEquals(1, paths.size());
    }

    @Test
    void aSchedulerThatRepeatsOrDropsAResultIsCaught() {
        Problem<?> problem = Problem.matching(Samples.additionTable(18), 18);
        Options options = SIEVE.withThreads(1);
        Scheduler reversing = scheduler(results -> IntStream.range(0, results.size())
                .mapToObj(i -> results.get(results.size() - 1 - i))
                .toList());
        assertEquals(Answer.NO, problem.solve(options.withScheduler(reversing)).answer());
        Scheduler repeating = scheduler(results -> List.of(results.get(0), results.get(0)));
        assertThrows(IllegalStateException.class, () -> problem.solve(options.withScheduler(repeating)));
        Scheduler dropping = scheduler(results -> results.subList(1, results.size()));
        assertThrows(IllegalStateException.class, () -> problem.solve(options.withScheduler(dropping)));
    }

    private static Scheduler scheduler(UnaryOperator<List<byte[]>> delivery) {
        return new Scheduler() {
            @Override
            public int parallelism() {
                return 4;
            }

            @Override
            public List<byte[]> run(Task task, int parts, BooleanSupplier cancelled) {
                return delivery.apply(
                        IntStream.range(0, parts).mapToObj(task::run).toList());
            }
        };
    }

    private static Listener onProgress(Runnable action) {
        return new Listener() {
            @Override
            public void progress(String stage, double fraction) {
                if (fraction > 0) {
                    action.run();
                }
            }
        };
    }
}
