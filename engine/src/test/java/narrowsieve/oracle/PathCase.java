package narrowsieve.oracle;

import static narrowsieve.internal.path.PathTask.FREE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.PathTask;

/** A small graph with ends as the searches expect them, and the sizes of its paths by brute force. */
public record PathCase(int seed, Adjacency graph, int from, int to, BitSet sizes) {
    public static Stream<PathCase> many(int count) {
        return IntStream.range(0, count).mapToObj(PathCase::of);
    }

    private static PathCase of(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = random.nextInt(2, 13);
        boolean directed = random.nextInt(3) == 0;
        int[] ends = Instances.graph(random, n, random.nextDouble(1, 5) / n, directed);
        if (random.nextInt(4) == 0) {
            int side = random.nextInt(1, n);
            for (int i = 0; i < ends.length; i += 2) {
                ends[i] = (ends[i] < side) == (ends[i + 1] < side) ? ends[i + 1] : ends[i];
            }
        }
        int fixedEnds = random.nextInt(3);
        int from = fixedEnds > 0 ? random.nextInt(n) : FREE;
        int to = fixedEnds > 1 ? (from + random.nextInt(1, n)) % n : FREE;
        return new PathCase(
                seed, Adjacency.of(n, ends, directed), from, to, PathOracle.sizes(n, ends, directed, from, to));
    }

    public static BitSet sizes(PathTask task) {
        Adjacency graph = task.graph();
        return PathOracle.sizes(graph.vertexCount(), graph.edgeEnds(), graph.directed(), task.from(), task.to());
    }

    public int n() {
        return graph.vertexCount();
    }

    public int longest() {
        return sizes.length() - 1;
    }

    public PathTask task(int k) {
        return new PathTask(graph, false, from, to, k, null);
    }

    @Override
    public String toString() {
        return "seed " + seed + ": " + Arrays.toString(graph.edgeEnds()) + " from " + from + " to " + to;
    }
}
