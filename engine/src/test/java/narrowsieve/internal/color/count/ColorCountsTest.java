package narrowsieve.internal.color.count;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import narrowsieve.Answer;
import narrowsieve.Options;
import narrowsieve.internal.color.search.EdgeOrder;
import narrowsieve.internal.color.solver.ColorQuestion;
import narrowsieve.internal.coordinator.Coordinator;
import narrowsieve.internal.coordinator.MethodRow;
import narrowsieve.internal.coordinator.Outcome;
import narrowsieve.internal.coordinator.Question;
import narrowsieve.internal.coordinator.Solo;
import narrowsieve.internal.graph.Multigraph;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.run.Run;
import narrowsieve.oracle.ColorOracle;
import narrowsieve.oracle.Instances;
import narrowsieve.oracle.Multigraphs;
import narrowsieve.oracle.Runs;
import org.junit.jupiter.api.Test;

class ColorCountsTest {
    private static BigInteger tally(Question question, int threads, Predicate<int[]> receiver) {
        try (Run run = new Run(Options.defaults().withSeed(threads).withThreads(threads))) {
            Outcome solved = Coordinator.solve(question, run);
            if (solved.answer() == Answer.NO) {
                return BigInteger.ZERO;
            }
            long floor = question.target().optimises()
                    ? solved.bound()
                    : question.target().least();
            return Coordinator.count(question, floor, solved, receiver, run).count();
        }
    }

    private static BigInteger count(Question question, int threads) {
        return tally(question, threads, null);
    }

    private static BigInteger count(int n, int[] ends, int colors) {
        return count(ColorQuestion.deciding(Multigraph.of(n, ends), colors), 2);
    }

    private static List<List<Integer>> list(Question question, int threads, int limit) {
        List<List<Integer>> listed = new ArrayList<>();
        tally(
                question,
                threads,
                witness -> listed.add(Arrays.stream(witness).boxed().toList()) && listed.size() < limit);
        return listed;
    }

    @Test
    void countsAndListsAgreeWithBruteForce() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 3000; round++) {
            int n = random.nextInt(1, 9);
            int[] ends = Multigraphs.ofBoundedDegree(random, n, random.nextInt(1, 6), random.nextInt(12));
            Multigraph graph = Multigraph.of(n, ends);
            int index = ColorOracle.chromaticIndex(n, ends);
            int colors = round % 3 == 0 ? index : Math.max(0, index + random.nextInt(-1, ends.length < 16 ? 9 : 2));
            Question question = round % 3 == 0 ? ColorQuestion.fewest(graph) : ColorQuestion.deciding(graph, colors);
            Set<List<Integer>> all = ColorOracle.partitions(graph.edgeEnds(), colors);
            List<List<Integer>> listed = list(question, 1, Integer.MAX_VALUE);
            assertEquals(all, new HashSet<>(listed));
            assertEquals(all.size(), listed.size());
            assertEquals(all.size(), count(question, 1).intValueExact());
            if (!all.isEmpty()) {
                try (Run run = Solo.run(round)) {
                    for (MethodRow counter : question.partsToEnumerate(Purpose.COUNT, -colors, run)
                            .get(0)
                            .portfolio()
                            .chosen()) {
                        assertEquals(
                                all.size(),
                                Solo.count(Solo.of(counter), -colors, 1 + round % 200, run)
                                        .intValueExact());
                    }
                }
            }
        }
    }

    @Test
    void tightPalettesAgreeWithBruteForce() {
        SplittableRandom random = new SplittableRandom(2);
        for (int round = 0; round < 300; round++) {
            int degree = random.nextInt(3, 5);
            int n = 2 * random.nextInt(2, degree == 3 ? 9 : 6);
            Multigraph graph = Multigraph.of(n, Multigraphs.ofBoundedDegree(random, n, degree, 30 * n));
            Question question = ColorQuestion.deciding(graph, degree);
            Set<List<Integer>> all = ColorOracle.partitions(graph.edgeEnds(), degree);
            assertEquals(all, new HashSet<>(list(question, 1, Integer.MAX_VALUE)));
            assertEquals(all.size(), count(question, 1).intValueExact());
        }
    }

    @Test
    void knowsOneFactorisationsAndLatinSquares() {
        assertEquals(BigInteger.valueOf(6240), count(8, Instances.complete(8), 7));
        int[] rowsAndColumns = IntStream.range(0, 36)
                .flatMap(i -> IntStream.of(i / 6, 6 + i % 6))
                .toArray();
        assertEquals(BigInteger.valueOf(812_851_200 / 720), count(12, rowsAndColumns, 6));
    }

    @Test
    void countsBeyondALong() {
        // A cycle of m edges has (k - 1)^m + (k - 1) colourings if m is even, and one partition into two matchings.
        int[] cycle = IntStream.range(0, 2000).map(i -> (i + 1) / 2 % 1000).toArray();
        BigInteger named = BigInteger.TWO.pow(1000).add(BigInteger.TWO);
        assertEquals(named.divide(BigInteger.valueOf(6)), count(1000, cycle, 3));
        // Any partition of disjoint edges will do, so this is a Bell number.
        int[] disjoint = IntStream.range(0, 60).toArray();
        assertEquals(new BigInteger("846749014511809332450147"), count(60, disjoint, 1_000_000));
    }

    @Test
    void aHubIsLeftToTheEnd() {
        // The second hub's colours are a derangement of the first's.
        int[] ends = IntStream.range(0, 200)
                .flatMap(i -> IntStream.of(i % 2, 2 + i / 2))
                .toArray();
        BigInteger derangements = BigInteger.ONE;
        for (int i = 1; i <= 100; i++) {
            derangements = derangements.multiply(BigInteger.valueOf(i)).add(BigInteger.valueOf(i % 2 == 0 ? 1 : -1));
        }
        assertEquals(derangements, count(102, ends, 100));
    }

    @Test
    void layersThatOutgrowTheMemoryAreCountedInPieces() {
        Multigraph graph = Multigraph.of(8, Instances.complete(8));
        for (long bytes : new long[] {0, 20_000, 1 << 30}) {
            FrontierCount count =
                    new FrontierCount(new EdgeOrder(graph, IntStream.range(0, 8).toArray()), 7);
            count.advance(Runs.endless(), bytes);
            assertEquals(BigInteger.valueOf(6240 * 5040), count.total());
        }
    }

    @Test
    void threadsAndSeedsChangeNothing() {
        Question question = ColorQuestion.fewest(Multigraph.of(8, Instances.complete(8)));
        assertEquals(list(question, 1, Integer.MAX_VALUE), list(question, 3, Integer.MAX_VALUE));
        assertEquals(count(question, 1), count(question, 3));
    }

    @Test
    void aWideGraphIsListedAtOnce() {
        Question question = ColorQuestion.fewest(Multigraph.of(20, Multigraphs.repeated(Instances.complete(20), 2)));
        assertEquals(20, new HashSet<>(list(question, 1, 20)).size());
    }
}
