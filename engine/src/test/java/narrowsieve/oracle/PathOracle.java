package narrowsieve.oracle;

import java.util.BitSet;

/** Paths by exhaustion, for up to about 20 vertices. An end of -1 is free. */
public final class PathOracle {
    private PathOracle() {}

    public static boolean exists(int n, int[] ends, boolean directed, int k, int from, int to) {
        return sizes(n, ends, directed, from, to).get(k);
    }

    /** The most vertices on a path, or 0 if there is no path. */
    public static int longest(int n, int[] ends, boolean directed, int from, int to) {
        return Math.max(0, sizes(n, ends, directed, from, to).length() - 1);
    }

    /** Every k for which there is a path on k vertices. */
    public static BitSet sizes(int n, int[] ends, boolean directed, int from, int to) {
        int[] successors = new int[n];
        for (int i = 0; i < ends.length; i += 2) {
            successors[ends[i]] |= 1 << ends[i + 1];
            if (!directed) {
                successors[ends[i + 1]] |= 1 << ends[i];
            }
        }
        int[] lastVertices = new int[1 << n];
        for (int v = 0; v < n; v++) {
            if (from < 0 || from == v) {
                lastVertices[1 << v] = 1 << v;
            }
        }
        BitSet sizes = new BitSet();
        for (int subset = 1; subset < 1 << n; subset++) {
            for (int lasts = lastVertices[subset]; lasts != 0; lasts &= lasts - 1) {
                int last = Integer.numberOfTrailingZeros(lasts);
                if (to < 0 || to == last) {
                    sizes.set(Integer.bitCount(subset));
                }
                for (int nexts = successors[last] & ~subset; nexts != 0; nexts &= nexts - 1) {
                    int next = Integer.lowestOneBit(nexts);
                    lastVertices[subset | next] |= next;
                }
            }
        }
        return sizes;
    }
}
