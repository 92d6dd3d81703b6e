package narrowsieve.internal.path.heuristics;

import static narrowsieve.internal.path.PathTask.ANY;
import static narrowsieve.internal.path.PathTask.FREE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import narrowsieve.internal.coordinator.Solo;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.path.Gains;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.path.search.Goal;
import narrowsieve.internal.path.search.PathSearch;
import narrowsieve.internal.path.solver.RouteQuestion;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.run.Run;
import narrowsieve.oracle.Instances;
import narrowsieve.oracle.RouteOracle;
import org.junit.jupiter.api.Test;

/** Each heuristic on its own. */
class HeuristicsTest {
    private static final Run RUN = Solo.run(1);

    /** The best score after so many moves. The solution must be a real one. */
    private static long best(PathTask task, long moves, Function<Goal, PathSearch> maker) {
        Goal goal = new Goal(task, Purpose.BEST, Scores.ANY, task.graph().vertexCount());
        PathSearch search = maker.apply(goal);
        RouteQuestion question = RouteQuestion.of(task);
        for (long move = 0; move < moves && !goal.met(); move++) {
            long before = goal.wanted();
            search.step();
            if (goal.wanted() > before) {
                assertEquals(goal.wanted() - 1, question.score(goal.best()));
            }
        }
        return goal.wanted() - 1;
    }

    @Test
    void annealingOffersOnlySolutionsAndNearlyAlwaysReachesTheBest() {
        int misses = 0;
        int tasks = 0;
        for (int seed = 0; seed < 600; seed++) {
            PathTask task = RouteOracle.randomSearchTask(seed, 8, seed % 4 > 0);
            RouteOracle oracle = new RouteOracle(task);
            int[] start = firstSolution(task);
            if (start.length > 1) {
                long found = best(task, 8000, goal -> {
                    RouteAnnealing annealing = new RouteAnnealing(goal, new SplittableRandom(1));
                    annealing.learn(task.score(start), start);
                    return annealing;
                });
                boolean single = oracle.atLeast(oracle.optimum()).stream().allMatch(route -> route.size() == 1);
                misses += Math.max(found, task.score(start)) < oracle.optimum() && !single ? 1 : 0;
                tasks++;
            }
        }
        assertTrue(tasks > 200 && misses < tasks / 10, misses + " misses in " + tasks);
    }

    @Test
    void windowsOfferOnlySolutionsAndImproveOnPoorOnes() {
        int improved = 0;
        for (int seed = 0; seed < 24; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            boolean directed = seed % 3 == 0;
            int[] ends = Instances.grid(4, 60);
            int[] arcs = Arrays.copyOf(ends, 2 * ends.length);
            for (int i = ends.length; i < arcs.length; i += 2) {
                boolean twoWay = random.nextInt(8) > 0;
                arcs[i] = ends[i - ends.length + 1];
                arcs[i + 1] = twoWay ? ends[i - ends.length] : arcs[i];
            }
            Adjacency graph = Adjacency.of(240, arcs, directed);
            Gains gains = seed % 4 < 2 ? null : RouteOracle.randomGains(random, graph);
            PathTask task = new PathTask(graph, seed % 2 == 0, seed % 5 < 2 ? 7 : FREE, FREE, ANY, gains);
            int[] start = DeepRoute.of(task.withGains(null), random);
            if (start != null) {
                long found = best(task, 3, goal -> {
                    WindowSearch windows = new WindowSearch(goal, 1 << 26, RUN);
                    windows.learn(task.score(start), start);
                    return windows;
                });
                improved += found > task.score(start) ? 1 : 0;
            }
        }
        assertTrue(improved >= 16, improved + " improved");
    }

    private static int[] firstSolution(PathTask task) {
        Probe probe = new Probe(task.withGains(null), 2, task.graph().vertexCount());
        probe.attempt(RUN);
        return probe.best() == null ? new int[0] : probe.best();
    }

    @Test
    void rotationsOfferOnlySolutionsAndNearlyAlwaysReachTheLongest() {
        int misses = 0;
        for (int seed = 0; seed < 500; seed++) {
            PathTask task = RouteOracle.randomSearchTask(seed, 8, false);
            long optimum = new RouteOracle(task).optimum();
            boolean guided = seed % 2 == 0;
            long found = best(task, 1000, goal -> {
                var search =
                        new RotationSearch(goal, task.graph().reversed(), v -> goal.most, new SplittableRandom(1), 1);
                return guided ? search.guidedByCover() : search;
            });
            misses += found < optimum ? 1 : 0;
        }
        assertTrue(misses < 20, misses + " misses");
    }

    @Test
    void segmentedPathRollsBack() {
        SplittableRandom random = new SplittableRandom(1);
        SegmentedPath path = new SegmentedPath(60);
        path.load(IntStream.range(0, 30).toArray(), 30);
        for (int round = 0; round < 2000; round++) {
            List<Integer> before =
                    IntStream.range(0, path.size()).mapToObj(path::get).toList();
            path.mark();
            for (int moves = 1 << random.nextInt(7); moves > 0; moves--) {
                int v = random.nextInt(60);
                if (!path.contains(v)) {
                    path.append(v);
                } else if (path.size() > 1 && random.nextBoolean()) {
                    path.removeLast();
                } else {
                    path.reverseFrom(path.indexOf(v));
                }
            }
            if (random.nextBoolean()) {
                path.commit();
                continue;
            }
            path.rollBack();
            for (int v = 0; v < 60; v++) {
                assertEquals(before.indexOf(v), path.contains(v) ? path.indexOf(v) : -1);
            }
        }
    }

    @Test
    void segmentedPathBehavesAsAList() {
        SplittableRandom random = new SplittableRandom(1);
        SegmentedPath path = new SegmentedPath(60);
        List<Integer> list = new ArrayList<>();
        for (int move = 0; move < 100_000; move++) {
            int v = random.nextInt(60);
            assertEquals(list.indexOf(v), path.contains(v) ? path.indexOf(v) : -1);
            if (!path.contains(v)) {
                path.append(v);
                list.add(v);
                continue;
            }
            int index = list.indexOf(v);
            assertEquals(v, path.get(index));
            switch (random.nextInt(3)) {
                case 0 -> assertEquals(list.remove(list.size() - 1), path.removeLast());
                case 1 -> {
                    path.reverseFrom(index);
                    Collections.reverse(list.subList(index, list.size()));
                }
                default -> {
                    int middle = random.nextInt(index, list.size());
                    path.swapBlocks(index, middle);
                    Collections.rotate(list.subList(index, list.size()), index - middle);
                }
            }
        }
        assertArrayEquals(list.stream().mapToInt(v -> v).toArray(), Arrays.copyOf(path.flatten(), path.size()));
    }

    @Test
    void rotationsBuildOnTheBestSolution() {
        PathTask ladder = new PathTask(Adjacency.of(6000, Instances.grid(3000, 2), false), false, 0, FREE, ANY, null);
        int[] snake =
                IntStream.range(0, 5990).map(i -> i / 2 % 2 == 0 ? i : i ^ 1).toArray();
        for (boolean isTold : new boolean[] {false, true}) {
            long found = best(ladder, 30_000, goal -> {
                RotationSearch search =
                        new RotationSearch(goal, ladder.graph(), v -> goal.most, new SplittableRandom(1), 1);
                search.learn(snake.length, isTold ? snake : new int[0]);
                return search;
            });
            assertEquals(isTold, found >= snake.length, found + " vertices");
        }
    }
}
