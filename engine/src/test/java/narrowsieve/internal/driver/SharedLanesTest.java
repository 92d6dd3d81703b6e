package narrowsieve.internal.driver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import narrowsieve.Options;
import narrowsieve.Partitions;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.PathQuestion;
import narrowsieve.internal.path.sieve.PathPlanner;
import narrowsieve.internal.run.Journal;
import narrowsieve.internal.run.Run;
import narrowsieve.oracle.Instances;
import narrowsieve.simd.Backend;
import narrowsieve.simd.VectorSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Trials that share a batch's lanes have the sums that they have alone. */
class SharedLanesTest {
    private static final Options OPTIONS = SieveChecks.sieveOnly(5).withPartitions(Partitions.COVERING);

    /** With a fixed end the sieve is unfolded. Dense graphs get parity families, with edges among the free vertices. */
    @ParameterizedTest
    @CsvSource({"6,-1,0.15", "7,-1,0.6", "8,-1,0.6", "9,-1,0.15", "10,-1,0.15", "11,-1,0.15", "7,0,0.6", "9,0,0.2"})
    void eachSlotHasItsOwnTrialsSums(int k, int last, double density) {
        int nonzeros = 0;
        for (int seed = 0; seed < 3; seed++) {
            int[] ends = Instances.graph(new SplittableRandom(seed), 24, density, false);
            Job job = job(Adjacency.of(24, ends, false), k, last);
            int lanes = VectorSupport.bits();
            int slots = lanes / Math.max(64, 1 << job.labels());
            Summer alone = new Summer(job, 64, 1, () -> {});
            Summer shared = new Summer(job, lanes, Math.max(1, slots), () -> {});
            for (int used = slots; used >= 1; used = used * 2 / 3) {
                long first = used;
                List<Piece> group = LongStream.range(0, used)
                        .mapToObj(slot -> new Piece(first + slot * job.sharingPeriod(), 0, 1L << job.labels(first)))
                        .toList();
                int[][] sums = shared.sum(group);
                for (int slot = 0; slot < used; slot++) {
                    assertArrayEquals(alone.sum(group.get(slot)), sums[slot], "slot " + slot + " of " + used);
                    nonzeros += Arrays.stream(sums[slot]).anyMatch(sum -> sum != 0) ? 1 : 0;
                }
            }
        }
        assertTrue(nonzeros >= 3 || VectorSupport.bits() < 256, nonzeros + " nonzero sums");
    }

    @Test
    void aResumedSweepHandsOutEachTrialOnce() {
        Job job = job(Adjacency.of(21, squaredCycle(21), false), 12, -1);
        Ledger ledger = new Ledger(job, 0, 20);
        ledger.restore(new Journal.Progress(1, 8, new int[0]));
        PieceGroups groups = new PieceGroups(job, new Layout(256, 4, 1, 256, 256, 0, 0), ledger);
        List<List<Long>> trials = new ArrayList<>();
        for (List<Piece> group = groups.take(); !group.isEmpty(); group = groups.take()) {
            trials.add(group.stream().map(Piece::trial).toList());
            group.forEach(piece -> ledger.add(piece, new int[job.outputs()]));
        }
        assertEquals(3, job.sharingPeriod());
        assertEquals(
                "[[1], [2], [3], [4, 7, 10, 13], [5, 8, 11, 14], [6, 9, 12, 15], [16, 19], [17], [18]]",
                trials.toString());
        assertTrue(ledger.finished());
    }

    @Test
    void onlyTheFirstAndLastTrialsAreSplit() {
        Job job = job(Adjacency.of(21, squaredCycle(21), false), 12, -1);
        PieceGroups groups = new PieceGroups(job, new Layout(64, 1, 2, 64, 1 << 20, 0, 0), new Ledger(job, 0, 4));
        int[] pieces = new int[4];
        for (List<Piece> group = groups.take(); !group.isEmpty(); group = groups.take()) {
            pieces[(int) group.get(0).trial()]++;
        }
        int blocks = (1 << job.labels(0)) / 64;
        assertTrue(blocks > 1);
        assertArrayEquals(new int[] {blocks, 1, 1, blocks}, pieces);
    }

    /** Three hubs with many common neighbours have no path on 8 vertices, and take many regions of the graph. */
    @Test
    void theLayoutSharesLanesWhenTrialsAreManyAndTheSweepEndsRightly() {
        int n = 1500;
        int[] ends = IntStream.range(3, n)
                .flatMap(v -> IntStream.of(v, v % 3, v, (v + 1) % 3))
                .toArray();
        Job job = job(Adjacency.of(n, ends, false), 8, -1);
        Machine machine = new Machine(2, 2, Backend.VECTOR, VectorSupport.bits(), 1L << 30, false, true);
        Layout layout = Layout.fastest(job, 17, machine);
        assertTrue(layout.slots() > 1, layout.toString());
        try (Run run = new Run(OPTIONS.withThreads(2))) {
            Ledger ledger = new Ledger(job, 0, 17);
            new LocalSweep(job, layout, ledger, () -> {}, () -> false, run).run();
            assertTrue(ledger.finished());
            assertNull(ledger.hit());
        }
    }

    /** Its triangles make three classes of equal size. */
    private static int[] squaredCycle(int n) {
        return IntStream.range(0, n)
                .flatMap(v -> IntStream.of(v, (v + 1) % n, v, (v + 2) % n))
                .toArray();
    }

    private static Job job(Adjacency graph, int k, int last) {
        try (Run run = new Run(OPTIONS)) {
            return ((ChosenPlan) PathPlanner.plan(new PathQuestion(graph, k, -1, last), 1e-6, run)).job();
        }
    }
}
