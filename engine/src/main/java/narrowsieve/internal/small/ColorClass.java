package narrowsieve.internal.small;

/**
 * Cheap arguments on whether a simple graph's edges need as many colours as its maximum degree, or one more. They work on
 * one word for each vertex.
 */
final class ColorClass {
    private final SmallGraph graph;
    private final long[] neighbours;

    ColorClass(SmallGraph graph) {
        this.graph = graph;
        this.neighbours = graph.successors;
    }

    /**
     * Removes edges that Vizing's adjacency lemma can put back into any colouring, until no vertex has the maximum degree.
     * That many colours then do, by Vizing's theorem. Returns the vertices that still have it, and so 0 on success.
     */
    long peel(int maxDegree) {
        long full = 0;
        for (int v = 0; v < graph.vertices; v++) {
            full |= (long) ((maxDegree - 1 - Long.bitCount(neighbours[v])) >>> 31) << v;
        }
        for (long before = 0; full != before && full != 0; ) {
            before = full;
            for (long left = full; left != 0; left &= left - 1) {
                full = peelAt(Long.numberOfTrailingZeros(left), full, maxDegree);
                left &= full | (left & -left);
            }
        }
        return full;
    }

    /** An edge can go if one end's other full neighbours are no more than the colours that the other end has to spare. */
    private long peelAt(int v, long full, int maxDegree) {
        for (long left = neighbours[v]; left != 0; left &= left - 1) {
            int w = Long.numberOfTrailingZeros(left);
            long ends = 1L << v | 1L << w;
            long otherFull = full & ~ends;
            if (Long.bitCount(neighbours[v] & otherFull) <= maxDegree - Long.bitCount(neighbours[w])
                    || (neighbours[w] & otherFull) == 0) {
                neighbours[v] ^= 1L << w;
                neighbours[w] ^= 1L << v;
                return otherFull;
            }
        }
        return full;
    }

    /**
     * Looks for an odd set of vertices with more edges than the colours can cover. It grows a set from each of the seeds,
     * always by the vertex that brings the most edges, and of those by the highest degree. Returns the set, or 0.
     */
    long overfullSet(int maxDegree, long seeds) {
        for (long left = seeds; left != 0; left &= left - 1) {
            long set = left & -left;
            long border = neighbours[Long.numberOfTrailingZeros(left)];
            for (int size = 2, edges = 0; border != 0; size++) {
                int best = 0;
                for (long others = border; others != 0; others &= others - 1) {
                    int v = Long.numberOfTrailingZeros(others);
                    best = Math.max(
                            best, Long.bitCount(neighbours[v] & set) << 12 | Long.bitCount(neighbours[v]) << 6 | v);
                }
                edges += best >> 12;
                set |= 1L << best;
                border = (border | neighbours[best & 63]) & ~set;
                if (edges > maxDegree * (size / 2)) {
                    return set;
                }
            }
        }
        return 0;
    }

    int edgesWithin(long set) {
        int ends = 0;
        for (long left = set; left != 0; left &= left - 1) {
            ends += Long.bitCount(neighbours[Long.numberOfTrailingZeros(left)] & set);
        }
        return ends / 2;
    }
}
