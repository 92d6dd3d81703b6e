package narrowsieve.internal.color;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import narrowsieve.Answer;
import narrowsieve.Options;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.Solver;
import narrowsieve.internal.run.Verdict;
import narrowsieve.oracle.ColorOracle;
import narrowsieve.oracle.Instances;
import narrowsieve.oracle.Runs;
import org.junit.jupiter.api.Test;

class ColorSolverTest {
    private static Verdict solve(Solver solver, Options options) {
        try (Run run = new Run(options)) {
            return run.solve(solver);
        }
    }

    private static void assertChromaticIndex(int index, int n, int[] ends) {
        Adjacency graph = Adjacency.of(n, ends, false);
        Options options = Options.defaults().withSeed(n);
        Verdict fewest = solve(ColorSolver.fewest(graph), options);
        assertEquals(Answer.YES, fewest.answer());
        assertEquals(index, fewest.value());
        for (int colors = Math.max(0, index - 1); colors <= index; colors++) {
            assertEquals(
                    colors == index ? Answer.YES : Answer.NO,
                    solve(ColorSolver.deciding(graph, colors), options).answer());
        }
    }

    @Test
    void agreesWithBruteForce() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 3000; round++) {
            int n = random.nextInt(11);
            int[] ends = Instances.graph(random, n, random.nextDouble(n < 7 ? 1 : 3.0 / n), false);
            int index = 0;
            while (!ColorOracle.colorable(n, ends, index)) {
                index++;
            }
            assertChromaticIndex(index, n, ends);
        }
    }

    @Test
    void knowsCompleteGraphsAndFlowers() {
        for (int n : new int[] {3, 4, 5, 6, 7, 30, 31}) {
            assertChromaticIndex(n - 1 + n % 2, n, Instances.complete(n));
            assertChromaticIndex(3 + n % 2, 4 * n, Instances.flower(n));
        }
    }

    /** An even flower that lacks an edge is too full to be peeled, and has room for a bridge at each end of the gap. */
    @Test
    void joinsBlocksThatShareVertices() {
        SplittableRandom random = new SplittableRandom(2);
        for (int round = 0; round < 100; round++) {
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
            assertChromaticIndex(3, n, ends.build().toArray());
        }
    }

    @Test
    void copesWithAMillionVertices() {
        assertChromaticIndex(2, 1_000_000, Instances.pathGraph(1_000_000));
        assertChromaticIndex(1_000_000, 1_000_001, Instances.star(1_000_000));
    }

    @Test
    void aLimitGivesOneColorMoreThanTheDegree() {
        Solver solver = ColorSolver.fewest(Adjacency.of(1204, Instances.flower(301), false));
        Verdict verdict = solve(solver, Runs.cancelledAfter(2));
        assertEquals(Answer.UNKNOWN, verdict.answer());
        assertEquals(4, verdict.value());
    }

    @Test
    void rejectsFalseWitnesses() {
        Solver solver = ColorSolver.deciding(Adjacency.of(4, Instances.pathGraph(4), false), 3);
        assertTrue(solver.accepts(2, new int[] {0, 1, 0}));
        for (int[] wrong : new int[][] {{0, 1}, {0, 1, 1}, {0, 1, 0}, {0, 1, 3}, {0, -1, 2}}) {
            assertFalse(solver.accepts(3, wrong));
        }
    }
}
