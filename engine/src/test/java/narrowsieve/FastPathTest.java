package narrowsieve;

import static narrowsieve.GraphBatch.HAMILTONIAN;
import static narrowsieve.GraphBatch.OPTIMAL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import narrowsieve.oracle.ColorOracle;
import narrowsieve.oracle.Instances;
import narrowsieve.oracle.SmallGraphs;
import narrowsieve.oracle.SmallGraphs.Sample;
import narrowsieve.simd.Backend;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fast path alone, against brute force and against the coordinator. A value of -1 stands for "no". */
class FastPathTest {
    private static final Options OPTIONS = Options.defaults().withSeed(1).withThreads(1);

    private final SplittableRandom random = new SplittableRandom(7);

    @Test
    void allGraphsOfUpToSevenVertices() {
        List<Sample> graphs = IntStream.rangeClosed(0, 7)
                .boxed()
                .flatMap(n -> SmallGraphs.all(n).stream())
                .map(graph -> graph.relabelled(random))
                .toList();
        assertTrue(graphs.size() > 1253, "there are that many, up to isomorphism");
        assertRoutesByBruteForce(graphs, 1, 2, 3, 4, 5, 6, 7, 8);
        assertAsTheCoordinator(graphs, 1);
        // Exhaustion is slow to see that a graph has too many edges, so it starts from that bound.
        assertColorings(graphs, 1, index -> {
            Sample graph = graphs.get(index);
            int colors = ColorOracle.density(graph.n(), graph.ends());
            while (!ColorOracle.colorable(graph.n(), graph.ends(), colors)) {
                colors++;
            }
            return colors;
        });
    }

    @Test
    void smallDigraphs() {
        List<Sample> graphs = new ArrayList<>();
        for (int n = 0; n <= 4; n++) {
            graphs.addAll(SmallGraphs.allDirected(n));
        }
        for (int i = 0; i < 600; i++) {
            graphs.add(SmallGraphs.random(random, 5 + i % 3, random.nextDouble(1, 4), true));
        }
        assertRoutesByBruteForce(graphs, 1, 2, 3, 5);
        assertAsTheCoordinator(graphs.subList(graphs.size() - 1000, graphs.size()), 1);
    }

    /** Matrices take another word at 12 vertices, or 9 and 12 if directed. Lanes end at 13. */
    @ParameterizedTest
    @ValueSource(ints = {8, 9, 10, 11, 12, 13, 14, 15})
    void ordersAroundTheLanes(int n) {
        for (boolean directed : new boolean[] {false, true}) {
            List<Sample> graphs = Stream.generate(
                            () -> SmallGraphs.random(random, n, random.nextDouble(1.5, 4), directed))
                    .limit(40)
                    .toList();
            assertRoutesByBruteForce(graphs, 4, n - 1);
            assertAsTheCoordinator(graphs, 0.9);
        }
    }

    /** Most of these are Hamiltonian, so the lanes ask that first. */
    @ParameterizedTest
    @ValueSource(ints = {1, 15, 16, 17, 1023, 1024, 1025, 2500})
    void partlyFilledLanes(int count) {
        List<Sample> graphs = Stream.generate(() -> SmallGraphs.random(random, 6, 3.6, false))
                .limit(count)
                .toList();
        for (Backend backend : List.of(Backend.SCALAR, Backend.VECTOR)) {
            GraphBatch batch =
                    GraphBatch.cycles(OPTIMAL, OPTIONS.withWitness(false).withBackend(backend));
            // Lanes that a full batch has used must leave no trace.
            sift(batch, Collections.nCopies(1024, new Sample(6, Instances.complete(6), false)), 1, index -> 6);
            sift(
                    batch,
                    graphs,
                    1,
                    index -> SmallGraphs.sizes(graphs.get(index), true).length() - 1);
        }
    }

    /** The sides' sizes and the parity of cycles must settle these, since no search would within its budget. */
    @Test
    void bipartiteGraphs() {
        List<Sample> dense = IntStream.range(0, 30)
                .mapToObj(i -> bipartite(9, 12 + i, 0.8, i % 2 == 0))
                .toList();
        sift(GraphBatch.cycles(11, OPTIONS), dense, 1, index -> -1);
        sift(GraphBatch.paths(HAMILTONIAN, OPTIONS), dense, 1, index -> -1);
        sift(GraphBatch.paths(OPTIMAL, OPTIONS), dense, 1, index -> 19);
        sift(GraphBatch.cycles(OPTIMAL, OPTIONS), dense, 1, index -> 18);
        List<Sample> sparse = IntStream.range(0, 200)
                .mapToObj(i -> bipartite(5 + i % 4, 9, 0.3, i % 3 == 0))
                .toList();
        assertRoutesByBruteForce(sparse, 7, 8);
    }

    private Sample bipartite(int left, int right, double chance, boolean directed) {
        int[] all = Instances.graph(random, left + right, chance, directed);
        int[] across = IntStream.range(0, all.length)
                .filter(i -> (all[i] < left) != (all[i ^ 1] < left))
                .map(i -> all[i])
                .toArray();
        return new Sample(left + right, across, directed).relabelled(random);
    }

