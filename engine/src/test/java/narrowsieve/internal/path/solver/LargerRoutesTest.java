package narrowsieve.internal.path.solver;

import static narrowsieve.internal.path.PathTask.ANY;
import static narrowsieve.internal.path.PathTask.FREE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import narrowsieve.Answer;
import narrowsieve.Method;
import narrowsieve.Options;
import narrowsieve.internal.coordinator.Coordinator;
import narrowsieve.internal.coordinator.Outcome;
import narrowsieve.internal.coordinator.Solo;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.path.Gains;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.path.heuristics.Probe;
import narrowsieve.internal.run.Run;
import narrowsieve.oracle.Instances;
import narrowsieve.oracle.RouteOracle;
import org.junit.jupiter.api.Test;

/** Graphs that are too large for brute force: the methods against each other, and answers that follow from a formula. */
class LargerRoutesTest {
    private static long optimum(PathTask task, Method method) {
        try (Run run = new Run(Options.defaults().withSeed(1).withMethod(method))) {
            Outcome outcome = Coordinator.solve(RouteQuestion.of(task), run);
            assertEquals(outcome.solution() == null ? Answer.NO : Answer.YES, outcome.answer());
            return outcome.solution() == null ? Scores.NONE : outcome.solution().score();
        }
    }

    private static BigInteger count(PathTask task, long floor, Method method) {
        try (Run run = new Run(Options.defaults().withSeed(1).withMethod(method))) {
            RouteQuestion question = RouteQuestion.of(task);
            Coordinator.Counted counted =
                    Coordinator.count(question, floor, Coordinator.solve(question, run), null, run);
            assertEquals(Answer.YES, counted.outcome().answer());
            return counted.count();
        }
    }

    private static Gains equalGains(Adjacency graph, long vertexGain, long arcGain) {
        long[] vertices = new long[graph.vertexCount()];
        long[] arcs = new long[graph.arcCount()];
        Arrays.fill(vertices, vertexGain);
        Arrays.fill(arcs, arcGain);
        return new Gains(vertices, arcs);
    }

    private static PathTask sparseTask(SplittableRandom random) {
        int n = random.nextInt(16, 30);
        boolean directed = random.nextInt(3) == 0;
        boolean cycle = random.nextBoolean();
        Adjacency graph = Adjacency.of(n, Instances.graph(random, n, (directed ? 2.2 : 3.0) / n, directed), directed);
        int from = random.nextInt(3) == 0 ? random.nextInt(n) : FREE;
        int to = !cycle && random.nextInt(3) == 0 ? random.nextInt(n) : FREE;
        return new PathTask(graph, cycle, from, to, random.nextBoolean() ? ANY : random.nextInt(4, n - 4), null);
    }

    @Test
    void theMethodsAgreeOnOptimaAndCounts() {
        for (int seed = 0; seed < 50; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            PathTask plain = sparseTask(random);
            PathTask task = seed % 3 == 0 ? plain : plain.withGains(RouteOracle.randomGains(random, plain.graph()));
            long optimum = optimum(task, Method.SEARCH);
            for (Method method : List.of(Method.WIDTH, Method.CUTS, Method.AUTO)) {
                assertEquals(optimum, optimum(task, method), method + ", seed " + seed);
            }
            if (optimum != Scores.NONE) {
                long floor = task.gains() == null && task.size() == ANY && seed % 2 == 0 ? 1 : optimum;
                assertEquals(count(task, floor, Method.WIDTH), count(task, floor, Method.SEARCH), "seed " + seed);
            }
        }
    }

    @Test
    void equalGainsGiveTheLongest() {
        for (int seed = 0; seed < 40; seed++) {
            PathTask task = sparseTask(new SplittableRandom(seed)).withSize(ANY);
            long size = optimum(task, Method.SEARCH);
            long expected = size == Scores.NONE ? size : 2 * size + 5 * (task.cycle() ? size : size - 1);
            assertEquals(
                    expected, optimum(task.withGains(equalGains(task.graph(), 2, 5)), Method.SEARCH), "seed " + seed);
        }
    }

    @Test
    void countsWhatIsTooManyToList() {
        Adjacency complete = Adjacency.of(13, Instances.complete(13), false);
        // 12! / 2
        assertEquals(
                BigInteger.valueOf(239_500_800L),
                count(new PathTask(complete, true, FREE, FREE, 13, null), 13, Method.SEARCH));
        Adjacency tournament = Adjacency.of(100, Instances.complete(100), true);
        assertEquals(
                BigInteger.TWO.pow(98), count(new PathTask(tournament, false, 0, 99, ANY, null), 1, Method.SEARCH));
        Adjacency grid = Adjacency.of(31 * 31, Instances.grid(31, 31), false);
        PathTask shortest = new PathTask(grid, false, 0, 31 * 31 - 1, ANY, equalGains(grid, 0, -1));
        assertEquals(-60, optimum(shortest, Method.SEARCH));
        // 60 choose 30
        assertEquals(BigInteger.valueOf(118_264_581_564_861_424L), count(shortest, -60, Method.SEARCH));
    }

    @Test
    void findsShortAndLightCyclesInALargeGrid() {
        Adjacency grid = Adjacency.of(3600, Instances.grid(60, 60), false);
        PathTask cycles = new PathTask(grid, true, FREE, FREE, ANY, null);
        assertEquals(40, optimum(cycles.withSize(40), Method.SEARCH));
        assertEquals(Scores.NONE, optimum(cycles.withSize(41), Method.SEARCH));
        assertEquals(BigInteger.valueOf(2 * 59 * 58), count(cycles.withSize(6), 6, Method.SEARCH));
        assertEquals(-12, optimum(cycles.withGains(equalGains(grid, -1, -2)), Method.SEARCH));
    }

    @Test
    void theProbeNearlyFillsALargeRandomGraph() {
        int n = 40_000;
        SplittableRandom random = new SplittableRandom(1);
        int[] ends = new int[6 * n];
        for (int i = 0; i < ends.length; i++) {
            int j = random.nextInt(i + 1);
            ends[i] = ends[j];
            ends[j] = i % n;
        }
        Adjacency graph = Adjacency.of(n, ends, false);
        for (PathTask task : List.of(
                new PathTask(graph, false, FREE, FREE, ANY, null),
                new PathTask(graph, false, 0, 1, ANY, null),
                new PathTask(graph, true, 0, FREE, ANY, null))) {
            Probe probe = new Probe(task, 2, n);
            probe.attempt(Solo.run(1));
            assertTrue(RouteQuestion.of(task).score(probe.best()) >= 0.99 * n, probe.best().length + " vertices");
        }
    }

    /** Rotations give up after a few dozen vertices here, and the reductions take long. */
    @Test
    void theProbeGoesThroughMuchOfASparseGraph() {
        int n = 100_000;
        Adjacency graph =
                Adjacency.of(n, new SplittableRandom(1).ints(4L * n, 0, n).toArray(), false);
        for (int seed = 0; seed < 5; seed++) {
            Probe probe = new Probe(new PathTask(graph, seed == 0, FREE, FREE, ANY, null), 2, n);
            probe.attempt(Solo.run(seed));
            assertTrue(probe.best().length >= 0.4 * n, probe.best().length + " vertices");
        }
    }
}
