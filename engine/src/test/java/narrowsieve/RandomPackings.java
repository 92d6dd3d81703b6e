package narrowsieve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import narrowsieve.RandomCase.Worth;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.run.Pace;
import narrowsieve.internal.search.SizeRange;
import narrowsieve.oracle.Instances;
import narrowsieve.oracle.RouteOracle;

/** Random matchings, packings and covers, of given sets or of patterns' copies. */
final class RandomPackings {
    private RandomPackings() {}

    /** A set of a family, with the indices that stand for it. */
    private record Member(Set<Integer> elements, Set<Integer> indices, BigDecimal weight) {}

    /** The sizes that are asked for. {@code byFactory} is for those that a factory can state alone. */
    private record Sizes(SizeRange range, boolean most, boolean byFactory) {
        static Sizes draw(SplittableRandom random) {
            SizeRange any = new SizeRange(0, Integer.MAX_VALUE);
            return switch (random.nextInt(3)) {
                case 0 -> new Sizes(SizeRange.exactly(random.nextInt(6)), false, true);
                case 1 -> new Sizes(any, random.nextInt(3) > 0, true);
                default -> new Sizes(RandomCase.sizes(random, 0, 4), random.nextBoolean(), false);
            };
        }

        <W> Problem<W> state(IntFunction<Problem<W>> exact, Problem<W> largest, Problem<W> any) {
            if (byFactory) {
                return range.isExact() ? exact.apply(range.least()) : most ? largest : any;
            }
            return (most ? largest : any).withSize(range.least(), range.most());
        }

        Problem<List<List<Integer>>> state(SetFamily<Integer> family) {
            return state(p -> Problem.packing(family, p), Problem.maximumPacking(family), Problem.anyPacking(family));
        }

        int bySize() {
            return most && !range.isExact() ? 1 : 0;
        }

        boolean isSievable() {
            return most || range.least() > 0 || range.most() < Integer.MAX_VALUE;
        }
    }

    static RandomCase<List<List<Integer>>> ofSets(SplittableRandom random, RandomWeights asked) {
        String kind = List.of("match", "pack", "cover").get(random.nextInt(3));
        int elements = random.nextInt(4, 13);
        int[][] sets = kind.equals("match")
                ? Instances.tuples(random, random.nextInt(2, 5), random.nextInt(2, 6), random.nextInt(24))
                : Instances.sets(random, elements, random.nextInt(22), random.nextInt(1, 4), random.nextInt(3, 5));
        List<BigDecimal> weights = asked.draw(sets.length);
        List<List<Integer>> boxed = Arrays.stream(sets)
                .map(set -> IntStream.of(set).boxed().toList())
                .toList();
        List<Member> members = new ArrayList<>();
        for (Set<Integer> set : new HashSet<>(boxed.stream().map(Set::copyOf).toList())) {
            int best = asked.best(
                    IntStream.range(0, sets.length).filter(i -> set.equals(Set.copyOf(boxed.get(i)))), weights);
            members.add(new Member(set, Set.of(best), weights.get(best)));
        }
        if (kind.equals("cover")) {
            List<Integer> secondary =
                    IntStream.range(0, random.nextInt(3)).boxed().toList();
            return asked.ask(
                    kind,
                    Problem.exactCover(SetFamily.numbered(elements, sets, weights), secondary),
                    packings(
                            asked,
                            members,
                            packing -> Stream.concat(
                                                    secondary.stream(),
                                                    packing.stream().flatMap(set -> set.elements().stream()))
                                            .distinct()
                                            .count()
                                    == elements),
                    RandomPackings::form,
                    0,
                    true,
                    true);
        }
        Sizes sizes = Sizes.draw(random);
        if (kind.equals("pack")) {
            return sized(kind, sizes.state(SetFamily.numbered(elements, sets, weights)), members, sizes, asked, true);
        }
        Tuples<Integer> tuples = Tuples.weighted(boxed, weights);
        return sized(
                kind,
                sizes.state(
                        p -> Problem.matching(tuples, p), Problem.maximumMatching(tuples), Problem.anyMatching(tuples)),
                members,
                sizes,
                asked,
                true);
    }

