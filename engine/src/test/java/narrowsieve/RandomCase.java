package narrowsieve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import narrowsieve.internal.coordinator.Scores;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.path.model.RouteModel;
import narrowsieve.internal.path.model.SizeRange;
import narrowsieve.oracle.Instances;
import narrowsieve.oracle.RouteOracle;

/**
 * A random problem of the public API, and all its solutions by exhaustion.
 *
 * @param solutions the solutions that the problem asks for, which in an optimisation are the optimal ones
 * @param form one form for all the ways to write a solution
 * @param sized whether the problem asks for the largest size, or the fewest colours
 * @param sign 1 for the heaviest, -1 for the lightest, and 0 without weights
 */
record RandomCase<W>(
        String kind,
        Problem<W> problem,
        Map<Object, Worth> solutions,
        Function<W, Object> form,
        boolean sized,
        boolean anySize,
        int sign) {

    record Worth(int size, BigDecimal weight) {}

    static RandomCase<?> of(SplittableRandom random) {
        int sign = random.nextInt(3) == 0 ? 2 * random.nextInt(2) - 1 : 0;
        return switch (random.nextInt(5)) {
            case 0, 1 -> route(random, sign);
            case 2, 3 -> packing(random, sign);
            default -> coloring(random);
        };
    }

    /** Ties, zeros, either sign, weights near the limit of a long, and weights with too many digits for one. */
    private static List<BigDecimal> weights(SplittableRandom random, int count, int style) {
        List<BigDecimal> weights = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            BigDecimal small = BigDecimal.valueOf(random.nextInt(-2, 4));
            weights.add(
                    switch (style) {
                        case 0 -> small;
                        case 1 -> BigDecimal.valueOf(random.nextInt(0, 500), random.nextInt(3));
                        case 2 -> small.scaleByPowerOfTen(16).add(BigDecimal.valueOf(random.nextInt(3)));
                        default -> small.add(BigDecimal.valueOf(random.nextInt(-3, 4), 25));
                    });
        }
        return weights;
    }

    private static RandomCase<List<Integer>> route(SplittableRandom random, int sign) {
        PathTask drawn = RouteOracle.randomTask(random, random.nextInt(4) == 0 ? 13 : 9, false);
        int n = drawn.graph().vertexCount();
        Constraints constraints = random.nextInt(5) < 2 ? Constraints.of(random, drawn) : null;
        PathTask task = constraints == null
                ? drawn
                : new PathTask(drawn.graph(), drawn.cycle(), drawn.cycle() ? drawn.from() : -1, -1, PathTask.ANY, null);
        int[] once = task.graph().edgeEnds();
        int[] ends = IntStream.concat(IntStream.of(once), IntStream.of(once).limit(2L * random.nextInt(3)))
                .toArray();
        int style = random.nextInt(4);
        List<BigDecimal> onEdges = weights(random, ends.length / 2, style);
        List<BigDecimal> onVertices = weights(random, random.nextInt(2) * n, style);
        Graph<Integer> graph = Graph.numbered(n, ends, task.graph().directed(), onEdges, onVertices);
        RouteOracle oracle = new RouteOracle(task);
        Map<Object, Worth> all = new HashMap<>();
        for (List<Integer> route : oracle.atLeast(Scores.ANY)) {
            BigDecimal weight = BigDecimal.ZERO;
            for (int i = 0; i < route.size(); i++) {
                weight = onVertices.isEmpty() ? weight : weight.add(onVertices.get(route.get(i)));
                if (task.cycle() || i + 1 < route.size()) {
                    int u = route.get(i);
                    int v = route.get((i + 1) % route.size());
                    weight = weight.add(IntStream.range(0, onEdges.size())
                            .filter(e -> (ends[2 * e] == u && ends[2 * e + 1] == v)
                                    || (!graph.isDirected() && ends[2 * e] == v && ends[2 * e + 1] == u))
                            .mapToObj(onEdges::get)
                            .max(byWeight(sign))
                            .orElseThrow());
                }
            }
            all.put(route, new Worth(route.size(), weight));
        }

        Function<List<Integer>, Object> form =
                route -> oracle.score(route.stream().mapToInt(v -> v).toArray()) == Scores.NONE
                        ? "none"
                        : oracle.canonical(route);
        String kind = task.cycle() ? "cycle" : "path";
        if (constraints != null) {
            oracle.atLeast(Scores.ANY).stream()
                    .filter(route -> !constraints.hold(route, !graph.isDirected()))
                    .forEach(all::remove);
            RouteModel model = constraints.model(task, random.nextBoolean());
            return best(
                    kind,
                    Problem.routes(graph, model),
                    all,
                    route -> constraints.hold(route, false) ? form.apply(route) : "none",
                    model.longest(),
                    false,
                    sign);
        }
        boolean open = task.size() == PathTask.ANY;
        boolean anySize = open && random.nextInt(3) == 0;
        return best(
                kind,
                task.cycle() ? cycles(graph, task, anySize) : paths(graph, task, anySize),
                all,
                form,
                open && !anySize,
                anySize,
                sign);
    }

    /** Sets of ends, of which an empty one means any vertex, and a range of sizes. */
    private record Constraints(Set<Integer> starts, Set<Integer> stops, int least, int most) {
        static Constraints of(SplittableRandom random, PathTask task) {
            int n = task.graph().vertexCount();
            Supplier<Set<Integer>> ends =
                    () -> new TreeSet<>(random.ints(task.cycle() ? 0 : random.nextInt(3) * random.nextInt(1, 4), 0, n)
                            .boxed()
                            .toList());
            int least = random.nextBoolean() ? 1 : random.nextInt(1, n + 2);
            return new Constraints(
                    ends.get(),
                    ends.get(),
                    least,
                    random.nextInt(3) == 0 ? Integer.MAX_VALUE : least + random.nextInt(n + 1));
        }

        boolean hold(List<Integer> route, boolean eitherWay) {
            int first = route.get(0);
            int last = route.get(route.size() - 1);
            return least <= route.size()
                    && route.size() <= most
                    && (joins(first, last) || (eitherWay && joins(last, first)));
        }

        private boolean joins(int start, int stop) {
            return (starts.isEmpty() || starts.contains(start)) && (stops.isEmpty() || stops.contains(stop));
        }

        RouteModel model(PathTask task, boolean longest) {
            return new RouteModel(
                    task.graph(),
                    task.cycle(),
                    array(starts),
                    array(stops),
                    task.from(),
                    new SizeRange(least, most),
                    longest && least < most,
                    null);
        }

        private static int[] array(Set<Integer> vertices) {
            return vertices.isEmpty()
                    ? null
                    : vertices.stream().mapToInt(v -> v).toArray();
        }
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

    private static RandomCase<List<List<Integer>>> packing(SplittableRandom random, int sign) {
        String kind = List.of("match", "pack", "cover").get(random.nextInt(3));
        boolean tuples = kind.equals("match");
        int elements = random.nextInt(4, 13);
        int[][] sets = tuples
                ? Instances.tuples(random, random.nextInt(2, 5), random.nextInt(2, 6), random.nextInt(24))
                : Instances.sets(random, elements, random.nextInt(22), random.nextInt(1, 4), random.nextInt(3, 5));
        List<BigDecimal> weights = weights(random, sets.length, random.nextInt(4));
        List<List<Integer>> boxed = Arrays.stream(sets)
                .map(set -> IntStream.of(set).boxed().toList())
                .toList();
        Map<Set<Integer>, BigDecimal> distinct = new HashMap<>();
        for (int i = 0; i < sets.length; i++) {
            distinct.merge(Set.copyOf(boxed.get(i)), weights.get(i), (a, b) -> sign > 0 ? a.max(b) : a.min(b));
        }
        List<Integer> secondary = IntStream.range(0, random.nextInt(3)).boxed().toList();
        int p = kind.equals("cover") || random.nextBoolean() ? -1 : random.nextInt(6);
        Map<Object, Worth> all = new HashMap<>();
        for (Set<Set<Integer>> packing : packings(List.copyOf(distinct.keySet()))) {
            Set<Integer> union = new HashSet<>(secondary);
            packing.forEach(union::addAll);
            if ((p < 0 || packing.size() == p) && (!kind.equals("cover") || union.size() == elements)) {
                BigDecimal weight = packing.stream().map(distinct::get).reduce(BigDecimal.ZERO, BigDecimal::add);
                all.put(packing, new Worth(packing.size(), weight));
            }
        }
        boolean open = p < 0 && !kind.equals("cover");
        boolean anySize = open && random.nextInt(3) == 0;
        Problem<List<List<Integer>>> problem;
        if (tuples) {
            Tuples<Integer> input = Tuples.weighted(boxed, weights);
            problem = anySize
                    ? Problem.anyMatching(input)
                    : open ? Problem.maximumMatching(input) : Problem.matching(input, p);
        } else if (kind.equals("pack")) {
            SetFamily<Integer> input = SetFamily.numbered(elements, sets, weights);
            problem = anySize
                    ? Problem.anyPacking(input)
                    : open ? Problem.maximumPacking(input) : Problem.packing(input, p);
        } else {
            problem = Problem.exactCover(SetFamily.numbered(elements, sets, weights), secondary);
        }
        Function<List<List<Integer>>, Object> form =
                chosen -> Set.of(chosen.stream().map(Set::copyOf).toArray());
        return best(kind, problem, all, form, open && !anySize, anySize, sign);
    }

    private static List<Set<Set<Integer>>> packings(List<Set<Integer>> sets) {
        List<Set<Set<Integer>>> packings = new ArrayList<>(List.of(Set.of()));
        for (Set<Integer> set : sets) {
            for (Set<Set<Integer>> packing : List.copyOf(packings)) {
                if (packing.stream().flatMap(Set::stream).noneMatch(set::contains)) {
                    Set<Set<Integer>> larger = new HashSet<>(packing);
                    larger.add(set);
                    packings.add(larger);
                }
            }
        }
        return packings;
    }

    private static RandomCase<List<ColoredEdge<Integer>>> coloring(SplittableRandom random) {
        int n = random.nextInt(3, 8);
        boolean parallel = random.nextBoolean();
        int[] given =
                parallel ? random.ints(2L * random.nextInt(9), 0, n).toArray() : Instances.graph(random, n, 0.7, false);
        boolean hard = random.nextInt(4) == 0;
        Graph<Integer> graph = hard
                ? random.nextInt(3) == 0 ? twoFullTriangles(random) : nearlyPetersen(random)
                : Graph.numberedMultigraph(n, Arrays.copyOf(given, Math.min(given.length, 20)));
        List<int[]> edges = new ArrayList<>();
        graph.forEachEdge((u, v) -> edges.add(new int[] {u, v}));
        Map<Object, Worth> all = new HashMap<>();
        int colors = random.nextBoolean()
                ? (hard ? 2 * edges.size() / graph.vertices().size() : random.nextInt(6))
                : -1;
        for (int most = Math.max(0, colors); all.isEmpty() && (colors < 0 || most == colors); most++) {
            extend(edges, new ArrayList<>(), 0, most, all);
        }
        Function<List<ColoredEdge<Integer>>, Object> form = colored -> {
            List<Integer> names = colored.stream().map(ColoredEdge::color).toList();
            List<Integer> order = names.stream().distinct().toList();
            return names.stream().map(order::indexOf).toList();
        };
        var problem = colors < 0 ? Problem.chromaticIndex(graph) : Problem.edgeColoring(graph, colors);
        return new RandomCase<>("color", problem, all, form, colors < 0, false, 0);
    }

    /** Reductions settle most small colourings, but not the Petersen graph's, with perhaps two ends swapped. */
    private static Graph<Integer> nearlyPetersen(SplittableRandom random) {
        int[] ends = IntStream.range(0, 5)
                .flatMap(i -> IntStream.of(i, (i + 1) % 5, i, i + 5, i + 5, (i + 2) % 5 + 5))
                .toArray();
        int one = random.nextInt(ends.length);
        int other = random.nextBoolean() ? one : random.nextInt(ends.length);
        int moved = ends[one];
        ends[one] = ends[other];
        ends[other] = moved;
        return Graph.numberedMultigraph(10, ends);
    }

    /** Each triangle has too many edges for four colours, which the degrees do not show. */
    private static Graph<Integer> twoFullTriangles(SplittableRandom random) {
        List<Integer> names = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5));
        Collections.shuffle(names, new Random(random.nextLong()));
        IntStream ends = "010102021234343535451425".chars().map(digit -> names.get(digit - '0'));
        return Graph.numberedMultigraph(6, ends.toArray());
    }

    private static void extend(List<int[]> edges, List<Integer> colors, int used, int most, Map<Object, Worth> all) {
        if (colors.size() == edges.size()) {
            all.put(List.copyOf(colors), new Worth(used, BigDecimal.ZERO));
            return;
        }
        int[] edge = edges.get(colors.size());
        for (int color = 0; color < Math.min(most, used + 1); color++) {
            boolean free = true;
            for (int i = 0; i < colors.size(); i++) {
                int[] other = edges.get(i);
                free &= colors.get(i) != color || IntStream.of(other).noneMatch(v -> v == edge[0] || v == edge[1]);
            }
            if (free) {
                colors.add(color);
                extend(edges, colors, Math.max(used, color + 1), most, all);
                colors.remove(colors.size() - 1);
            }
        }
    }

    private static Comparator<BigDecimal> byWeight(int sign) {
        return (a, b) -> sign * a.compareTo(b);
    }

    private static <W> RandomCase<W> best(
            String kind,
            Problem<W> problem,
            Map<Object, Worth> all,
            Function<W, Object> form,
            boolean sized,
            boolean anySize,
            int sign) {
        Comparator<Worth> better = Comparator.comparing((Worth worth) -> sized ? worth.size() : 0)
                .thenComparing(Worth::weight, byWeight(sign));
        all.values().stream()
                .max(better)
                .ifPresent(best -> all.values().removeIf(worth -> better.compare(worth, best) < 0));
        Problem<W> asked = sign == 0 ? problem : sign > 0 ? problem.heaviest() : problem.lightest();
        return new RandomCase<>(kind, asked, all, form, sized, anySize, sign);
    }
}
