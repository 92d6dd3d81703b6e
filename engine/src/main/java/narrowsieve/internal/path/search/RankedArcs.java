package narrowsieve.internal.path.search;

import java.util.Arrays;
import narrowsieve.internal.graph.Adjacency;

/** Each vertex's arcs in falling order of a key. They keep the vertex's range of numbers, from its start to its end. */
public final class RankedArcs {
    private RankedArcs() {}

    /** For each place in that order, the arc. */
    public static int[] by(Adjacency graph, long[] keys) {
        int[] arcs = new int[graph.arcCount()];
        long[] sorted = new long[graph.maxDegree()];
        long[] ranked = new long[sorted.length];
        for (int v = 0; v < graph.vertexCount(); v++) {
            rank(keys, graph.start(v), graph.degree(v), sorted, ranked, arcs);
        }
        return arcs;
    }

    /** All indices of the keys, from the greatest key to the least. */
    static int[] falling(long[] keys) {
        int[] order = new int[keys.length];
        rank(keys, 0, keys.length, new long[keys.length], new long[keys.length], order);
        return order;
    }

    /** A key's rank fits in a long beside its index, which the key itself does not. */
    private static void rank(long[] keys, int start, int count, long[] sorted, long[] ranked, int[] order) {
        System.arraycopy(keys, start, sorted, 0, count);
        Arrays.sort(sorted, 0, count);
        for (int i = 0; i < count; i++) {
            long rank = (long) count - Arrays.binarySearch(sorted, 0, count, keys[start + i]);
            ranked[i] = (rank << Integer.SIZE) | (start + i);
        }
        Arrays.sort(ranked, 0, count);
        for (int i = 0; i < count; i++) {
            order[start + i] = (int) ranked[i];
        }
    }
}
