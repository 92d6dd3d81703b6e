package narrowsieve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import narrowsieve.RandomCase.Worth;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.search.SizeRange;
import narrowsieve.oracle.RouteOracle;

/** Random questions about paths and cycles: simple ones by {@link Problem}'s factories, and others by {@link Routes}. */
final class RandomRoutes {
    private final PathTask task;
    private final RandomGraph input;
    private final RandomWeights weights;

    private RandomRoutes(PathTask task, SplittableRandom random, RandomWeights weights) {
        this.task = task;
        this.weights = weights;
        input = new RandomGraph(task.graph(), random, weights);
    }

    static RandomCase<List<Integer>> draw(SplittableRandom random, RandomWeights weights) {
        PathTask task = RouteOracle.randomTask(random, random.nextInt(4) == 0 ? 13 : 9, false);
        if (random.nextInt(5) < 2) {
            return new RandomRoutes(task, random, weights).simple(random);
        }
        PathTask free = new PathTask(task.graph(), task.cycle(), PathTask.FREE, PathTask.FREE, PathTask.ANY, null);
        return new RandomRoutes(free, random, weights).constrained(random);
    }

    private RandomCase<List<Integer>> simple(SplittableRandom random) {
        boolean open = task.size() == PathTask.ANY;
        boolean anySize = open && random.nextInt(3) == 0;
        Problem<List<Integer>> problem =
                task.cycle() ? cycles(input.graph, task, anySize) : paths(input.graph, task, anySize);
        return with(problem, route -> true, open && !anySize ? 1 : 0, !anySize);
    }

    private RandomCase<List<Integer>> constrained(SplittableRandom random) {
        int n = task.graph().vertexCount();
        Set<Integer> starts = RandomCase.someOf(random, n, 5, task.cycle() ? 1 : 0.4);
        Set<Integer> stops = RandomCase.someOf(random, n, 5, task.cycle() ? 1 : 0.4);
        Set<Integer> through = RandomCase.someOf(random, n, 4, 0.4);
        Set<Integer> avoided = RandomCase.someOf(random, n, 2, 0.75);
        Routes<Integer> routes = (task.cycle() ? Routes.cycles(input.graph) : Routes.paths(input.graph))
                .through(through)
                .avoiding(avoided);
        routes = starts.isEmpty() ? routes : routes.from(starts);
        routes = stops.isEmpty() ? routes : routes.to(stops);

        int aim = random.nextInt(-1, 2);
        boolean hamiltonian = aim == 0 && random.nextInt(8) == 0;
        SizeRange range = RandomCase.sizes(random, 1, n);
        SizeRange sizes = hamiltonian ? SizeRange.exactly(Math.max(1, n - avoided.size())) : range;
        Problem<List<Integer>> problem = hamiltonian
                ? routes.hamiltonian()
                : (aim == 0 ? routes.any() : aim > 0 ? routes.longest() : routes.shortest())
                        .withSize(sizes.least(), sizes.most());
        Predicate<List<Integer>> fits = route -> sizes.contains(route.size())
                && route.containsAll(through)
                && Collections.disjoint(route, avoided)
                && (starts.isEmpty() || starts.contains(route.get(0)))
                && (stops.isEmpty() || stops.contains(route.get(route.size() - 1)));
        boolean onlyAnchored = through.size() <= (task.cycle() ? 1 : 0);
        return with(problem, fits, sizes.isExact() ? 0 : aim, onlyAnchored && (aim != 0 || !sizes.isAll()));
    }

    private RandomCase<List<Integer>> with(
            Problem<List<Integer>> problem, Predicate<List<Integer>> fits, int bySize, boolean sievable) {
        RouteOracle oracle = new RouteOracle(task);
        Map<Object, Worth> all = new HashMap<>();
        for (List<Integer> route : oracle.atLeast(Scores.ANY)) {
            List<Integer> reversed = new ArrayList<>(route);
            Collections.reverse(reversed);
            if (fits.test(route) || (!task.graph().directed() && fits.test(reversed))) {
                all.put(route, new Worth(route.size(), input.weight(route, input.edgesAlong(route, task.cycle()))));
            }
        }
        Function<Solution<List<Integer>>, Object> form = solution -> {
            List<Integer> route = solution.witness();
            assertTrue(
                    fits.test(route)
                            && oracle.score(route.stream().mapToInt(v -> v).toArray()) != Scores.NONE,
                    route::toString);
            assertEquals(
                    input.edgesAlong(route, task.cycle()),
                    IntStream.of(solution.indices()).boxed().toList());
            return oracle.canonical(route);
        };

        return weights.ask(task.cycle() ? "cycle" : "path", problem, all, form, bySize, sievable, true);
    }

    private static Problem<List<Integer>> paths(Graph<Integer> graph, PathTask task, boolean anySize) {
        Ends<Integer> ends = task.from() < 0
                ? (task.to() < 0 ? Ends.free() : Ends.to(task.to()))
                : (task.to() < 0 ? Ends.from(task.from()) : Ends.between(task.from(), task.to()));
        if (task.size() != PathTask.ANY) {
            return Problem.path(graph, task.size(), ends);
        }
        return anySize ? Problem.anyPath(graph, ends) : Problem.longestPath(graph, ends);
    }

    private static Problem<List<Integer>> cycles(Graph<Integer> graph, PathTask task, boolean anySize) {
        boolean free = task.from() < 0;
        if (task.size() != PathTask.ANY) {
            return free ? Problem.cycle(graph, task.size()) : Problem.cycle(graph, task.size(), task.from());
        }
        if (anySize) {
            return free ? Problem.anyCycle(graph) : Problem.anyCycle(graph, task.from());
        }
        return free ? Problem.longestCycle(graph) : Problem.longestCycle(graph, task.from());
    }
}
