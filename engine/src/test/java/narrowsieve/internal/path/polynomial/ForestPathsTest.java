package narrowsieve.internal.path.polynomial;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import narrowsieve.internal.coordinator.Solo;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.path.search.Goal;
import narrowsieve.internal.run.Purpose;
import narrowsieve.oracle.RouteOracle;
import org.junit.jupiter.api.Test;

class ForestPathsTest {
    @Test
    void agreesWithExhaustion() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 2000; round++) {
            int n = random.nextInt(2, 25);
            boolean directed = random.nextBoolean();
            int[] ends = IntStream.range(1, n)
                    .filter(v -> random.nextInt(12) > 0)
                    .flatMap(v -> {
                        int parent = Math.max(0, v - random.nextInt(1, 5));
                        return Arrays.stream(
                                new int[][] {{v, parent}, {parent, v}, {v, parent, parent, v}}[random.nextInt(3)]);
                    })
                    .toArray();
            Adjacency graph = Adjacency.of(n, ends, directed);
            int from = random.nextInt(4) == 0 ? random.nextInt(n) : PathTask.FREE;
            int to = from != PathTask.FREE && random.nextBoolean() ? (from + random.nextInt(1, n)) % n : PathTask.FREE;
            PathTask task =
                    new PathTask(graph, false, from, to, random.nextInt(1, 9), RouteOracle.randomGains(random, graph));
            RouteOracle oracle = new RouteOracle(task);
            Subsolver method = new ForestPaths(new Goal(task, Purpose.BEST, Scores.ANY, n), ForestPaths.order(graph));
            Solo.assertSolves(method, Scores.ANY, oracle.optimum(), oracle::score, 1000, Solo.run(round));
        }
    }
}
