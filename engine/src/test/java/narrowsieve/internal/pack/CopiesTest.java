package narrowsieve.internal.pack;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.Stopped;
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

    private static void tryAllMaps(Adjacency graph, Adjacency pattern, int[] images, int next, Set<Integer> found) {
        if (next == images.length && isCopy(graph, pattern, images)) {
            found.add(mask(images));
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
            tryAllMaps(graph, pattern, new int[pattern.vertexCount()], 0, expected);
            Sets copies = Copies.of(graph, pattern, run);
            for (int i = 0; i < copies.size(); i++) {
                assertTrue(isCopy(graph, pattern, copies.get(i)), "round " + round);
                assertTrue(expected.remove(mask(copies.get(i))), "round " + round);
            }
            assertEquals(Set.of(), expected, "round " + round);
        }
    }

    @Test
    void edgeTrianglesNameTheirEdges() {
        Adjacency graph = randomGraph(new SplittableRandom(2), 20).undirected();
        int[] ends = graph.edgeEnds();
        Sets triangles = Copies.edgeTriangles(graph, run);
        Set<Integer> corners = new HashSet<>();
        for (int i = 0; i < triangles.size(); i++) {
            int[] edges = Arrays.stream(triangles.get(i)).distinct().toArray();
            int union = Arrays.stream(edges)
                    .map(edge -> (1 << ends[2 * edge]) | (1 << ends[2 * edge + 1]))
                    .reduce(0, (a, b) -> a | b);
            assertTrue(edges.length == 3 && Integer.bitCount(union) == 3 && corners.add(union));
        }
        assertEquals(Copies.of(graph, TRIANGLE, run).size(), corners.size());
    }

    @Test
    void symmetricPatternsAndHubsCauseNoBlowUp() {
        assertEquals(42 * 41 / 2, Copies.of(star(42), star(40), run).size());
        assertEquals(32 * 31 / 2, Copies.of(complete(32), complete(30), run).size());
        assertEquals(0, Copies.of(star(300_000), TRIANGLE, run).size());
    }

    @Test
    void refusesTooManyCopies() {
        Stopped huge = assertThrows(Stopped.class, () -> Copies.of(star(1500), star(6), run));
        assertTrue(huge.reason().startsWith("too many copies"));
        Run small = new Run(Runs.searching(0).withMaxMemory(1 << 20));
        assertThrows(Stopped.class, () -> Copies.of(complete(100), TRIANGLE, small));
    }
}
