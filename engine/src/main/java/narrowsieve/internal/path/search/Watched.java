package narrowsieve.internal.path.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import narrowsieve.internal.graph.Adjacency;

/** The vertices that a walk may not repeat, each with a bit of its own. */
final class Watched {
    private final Adjacency graph;
    private final long[] bits;
    private long taken;

    Watched(Adjacency graph) {
        this.graph = graph;
        bits = new long[graph.vertexCount()];
    }

    /** 0 for a vertex that is not watched. */
    long bit(int v) {
        return bits[v];
    }

    /** The vertices that a walk has more than once, each as often as it comes again. */
    static int[] repeats(int[] walk) {
        int[] sorted = IntStream.of(walk).sorted().toArray();
        return IntStream.range(1, sorted.length)
                .filter(i -> sorted[i] == sorted[i - 1])
                .map(i -> sorted[i])
                .toArray();
    }

    /** Watches those of some vertices for which there are bits left, and returns their bits. Within a chain it skips them. */
    long add(int[] vertices) {
        long before = taken;
        boolean hasFork = IntStream.of(vertices).anyMatch(v -> graph.degree(v) > 2);
        for (int v : vertices) {
            if (bits[v] == 0 && (graph.degree(v) > 2 || !hasFork)) {
                bits[v] = Long.lowestOneBit(~taken);
                taken |= bits[v];
            }
        }
        return taken & ~before;
    }

    void remove(long some) {
        taken &= ~some;
        Arrays.setAll(bits, v -> bits[v] & taken);
    }
}
