package narrowsieve.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds an edge's place in the list that its graph was made from. Of repeats the best counts, and the first on a tie. Safe
 * for use by several threads.
 */
public final class GivenEdges {
    private final Adjacency graph;
    private final int[] ends;
    private final Comparator<Integer> better;

    /** By arc, made on demand. The first solution needs only the arcs among its own vertices, and is often the only one. */
    private int[] placesPlusOne = {};

    private int calls;

    /** {@code better} compares places. */
    public GivenEdges(Adjacency graph, int[] ends, Comparator<Integer> better) {
        this.graph = graph;
        this.ends = ends;
        this.better = better;
    }

    /**
     * The place of each edge or arc among some pairs of vertices.
     *
     * @param eitherWay whether an arc in the other direction would do too
     */
    public synchronized int[] placesOf(int[] pairs, boolean eitherWay) {
        if (calls < 2) {
            BitSet vertices = new BitSet();
            IntStream.of(pairs).forEach(vertices::set);
            fill(calls++ == 0 ? vertices::get : v -> true);
        }
        int[] places = new int[pairs.length / 2];
        for (int i = 0; i < places.length; i++) {
            int forwards = place(pairs[2 * i], pairs[2 * i + 1]);
            int backwards = graph.directed() && eitherWay ? place(pairs[2 * i + 1], pairs[2 * i]) : -1;
            places[i] = Math.min(forwards, backwards) < 0
                    ? Math.max(forwards, backwards)
                    : best(Math.min(forwards, backwards), Math.max(forwards, backwards));
        }
        return places;
    }

    private void fill(IntPredicate wanted) {
        placesPlusOne = new int[graph.arcCount()];
        for (int place = 0; place < ends.length / 2; place++) {
            int u = ends[2 * place];
            int v = ends[2 * place + 1];
            if (u != v && wanted.test(u) && wanted.test(v)) {
                int arc = arc(u, v);
                placesPlusOne[arc] = 1 + (placesPlusOne[arc] == 0 ? place : best(placesPlusOne[arc] - 1, place));
            }
        }
    }

    private int best(int earlier, int later) {
        return better.compare(later, earlier) > 0 ? later : earlier;
    }

    private int place(int u, int v) {
        int arc = arc(u, v);
        return arc < 0 ? -1 : placesPlusOne[arc] - 1;
    }

    private int arc(int u, int v) {
        return graph.directed() || u < v ? graph.arc(u, v) : graph.arc(v, u);
    }

    /** The pairs along a path or cycle. */
    public static int[] along(int[] route, boolean cycle) {
        int[] pairs = new int[2 * (cycle ? route.length : route.length - 1)];
        Arrays.setAll(pairs, i -> route[(i + 1) / 2 % route.length]);
        return pairs;
    }
}
