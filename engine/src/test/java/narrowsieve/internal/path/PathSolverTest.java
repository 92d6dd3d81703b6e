package narrowsieve.internal.path;

import static narrowsieve.internal.path.PathQuestion.FREE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import narrowsieve.Answer;
import narrowsieve.Options;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.Solver;
import narrowsieve.internal.run.Verdict;
import narrowsieve.oracle.Instances;
import narrowsieve.oracle.PathOracle;
import narrowsieve.oracle.Runs;
import org.junit.jupiter.api.Test;

class PathSolverTest {
    private static final int MILLION = 1_000_000;

    private static Verdict solve(Solver solver, Options options) {
        try (Run run = new Run(options)) {
            return run.solve(solver);
        }
    }

    private static Verdict decide(Adjacency graph, int k, int from, int to) {
        return solve(
                PathSolver.deciding(new PathQuestion(graph, k, from, to)),
                Options.defaults().withSeed(k));
    }

    private static Verdict longest(Adjacency graph, int from, int to) {
        return solve(PathSolver.longest(graph, from, to), Options.defaults().withSeed(1));
    }

    @Test
    void agreesWithBruteForce() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 3000; round++) {
            int n = random.nextInt(15);
            boolean directed = random.nextInt(3) == 0;
            int[] ends = Instances.graph(random, n, random.nextDouble(1, 4) / n, directed);
            int from = n == 0 || random.nextBoolean() ? FREE : random.nextInt(n);
            int to = n == 0 || random.nextBoolean() ? FREE : random.nextInt(n);
            Adjacency graph = Adjacency.of(n, ends, directed);
            BitSet sizes = PathOracle.sizes(n, ends, directed, from, to);
            for (int k = 1; k <= n + 1; k++) {
                assertEquals(
                        sizes.get(k) ? Answer.YES : Answer.NO,
                        decide(graph, k, from, to).answer(),
                        "round " + round);
            }
            Verdict longest = longest(graph, from, to);
            assertEquals(sizes.isEmpty() ? Answer.NO : Answer.YES, longest.answer(), "round " + round);
            assertEquals(sizes.length() - 1, longest.value(), "round " + round);
        }
    }

    @Test
    void provesTheLongestPathAcrossAGridByParity() {
        Adjacency grid = Adjacency.of(64, Instances.grid(8, 8), false);
        Verdict longest = longest(grid, 0, 63);
        assertEquals(Answer.YES, longest.answer());
        assertEquals(63, longest.value());
        assertEquals(0, longest.risk());
        Verdict even = decide(grid, 40, 0, 63);
        assertEquals(Verdict.REDUCTION, even.method());
        assertTrue(even.reason().contains("odd number"), even.reason());
    }

    @Test
    void copesWithAMillionVerticesInARow() {
        Adjacency row = Adjacency.of(MILLION, Instances.pathGraph(MILLION), false);
        assertEquals(Answer.YES, decide(row, MILLION, FREE, FREE).answer());
        assertEquals(Answer.YES, decide(row, MILLION / 2, 7, MILLION / 2 + 6).answer());
        assertEquals(Answer.NO, decide(row, MILLION, FREE, 7).answer());
        assertEquals(MILLION, longest(row, FREE, FREE).value());
        assertEquals(
                MILLION,
                longest(Adjacency.of(MILLION, Instances.pathGraph(MILLION), true), FREE, FREE)
                        .value());
    }

    @Test
    void copesWithAHugeStarAndWithManyComponents() {
        assertEquals(
                3,
                longest(Adjacency.of(MILLION + 1, Instances.star(MILLION), false), FREE, FREE)
                        .value());
        int[] forks = IntStream.range(0, 100_000)
                .flatMap(i -> IntStream.of(0, 1, 1, 2, 2, 3, 2, 4).map(v -> 5 * i + v))
                .toArray();
        assertEquals(
                Answer.NO,
                decide(Adjacency.of(500_000, forks, false), 5, FREE, FREE).answer());
    }

    @Test
    void aLimitGivesTheBestSoFarAndASeedRepeatsIt() {
        int[] ends = Instances.graph(new SplittableRandom(3), 1500, 2.5 / 1500, false);
        Solver solver = PathSolver.longest(Adjacency.of(1500, ends, false), FREE, FREE);
        Verdict early = solve(solver, Runs.cancelledAfter(0));
        Verdict late = solve(solver, Runs.cancelledAfter(100));
        assertEquals(Answer.UNKNOWN, early.answer());
        assertEquals(Answer.UNKNOWN, late.answer());
        assertEquals("cancelled", late.reason());
        assertTrue(early.value() >= 1 && late.value() > 600, early.value() + " and " + late.value());
        assertArrayEquals(
                late.witness(), solve(solver, Runs.cancelledAfter(100)).witness());
    }

    @Test
    void rejectsFalseWitnesses() {
        Solver solver =
                PathSolver.deciding(new PathQuestion(Adjacency.of(4, Instances.pathGraph(4), false), 3, 1, FREE));
        assertTrue(solver.accepts(3, new int[] {1, 2, 3}));
        for (int[] wrong : new int[][] {{1, 2}, {1, 2, 1}, {0, 1, 2}, {1, 0, 2}, {1, 2, 4}}) {
            assertFalse(solver.accepts(wrong.length, wrong));
        }
    }
}