    @Test
    void cubicGraphsAndTheirSubdivisions() {
        List<Sample> graphs = new ArrayList<>();
        for (int i = 0; i < 150; i++) {
            Sample graph = SmallGraphs.regular(random, 4 + 2 * (i % 8), 3);
            for (int more = i % 5; more > 0; more--) {
                graph = graph.subdivided(random.nextInt(graph.ends().length / 2));
            }
            graphs.add(graph.relabelled(random));
        }
        graphs.add(
                new Sample(16, IntStream.range(0, 32).map(i -> (i + 1) / 2 % 16).toArray(), false));
        assertRoutesByBruteForce(graphs, 12);
        assertAsTheCoordinator(graphs, 0.9);
    }

    @Test
    void cubicGraphsWithKnownAnswers() {
        Sample bridgeEnd = SmallGraphs.regular(random, 4, 3).subdivided(0);
        Sample bridged = bridgeEnd.beside(SmallGraphs.regular(random, 90, 3).subdivided(0), 4, 95);
        Sample apart = SmallGraphs.petersen(6).beside(SmallGraphs.petersen(7));
        Sample apartWithSnark = SmallGraphs.petersen(8).beside(SmallGraphs.petersen(5));
        List<Sample> kinds = List.of(
                SmallGraphs.petersen(11),
                SmallGraphs.petersen(17),
                SmallGraphs.petersen(18),
                new Sample(28, Instances.flower(7), false),
                new Sample(32, Instances.flower(8), false),
                bridged,
                apart,
                apartWithSnark);
        int[] cycles = {-1, -1, 36, -1, 32, -1, -1, -1};
        int[] colors = {3, 3, 3, 4, 3, 4, 3, 4};
        List<Sample> graphs = IntStream.range(0, 20 * kinds.size())
                .mapToObj(i -> kinds.get(i % kinds.size()).relabelled(random))
                .toList();
        sift(GraphBatch.cycles(HAMILTONIAN, OPTIONS), graphs, 1, index -> cycles[index % cycles.length]);
        assertColorings(graphs, 1, index -> colors[index % colors.length]);
    }

    /** Bit sets end at 64 vertices, and batches at 1024. */
    @ParameterizedTest
    @ValueSource(ints = {24, 63, 64, 65, 66, 1024})
    void largerGraphs(int n) {
        List<Sample> graphs = new ArrayList<>();
        for (int i = 0; i < (n < 100 ? 5 : 1); i++) {
            graphs.add(SmallGraphs.regular(random, n, 4 - (n + 1) % 2));
            if (n < 100) {
                graphs.add(SmallGraphs.regular(random, n, 4));
                graphs.add(SmallGraphs.random(random, n, 9, false));
                graphs.add(SmallGraphs.random(random, n, 7, true));
                graphs.add(new Sample(n, Instances.grid(3, n / 3), false).relabelled(random));
            }
        }
        assertAsTheCoordinator(graphs, 0.5);
    }

    /** Denser graphs of odd order, and two of them joined by an edge, are where the two classes meet. */
    @Test
    void coloringsNearTheOverfullLimit() {
        List<Sample> graphs = new ArrayList<>();
        for (int i = 0; i < 150; i++) {
            int n = 7 + 2 * (i % 3);
            Sample dense = SmallGraphs.random(random, n, random.nextDouble(n - 2.5, n - 1), false);
            graphs.add(dense);
            graphs.add(
                    dense.beside(SmallGraphs.random(random, 5, 3, false), 0, n).relabelled(random));
            graphs.add(SmallGraphs.regular(random, 8 + i % 6, 4).subdivided(0));
        }
        assertColorings(graphs, 0.95, index -> chromaticIndex(graphs.get(index)));
    }

    /** Each graph is repeated, so that the lanes have enough of its order. */
    private void assertRoutesByBruteForce(List<Sample> graphs, int... exactSizes) {
        int count = graphs.size();
        List<Sample> repeated = IntStream.range(0, graphs.get(0).n() <= 13 ? Math.max(count, 1024) : count)
                .mapToObj(i -> graphs.get(i % count))
                .toList();
        for (boolean cycle : new boolean[] {false, true}) {
            List<BitSet> sizes = graphs.stream()
                    .map(graph -> SmallGraphs.sizes(graph, cycle))
                    .toList();
            for (int size : IntStream.concat(IntStream.of(OPTIMAL, HAMILTONIAN), IntStream.of(exactSizes))
                    .toArray()) {
                IntUnaryOperator expected = index -> {
                    BitSet possible = sizes.get(index % count);
                    int k = size == HAMILTONIAN ? graphs.get(index % count).n() : size;
                    return size == OPTIMAL ? possible.length() - 1 : possible.get(k) ? k : -1;
                };
                assertRoutes(graphs, cycle, sift(routes(cycle, size, OPTIONS), graphs, 1, expected));
                sift(routes(cycle, size, OPTIONS.withWitness(false)), repeated, 1, expected);
            }
        }
    }

