package narrowsieve.internal.pack;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import narrowsieve.Answer;
import narrowsieve.Options;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.Solver;
import narrowsieve.internal.run.Verdict;
import narrowsieve.oracle.Instances;
import narrowsieve.oracle.PackOracle;
import narrowsieve.oracle.Runs;
import org.junit.jupiter.api.Test;

class PackSolverTest {
    private static Verdict solve(Solver solver) {
        return solve(solver, Options.defaults().withSeed(1));
    }

    private static Verdict solve(Solver solver, Options options) {
        try (Run run = new Run(options)) {
            return run.solve(solver);
        }
    }

    private static BitSet all(int count) {
        BitSet all = new BitSet();
        all.set(0, count);
        return all;
    }

    private static void assertMaximum(int maximum, Sets sets, boolean tuples) {
        Verdict verdict = solve(PackSolver.maximum(sets, tuples));
        assertEquals(Answer.YES, verdict.answer());
        assertEquals(maximum, verdict.value());
        assertEquals(
                Answer.YES, solve(PackSolver.deciding(sets, tuples, maximum)).answer());
        assertEquals(
                Answer.NO, solve(PackSolver.deciding(sets, tuples, maximum + 1)).answer());
    }

    @Test
    void packingsAndCoversAgreeWithBruteForce() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 3000; round++) {
            int n = random.nextInt(14);
            int smallest = random.nextInt(4);
            int[][] rows = Instances.sets(random, n, random.nextInt(25), smallest, smallest + random.nextInt(3));
            Sets sets = Sets.distinct(n, rows);
            assertMaximum(PackOracle.maximum(rows), sets, false);
            BitSet primary = all(n - random.nextInt(n + 1) * random.nextInt(2));
            assertEquals(
                    PackOracle.hasExactCover(n, rows, primary) ? Answer.YES : Answer.NO,
                    solve(CoverSolver.of(sets, primary)).answer(),
                    "round " + round);
        }
    }

    @Test
    void matchingsInSeveralComponentsAgreeWithBruteForce() {
        SplittableRandom random = new SplittableRandom(2);
        for (int round = 0; round < 300; round++) {
            int columns = random.nextInt(2, 5);
            int[][] whole = new int[4 * 14][];
            int maximum = 0;
            for (int part = 0; part < 4; part++) {
                int[][] tuples = Instances.tuples(random, columns, 5, 14);
                maximum += PackOracle.maximum(tuples);
                int shift = 20 * part;
                for (int i = 0; i < tuples.length; i++) {
                    whole[4 * i + part] =
                            Arrays.stream(tuples[i]).map(e -> e + shift).toArray();
                }
            }
            assertMaximum(maximum, Sets.distinct(80, whole), true);
        }
    }

    @Test
    void additionTablesHaveATransversalWhenOdd() {
        for (int n : new int[] {2, 3, 4, 6, 8, 25}) {
            Sets table = new Sets(3 * n, Instances.additionTable(n));
            assertMaximum(n - 1 + n % 2, table, true);
            assertEquals(n % 2 == 1, solve(CoverSolver.of(table, all(3 * n))).answer() == Answer.YES);
        }
    }

    @Test
    void dominoesCannotCoverABoardWithoutTwoOppositeCorners() {
        int[] ends = Instances.grid(20, 20);
        int[][] dominoes = new int[ends.length / 2][];
        Arrays.setAll(dominoes, i -> new int[] {ends[2 * i] - 1, ends[2 * i + 1] - 1});
        int[][] inside =
                Arrays.stream(dominoes).filter(d -> d[0] >= 0 && d[1] < 398).toArray(int[][]::new);
        Verdict verdict = solve(CoverSolver.of(new Sets(398, inside), all(398)));
        assertEquals(Answer.NO, verdict.answer());
        assertEquals(Verdict.REDUCTION, verdict.method());
    }

    @Test
    void copesWithAMillionSetsInAChainAndWithManyComponents() {
        int[][] chain = new int[999_999][];
        Arrays.setAll(chain, i -> new int[] {i, i + 1});
        Sets sets = new Sets(1_000_000, chain);
        assertEquals(500_000, solve(PackSolver.maximum(sets, false)).value());
        assertEquals(500_000, solve(CoverSolver.of(sets, all(1_000_000))).value());
        int[][] rings = new int[500_000][];
        Arrays.setAll(rings, i -> new int[] {i, i / 5 * 5 + (i + 1) % 5});
        assertEquals(
                200_000,
                solve(PackSolver.maximum(new Sets(500_000, rings), false)).value());
    }

    @Test
    void aLimitGivesTheBestSoFarAndASeedRepeatsIt() {
        Solver solver = PackSolver.maximum(new Sets(72, Instances.additionTable(24)), true);
        assertTrue(solve(solver, Runs.cancelledAfter(0)).value() > 0);
        Verdict late = solve(solver, Runs.cancelledAfter(50));
        assertEquals(Answer.UNKNOWN, late.answer());
        assertEquals(23, late.value());
        assertArrayEquals(late.witness(), solve(solver, Runs.cancelledAfter(50)).witness());
    }

    @Test
    void rejectsFalseWitnesses() {
        Sets sets = new Sets(3, new int[][] {{0, 1}, {1, 2}, {2}, {}});
        Solver packing = PackSolver.deciding(sets, false, 2);
        assertTrue(packing.accepts(2, new int[] {0, 3}));
        for (int[] wrong : new int[][] {{0}, {0, 1}, {3, 3}, {0, 4}}) {
            assertFalse(packing.accepts(wrong.length, wrong));
        }
        Solver cover = CoverSolver.of(sets, all(3));
        assertTrue(cover.accepts(2, new int[] {0, 2}));
        for (int[] wrong : new int[][] {{0}, {0, 1}, {0, 2, 3}}) {
            assertFalse(cover.accepts(wrong.length, wrong));
        }
    }
}
