package narrowsieve.internal.path.width;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import narrowsieve.internal.coordinator.Solo;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.method.NestedRun;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.method.Target;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.run.Run;
import narrowsieve.oracle.Instances;
import narrowsieve.oracle.RouteOracle;
import org.junit.jupiter.api.Test;

class WidthMethodTest {
    private static final int FREE = PathTask.FREE;
    private static final int ANY = PathTask.ANY;
    private static final long LONG_TURN = 1 << 22;

    private final Run run = Solo.run(1);

    @Test
    void optimaCountsAndListsMatchBruteForce() {
        for (int seed = 0; seed < 4000; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            PathTask task = RouteOracle.randomTask(random, seed % 20 < 2 ? 11 : 8, seed % 2 == 0);
            RouteOracle oracle = new RouteOracle(task);
            long optimum = oracle.optimum();
            long near = optimum == Scores.NONE ? 0 : optimum + 1 - random.nextInt(4);
            long floor = new long[] {Scores.ANY, near, Math.max(Scores.ANY, optimum), near / 2}[random.nextInt(4)];
            long steps = 1L << random.nextInt(4, 20);
            Run seeded = Solo.run(seed);

            Solo.assertSolves(
                    new WidthMethod(task, Purpose.BEST, random), floor, optimum, oracle::score, steps, seeded);

            Set<List<Integer>> expected = oracle.atLeast(floor);
            assertEquals(BigInteger.valueOf(expected.size()), count(task, floor, steps), "seed " + seed);
            Set<List<Integer>> listed = new HashSet<>();
            for (int[] witness : Solo.list(new WidthMethod(task, Purpose.LIST, random), floor, steps, seeded)) {
                assertTrue(oracle.score(witness) >= floor, "seed " + seed);
                assertTrue(listed.add(oracle.canonical(witness)), "seed " + seed);
            }
            assertEquals(expected, listed, "seed " + seed);
        }
    }

    /** A count keeps every pairing, so it checks the rank-based reduction where brute force cannot. */
    @Test
    void nothingIsCountedAboveTheOptimumOfAWiderGraph() {
        for (int seed = 0; seed < 40; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            boolean directed = seed % 4 == 0;
            int n = random.nextInt(16, 24);
            Adjacency graph =
                    Adjacency.of(n, Instances.graph(random, n, (directed ? 3.0 : 4.5) / n, directed), directed);
            PathTask task = new PathTask(graph, seed % 3 != 0, FREE, FREE, ANY, RouteOracle.randomGains(random, graph));
            NestedRun attempt = solve(task, Scores.ANY, Long.MAX_VALUE);
            assertTrue(attempt.isSettled());
            assertNotNull(attempt.best());
            assertEquals(BigInteger.ZERO, count(task, attempt.best().score() + 1, LONG_TURN), "seed " + seed);
            assertEquals(1, count(task, attempt.best().score(), LONG_TURN).signum(), "seed " + seed);
        }
    }

    /** OEIS A007764 and A003763. */
    @Test
    void countsTheRoutesOfAGridWhateverItsNumbering() {
        List<Integer> names = new ArrayList<>(IntStream.range(0, 100).boxed().toList());
        Collections.shuffle(names, new Random(3));
        Adjacency grid =
                Adjacency.of(100, IntStream.of(grid(10, 10)).map(names::get).toArray(), false);
        assertEquals(
                new BigInteger("41044208702632496804"),
                count(new PathTask(grid, false, names.get(0), names.get(99), ANY, null), Scores.ANY, LONG_TURN));
        assertEquals(
                BigInteger.valueOf(467_260_456_608L),
                count(new PathTask(grid, true, FREE, FREE, 100, null), 100, LONG_TURN));
    }

    /** A path along a ladder may cross at any rungs, so long as it ends on the right side. */
    @Test
    void countsOfManyWordsAreExact() {
        Adjacency ladder = Adjacency.of(2000, grid(1000, 2), false);
        assertEquals(BigInteger.TWO.pow(999), count(new PathTask(ladder, false, 0, 1999, ANY, null), 1, LONG_TURN));
    }

    @Test
    void anAttemptThatRunsOutOfStepsProvesNothing() {
        PathTask task = new PathTask(Adjacency.of(64, grid(8, 8), false), false, 0, 63, ANY, null);
        assertFalse(solve(task, 64, 1000).isSettled());
        NestedRun refuted = solve(task, 64, Long.MAX_VALUE);
        assertTrue(refuted.isSettled());
        assertNull(refuted.best());
        assertEquals(63, solve(task, 60, Long.MAX_VALUE).best().score());
    }

    @Test
    void givesUpAtTheMemoryLimit() {
        Adjacency grid = Adjacency.of(144, grid(12, 12), false);
        assertGivesUp(new PathTask(grid, true, FREE, FREE, ANY, null), 400_000, PlannedProgram.TOO_LARGE);
    }

    @Test
    void givesUpOnAWideGraph() {
        for (double chance : new double[] {0.2, 0.9}) {
            Adjacency graph = Adjacency.of(100, Instances.graph(new SplittableRandom(1), 100, chance, false), false);
            assertGivesUp(new PathTask(graph, true, FREE, FREE, ANY, null), 1 << 28, PlannedProgram.TOO_WIDE);
        }
    }

    private void assertGivesUp(PathTask task, long memory, String obstacle) {
        assertEquals(obstacle, Solo.obstacle(new WidthMethod(task, Purpose.COUNT, run.random("width")), memory, run));
    }

    private NestedRun solve(PathTask task, long wanted, long steps) {
        NestedRun attempt = new NestedRun(
                new WidthMethod(task, Purpose.BEST, new SplittableRandom(1)), new Target(wanted, Scores.UNBOUNDED));
        attempt.advance(Budget.endless(run), steps, 1 << 28);
        return attempt;
    }

    private BigInteger count(PathTask task, long floor, long steps) {
        return Solo.count(new WidthMethod(task, Purpose.COUNT, run.random("width")), floor, steps, run);
    }

    private static int[] grid(int rows, int columns) {
        IntStream.Builder ends = IntStream.builder();
        for (int v = 0; v < rows * columns; v++) {
            if ((v + 1) % columns != 0) {
                ends.add(v).add(v + 1);
            }
            if (v >= columns) {
                ends.add(v).add(v - columns);
            }
        }
        return ends.build().toArray();
    }
}
