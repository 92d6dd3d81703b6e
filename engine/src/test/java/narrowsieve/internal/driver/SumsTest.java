package narrowsieve.internal.driver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import narrowsieve.Method;
import narrowsieve.Options;
import narrowsieve.Partitions;
import narrowsieve.internal.color.sieve.ColorPlanner;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.Multigraph;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.pack.sieve.PackPlanner;
import narrowsieve.internal.path.PathQuestion;
import narrowsieve.internal.path.sieve.CyclePlanner;
import narrowsieve.internal.path.sieve.PathPlanner;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SievePlan;
import narrowsieve.oracle.Instances;
import narrowsieve.simd.VectorSupport;
import narrowsieve.simd.internal.Workspace;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A job and a trial give the same sums however the work is cut up and wherever it runs. */
class SumsTest {
    private static final Options OPTIONS = SieveChecks.sieveOnly(11);

    /** Each has a solution, and at least 10 labels: several blocks at every width. */
    static Stream<Named<Job>> jobs() {
        Adjacency grid = Adjacency.of(16, Instances.grid(4, 4), false);
        Function<Run, SievePlan> path10 = run -> PathPlanner.plan(new PathQuestion(grid, 10, -1, -1), 1e-6, run);
        Function<Run, SievePlan> path15 = run -> PathPlanner.plan(new PathQuestion(grid, 15, -1, -1), 1e-6, run);
        Options random = OPTIONS.withPartitions(Partitions.RANDOM);
        Sets mixed = new Sets(10, new int[][] {{0, 1, 2}, {3}, {4, 5}, {6, 7, 8, 9}, {3, 4}, {5}});
        Sets triples = new Sets(27, Instances.jumbled(Instances.additionTable(9)));
        BitSet all = BitSet.valueOf(new long[] {1023});
        return Stream.of(
                job("plain", OPTIONS.withMethod(Method.PLAIN), path10),
                job("narrow", random, run -> PathPlanner.plan(new PathQuestion(grid, 15, -1, 0), 1e-6, run)),
                job("folded at a vertex", random, path15),
                job(
                        "folded at an edge",
                        random,
                        run -> PathPlanner.plan(new PathQuestion(grid, 14, -1, -1), 1e-6, run)),
                job("cycle", random, run -> CyclePlanner.plan(grid, 16, -1, 1e-6, run)),
                job("matching", OPTIONS, run -> PackPlanner.plan(table(11), true, 11, 1e-6, run)),
                job("matching with a corner", OPTIONS, run -> PackPlanner.plan(table(19), true, 19, 1e-6, run)),
                job("packing", OPTIONS, run -> PackPlanner.plan(triples, false, 7, 1e-6, run)),
                job("cover", OPTIONS, run -> PackPlanner.planCover(mixed, all, 1e-6, run)),
                job("regular", OPTIONS, run -> ColorPlanner.plan(Multigraph.of(16, Instances.flower(4)), 3, 1e-6, run)),
                job(
                        "colour",
                        OPTIONS,
                        run -> ColorPlanner.plan(Multigraph.of(10, Instances.grid(2, 5)), 3, 1e-6, run)));
    }

    private static Sets table(int n) {
        return new Sets(3 * n, Instances.additionTable(n));
    }

