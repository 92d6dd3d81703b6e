package narrowsieve.internal.pack.sieve;

import static narrowsieve.internal.driver.SieveChecks.ERROR;
import static narrowsieve.internal.driver.SieveChecks.ONE_ROUND;
import static narrowsieve.internal.driver.SieveChecks.SMALL_FIELD;
import static narrowsieve.internal.driver.SieveChecks.sieveOnly;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import narrowsieve.internal.driver.Candidate;
import narrowsieve.internal.driver.Choice;
import narrowsieve.internal.driver.Driver;
import narrowsieve.internal.driver.SieveChecks;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.run.Run;
import narrowsieve.oracle.Instances;
import narrowsieve.oracle.PackOracle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PackSieveTest {
    private final SieveChecks checks = new SieveChecks();

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void matchingAgreesWithBruteForce(int q) {
        for (int seed = 0; seed < 700; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int side = random.nextInt(2, q == 5 ? 4 : 6);
            int[][] tuples = Instances.tuples(random, q, side, random.nextInt(3 * side));
            checkEverySize(q * side, tuples, true, seed);
        }
        checks.assertSieved(600, 350);
    }

    @ParameterizedTest
    @CsvSource({"2,2,12", "3,3,13", "4,4,13", "5,5,14", "0,3,6", "1,4,7"})
    void packingAgreesWithBruteForce(int smallest, int largest, int n) {
        for (int seed = 0; seed < 800; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int count = random.nextInt(smallest == largest ? 11 : 6);
            checkEverySize(n, Instances.sets(random, n, count, smallest, largest), false, seed);
        }
        checks.assertSieved(300, 50);
    }

    @ParameterizedTest
    @CsvSource({"0,4", "2,2", "3,3"})
    void exactCoverAgreesWithBruteForce(int smallest, int largest) {
        for (int seed = 0; seed < 700; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int n = smallest == largest ? largest * random.nextInt(1, 4) : random.nextInt(1, 11);
            int[][] sets = Instances.sets(random, n, random.nextInt(2 * n + 1), smallest, largest);
            BitSet primary = new BitSet();
            primary.set(0, seed % 3 == 0 ? random.nextInt(n + 1) : n);
            boolean truth = PackOracle.hasExactCover(n, sets, primary);
            int[] cover = checks.expect(
                    truth,
                    sieveOnly(seed),
                    run -> PackPlanner.planCover(new Sets(n, sets), primary, ERROR, run),
                    "seed " + seed);
            if (truth) {
                primary.andNot(assertDisjoint(sets, cover));
                assertEquals(new BitSet(), primary);
            }
        }
        checks.assertSieved(150, 30);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13})
    void anAdditionTableHasATransversalExactlyWhenItsOrderIsOdd(int n) {
        int[][] table = Instances.additionTable(n);
        int[] chosen = checks.expect(
                n % 2 == 1, sieveOnly(n), run -> PackPlanner.plan(new Sets(3 * n, table), true, n, ERROR, run), "");
        if (n % 2 == 1) {
            assertEquals(3 * n, assertDisjoint(table, chosen).cardinality());
        }
    }

    /** One solution hidden among many tuples defeats guessing, so the witness has to be narrowed down. */
    @Test
    void findsAPlantedMatching() {
        int side = 7;
        for (int seed = 0; seed < 30; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int[][] tuples = Instances.tuples(random, 3, side, 150);
            for (int i = 0; i < tuples.length; i++) {
                // No decoy fits, since its third element always lies beyond its first.
                int row = i < side ? i : random.nextInt(side - 1);
                tuples[i][0] = row;
                tuples[i][1] = i < side ? side + i : tuples[i][1];
                tuples[i][2] = 2 * side + (i < side ? i : random.nextInt(row + 1, side));
            }
            int[] chosen = checks.expect(
                    true,
                    sieveOnly(seed),
                    run -> PackPlanner.plan(new Sets(3 * side, tuples), true, side, ERROR, run),
                    "");
            assertEquals(
                    IntStream.range(0, side).boxed().toList(),
                    Arrays.stream(chosen).sorted().boxed().toList());
        }
    }

    /** Small instances give the planner no reason to interpolate, so this compares the variants directly. */
    @ParameterizedTest
    @CsvSource({"2,9", "3,6", "4,4", "5,3"})
    void interpolationChangesNoSum(int q, int p) {
        SplittableRandom random = new SplittableRandom(q);
        Packing packing = Packing.of(new Sets(40, Instances.sets(random, 40, 150, q, q)), p);
        Matching matching = new Matching(new Sets(q * 8, Instances.tuples(random, q, 8, 60)), p);
        int nonzeros = 0;
        try (Run run = new Run(sieveOnly(q))) {
            for (Selection question : List.of(packing, matching)) {
                for (Candidate<SelectionJob> candidate : question.candidates(10, q)) {
                    if (candidate.job() instanceof MatrixJob job && job.interpolated()) {
                        MatrixJob summed = new MatrixJob(job.sets(), job.projection(), false, 10, q, null);
                        int expected = Driver.sum(summed, 0, "", run);
                        assertEquals(expected, Driver.sum(job, 0, "", run), candidate.detail());
                        nonzeros += expected == 0 ? 0 : 1;
                    }
                }
            }
        }
        assertTrue(nonzeros >= 4, nonzeros + " nonzero sums");
    }

    @Test
    void theAdmissionChanceMatchesACount() {
        int n = 11;
        for (int d = 0; d <= 6; d++) {
            for (int projected = d; projected <= n; projected++) {
                int choices = 0;
                int admitting = 0;
                for (int chosen = 0; chosen < 1 << n; chosen++) {
                    if (Integer.bitCount(chosen) == projected) {
                        choices++;
                        boolean full = (chosen & 07) == 07 || (chosen & 070) == 070 || (chosen & 0700) == 0700;
                        admitting += !full && Integer.bitCount(chosen & 0777) == d ? 1 : 0;
                    }
                }
                assertEquals((double) admitting / choices, Packing.admission(n, 3, 3, d, projected), 1e-8);
            }
        }
    }

    @Test
    void missesStayWithinTheBound() {
        Sets triples = new Sets(9, new int[][] {{0, 3, 6}, {1, 4, 7}, {2, 5, 8}, {8, 4, 0}});
        Sets disjoint = new Sets(9, new int[][] {{0, 3, 6}, {1, 4, 7}, {2, 5, 8}, {0, 4, 8}});
        SieveChecks.assertMissesWithinBound(
                sieveOnly(0), 4000, run -> PackPlanner.plan(disjoint, true, 3, ONE_ROUND, SMALL_FIELD, run));
        SieveChecks.assertMissesWithinBound(
                sieveOnly(0), 4000, run -> PackPlanner.plan(triples, false, 3, 0.5, SMALL_FIELD, run));
        // Two covers, so that their terms can cancel.
        Sets mixed = new Sets(3, new int[][] {{0}, {1, 2}, {0, 1}, {2}});
        BitSet all = BitSet.valueOf(new long[] {7});
        SieveChecks.assertMissesWithinBound(
                sieveOnly(0), 4000, run -> PackPlanner.planCover(mixed, all, ONE_ROUND, SMALL_FIELD, run));
    }

    private void checkEverySize(int n, int[][] sets, boolean tuples, int seed) {
        int most = PackOracle.maximum(sets);
        List<Integer> field = List.of(Choice.FIELD_BITS.get(seed / 5 % Choice.FIELD_BITS.size()));
        // Most instances are asked only on either side of their maximum, so that nearly half the answers are no.
        for (int size = seed % 5 == 0 ? 0 : most; size <= most + 1; size++) {
            int p = size;
            int[] chosen = checks.expect(
                    p <= most,
                    sieveOnly(seed),
                    run -> PackPlanner.plan(new Sets(n, sets), tuples, p, ERROR, field, run),
                    "seed " + seed + ", p = " + p);
            if (p <= most) {
                assertEquals(p, chosen.length);
                assertDisjoint(sets, chosen);
            }
        }
    }

    /** Returns the union. */
    private static BitSet assertDisjoint(int[][] sets, int[] chosen) {
        assertEquals(chosen.length, Arrays.stream(chosen).distinct().count());
        BitSet union = new BitSet();
        for (int index : chosen) {
            for (int element : sets[index]) {
                assertTrue(!union.get(element), "element " + element + " is used twice");
                union.set(element);
            }
        }
        return union;
    }
}
