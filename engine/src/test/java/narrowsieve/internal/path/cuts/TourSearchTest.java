package narrowsieve.internal.path.cuts;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import narrowsieve.internal.coordinator.Solo;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.run.Run;
import narrowsieve.oracle.Instances;
import narrowsieve.oracle.RouteOracle;
import org.junit.jupiter.api.Test;

class TourSearchTest {
    @Test
    void agreesWithBruteForceOnEveryKindOfTask() {
        for (int seed = 0; seed < 3000; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            PathTask task = RouteOracle.randomTask(random, 10, seed % 3 > 0);
            RouteOracle oracle = new RouteOracle(task);
            long optimum = oracle.optimum();
            long least = optimum == Scores.NONE || random.nextBoolean() ? Scores.ANY : optimum + random.nextInt(-2, 3);
            long turnSteps = 1L << random.nextInt(20);
            try (Run run = Solo.run(seed)) {
                assertDoesNotThrow(
                        () -> Solo.assertSolves(
                                new TourSearch(task, Purpose.BEST, run), least, optimum, oracle::score, turnSteps, run),
                        "seed " + seed);
            }
        }
    }

    /** Blossoms, branching and patching are rare on the smallest graphs. */
    @Test
    void agreesWithDepthFirstSearchOnLargerSparseGraphs() {
        for (int seed = 0; seed < 250; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int n = random.nextInt(16, 27);
            boolean directed = seed % 3 == 0;
            int[] ends = new int[directed ? 6 * n : 4 * n];
            Arrays.setAll(ends, i -> i % 2 == 0 ? i / 2 % n : random.nextInt(n));
            Adjacency graph = Adjacency.of(n, Arrays.copyOf(ends, ends.length - 2 * (n / 4)), directed);
            boolean cycle = random.nextBoolean();
            int from = random.nextBoolean() ? 0 : PathTask.FREE;
            int to = !cycle && random.nextInt(3) == 0 ? 1 : PathTask.FREE;
            int size = random.nextInt(3) == 0 ? random.nextInt(n / 2, n + 1) : PathTask.ANY;
            PathTask task = new PathTask(
                    graph, cycle, from, to, size, seed % 4 == 0 ? null : RouteOracle.randomGains(random, graph));
            assertSolves(task, seed);
        }
    }

    /** These are rounded by Lin-Kernighan search, which must cope with missing edges, forced ones and huge gains. */
    @Test
    void agreesWithDepthFirstSearchOnRoutesThroughAllOfADenseGraph() {
        for (int seed = 0; seed < 200; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int n = random.nextInt(8, 11);
            int[] pairs = Instances.complete(n);
            int[] ends = IntStream.range(0, pairs.length / 2)
                    .filter(e -> random.nextInt(10) < 7)
                    .flatMap(e -> IntStream.of(pairs[2 * e], pairs[2 * e + 1]))
                    .toArray();
            Adjacency graph = Adjacency.of(n, ends, false);
            int from = seed % 4 < 2 ? PathTask.FREE : 0;
            int to = seed % 4 < 3 ? PathTask.FREE : 1;
            assertSolves(new PathTask(graph, seed % 4 == 0, from, to, n, RouteOracle.randomGains(random, graph)), seed);
        }
    }

    private static void assertSolves(PathTask task, int seed) {
        long optimum = best(task, new int[task.graph().vertexCount()], 0, 0);
        try (Run run = Solo.run(seed)) {
            assertDoesNotThrow(
                    () -> Solo.assertSolves(
                            new TourSearch(task, Purpose.BEST, run),
                            Scores.ANY,
                            optimum,
                            route -> score(task, route),
                            5000,
                            run),
                    "seed " + seed);
        }
    }

    /** The best score among the routes that begin with the given vertices. */
    private static long best(PathTask task, int[] route, int length, int visited) {
        long best = length > 0 && ends(task, route, length) ? task.score(Arrays.copyOf(route, length)) : Scores.NONE;
        Adjacency graph = task.graph();
        int choices = length == 0 ? route.length : graph.degree(route[length - 1]);
        for (int i = 0; i < choices && length != task.size(); i++) {
            int v = length == 0 ? i : graph.head(graph.start(route[length - 1]) + i);
            boolean allowed = length == 0 ? task.from() < 0 || v == task.from() : !task.cycle() || v > route[0];
            if (allowed && (visited >> v & 1) == 0) {
                route[length] = v;
                best = Math.max(best, best(task, route, length + 1, visited | 1 << v));
            }
        }
        return best;
    }

    private static boolean ends(PathTask task, int[] route, int length) {
        int last = route[length - 1];
        return (task.size() == PathTask.ANY || length == task.size())
                && (task.cycle()
                        ? length >= task.smallestSize() && task.graph().hasArc(last, route[0])
                        : task.to() < 0 || last == task.to());
    }

    private static long score(PathTask task, int[] route) {
        boolean valid = ends(task, route, route.length)
                && Arrays.stream(route).distinct().count() == route.length
                && IntStream.range(1, route.length).allMatch(i -> task.graph().hasArc(route[i - 1], route[i]))
                && (task.from() < 0
                        || Arrays.stream(route, 0, task.cycle() ? route.length : 1)
                                .anyMatch(v -> v == task.from()));
        return valid ? task.score(route) : Scores.NONE;
    }
}
