package narrowsieve.internal.pack.solver;

import static narrowsieve.internal.pack.PackTask.ANY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import narrowsieve.Answer;
import narrowsieve.Method;
import narrowsieve.Options;
import narrowsieve.internal.coordinator.Coordinator;
import narrowsieve.internal.coordinator.Outcome;
import narrowsieve.internal.coordinator.Question;
import narrowsieve.internal.coordinator.Solo;
import narrowsieve.internal.method.NestedRun;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Target;
import narrowsieve.internal.pack.PackTask;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.pack.cuts.PackingProgram;
import narrowsieve.internal.pack.matching.WeightedMatching;
import narrowsieve.internal.pack.weighted.ConflictSearch;
import narrowsieve.internal.pack.weighted.PackingAnnealing;
import narrowsieve.internal.pack.weighted.PricedSearch;
import narrowsieve.internal.pack.weighted.TabuSearch;
import narrowsieve.internal.pack.weighted.WeightedSets;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Run;
import narrowsieve.oracle.GainOracle;
import narrowsieve.oracle.Instances;
import narrowsieve.oracle.PackOracle;
import narrowsieve.oracle.Runs;
import org.junit.jupiter.api.Test;

/** Every question with gains, and each method alone and without reductions, against brute force. */
class WeightedPackingTest {
    private static final int ROUNDS = 1200;
    private static final List<Case> CASES = cases();

    private record Case(int seed, PackTask task, long optimum) {
        WeightedSets family() {
            return new WeightedSets(
                    task.sets(), task.gains(), task.primary() == null ? new BitSet() : task.primary(), task.size());
        }

        boolean hasEmptySet() {
            return Arrays.stream(rows(task.sets())).anyMatch(set -> set.length == 0);
        }
    }

