package narrowsieve.internal.color.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import narrowsieve.Answer;
import narrowsieve.Method;
import narrowsieve.Options;
import narrowsieve.internal.coordinator.Coordinator;
import narrowsieve.internal.coordinator.Outcome;
import narrowsieve.internal.coordinator.Question;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.Multigraph;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.run.Fingerprint;
import narrowsieve.internal.run.Run;
import narrowsieve.oracle.ColorOracle;
import narrowsieve.oracle.Instances;
import narrowsieve.oracle.Multigraphs;
import narrowsieve.oracle.Runs;
import org.junit.jupiter.api.Test;

class ColorQuestionTest {
    private static Outcome solve(Question question, Options options) {
        try (Run run = new Run(options)) {
            return Coordinator.solve(question, run);
        }
    }

    private static void assertChromaticIndex(int index, int n, int[] ends) {
        assertChromaticIndex(index, n, ends, Method.AUTO);
    }

    private static void assertChromaticIndex(int index, int n, int[] ends, Method method) {
        Multigraph graph = Multigraph.of(n, ends);
        Options options = Options.defaults().withSeed(n).withMethod(method).withError(1e-9);
        Outcome fewest = solve(ColorQuestion.fewest(graph), options);
        assertEquals(Answer.YES, fewest.answer());
        assertEquals(-index, fewest.solution().score());
        assertEquals(-index, fewest.bound());
        assertTrue(
                ColorOracle.isProper(graph.edgeEnds(), index, fewest.solution().witness()));
        for (int colors = Math.max(0, index - 1); colors <= index + 1; colors++) {
            Outcome decided = solve(ColorQuestion.deciding(graph, colors), options);
            assertEquals(colors >= index ? Answer.YES : Answer.NO, decided.answer());
        }
    }

    @Test
    void agreesWithBruteForce() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 3000; round++) {
            int n = random.nextInt(11);
            int[] ends = Instances.graph(random, n, random.nextDouble(n < 7 ? 1 : 3.0 / n), false);
            assertChromaticIndex(ColorOracle.chromaticIndex(n, ends), n, ends);
        }
    }

    @Test
    void agreesWithBruteForceOnMultigraphs() {
        SplittableRandom random = new SplittableRandom(2);
        int twoAboveTheDegree = 0;
        for (int round = 0; round < 3000; round++) {
            int n = random.nextInt(2, 10);
            int degree = random.nextInt(2, n < 5 ? 9 : n < 7 ? 7 : 5);
            int[] ends = Multigraphs.ofBoundedDegree(random, n, degree, random.nextInt(1, 15 * n));
            int index = ColorOracle.chromaticIndex(n, ends);
            twoAboveTheDegree += index > degree + 1 ? 1 : 0;
            assertChromaticIndex(index, n, ends, round % 2 == 0 ? Method.AUTO : Method.SEARCH);
            if (round % 4 == 0 && ends.length <= 24) {
                assertChromaticIndex(index, n, ends, Method.SIEVE);
            }
        }
        assertTrue(twoAboveTheDegree > 50);
    }

    /** Too large for brute force. On at most 8 vertices, the degree and the odd sets are known to give the answer. */
    @Test
    void meetsTheOddSetBoundAtHighMultiplicities() {
        SplittableRandom random = new SplittableRandom(3);
        for (int round = 0; round < 150; round++) {
            int n = random.nextInt(3, 9);
            int[] ends = round % 2 == 0
                    ? Multigraphs.thickened(random, Instances.graph(random, n, 0.7, false), 20)
                    : Multigraphs.ofBoundedDegree(random, n, 30, 200 * n);
            int index = Math.max(Multigraph.of(n, ends).maxDegree(), ColorOracle.density(n, ends));
            assertChromaticIndex(index, n, ends);
        }
    }

    @Test
    void knowsCompleteGraphsAndFlowers() {
        for (int n : new int[] {3, 4, 5, 6, 7, 20, 21}) {
            for (int rounds = 1; rounds <= 3; rounds++) {
                assertChromaticIndex(rounds * (n - 1 + n % 2), n, Multigraphs.repeated(Instances.complete(n), rounds));
            }
            assertChromaticIndex(3 + n % 2, 4 * n, Instances.flower(n));
        }
    }

    @Test
    void anOddNumberOfPetersenGraphsNeedsAColorThatNoOddSetCallsFor() {
        for (int times = 1; times <= 4; times++) {
            assertChromaticIndex(3 * times + times % 2, 10, Multigraphs.repeated(Multigraphs.petersen(), times));
        }
    }

    /** An even flower that lacks an edge is too full to be peeled, and has room for a bridge at each end of the gap. */
    @Test
    void joinsBlocksThatShareVertices() {
        SplittableRandom random = new SplittableRandom(4);
        for (int round = 0; round < 60; round++) {
            IntStream.Builder ends = IntStream.builder();
            int n = 0;
            for (int block = 0, port = 0; block < 6; block++) {
                int size = 2 * random.nextInt(2, 8);
                int shift = n;
                Arrays.stream(Instances.flower(size)).skip(2).forEach(v -> ends.add(shift + v));
                ends.add(port).add(shift);
                port = shift + size;
                n += 4 * size;
            }
            int times = 1 + round % 2;
            assertChromaticIndex(3 * times, n, Multigraphs.repeated(ends.build().toArray(), times));
        }
    }

    @Test
    void copesWithLargeGraphs() {
        assertChromaticIndex(2, 300_000, Instances.pathGraph(300_000));
        assertChromaticIndex(300_000, 300_001, Instances.star(300_000));
        assertChromaticIndex(40_000, 4, Multigraphs.repeated(Instances.grid(2, 2), 20_000));
    }

    @Test
    void aLimitLeavesAColoringAndABound() {
        Question question = ColorQuestion.fewest(Multigraph.of(1204, Instances.flower(301)));
        Outcome outcome = solve(question, Runs.cancelledAfter(2));
        assertEquals(Answer.UNKNOWN, outcome.answer());
        assertEquals(List.of(-4L, -3L), List.of(outcome.solution().score(), outcome.bound()));
    }

    @Test
    void rejectsFalseWitnesses() {
        Question question = ColorQuestion.deciding(Multigraph.of(4, new int[] {0, 1, 1, 2, 2, 3, 3, 2}), 3);
        assertEquals(-3, question.score(new int[] {0, 1, 0, 2}));
        for (int[] wrong : new int[][] {{0, 1, 0}, {0, 1, 0, 0}, {0, 1, 1, 2}, {0, 1, 0, 3}, {0, -1, 2, 1}}) {
            assertEquals(Scores.NONE, question.score(wrong));
        }
    }

    @Test
    void onlyParallelEdgesChangeTheFingerprint() {
        int[] ends = {3, 1, 0, 2, 2, 2, 1, 0};
        long simple = Adjacency.of(5, ends, false).addTo(new Fingerprint()).value();
        assertEquals(simple, ColorQuestion.fewest(Multigraph.of(5, ends)).inputFingerprint());
        assertTrue(simple
                != ColorQuestion.fewest(Multigraph.of(5, Multigraphs.repeated(ends, 2)))
                        .inputFingerprint());
    }
}
