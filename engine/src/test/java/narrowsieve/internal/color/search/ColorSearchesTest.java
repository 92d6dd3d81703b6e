package narrowsieve.internal.color.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.Components;
import narrowsieve.internal.graph.EdgeNumbers;
import narrowsieve.internal.graph.Groups;
import narrowsieve.oracle.ColorOracle;
import narrowsieve.oracle.Instances;
import narrowsieve.oracle.Runs;
import org.junit.jupiter.api.Test;

/** Each construction, reduction and search on its own. */
class ColorSearchesTest {
    private static final List<Adjacency> NEARLY_REGULAR = nearlyRegular();

    /** Small connected graphs in which most vertices have the maximum degree, so that many need a colour more. */
    private static List<Adjacency> nearlyRegular() {
        SplittableRandom random = new SplittableRandom(1);
        List<Adjacency> graphs = new ArrayList<>();
        while (graphs.size() < 2000) {
            int n = random.nextInt(3, 12);
            int cap = random.nextInt(2, n < 8 ? 6 : n < 10 ? 5 : 4);
            int[] degrees = new int[n];
            int[] ends = new int[2 * random.nextInt(n, 12 * n)];
            Set<Integer> present = new HashSet<>();
            for (int i = 0; i < ends.length; i += 2) {
                int u = random.nextInt(n - 1);
                int v = random.nextInt(u + 1, n);
                if (degrees[u] < cap && degrees[v] < cap && present.add(u * n + v)) {
                    ends[i] = u;
                    ends[i + 1] = v;
                    degrees[u]++;
                    degrees[v]++;
                }
            }
            Adjacency graph = Adjacency.of(n, ends, false);
            if (new Components(graph).groups().count() == 1) {
                graphs.add(graph);
            }
        }
        return graphs;
    }

    private static boolean colorable(Adjacency graph, int palette) {
        return ColorOracle.colorable(graph.vertexCount(), graph.edgeEnds(), palette);
    }

    private static void assertProper(Adjacency graph, int palette, int[] colors) {
        int[] ends = graph.edgeEnds();
        Set<Integer> meetings = new HashSet<>();
        for (int i = 0; i < ends.length; i++) {
            int color = colors[i / 2];
            assertTrue(color >= 0 && color < palette && meetings.add(ends[i] * palette + color));
        }
    }

    @Test
    void constructionsMeetTheirTheorems() {
        SplittableRandom random = new SplittableRandom(2);
        for (int round = 0; round < 600; round++) {
            int n = random.nextInt(1, 50);
            int[] ends = Instances.graph(random, n, random.nextDouble(), false);
            // Hubs make the palette larger than the other vertices' tables.
            for (int i = 0; i < ends.length; i += 2) {
                ends[i] = round % 2 == 0 && random.nextInt(4) > 0 ? random.nextInt(Math.min(n, 4)) : ends[i];
            }
            Adjacency graph = Adjacency.of(n, ends, false);
            assertProper(graph, graph.maxDegree() + 1, Constructions.misraGries(graph, Runs.endless()));
            Arrays.setAll(ends, i -> ends[i] + i % 2 * n);
            Adjacency bipartite = Adjacency.of(2 * n, ends, false);
            assertProper(bipartite, bipartite.maxDegree(), Constructions.bipartite(bipartite, Runs.endless()));
        }
    }

    @Test
    void peelingKeepsTheAnswer() {
        for (Adjacency graph : NEARLY_REGULAR) {
            int palette = graph.maxDegree();
            Peeling peeling = new Peeling(graph, palette, new EdgeNumbers(graph), Runs.endless());
            assertEquals(colorable(graph, palette), colorable(peeling.core(), palette));
        }
    }

    @Test
    void peeledEdgesCanBePutBack() {
        SplittableRandom random = new SplittableRandom(3);
        int restored = 0;
        for (int round = 0; round < 3000; round++) {
            int n = random.nextInt(2, 25);
            Adjacency graph = Adjacency.of(n, Instances.graph(random, n, random.nextDouble(), false), false);
            Peeling peeling = new Peeling(graph, graph.maxDegree(), new EdgeNumbers(graph), Runs.endless());
            if (peeling.core().edgeCount() == 0) {
                PartialColoring coloring = new PartialColoring(graph, graph.maxDegree());
                peeling.restore(coloring, Runs.endless());
                assertProper(graph, graph.maxDegree(), coloring.colors());
                restored++;
            }
        }
        assertTrue(restored > 2000);
    }

    @Test
    void overfullGraphsNeedAColorMore() {
        int overfull = 0;
        for (Adjacency graph : NEARLY_REGULAR) {
            if (Overfull.along(graph, graph.maxDegree(), Groups.byDegree(graph)) != null) {
                assertFalse(colorable(graph, graph.maxDegree()));
                overfull++;
            }
        }
        assertTrue(overfull > 100);
    }

    @Test
    void backtrackingAgreesWithBruteForce() {
        SplittableRandom random = new SplittableRandom(4);
        for (Adjacency graph : NEARLY_REGULAR) {
            int palette = graph.maxDegree();
            var search = new ColorBacktracking(graph, palette, new NarrowOrder(graph, random).vertices(), 1 << 16);
            assertEquals(colorable(graph, palette), finds(search));
            if (search.found()) {
                assertProper(graph, palette, search.colors());
            }
        }
    }

    @Test
    void backtrackingCopesWithAFrontierWiderThanAWord() {
        int[] ends = Instances.star(80);
        for (int round = 0; round < 20; round++) {
            int[] rim = Instances.graph(new SplittableRandom(round), 81, 0.05, false);
            Adjacency wheel = Adjacency.of(
                    81,
                    IntStream.concat(Arrays.stream(ends), Arrays.stream(rim)).toArray(),
                    false);
            var search = new ColorBacktracking(wheel, 80, IntStream.range(0, 81).toArray(), 1 << 16);
            assertTrue(finds(search));
            assertProper(wheel, 80, search.colors());
        }
    }

    private static boolean finds(ColorBacktracking search) {
        while (!search.found() && !search.exhausted()) {
            search.step();
        }
        return search.found();
    }

    @Test
    void kempeWalkColorsWhatCanBeColored() {
        for (Adjacency graph : NEARLY_REGULAR) {
            KempeWalk walk = new KempeWalk(graph, graph.maxDegree(), new SplittableRandom(5));
            for (int move = 0; move < 2000 && !walk.finished(); move++) {
                walk.step();
            }
            assertEquals(colorable(graph, graph.maxDegree()), walk.finished());
            if (walk.finished()) {
                assertProper(graph, graph.maxDegree(), walk.colors());
            }
        }
    }
}