    /** Each family is asked for any size, for a size, and for a cover. */
    private static List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        for (int seed = 0; seed < ROUNDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            boolean tuples = seed % 4 == 0;
            int columns = random.nextInt(2, 4);
            int n = tuples ? 4 * columns : random.nextInt(1, 14);
            int smallest = random.nextInt(8) == 0 ? 0 : random.nextInt(1, 3);
            int[][] rows = tuples
                    ? Instances.tuples(random, columns, 4, random.nextInt(40))
                    : Instances.sets(random, n, random.nextInt(3 * n), smallest, smallest + random.nextInt(3));
            Sets sets = new Sets(n, rows);
            long[] gains = gains(random, rows.length);
            GainOracle oracle = new GainOracle(rows, gains);
            int size = Math.max(0, PackOracle.maximum(rows) + 1 - random.nextInt(4));
            for (int asked : new int[] {ANY, size}) {
                long optimum = oracle.best(new BitSet(), asked).orElse(Scores.NONE);
                cases.add(new Case(seed, new PackTask(sets, tuples, null, asked, gains), optimum));
            }
            BitSet primary = new BitSet();
            primary.set(0, n - random.nextInt(n + 1) * random.nextInt(2));
            long[] withoutEmpty = new long[rows.length];
            Arrays.setAll(withoutEmpty, set -> rows[set].length == 0 ? 0 : gains[set]);
            long optimum = new GainOracle(rows, withoutEmpty).best(primary, ANY).orElse(Scores.NONE);
            cases.add(new Case(seed, new PackTask(sets, false, primary, ANY, gains), optimum));
        }
        return cases;
    }

    /** With ties and zeros, of either sign or both, and sometimes near the limit with differences in the last bits. */
    private static long[] gains(SplittableRandom random, int count) {
        long most = (((1L << 60) - 1) / (count + 1)) >> (3 * random.nextInt(2));
        long range = new long[] {1, 2, 5, 100, 1000, most}[random.nextInt(6)];
        long base = random.nextInt(6) == 0 ? most - range : 0;
        long factor = range < most && base == 0 ? random.nextInt(1, 4) : 1;
        int signs = random.nextInt(4);
        long[] gains = new long[count];
        Arrays.setAll(gains, set -> {
            long gain = factor * (base + random.nextLong(range + 1));
            return signs == 0 || (signs == 1 && random.nextBoolean()) ? -gain : gain;
        });
        return gains;
    }

    private static int[][] rows(Sets sets) {
        int[][] rows = new int[sets.size()][];
        Arrays.setAll(rows, sets::get);
        return rows;
    }

    private static Outcome solve(Question question, Method method) {
        try (Run run = new Run(Options.defaults().withSeed(1).withMethod(method))) {
            return Coordinator.solve(question, run);
        }
    }

    private static void assertOptimum(long optimum, Question question, Method method, int seed) {
        Outcome outcome = solve(question, method);
        assertEquals(optimum == Scores.NONE ? Answer.NO : Answer.YES, outcome.answer(), "seed " + seed);
        assertEquals(optimum, outcome.bound(), "seed " + seed);
        assertEquals(
                optimum,
                outcome.solution() == null ? Scores.NONE : outcome.solution().score(),
                "seed " + seed);
    }

    private static void assertAlone(Predicate<WeightedSets> applies, Function<WeightedSets, Subsolver> method) {
        int tried = 0;
        for (Case c : CASES) {
            if (!c.hasEmptySet() && applies.test(c.family())) {
                long least = c.seed % 3 == 0 && c.optimum != Scores.NONE
                        ? c.optimum + c.seed % 2
                        : c.family().floor();
                try (Run run = Solo.run(c.seed)) {
                    Question checker = PackQuestion.of(c.task);
                    long steps = 1L << (c.seed % 16);
                    Solo.assertSolves(method.apply(c.family()), least, c.optimum, checker::score, steps, run);
                } catch (AssertionError | RuntimeException e) {
                    throw new AssertionError("seed " + c.seed + ", size " + c.task.size(), e);
                }
                tried++;
            }
        }
        assertTrue(tried > ROUNDS / 2);
    }

    @Test
    void everyQuestionAgreesWithBruteForce() {
        for (Case c : CASES) {
            for (Method method : List.of(Method.AUTO, Method.CUTS)) {
                assertOptimum(c.optimum, PackQuestion.of(c.task), method, c.seed);
            }
        }
    }

    @Test
    void theBestOfTheLargestAgreesWithBruteForceAndEqualGainsGiveTheMaximum() {
        for (Case c : CASES) {
            if (c.task.size() == ANY && c.task.primary() == null) {
                int[] largest = solve(PackQuestion.of(c.task.withGains(null)), Method.AUTO)
                        .solution()
                        .witness();
                GainOracle oracle = new GainOracle(rows(c.task.sets()), c.task.gains());
                long optimum = oracle.best(new BitSet(), largest.length).orElseThrow();
                assertOptimum(optimum, PackQuestion.of(c.task).among(largest), Method.AUTO, c.seed);
                long[] equal = new long[c.task.sets().size()];
                Arrays.fill(equal, 7);
                assertOptimum(7L * largest.length, PackQuestion.of(c.task.withGains(equal)), Method.AUTO, c.seed);
            }
        }
    }

    @Test
    void pricedSearchAlone() {
        assertAlone(family -> true, PricedSearch::new);
    }

    @Test
    void conflictSearchAlone() {
        assertAlone(ConflictSearch::appliesTo, ConflictSearch::new);
    }

    @Test
    void branchAndCutAlone() {
        assertAlone(family -> true, family -> PackingProgram.of(family, new SplittableRandom(1)));
    }

    @Test
    void matchingAlone() {
        assertAlone(WeightedMatching::appliesTo, WeightedMatching::new);
    }

    @Test
    void annealingNearlyAlwaysReachesTheOptimum() {
        assertNearlyAlwaysOptimal(family -> true, PackingAnnealing::new);
    }

    @Test
    void tabuSearchNearlyAlwaysReachesTheOptimum() {
        assertNearlyAlwaysOptimal(TabuSearch::appliesTo, TabuSearch::new);
    }

    private static void assertNearlyAlwaysOptimal(
            Predicate<WeightedSets> applies, BiFunction<WeightedSets, SplittableRandom, Subsolver> method) {
        int tried = 0;
        int missed = 0;
        for (Case c : CASES) {
            if (!c.hasEmptySet() && Math.abs(c.optimum) < 1_000_000 && applies.test(c.family())) {
                NestedRun search = new NestedRun(
                        method.apply(c.family(), new SplittableRandom(c.seed)),
                        new Target(c.family().floor(), c.optimum));
                Budget budget = Runs.endless();
                while (!search.isOver() && budget.spent() < 300_000) {
                    search.advance(budget, 1000, 0);
                    if (search.best() != null) {
                        assertEquals(
                                search.best().score(),
                                PackQuestion.of(c.task).score(search.best().witness()),
                                "seed " + c.seed);
                    }
                }
                tried++;
                missed += search.isSettled() ? 0 : 1;
            }
        }
        assertTrue(20 * missed < tried, missed + " of " + tried);
    }

    /** So many sets that branch and cut first searches a core of them. */
    @Test
    void assignmentsWithManyTuplesAgreeAcrossMethods() {
        for (int seed = 0; seed < 6; seed++) {
            int n = 11;
            int[][] triples = new int[n * n * n][];
            Arrays.setAll(triples, i -> new int[] {i / n / n, n + i / n % n, 2 * n + i % n});
            long[] gains =
                    new SplittableRandom(seed).longs(triples.length, -1000, 0).toArray();
            Question question =
                    PackQuestion.of(new PackTask(new Sets(3 * n, triples), true, null, n - seed % 2, gains));
            assertOptimum(solve(question, Method.SEARCH).bound(), question, Method.CUTS, seed);
        }
    }

    /** Nested blossoms, deep trees and cuts need more than brute force allows, so the methods check each other. */
    @Test
    void methodsAgreeOnLargerFamilies() {
        for (int seed = 0; seed < ROUNDS / 4; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            boolean graph = seed % 4 > 0;
            int n = 2 * random.nextInt(8, graph ? 30 : 14);
            Sets sets = new Sets(n, Instances.sets(random, n, n * random.nextInt(2, 5), 2, graph ? 2 : 4));
            long[] gains =
                    random.longs(sets.size(), seed % 5 == 0 ? -20 : 10, 20).toArray();
            BitSet primary = new BitSet();
            primary.set(0, seed % 3 == 0 ? n - random.nextInt(3) * random.nextInt(n / 2) : 0);
            int size = seed % 3 == 1 ? random.nextInt(n / 3) + n / 6 : ANY;
            WeightedSets family = new WeightedSets(sets, gains, primary, size);
            Question question = PackQuestion.of(new PackTask(sets, false, seed % 3 == 0 ? primary : null, size, gains));
            Subsolver other = graph ? new WeightedMatching(family) : new PricedSearch(family);
            try (Run run = Solo.run(seed)) {
                long optimum = solve(question, Method.CUTS).bound();
                Solo.assertSolves(other, family.floor(), optimum, question::score, 1000, run);
            }
        }
    }

    /** A sieve could only repeat what the first stage has shown, at the risk of a miss. */
    @Test
    void theBestOfTheLargestAsksNoSieve() {
        Sets table = new Sets(21, Instances.additionTable(7));
        PackTask task = new PackTask(
                table,
                true,
                null,
                ANY,
                new SplittableRandom(1).longs(49, 1, 100).toArray());
        int[] largest =
                solve(PackQuestion.of(task.withGains(null)), Method.AUTO).witness();
        assertTrue(Coordinator.methods(PackQuestion.of(task.withSize(7)), Solo.run(1))
                .contains("sieve"));
        assertFalse(Coordinator.methods(PackQuestion.of(task).among(largest), Solo.run(1))
                .contains("sieve"));
    }
}
