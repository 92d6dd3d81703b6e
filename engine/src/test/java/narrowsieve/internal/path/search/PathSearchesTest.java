package narrowsieve.internal.path.search;

import static narrowsieve.internal.path.PathTask.ANY;
import static narrowsieve.internal.path.PathTask.FREE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import narrowsieve.internal.coordinator.Purpose;
import narrowsieve.internal.coordinator.Scores;
import narrowsieve.internal.coordinator.Solo;
import narrowsieve.internal.coordinator.Subsolver;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.Gains;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.path.solver.RouteQuestion;
import narrowsieve.internal.run.Run;
import narrowsieve.oracle.Instances;
import narrowsieve.oracle.RouteOracle;
import org.junit.jupiter.api.Test;

/** Each search on its own, without the reductions or the other searches. */
class PathSearchesTest {
    private static final Run RUN = Solo.run(1);

    /** Keeps the last solution, which must be a real one with the score that was claimed. */
    private static final class Keeper implements Goal.Receiver {
        final RouteQuestion question;
        long best = Scores.NONE;

        Keeper(PathTask task) {
            question = RouteQuestion.of(task);
        }

        @Override
        public void take(int[] route, int size, long score) {
            assertEquals(score, question.score(Arrays.copyOf(route, size)));
            best = score;
        }
    }

    /** Any task in the form that the searches take. */
    private static PathTask randomTask(int seed, int mostVertices, boolean weighted) {
        SplittableRandom random = new SplittableRandom(seed);
        PathTask task = RouteOracle.randomTask(random, mostVertices, weighted);
        int to = task.from() == FREE || task.from() == task.to() ? FREE : task.to();
        return new PathTask(task.graph(), task.cycle(), task.from(), to, task.size(), task.gains());
    }

    private static long best(PathTask task, long mostSteps, Function<Goal, Search> maker) {
        Keeper keeper = new Keeper(task);
        Goal goal = new Goal(task, Purpose.BEST, Scores.ANY, task.graph().vertexCount(), keeper);
        Search search = maker.apply(goal);
        for (long step = 0; step < mostSteps && !goal.met() && !search.finished(); step++) {
            search.step();
        }
        return keeper.best;
    }

    private static long backtrack(PathTask task) {
        return best(task, Long.MAX_VALUE, goal -> SearchMethods.complete(goal, false, v -> goal.most, 1 << 16, RUN));
    }

    @Test
    void backtrackingDecidesEverySizeAndFindsTheLongest() {
        PathCase.many(1500).forEach(c -> {
            for (int k = 2; k <= c.n(); k++) {
                assertEquals(c.sizes().get(k) ? k : Scores.NONE, backtrack(c.task(k)), c::toString);
            }
            assertEquals(c.longest() < 1 ? Scores.NONE : c.longest(), backtrack(c.task(ANY)), c::toString);
        });
    }

    @Test
    void eachCompleteSearchOptimisesCountsAndListsFromAnyFloor() {
        int polynomial = 0;
        for (int seed = 0; seed < 2500; seed++) {
            PathTask task = randomTask(seed, 8, seed % 4 > 0);
            RouteOracle oracle = new RouteOracle(task);
            String name = "seed " + seed;
            long floor = oracle.optimum() == Scores.NONE ? 1 : oracle.optimum() - seed % 5L * (seed % 7 == 0 ? 100 : 1);
            Set<List<Integer>> expected = oracle.atLeast(floor);
            for (boolean byWalks : task.size() >= 2 ? List.of(false, true) : List.of(false)) {
                long found = best(
                        task,
                        Long.MAX_VALUE,
                        goal -> SearchMethods.complete(goal, byWalks, v -> goal.most, 1 << 16, RUN));
                assertEquals(oracle.optimum(), found, name);
                Subsolver counter = new RouteEnumeration(task, Purpose.COUNT, byWalks, route -> route, RUN);
                assertEquals(
                        expected.size(), Solo.count(counter, floor, 50, RUN).intValueExact(), name);
                List<int[]> listed = Solo.list(
                        new RouteEnumeration(task, Purpose.LIST, byWalks, route -> route, RUN), floor, 50, RUN);
                assertEquals(
                        expected,
                        new HashSet<>(listed.stream().map(oracle::canonical).toList()),
                        name);
                assertEquals(expected.size(), listed.size(), name);
            }
            Subsolver acyclic = AcyclicCounter.of(task, floor);
            if (acyclic != null) {
                assertEquals(
                        expected.size(), Solo.count(acyclic, floor, 50, RUN).intValueExact(), name);
                polynomial++;
            }
            if (ShortestRoutes.applies(task)) {
                assertEquals(oracle.optimum(), best(task, Long.MAX_VALUE, ShortestRoutes::new), name);
                polynomial++;
            }
            int[] order = task.cycle() || task.size() != ANY ? null : AcyclicPaths.order(task);
            if (order != null) {
                assertEquals(oracle.optimum(), best(task, 1, goal -> new AcyclicPaths(goal, order)), name);
                polynomial++;
            }
        }
        assertTrue(polynomial > 200, polynomial + " polynomial cases");
    }

    @Test
    void annealingOffersOnlySolutionsAndNearlyAlwaysReachesTheBest() {
        int misses = 0;
        int tasks = 0;
        for (int seed = 0; seed < 600; seed++) {
            PathTask task = randomTask(seed, 8, seed % 4 > 0);
            RouteOracle oracle = new RouteOracle(task);
            int[] start = firstSolution(task);
            if (start.length > 1) {
                long found = best(task, 8000, goal -> {
                    Search annealing = new RouteAnnealing(goal, new SplittableRandom(1));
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
                    Search windows = new WindowSearch(goal, 1 << 26, RUN);
                    windows.learn(task.score(start), start);
                    return windows;
                });
                improved += found > task.score(start) ? 1 : 0;
            }
        }
        assertTrue(improved >= 16, improved + " improved");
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

    private static int[] firstSolution(PathTask task) {
        Probe probe = new Probe(task.withGains(null), 2, task.graph().vertexCount());
        probe.attempt(RUN);
        return probe.best() == null ? new int[0] : probe.best();
    }

    @Test
    void edgeBranchingDecidesHamiltonianPathsAndCycles() {
        for (int seed = 0; seed < 2000; seed++) {
            PathTask any = randomTask(seed, 8, false);
            PathTask task = any.withSize(any.graph().vertexCount());
            if (task.size() >= Math.max(2, task.smallestSize())) {
                long found = best(task, Long.MAX_VALUE, goal -> new HamiltonianSearch(goal, new SplittableRandom(1)));
                assertEquals(new RouteOracle(task).optimum(), found, "seed " + seed);
            }
        }
    }

    @Test
    void rotationsOfferOnlySolutionsAndNearlyAlwaysReachTheLongest() {
        int misses = 0;
        for (int seed = 0; seed < 500; seed++) {
            PathTask task = randomTask(seed, 8, false);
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
}
