package narrowsieve.internal.patterns;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.path.Gains;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.Stopped;
import narrowsieve.internal.weights.Direction;
import narrowsieve.internal.weights.GraphWeights;
import narrowsieve.internal.weights.Weighing;
import narrowsieve.oracle.Instances;
import narrowsieve.oracle.Runs;
import org.junit.jupiter.api.Test;

class CopiesTest {
    private static final Adjacency TRIANGLE = complete(3);

    private final Run run = new Run(Runs.searching(0));

    private static Adjacency complete(int n) {
        return Adjacency.of(n, Instances.complete(n), false);
    }

    private static Adjacency star(int leaves) {
        return Adjacency.of(leaves + 1, Instances.star(leaves), false);
    }

    private static Adjacency randomGraph(SplittableRandom random, int n) {
        boolean directed = random.nextBoolean();
        return Adjacency.of(n, Instances.graph(random, n, random.nextDouble(), directed), directed);
    }

    private static Copies.Listing listing(Adjacency graph, Gains gains, Adjacency pattern, Run run) {
        return new Copies(
                        new Host(graph, gains == null ? null : weighted(graph, gains), new int[0]),
                        List.of(new GraphShape(graph, pattern)),
                        run)
                .all();
    }

    private static Host.Weighted weighted(Adjacency graph, Gains gains) {
        int[] ends = graph.edgeEnds();
        List<BigDecimal> onEdges = IntStream.range(0, ends.length / 2)
                .mapToObj(edge -> BigDecimal.valueOf(gains.arcs()[graph.arc(ends[2 * edge], ends[2 * edge + 1])]))
                .toList();
        List<BigDecimal> onVertices =
                Arrays.stream(gains.vertices()).mapToObj(BigDecimal::valueOf).toList();
        Weighing heaviest = Weighing.NONE.towards(Direction.HEAVIEST);
        return Host.Weighted.of(
                new GraphWeights(graph, ends, onEdges, onVertices, heaviest, onEdges.size(), 1), Direction.HEAVIEST);
    }

    private static Sets copies(Adjacency graph, Adjacency pattern, Run run) {
        return listing(graph, null, pattern, run).sets();
    }

    private static int mask(int[] vertices) {
        return Arrays.stream(vertices).map(v -> 1 << v).sum();
    }

    private static boolean isCopy(Adjacency graph, Adjacency pattern, int[] images) {
        boolean directed = graph.directed() && pattern.directed();
        int[] ends = pattern.edgeEnds();
        for (int i = 0; i < ends.length; i += 2) {
            int u = images[ends[i]];
            int v = images[ends[i + 1]];
            if (!graph.hasArc(u, v) && (directed || !graph.hasArc(v, u))) {
                return false;
            }
        }
        return Integer.bitCount(mask(images)) == images.length;
    }

    private static void tryAllMaps(Adjacency graph, Adjacency pattern, int[] images, int next, Consumer<int[]> found) {
        if (next == images.length && isCopy(graph, pattern, images)) {
            found.accept(images);
        }
        for (int v = 0; next < images.length && v < graph.vertexCount(); v++) {
            if ((mask(Arrays.copyOf(images, next)) & (1 << v)) == 0) {
                images[next] = v;
                tryAllMaps(graph, pattern, images, next + 1, found);
            }
        }
    }