    private static Named<Job> job(String name, Options options, Function<Run, SievePlan> planner) {
        try (Run run = new Run(options)) {
            return Named.of(name, ((ChosenPlan) planner.apply(run)).job());
        }
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void everyWidthGivesTheSameSumsOnUnalignedRanges(Job job) {
        assertTrue(VectorSupport.bits() >= 128, "the vector back end must be loaded");
        long subsets = 1L << job.labels();
        boolean nonzero = false;
        for (Piece piece : List.of(new Piece(0, 0, 64), new Piece(1, subsets - 192, subsets), new Piece(1, 77, 200))) {
            int[] expected = new Summer(job, 64, 1, () -> {}).sum(piece);
            nonzero |= Arrays.stream(expected).anyMatch(sum -> sum != 0);
            for (int lanes = 128; lanes <= VectorSupport.bits(); lanes *= 2) {
                assertArrayEquals(expected, new Summer(job, lanes, 1, () -> {}).sum(piece), lanes + " lanes");
            }
        }
        assertTrue(nonzero);
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void everyThreadCountGivesTheSameHit(Job job) {
        Hit expected = sweep(job, 1, 1L << job.labels());
        assertNotNull(expected);
        for (int threads : new int[] {2, 3, 8}) {
            assertEquals(expected, sweep(job, threads, 64));
        }
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void anOutdatedSweepLeavesItsLedgerToOneOfAnotherWidth(Job job) {
        Ledger ledger = new Ledger(job, 0, Driver.UNTIL_HIT);
        AtomicInteger looks = new AtomicInteger();
        try (Run run = new Run(OPTIONS)) {
            Layout scalar = new Layout(64, 1, 3, 64, 64, 0, 0);
            new LocalSweep(job, scalar, ledger, () -> {}, () -> looks.incrementAndGet() > 3, run).run();
            assertTrue(ledger.settled() && !ledger.finished() && ledger.trialsDone() > 0);
            Layout vector = new Layout(VectorSupport.bits(), 1, 2, 1024, 1024, 0, 0);
            new LocalSweep(job, vector, ledger, () -> {}, () -> false, run).run();
        }
        assertEquals(sweep(job, 1, 1L << job.labels()), ledger.hit());
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void movingTheBatchesBetweenBlocksChangesNoSum(Job job) {
        int lanes = VectorSupport.bits();
        Workspace space = new Workspace(job.field(), lanes, (int) job.cost().batches(), () -> {});
        Job.Evaluator evaluator = job.evaluator(space);
        evaluator.startTrial(0);
        Piece piece = new Piece(0, 0, Math.min(8L * lanes, 1L << job.labels(0)));
        int[] sums = new int[job.outputs()];
        for (int block = 0; (long) block * lanes < piece.to(); block++) {
            space.shiftTo((5 + 3 * block) % (lanes / Long.SIZE));
            space.selectBlock((long) block * lanes, 0, piece.to());
            evaluator.addBlock(sums);
        }
        assertArrayEquals(new Summer(job, 64, 1, () -> {}).sum(piece), sums);
    }

    @Test
    void aRangeCannotBeAddedTwice() {
        Job job = jobs().findFirst().orElseThrow().getPayload();
        Ledger ledger = new Ledger(job, 0, 1);
        Piece first = ledger.take(64);
        ledger.take(64);
        Piece third = ledger.take(64);
        int[] sums = new int[job.outputs()];
        ledger.add(first, sums);
        ledger.add(third, sums);
        assertThrows(IllegalStateException.class, () -> ledger.add(first, sums));
        assertThrows(IllegalStateException.class, () -> ledger.add(third, sums));
    }

    @Test
    void aLongSweepHasTheSameSumsFromWinogradsElimination() {
        Sets triples = new Sets(33, Instances.jumbled(Instances.additionTable(11)));
        List<Function<Run, SievePlan>> planners = List.of(
                run -> PackPlanner.plan(table(21), true, 21, 1e-6, run),
                run -> PackPlanner.plan(table(21), true, 20, 1e-6, run),
                run -> PackPlanner.plan(triples, false, 9, 1e-6, run));
        for (Function<Run, SievePlan> planner : planners) {
            Job job = job("matrix", OPTIONS, planner).getPayload();
            Piece piece = new Piece(0, 100, 1000);
            int[] expected = new Summer(job, 64, 1, () -> {}).sum(piece);
            assertTrue(expected[0] != 0);
            for (int lanes : new int[] {64, VectorSupport.bits()}) {
                Summer summer = new Summer(job, lanes, 1, () -> {});
                summer.expectLongSweep();
                assertArrayEquals(expected, summer.sum(piece));
            }
        }
    }

    private static Hit sweep(Job job, int threads, long pieceSize) {
        try (Run run = new Run(OPTIONS.withThreads(threads))) {
            Ledger ledger = new Ledger(job, 0, 1000);
            new LocalSweep(
                            job,
                            new Layout(64, 1, threads, pieceSize, pieceSize, 0, 0),
                            ledger,
                            () -> {},
                            () -> false,
                            run)
                    .run();
            return ledger.hit();
        }
    }
}
