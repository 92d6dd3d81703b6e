package narrowsieve.internal.pack.sieve;

import static narrowsieve.internal.driver.SieveChecks.sieveOnly;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import narrowsieve.internal.driver.Candidate;
import narrowsieve.internal.driver.Driver;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.run.Run;
import narrowsieve.oracle.Instances;
import narrowsieve.oracle.PackOracle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The planner takes these shortcuts only on instances too large for an oracle, so they are put to small ones directly. */
class MatrixShortcutsTest {
    /** Zero pivots, singular corners and misses are all frequent in this field. */
    private static final int BITS = 6;

    /** Few tuples, or few elements in a dimension, leave the corner's entries dependent or zero. */
    @ParameterizedTest
    @CsvSource({"5,2", "7,1", "9,1", "10,2", "12,2", "14,1", "16,3"})
    void aCornerChangesNoTrialsSum(int p, int corner) {
        int nonzeros = 0;
        try (Run run = new Run(sieveOnly(p))) {
            for (int seed = 0; seed < (p < 14 ? 120 : 12); seed++) {
                SplittableRandom random = new SplittableRandom(seed);
                int side = seed % 6 == 0 ? random.nextInt(1, p) : p + seed % 2;
                int count = seed % 6 == 1 ? random.nextInt(1, 2 * p) : 8 * p;
                Sets sets = new Sets(3 * side, Instances.tuples(random, 3, side, count));
                MatrixJob whole = new MatrixJob(sets, new Projection.OfTuples(p, 3), false, BITS, seed, null);
                int[] scales = random.ints(sets.size(), 0, 8).toArray();
                int expected = Driver.sum(whole.scaled(scales), seed, "", run);
                assertEquals(
                        expected, Driver.sum(new CornerJob(whole, corner).scaled(scales), seed, "", run), "" + seed);
                nonzeros += expected == 0 ? 0 : 1;
            }
        }
        assertTrue(nonzeros >= 5, nonzeros + " nonzero sums");
    }

    @ParameterizedTest
    @CsvSource({"2,14", "3,11", "4,13"})
    void noProjectionFindsAPackingThatIsNotThere(int q, int n) {
        int overflowing = 0;
        try (Run run = new Run(sieveOnly(q))) {
            for (int seed = 0; seed < 60; seed++) {
                SplittableRandom random = new SplittableRandom(seed);
                int[][] sets = Instances.sets(random, n, random.nextInt(4, 11), q, q);
                Packing tooMany = Packing.of(new Sets(n, sets), PackOracle.maximum(sets) + 1);
                for (Candidate<SelectionJob> candidate : tooMany.candidates(10, seed)) {
                    assertNull(Driver.run(candidate.job(), 0, 12, "", run), candidate.detail());
                    overflowing += overflows(candidate) ? 1 : 0;
                }
            }
        }
        assertTrue(overflowing >= 20, overflowing + " projections with overflow");
    }

    /** The extra sets each meet two of the first p, which are therefore the only solution. */
    @ParameterizedTest
    @CsvSource({"3,4", "3,3", "4,2"})
    void overflowSucceedsAsOftenAsPromised(int q, int p) {
        int[][] sets = IntStream.range(0, p + 6)
                .mapToObj(i -> IntStream.range(0, q)
                        .map(j -> i < p ? q * i + j : j == 0 ? q * p + i - p : (j - 1) * q)
                        .toArray())
                .toArray(int[][]::new);
        int checked = 0;
        for (Candidate<SelectionJob> candidate :
                Packing.of(new Sets(q * p + 6, sets), p).candidates(BITS, q)) {
            if (overflows(candidate) && !((MatrixJob) candidate.job()).interpolated()) {
                assertSucceedsAsPromised(candidate, 1500);
                checked++;
            }
        }
        assertEquals(p, checked);
    }

    /**
     * Each pair of rows has two ways to be matched, or with repeats each row has. The polynomial is then a product of as
     * many factors as its bound allows.
     */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void perfectMatchingsSucceedAsOftenAsPromised(boolean repeated) {
        int p = 8;
        int[][] tuples = IntStream.range(0, 2 * p)
                .mapToObj(i -> new int[] {i % p, p + (i < p || repeated ? i % p : (i % p) ^ 1), 2 * p + i % p})
                .toArray(int[][]::new);
        Matching matching = new Matching(new Sets(3 * p, tuples), p);
        assertEquals(repeated, matching.successIfPerfect(BITS) == 0);
        assertSucceedsAsPromised(matching.candidates(BITS, 1).get(0), 6000);
    }

    @Test
    void aSpareElementRulesOutTheBoundForPerfectSolutions() {
        Sets tuples = new Sets(7, new int[][] {{0, 2, 4}, {1, 3, 5}, {1, 3, 6}});
        assertEquals(0, new Matching(tuples, 2).successIfPerfect(BITS));
    }

    private static boolean overflows(Candidate<SelectionJob> candidate) {
        return candidate.job() instanceof MatrixJob job
                && job.projection() instanceof Projection.OfSets projection
                && projection.orMore();
    }

    /** To within three standard deviations. */
    private static void assertSucceedsAsPromised(Candidate<SelectionJob> candidate, int trials) {
        int hits = 0;
        try (Run run = new Run(sieveOnly(1))) {
            for (int trial = 0; trial < trials; trial++) {
                hits += Driver.sum(candidate.job(), trial, "", run) == 0 ? 0 : 1;
            }
        }
        double promised = trials * candidate.success();
        assertTrue(
                hits >= promised - 3 * Math.sqrt(promised * (1 - candidate.success())) && hits < trials,
                candidate.detail() + ": " + hits + " hits, " + promised + " promised");
    }
}