    @Test
    void listsEachVertexSetOnce() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 2500; round++) {
            Adjacency graph = randomGraph(random, random.nextInt(8));
            Adjacency pattern = randomGraph(random, random.nextInt(1, 7));
            Set<Integer> expected = new HashSet<>();
            tryAllMaps(graph, pattern, new int[pattern.vertexCount()], 0, images -> expected.add(mask(images)));
            Sets copies = copies(graph, pattern, run);
            for (int i = 0; i < copies.size(); i++) {
                assertTrue(isCopy(graph, pattern, copies.get(i)), "round " + round);
                assertTrue(expected.remove(mask(copies.get(i))), "round " + round);
            }
            assertEquals(Set.of(), expected, "round " + round);
        }
    }

    /** The table holds each vertex's gain on its diagonal, and null where there is no arc. */
    private static long gain(Long[][] table, boolean directed, Adjacency pattern, int[] images) {
        long total = Arrays.stream(images).mapToLong(v -> table[v][v]).sum();
        int[] ends = (directed ? pattern : pattern.undirected()).edgeEnds();
        for (int i = 0; i < ends.length; i += 2) {
            Long forth = table[images[ends[i]]][images[ends[i + 1]]];
            Long back = directed ? null : table[images[ends[i + 1]]][images[ends[i]]];
            total += Stream.of(forth, back)
                    .filter(Objects::nonNull)
                    .max(Long::compare)
                    .orElseThrow();
        }
        return total;
    }

    @Test
    void keepsTheBestCopyOnEachVertexSet() {
        SplittableRandom random = new SplittableRandom(3);
        for (int round = 0; round < 1500; round++) {
            int n = random.nextInt(7);
            Adjacency graph = randomGraph(random, n);
            Adjacency pattern = randomGraph(random, random.nextInt(1, 6));
            Gains gains = new Gains(random.longs(n, -5, 5).toArray(), new long[graph.arcCount()]);
            Long[][] table = new Long[n][n];
            for (int v = 0; v < n; v++) {
                table[v][v] = gains.vertices()[v];
                for (int arc = graph.start(v); arc < graph.end(v); arc++) {
                    int w = graph.head(arc);
                    table[v][w] = graph.directed() || v < w ? random.nextLong(-9, 9) : table[w][v];
                    gains.arcs()[arc] = table[v][w];
                }
            }
            boolean directed = graph.directed() && pattern.directed();
            Map<Integer, Long> best = new HashMap<>();
            Consumer<int[]> keep =
                    images -> best.merge(mask(images), gain(table, directed, pattern, images), Math::max);
            tryAllMaps(graph, pattern, new int[pattern.vertexCount()], 0, keep);
            Copies.Listing copies = listing(graph, gains, pattern, run);
            assertEquals(best.size(), copies.sets().size(), "round " + round);
            for (int i = 0; i < copies.gains().length; i++) {
                int[] copy = copies.sets().get(i);
                assertEquals(best.remove(mask(copy)), copies.gains()[i], "round " + round);
                assertEquals(copies.gains()[i], gain(table, directed, pattern, copy), "round " + round);
            }
        }
    }

    @Test
    void aTriangleGainsItsCornersAndTheBetterArcOfEachEdge() {
        Adjacency graph = Adjacency.of(3, new int[] {0, 1, 1, 0, 1, 2, 2, 0}, true);
        Gains gains = new Gains(new long[] {100, 200, 400}, new long[] {1, 2, 4, -8});
        Copies.Listing triangles = listing(graph, gains, TRIANGLE, run);
        assertEquals(0b111, mask(triangles.sets().get(0)));
        assertEquals(698, triangles.gains()[0]);
    }

    @Test
    void edgeTrianglesNameTheirEdges() {
        Adjacency graph = randomGraph(new SplittableRandom(2), 20).undirected();
        int[] ends = graph.edgeEnds();
        Sets triangles = Copies.asEdges(copies(graph, TRIANGLE, run), graph, run);
        Set<Integer> corners = new HashSet<>();
        for (int i = 0; i < triangles.size(); i++) {
            int[] edges = Arrays.stream(triangles.get(i)).distinct().toArray();
            int union = Arrays.stream(edges)
                    .map(edge -> (1 << ends[2 * edge]) | (1 << ends[2 * edge + 1]))
                    .reduce(0, (a, b) -> a | b);
            assertTrue(edges.length == 3 && Integer.bitCount(union) == 3 && corners.add(union));
        }
        assertEquals(copies(graph, TRIANGLE, run).size(), corners.size());
    }

    @Test
    void symmetricPatternsAndHubsCauseNoBlowUp() {
        assertEquals(42 * 41 / 2, copies(star(42), star(40), run).size());
        assertEquals(32 * 31 / 2, copies(complete(32), complete(30), run).size());
        assertEquals(0, copies(star(300_000), TRIANGLE, run).size());
    }

    @Test
    void refusesTooManyCopies() {
        Stopped huge = assertThrows(Stopped.class, () -> copies(star(1500), star(6), run));
        assertTrue(huge.reason().startsWith("too many copies"));
        Run small = new Run(Runs.searching(0).withMaxMemory(1 << 20));
        assertThrows(Stopped.class, () -> copies(complete(100), TRIANGLE, small));
    }
}
