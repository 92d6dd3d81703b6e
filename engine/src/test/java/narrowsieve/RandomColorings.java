package narrowsieve;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import narrowsieve.RandomCase.Ranking;
import narrowsieve.RandomCase.Worth;
import narrowsieve.oracle.Instances;

/** Random questions about edge colourings. */
final class RandomColorings {
    private RandomColorings() {}

    static RandomCase<List<ColoredEdge<Integer>>> draw(SplittableRandom random) {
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
        Function<Solution<List<ColoredEdge<Integer>>>, Object> form = solution -> {
            List<ColoredEdge<Integer>> colored = solution.witness();
            assertEquals(
                    colored.size(), IntStream.of(solution.indices()).distinct().count());
            List<Integer> names = colored.stream().map(ColoredEdge::color).toList();
            List<Integer> order = names.stream().distinct().toList();
            return names.stream().map(order::indexOf).toList();
        };
        var problem = colors < 0 ? Problem.chromaticIndex(graph) : Problem.edgeColoring(graph, colors);
        return new RandomCase<>("color", problem, all, form, new Ranking(colors < 0 ? -1 : 0, 0), false, true, true);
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
}
