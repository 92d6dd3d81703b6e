package narrowsieve;

import static narrowsieve.Samples.SIEVE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import narrowsieve.oracle.ColorOracle;
import narrowsieve.oracle.Instances;
import narrowsieve.oracle.PackOracle;
import narrowsieve.oracle.PathOracle;
import org.junit.jupiter.api.Test;

/** The optimisation modes with search off, and the default method's hand-over to a sieve. */
class OptimisationTest {
    @Test
    void sievesAloneFindTheOptimum() {
        for (int seed = 0; seed < 400; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Options options = SIEVE.withSeed(seed).withWitness(seed % 5 > 0);
            int n = random.nextInt(2, 9);
            boolean directed = seed % 3 == 0;
            int[] ends = Instances.graph(random, n, directed ? 0.25 : 0.35, directed);
            Graph<Integer> graph = Graph.numbered(n, ends, directed);
            assertOptimum(
                    PathOracle.longest(n, ends, directed, -1, -1),
                    Problem.longestPath(graph, Ends.free()).solve(options));
            int between = PathOracle.longest(n, ends, directed, 0, 1);
            Result<?> path = Problem.longestPath(graph, Ends.between(0, 1)).solve(options);
            if (between > 0) {
                assertOptimum(between, path);
            } else {
                assertEquals(Answer.NO, path.answer());
            }
            if (!directed) {
                int colors = 0;
                while (!ColorOracle.colorable(n, ends, colors)) {
                    colors++;
                }
                assertOptimum(colors, Problem.chromaticIndex(graph).solve(options));
            }
            int[][] sets = Instances.sets(random, 10, random.nextInt(8), 2, 3);
            assertOptimum(
                    PackOracle.maximum(sets),
                    Problem.maximumPacking(SetFamily.numbered(10, sets)).solve(options));
            int[][] tuples = Instances.tuples(random, 3, 5, random.nextInt(12));
            List<List<Integer>> boxed = Arrays.stream(tuples)
                    .map(tuple -> Arrays.stream(tuple).boxed().toList())
                    .toList();
            assertOptimum(
                    PackOracle.maximum(tuples),
                    Problem.maximumMatching(Tuples.of(boxed)).solve(options));
        }
    }

    @Test
    void theDefaultMethodSievesWhatSearchCannotSettle() {
        Result<?> result = Problem.maximumMatching(Samples.additionTable(16))
                .solve(Options.defaults().withSeed(1));
        assertOptimum(15, result);
        assertEquals("matching-sieve", result.method());
        assertTrue(result.errorBound().orElseThrow() > 0);
    }

    private static void assertOptimum(int expected, Result<?> result) {
        assertEquals(Answer.YES, result.answer(), "seed " + result.seed());
        assertEquals(expected, result.value().orElseThrow(), "seed " + result.seed());
        assertTrue(result.errorBound().orElseThrow() <= 1e-6);
    }
}
