package narrowsieve.internal.pack.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import narrowsieve.Answer;
import narrowsieve.Method;
import narrowsieve.Options;
import narrowsieve.internal.coordinator.Coordinator;
import narrowsieve.internal.coordinator.Outcome;
import narrowsieve.internal.coordinator.Question;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.pack.PackTask;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.run.Run;
import narrowsieve.oracle.Instances;
import narrowsieve.oracle.PackOracle;
import narrowsieve.oracle.Runs;
import org.junit.jupiter.api.Test;

class PackQuestionTest {
    private static Outcome solve(Question question) {
        return solve(question, Options.defaults().withSeed(1));
    }

    private static Outcome solve(Question question, Options options) {
        try (Run run = new Run(options)) {
            return Coordinator.solve(question, run);
        }
    }

    private static Question maximum(Sets sets, boolean tuples) {
        return deciding(sets, tuples, PackTask.ANY);
    }

    private static Question deciding(Sets sets, boolean tuples, int size) {
        return PackQuestion.of(new PackTask(sets, tuples, null, size, null));
    }

    private static Question cover(Sets sets, BitSet primary) {
        return PackQuestion.of(new PackTask(sets, false, primary, PackTask.ANY, null));
    }

    private static int size(Outcome outcome) {
        return outcome.solution().witness().length;
    }

    private static BitSet all(int count) {
        BitSet all = new BitSet();
        all.set(0, count);
        return all;
    }

    private static void assertMaximum(int maximum, Sets sets, boolean tuples) {
        Outcome outcome = solve(maximum(sets, tuples));
        assertEquals(Answer.YES, outcome.answer());
        assertEquals(maximum, size(outcome));
        assertEquals(Answer.YES, solve(deciding(sets, tuples, maximum)).answer());
        assertEquals(Answer.NO, solve(deciding(sets, tuples, maximum + 1)).answer());
    }

    @Test
    void packingsAndCoversAgreeWithBruteForce() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 3000; round++) {
            int n = random.nextInt(14);
            int smallest = random.nextInt(4);
            int[][] rows = Instances.sets(random, n, random.nextInt(25), smallest, smallest + random.nextInt(3));
            Sets sets = distinct(n, rows);
            assertMaximum(PackOracle.maximum(rows), sets, false);
            BitSet primary = all(n - random.nextInt(n + 1) * random.nextInt(2));
            assertEquals(
                    PackOracle.hasExactCover(n, rows, primary) ? Answer.YES : Answer.NO,
                    solve(cover(sets, primary)).answer(),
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
            assertMaximum(maximum, distinct(80, whole), true);
        }
    }

    @Test
    void additionTablesHaveATransversalWhenOdd() {
        for (int n : new int[] {2, 3, 4, 6, 8, 25}) {
            Sets table = new Sets(3 * n, Instances.additionTable(n));
            assertMaximum(n - 1 + n % 2, table, true);
            assertEquals(n % 2 == 1, solve(cover(table, all(3 * n))).answer() == Answer.YES);
        }
    }

    @Test
    void dominoesCannotCoverABoardWithoutTwoOppositeCorners() {
        int[] ends = Instances.grid(20, 20);
        int[][] dominoes = new int[ends.length / 2][];
        Arrays.setAll(dominoes, i -> new int[] {ends[2 * i] - 1, ends[2 * i + 1] - 1});
        int[][] inside =
                Arrays.stream(dominoes).filter(d -> d[0] >= 0 && d[1] < 398).toArray(int[][]::new);
        Outcome outcome = solve(cover(new Sets(398, inside), all(398)));
        assertEquals(Answer.NO, outcome.answer());
        assertEquals(MethodNames.REDUCTION, outcome.method());
    }

    @Test
    void copesWithAMillionSetsInAChainAndWithManyComponents() {
        int[][] chain = new int[999_999][];
        Arrays.setAll(chain, i -> new int[] {i, i + 1});
        Sets sets = new Sets(1_000_000, chain);
        assertEquals(500_000, size(solve(maximum(sets, false))));
        assertEquals(500_000, size(solve(cover(sets, all(1_000_000)))));
        int[][] rings = new int[500_000][];
        Arrays.setAll(rings, i -> new int[] {i, i / 5 * 5 + (i + 1) % 5});
        assertEquals(200_000, size(solve(maximum(new Sets(500_000, rings), false))));
    }

    @Test
    void aLimitGivesTheBestSoFarAndASeedRepeatsIt() {
        Question question = maximum(new Sets(72, Instances.additionTable(24)), true);
        assertTrue(size(solve(question, Runs.cancelledAfter(0))) > 0);
        Outcome late = solve(question, Runs.cancelledAfter(50).withThreads(1));
        assertEquals(Answer.UNKNOWN, late.answer());
        assertEquals(23, size(late));
        assertArrayEquals(
                late.solution().witness(),
                solve(question, Runs.cancelledAfter(50).withThreads(1))
                        .solution()
                        .witness());
    }

    @Test
    void rejectsFalseWitnesses() {
        Sets sets = new Sets(3, new int[][] {{0, 1}, {1, 2}, {2}, {}});
        Question packing = deciding(sets, false, 2);
        assertEquals(2, packing.score(new int[] {0, 3}));
        for (int[] wrong : new int[][] {{0}, {0, 1}, {3, 3}, {2, 2}, {0, 4}, {0, 2, 3}}) {
            assertEquals(Scores.NONE, packing.score(wrong));
        }
        Question cover = cover(sets, all(3));
        assertEquals(0, cover.score(new int[] {0, 2}));
        for (int[] wrong : new int[][] {{0}, {0, 1}, {0, 2, 3}}) {
            assertEquals(Scores.NONE, cover.score(wrong));
        }
    }

    @Test
    void eachMethodAloneAgreesWithBruteForce() {
        SplittableRandom random = new SplittableRandom(3);
        for (int round = 0; round < 600; round++) {
            Method method = round % 10 == 0 ? Method.SIEVE : round % 2 == 0 ? Method.SEARCH : Method.CUTS;
            Options options = Options.defaults().withSeed(round).withMethod(method);
            int n = random.nextInt(4, method == Method.SIEVE ? 9 : 16);
            int[][] rows = Instances.sets(random, n, random.nextInt(30), 2, 3);
            Sets sets = distinct(n, rows);
            int maximum = PackOracle.maximum(rows);
            assertEquals(maximum, size(solve(maximum(sets, false), options)), "round " + round);
            assertEquals(maximum, size(solve(deciding(sets, false, maximum), options)));
            assertEquals(
                    Answer.NO,
                    solve(deciding(sets, false, maximum + 1), options).answer());
            assertEquals(
                    PackOracle.hasExactCover(n, rows, all(n - 1)) ? Answer.YES : Answer.NO,
                    solve(cover(sets, all(n - 1)), options).answer());
        }
    }

    private static Sets distinct(int elementCount, int[][] rows) {
        int[] classes = Sets.classes(elementCount, rows);
        BitSet seen = new BitSet();
        List<int[]> firsts = new ArrayList<>();
        for (int i = 0; i < rows.length; i++) {
            if (!seen.get(classes[i])) {
                seen.set(classes[i]);
                firsts.add(rows[i]);
            }
        }
        return new Sets(elementCount, firsts.toArray(int[][]::new));
    }
}
