package narrowsieve.internal.pack.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import narrowsieve.internal.method.NestedRun;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.method.Target;
import narrowsieve.internal.pack.Incidence;
import narrowsieve.internal.pack.PackTask;
import narrowsieve.internal.pack.SetComponent;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.pack.count.FirstCover;
import narrowsieve.internal.pack.matching.Blossoms;
import narrowsieve.internal.pack.solver.PackQuestion;
import narrowsieve.oracle.Instances;
import narrowsieve.oracle.PackOracle;
import narrowsieve.oracle.Runs;
import org.junit.jupiter.api.Test;

/** Each reduction, bound and search on its own, against brute force. */
class PackSearchesTest {
    private static final List<Case> CASES = cases(2000, 4);

    private record Case(int seed, Sets sets, int maximum) {
        void assertMaximum(int[] packing) {
            assertEquals(maximum, score(null, packing), "seed " + seed);
        }

        long score(BitSet primary, int[] chosen) {
            return PackQuestion.of(new PackTask(sets, false, primary, PackTask.ANY, null))
                    .score(chosen);
        }

        BitSet hittingSet() {
            return PackBounds.hittingSet(sets, new Incidence(sets));
        }
    }

    private static List<Case> cases(int count, int largest) {
        List<Case> cases = new ArrayList<>();
        for (int seed = 0; seed < count; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int n = random.nextInt(1, 16);
            int[][] sets =
                    Instances.sets(random, n, random.nextInt(1, 2 * n + 1), random.nextInt(1, largest + 1), largest);
            cases.add(new Case(seed, new Sets(n, sets), PackOracle.maximum(sets)));
        }
        return cases;
    }

    private static int[][] rows(Sets sets) {
        int[][] rows = new int[sets.size()][];
        Arrays.setAll(rows, sets::get);
        return rows;
    }

    @Test
    void reductionAndComponentsKeepTheMaximum() {
        for (Case c : CASES) {
            PackReduction reduction = new PackReduction(c.sets, Runs.endless());
            int total = reduction.taken().cardinality();
            for (SetComponent component : SetComponent.split(c.sets, reduction.remaining())) {
                total += PackOracle.maximum(rows(component.sets()));
            }
            assertEquals(c.maximum, total, "seed " + c.seed);
        }
    }

    @Test
    void quickBoundsHold() {
        for (Case c : CASES) {
            assertTrue(PackBounds.counting(c.sets, new Incidence(c.sets)) >= c.maximum, "seed " + c.seed);
            BitSet hittingSet = c.hittingSet();
            for (int[] set : rows(c.sets)) {
                assertTrue(Arrays.stream(set).anyMatch(hittingSet::get), "seed " + c.seed);
            }
        }
    }

    @Test
    void swapsReachTheMaximum() {
        for (Case c : CASES) {
            SwapSearch swaps = new SwapSearch(c.sets, new int[0], new SplittableRandom(c.seed));
            for (int move = 0; move < 100_000 && swaps.bestSize() < c.maximum; move++) {
                swaps.step();
            }
            int[] best = swaps.best();
            assertTrue(best.length >= c.maximum - 1, "seed " + c.seed);
            assertEquals(swaps.bestSize(), c.score(null, best), "seed " + c.seed);
        }
    }

    @Test
    void blossomsFindAMaximumMatching() {
        for (Case c : cases(2000, 2)) {
            c.assertMaximum(match(c.sets));
        }
    }

    /** Nested blossoms need more elements than brute force allows. */
    @Test
    void blossomsFindAPlantedPerfectMatching() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 3000; round++) {
            int pairs = random.nextInt(2, 60);
            int[][] sets = Instances.sets(random, 2 * pairs, pairs * random.nextInt(2, 5), 2, 2);
            for (int i = 0; i < pairs; i++) {
                sets[sets.length - 1 - i] = new int[] {i, pairs + i};
            }
            new Case(round, new Sets(2 * pairs, sets), pairs).assertMaximum(match(new Sets(2 * pairs, sets)));
        }
    }

    private static int[] match(Sets sets) {
        Blossoms blossoms = new Blossoms(sets, Greedy.inGivenOrder(sets, sets.size()));
        while (!blossoms.finished()) {
            blossoms.step();
        }
        assertEquals(blossoms.size(), blossoms.packing().length);
        return blossoms.packing();
    }

    @Test
    void algorithmXDecidesExactCovers() {
        for (Case c : CASES) {
            SplittableRandom random = new SplittableRandom(c.seed);
            BitSet primary =
                    BitSet.valueOf(new long[] {random.nextLong() | c.seed}).get(0, c.sets.elementCount());
            long optimum = PackOracle.hasExactCover(c.sets.elementCount(), rows(c.sets), primary) ? 0 : Scores.NONE;
            NestedRun search = new NestedRun(new FirstCover(c.sets, primary), Target.atLeast(0));
            search.advance(Runs.endless(), Long.MAX_VALUE, 0);
            assertTrue(search.isSettled());
            assertEquals(
                    optimum,
                    search.enough() == null ? Scores.NONE : c.score(primary, search.enough()),
                    "seed " + c.seed);
        }
    }
}