    static RandomCase<List<List<Integer>>> ofPatterns(SplittableRandom random, RandomWeights asked) {
        int n = random.nextInt(2, 9);
        boolean directed = random.nextBoolean();
        Adjacency graph = Adjacency.of(n, Instances.graph(random, n, Math.min(0.9, 2.5 / n), directed), directed);
        RandomGraph input = new RandomGraph(graph, random, asked);
        Set<Integer> avoided = RandomCase.someOf(random, n, 2, 0.7);
        Patterns.Builder<Integer> patterns = Patterns.in(input.graph).avoiding(avoided);
        Set<Member> copies = new HashSet<>();
        for (int count = random.nextInt(1, 4); count > 0; count--) {
            if (random.nextInt(3) == 0) {
                int size = random.nextInt(2, 5);
                int[] ends = Instances.graph(random, size, 0.6, directed);
                patterns.add(Graph.numbered(size, ends, directed));
                addCopies(graph, input, size, ends, new ArrayList<>(), copies);
            } else {
                addRoutes(graph, input, patterns, random, copies);
            }
        }
        copies.removeIf(copy -> !Collections.disjoint(copy.elements(), avoided));
        Sizes sizes = Sizes.draw(random);
        boolean whole = sizes.range().most() == Integer.MAX_VALUE || asked.isLimited() || random.nextInt(3) == 0;
        // Without delays, even these few copies count as too many to list.
        Options options =
                Options.defaults().withSeed(random.nextInt(100)).withThreads(1).withPace(new Pace(50, 200, 0, 0, 0));
        SetFamily<Integer> family = whole
                ? patterns.copies(options)
                : patterns.enoughCopies(sizes.range().most(), options);
        return sized("pack", sizes.state(family), List.copyOf(copies), sizes, asked, whole);
    }

    private static void addRoutes(
            Adjacency graph,
            RandomGraph input,
            Patterns.Builder<Integer> patterns,
            SplittableRandom random,
            Set<Member> copies) {
        boolean cycle = random.nextBoolean();
        int least = random.nextInt(1, 5);
        int most = least + random.nextInt(3);
        Set<Integer> starts = RandomCase.someOf(random, graph.vertexCount(), 3, cycle ? 1 : 0.4);
        if (cycle) {
            patterns.addCycles(least, most);
        } else if (starts.isEmpty()) {
            patterns.addPaths(least, most);
        } else {
            patterns.addPaths(least, most, starts);
        }
        for (List<Integer> route : new RouteOracle(
                        new PathTask(graph, cycle, PathTask.FREE, PathTask.FREE, PathTask.ANY, null))
                .atLeast(least)) {
            boolean starting = starts.isEmpty()
                    || starts.contains(route.get(0))
                    || (!graph.directed() && starts.contains(route.get(route.size() - 1)));
            if (starting && route.size() <= most) {
                copies.add(copy(input, route, input.edgesAlong(route, cycle)));
            }
        }
    }

    /** Tries every way to place the rest of a pattern's vertices. */
    private static void addCopies(
            Adjacency graph, RandomGraph input, int size, int[] ends, List<Integer> images, Set<Member> copies) {
        if (images.size() == size) {
            int[] placed = IntStream.of(ends).map(images::get).toArray();
            if (IntStream.range(0, ends.length / 2).allMatch(e -> graph.hasArc(placed[2 * e], placed[2 * e + 1]))) {
                copies.add(copy(
                        input,
                        images,
                        IntStream.range(0, ends.length / 2)
                                .mapToObj(e -> input.edge(placed[2 * e], placed[2 * e + 1]))
                                .toList()));
            }
            return;
        }
        for (int v = 0; v < graph.vertexCount(); v++) {
            if (!images.contains(v)) {
                images.add(v);
                addCopies(graph, input, size, ends, images, copies);
                images.remove(images.size() - 1);
            }
        }
    }

    private static Member copy(RandomGraph input, List<Integer> vertices, List<Integer> edges) {
        return new Member(Set.copyOf(vertices), Set.copyOf(edges), input.weight(vertices, edges));
    }

    private static RandomCase<List<List<Integer>>> sized(
            String kind,
            Problem<List<List<Integer>>> problem,
            List<Member> members,
            Sizes sizes,
            RandomWeights asked,
            boolean countable) {
        return asked.ask(
                kind,
                problem,
                packings(asked, members, packing -> sizes.range().contains(packing.size())),
                RandomPackings::form,
                sizes.bySize(),
                sizes.isSievable(),
                countable);
    }

    /** {@link Set#of} refuses repeats. */
    private static Object form(Solution<List<List<Integer>>> solution) {
        return List.of(
                Set.of(solution.witness().stream().map(Set::copyOf).toArray()),
                Set.of(IntStream.of(solution.indices()).boxed().toArray()));
    }

    private static Map<Object, Worth> packings(
            RandomWeights asked, List<Member> members, Predicate<List<Member>> fits) {
        List<List<Member>> packings = new ArrayList<>(List.of(List.of()));
        for (Member member : members) {
            for (List<Member> packing : List.copyOf(packings)) {
                if (packing.stream().allMatch(other -> Collections.disjoint(other.elements(), member.elements()))) {
                    packings.add(
                            Stream.concat(packing.stream(), Stream.of(member)).toList());
                }
            }
        }
        return packings.stream()
                .filter(fits)
                .collect(Collectors.toMap(
                        packing -> List.of(
                                Set.of(packing.stream().map(Member::elements).toArray()),
                                Set.of(packing.stream()
                                        .flatMap(set -> set.indices().stream())
                                        .toArray())),
                        packing -> new Worth(
                                packing.size(), asked.total(packing.stream().map(Member::weight)))));
    }
}