    private void assertAsTheCoordinator(List<Sample> graphs, double leastSettled) {
        for (boolean cycle : new boolean[] {false, true}) {
            int[] longest = graphs.stream()
                    .map(FastPathTest::graph)
                    .map(graph ->
                            cycle ? Problem.longestCycle(graph) : Problem.longestPath(graph, Ends.<Integer>free()))
                    .mapToInt(problem -> problem.solve(OPTIONS).value().orElse(-1))
                    .toArray();
            assertRoutes(graphs, cycle, sift(routes(cycle, OPTIMAL, OPTIONS), graphs, leastSettled, i -> longest[i]));
            sift(
                    routes(cycle, HAMILTONIAN, OPTIONS),
                    graphs,
                    leastSettled,
                    i -> longest[i] == graphs.get(i).n() ? longest[i] : -1);
        }
        int[] colors = graphs.stream().mapToInt(FastPathTest::chromaticIndex).toArray();
        assertColorings(graphs, leastSettled, index -> colors[index]);
    }

    private static void assertColorings(List<Sample> graphs, double leastSettled, IntUnaryOperator oracle) {
        int[] fewest = IntStream.range(0, graphs.size()).map(oracle).toArray();
        sift(GraphBatch.colorings(OPTIMAL, OPTIONS.withWitness(false)), graphs, leastSettled, index -> fewest[index]);
        assertProper(
                graphs, sift(GraphBatch.colorings(OPTIMAL, OPTIONS), graphs, leastSettled, index -> fewest[index]));
        for (int colors : new int[] {0, 3, 4}) {
            GraphBatch with = filled(GraphBatch.colorings(colors, OPTIONS), graphs);
            GraphBatch without = filled(GraphBatch.colorings(colors, OPTIONS.withWitness(false)), graphs);
            with.solve();
            without.solve();
            assertProper(graphs, with);
            for (int index = 0; index < graphs.size(); index++) {
                assertEquals(
                        fewest[index] <= colors ? Answer.YES : Answer.NO,
                        with.result(index).answer());
                assertEquals(with.result(index).answer(), without.result(index).answer());
                assertTrue(with.result(index).value().orElse(0) <= colors);
            }
        }
    }

    private static GraphBatch sift(
            GraphBatch batch, List<Sample> graphs, double leastSettled, IntUnaryOperator expected) {
        filled(batch, graphs).solveEasy();
        int settled = 0;
        for (int index = 0; index < graphs.size(); index++) {
            Result<Void> result = batch.result(index);
            if (result.answer() != Answer.UNKNOWN) {
                int value = expected.applyAsInt(index);
                assertEquals(value, result.value().orElse(-1), graphs.get(index)::toString);
                assertEquals(value < 0 ? Answer.NO : Answer.YES, result.answer());
                settled++;
            }
        }
        assertTrue(settled >= leastSettled * graphs.size(), settled + " of " + graphs.size());
        return batch;
    }

    private static GraphBatch filled(GraphBatch batch, List<Sample> graphs) {
        batch.clear();
        graphs.forEach(graph -> batch.add(graph.n(), graph.ends(), graph.directed()));
        return batch;
    }

    private static void assertRoutes(List<Sample> graphs, boolean cycle, GraphBatch batch) {
        for (int index = 0; index < graphs.size(); index++) {
            int[] route = batch.witness(index);
            boolean[][] arcs = graphs.get(index).arcs();
            assertEquals(batch.result(index).value().orElse(0), route.length);
            assertEquals(route.length, Arrays.stream(route).distinct().count());
            for (int i = cycle ? 0 : 1; i < route.length; i++) {
                assertTrue(arcs[route[(i + route.length - 1) % route.length]][route[i]]);
            }
        }
    }

    private static void assertProper(List<Sample> graphs, GraphBatch batch) {
        for (int index = 0; index < graphs.size(); index++) {
            if (batch.result(index).answer() == Answer.YES) {
                int[] triples = batch.witness(index);
                int[] ends = IntStream.range(0, triples.length)
                        .filter(i -> i % 3 < 2)
                        .map(i -> triples[i])
                        .toArray();
                int[] colors = IntStream.range(0, triples.length / 3)
                        .map(i -> triples[3 * i + 2] - 1)
                        .toArray();
                Sample graph = graphs.get(index);
                assertTrue(
                        ColorOracle.isProper(ends, batch.result(index).value().orElseThrow(), colors));
                assertTrue(Arrays.deepEquals(
                        new Sample(graph.n(), graph.ends(), false).arcs(), new Sample(graph.n(), ends, false).arcs()));
            }
        }
    }

    private static GraphBatch routes(boolean cycle, int size, Options options) {
        return cycle ? GraphBatch.cycles(size, options) : GraphBatch.paths(size, options);
    }

    private static Graph<Integer> graph(Sample sample) {
        return Graph.numbered(sample.n(), sample.ends(), sample.directed());
    }

    private static int chromaticIndex(Sample sample) {
        return Problem.chromaticIndex(graph(sample)).solve(OPTIONS).value().orElseThrow();
    }
}
