package narrowsieve.internal.color.search;

import java.util.Arrays;
import narrowsieve.internal.graph.Adjacency;

/**
 * A proper colouring of some of a graph's edges. Look-ups and changes take constant time, and the memory is linear in
 * the graph however many colours there are.
 */
final class PartialColoring {
    static final int NONE = -1;

    private final int palette;
    private final int[] ends;
    private final int[] colors;

    /** Each vertex has a table of its edges, hashed by colour. It never probes if it is as large as the palette. */
    private final int[] tableStarts;

    private final int[] tables;

    /** Each vertex lists its free colours, but only up to its degree: one of those is always free. */
    private final int[] listStarts;

    private final int[] freeCounts;
    private final int[] freeLists;
    private final int[] listPositions;
    private int[] chain = new int[16];
    private long work;

    PartialColoring(Adjacency graph, int palette) {
        int n = graph.vertexCount();
        this.palette = palette;
        ends = graph.edgeEnds();
        colors = new int[graph.edgeCount()];
        Arrays.fill(colors, NONE);
        tableStarts = new int[n + 1];
        listStarts = new int[n + 1];
        freeCounts = new int[n];
        for (int v = 0; v < n; v++) {
            int slots = Math.max(1, Math.min(palette, 2 * graph.degree(v)));
            tableStarts[v + 1] = tableStarts[v] + Integer.highestOneBit(2 * slots - 1);
            freeCounts[v] = Math.min(palette, graph.degree(v) + 1);
            listStarts[v + 1] = listStarts[v] + freeCounts[v];
        }
        tables = new int[tableStarts[n]];
        Arrays.fill(tables, NONE);
        freeLists = new int[listStarts[n]];
        for (int v = 0; v < n; v++) {
            for (int i = 0; i < freeCounts[v]; i++) {
                freeLists[listStarts[v] + i] = freeCounts[v] - 1 - i;
            }
        }
        listPositions = freeLists.clone();
    }

    int palette() {
        return palette;
    }

    int[] colors() {
        return colors;
    }

    int color(int edge) {
        return colors[edge];
    }

    int end(int edge, int side) {
        return ends[2 * edge + side];
    }

    int otherEnd(int edge, int v) {
        return ends[2 * edge] ^ ends[2 * edge + 1] ^ v;
    }

    /** The steps taken since the last call. */
    long takeWork() {
        long taken = work;
        work = 0;
        return taken;
    }

    int edgeAt(int v, int color) {
        work++;
        return tables[slot(v, color)];
    }

    boolean isFree(int v, int color) {
        return edgeAt(v, color) == NONE;
    }

    /** How many colours {@link #free(int, int)} offers. */
    int freeCount(int v) {
        return freeCounts[v];
    }

    int free(int v, int index) {
        return freeLists[listStarts[v] + freeCounts[v] - 1 - index];
    }

    /** A colour that is free at both ends, or NONE. It may overlook one above both degrees. */
    private int commonFree(int edge) {
        int u = end(edge, 0);
        int v = end(edge, 1);
        int hub = listed(u) >= listed(v) ? u : v;
        for (int i = 0; i < freeCounts[hub]; i++) {
            if (isFree(u ^ v ^ hub, free(hub, i))) {
                return free(hub, i);
            }
        }
        return NONE;
    }

    void paint(int edge, int color) {
        work += 6;
        colors[edge] = color;
        for (int side = 0; side < 2; side++) {
            int v = end(edge, side);
            tables[slot(v, color)] = edge;
            if (color < listed(v)) {
                int start = listStarts[v];
                int last = freeLists[start + --freeCounts[v]];
                freeLists[start + listPositions[start + color]] = last;
                listPositions[start + last] = listPositions[start + color];
            }
        }
    }

    void erase(int edge) {
        work += 6;
        int color = colors[edge];
        for (int side = 0; side < 2; side++) {
            int v = end(edge, side);
            vacate(v, slot(v, color));
            if (color < listed(v)) {
                listPositions[listStarts[v] + color] = freeCounts[v];
                freeLists[listStarts[v] + freeCounts[v]++] = color;
            }
        }
        colors[edge] = NONE;
    }

    /**
     * Swaps two colours along the Kempe chain that leaves v by {@code first}. The second must be free at v.
     *
     * @return the chain's far end
     */
    int swapChain(int v, int first, int second) {
        int length = 0;
        int at = v;
        for (int edge = edgeAt(at, first); edge != NONE; edge = edgeAt(at, length % 2 == 0 ? first : second)) {
            if (length == chain.length) {
                chain = Arrays.copyOf(chain, 2 * length);
            }
            chain[length++] = edge;
            erase(edge);
            at = otherEnd(edge, at);
        }
        for (int i = 0; i < length; i++) {
            paint(chain[i], i % 2 == 0 ? second : first);
        }
        return at;
    }

    /**
     * Colours an edge by swapping the shorter of the two Kempe chains that leave its ends, in a colour free at one end
     * and a colour free at the other.
     *
     * @return false if they are one chain, which closes an odd cycle with the edge
     */
    boolean insertBySwap(int edge, int freeAtFirst, int freeAtSecond) {
        int u = end(edge, 0);
        int v = end(edge, 1);
        int fromU = u;
        int fromV = v;
        for (int color = freeAtSecond; fromU != v; color ^= freeAtFirst ^ freeAtSecond) {
            int nextFromU = edgeAt(fromU, color);
            if (nextFromU == NONE) {
                swapChain(u, freeAtSecond, freeAtFirst);
                paint(edge, freeAtSecond);
                return true;
            }
            int nextFromV = edgeAt(fromV, color ^ freeAtFirst ^ freeAtSecond);
            if (nextFromV == NONE) {
                swapChain(v, freeAtFirst, freeAtSecond);
                paint(edge, freeAtFirst);
                return true;
            }
            fromU = otherEnd(nextFromU, fromU);
            fromV = otherEnd(nextFromV, fromV);
        }
        return false;
    }

    /** Colours an edge if {@code commonFree} finds a colour. */
    boolean insertDirectly(int edge) {
        int color = commonFree(edge);
        if (color != NONE) {
            paint(edge, color);
        }
        return color != NONE;
    }

    private int listed(int v) {
        return listStarts[v + 1] - listStarts[v];
    }

    private int slot(int v, int color) {
        int start = tableStarts[v];
        int size = tableStarts[v + 1] - start;
        if (size >= palette) {
            return start + color;
        }
        int index = home(color, size);
        while (tables[start + index] != NONE && colors[tables[start + index]] != color) {
            index = (index + 1) & (size - 1);
        }
        return start + index;
    }

    private static int home(int color, int size) {
        return (int) ((Integer.toUnsignedLong(color * 0x9E3779B9) * size) >>> Integer.SIZE);
    }

    /** Moves later entries back into the gap, so that probing still finds them. */
    private void vacate(int v, int slot) {
        int start = tableStarts[v];
        int size = tableStarts[v + 1] - start;
        int gap = slot - start;
        if (size < palette) {
            int mask = size - 1;
            for (int i = (gap + 1) & mask; tables[start + i] != NONE; i = (i + 1) & mask) {
                if (((i - home(colors[tables[start + i]], size)) & mask) >= ((i - gap) & mask)) {
                    tables[start + gap] = tables[start + i];
                    gap = i;
                }
            }
        }
        tables[start + gap] = NONE;
    }
}
