package narrowsieve.internal.small;

import java.util.Arrays;

/** Colours the edges one by one, with a word of free colours for each vertex, and makes room by Kempe chains. */
final class KempeSearch {
    static final int MAX_COLORS = Long.SIZE - 1;

    private static final int STEPS_BEFORE_A_SWAP = 3;

    /** Out of 64. */
    private static final int SWAP_CHANCE = 24;

    private final SmallGraph graph;
    private long[] free = new long[0];

    /** At a vertex's row, for each colour that is not free there, the other end of that edge. */
    private char[] mates = new char[0];

    /** Scratch for {@link #triples}: where each tail's edges go, and then each neighbour's colour. */
    private int[] places = new int[0];

    private final int[] numbers = new int[MAX_COLORS];
    private int rowShift;
    private long palette;
    private long random;
    private int movesLeft;

    KempeSearch(SmallGraph graph) {
        this.graph = graph;
    }

    /** Starts a colouring with no edge coloured. */
    void clear(int colors) {
        rowShift = Integer.SIZE - Integer.numberOfLeadingZeros(colors);
        if (graph.vertices > free.length) {
            free = new long[graph.vertices];
        }
        if (graph.vertices << rowShift > mates.length) {
            mates = new char[graph.vertices << rowShift];
        }
        palette = (1L << colors) - 1;
        Arrays.fill(free, 0, graph.vertices, palette);
    }

    /** The colours are at least the maximum degree. Returns false if the moves run out, which proves nothing. */
    boolean color(int colors, long seed, int moves) {
        clear(colors);
        random = seed;
        movesLeft = moves;
        for (int i = 0; i < graph.edgeCount; i++) {
            int u = SmallGraph.tail(graph.edges[i]);
            int v = SmallGraph.head(graph.edges[i]);
            long common = free[u] & free[v];
            if (common != 0) {
                paint(u, v, Long.numberOfTrailingZeros(common));
            } else if (!makeRoom(u, v)) {
                return false;
            }
        }
        return true;
    }

    boolean isFree(int v, int color) {
        return (free[v] >>> color & 1) != 0;
    }

    void paint(int u, int v, int color) {
        mates[u << rowShift | color] = (char) v;
        mates[v << rowShift | color] = (char) u;
        free[u] &= ~(1L << color);
        free[v] &= ~(1L << color);
    }

    /**
     * Gives the edge a colour that is free at one end, and takes it from the edge that has it at the other. That is a step
     * along a Kempe chain. The chain may lead round in a circle, so now and then another one is swapped.
     */
    private boolean makeRoom(int tail, int head) {
        int u = tail;
        int v = head;
        for (int moves = 1; (free[u] & free[v]) == 0; moves++) {
            if (--movesLeft < 0) {
                return false;
            }
            int color = anyOf(free[u]);
            if (moves > STEPS_BEFORE_A_SWAP && nextRandom() < SWAP_CHANCE) {
                swapChain(u, anyOf(palette & ~free[u]), color);
            } else {
                int robbed = mates[v << rowShift | color];
                free[robbed] |= 1L << color;
                paint(u, v, color);
                u = v;
                v = robbed;
            }
        }
        paint(u, v, Long.numberOfTrailingZeros(free[u] & free[v]));
        return true;
    }

    /** Swaps two colours on the path that leaves {@code start} by the one that it uses. */
    private void swapChain(int start, int used, int unused) {
        long both = 1L << used | 1L << unused;
        free[start] ^= both;
        for (int v = start, onward = used; ; onward ^= used ^ unused) {
            movesLeft--;
            int row = v << rowShift;
            int back = onward ^ used ^ unused;
            int next = mates[row | onward];
            mates[row | onward] = mates[row | back];
            mates[row | back] = (char) next;
            if (v != start && (free[v] & both) != 0) {
                free[v] ^= both;
                return;
            }
            v = next;
        }
    }

    /** The colours are not equally likely, but each has a chance. */
    private int anyOf(long colors) {
        long above = colors & -1L << (nextRandom() & ((1 << rowShift) - 1));
        return Long.numberOfTrailingZeros(above == 0 ? colors : above);
    }

    /** Six bits, from a linear congruential generator that can be seeded again without an allocation. */
    private int nextRandom() {
        random = random * 0x5851F42D4C957F2DL + 1;
        return (int) (random >>> 58);
    }

    /** The edges in the order of their ends, each as its two ends and its colour. Colours count from 1 as they appear. */
    int[] triples() {
        int[] triples = new int[3 * graph.edgeCount];
        if (graph.vertices >= places.length) {
            places = new int[graph.vertices + 1];
        }
        // The edges come in the order of their heads, so a counting sort by tails is enough.
        Arrays.fill(places, 0, graph.vertices + 1, 0);
        for (int i = 0; i < graph.edgeCount; i++) {
            places[SmallGraph.tail(graph.edges[i]) + 1] += 3;
        }
        for (int v = 1; v < graph.vertices; v++) {
            places[v] += places[v - 1];
        }
        for (int i = 0; i < graph.edgeCount; i++) {
            int u = SmallGraph.tail(graph.edges[i]);
            triples[places[u]] = u;
            triples[places[u] + 1] = SmallGraph.head(graph.edges[i]);
            places[u] += 3;
        }
        Arrays.fill(numbers, 0, Long.bitCount(palette), 0);
        for (int at = 0, used = 0, u = -1; at < triples.length; at += 3) {
            if (triples[at] != u) {
                u = triples[at];
                noteColorsAt(u);
            }
            int color = places[triples[at + 1]];
            numbers[color] = numbers[color] == 0 ? ++used : numbers[color];
            triples[at + 2] = numbers[color];
        }
        return triples;
    }

    /** Afterwards {@link #places} has, for each neighbour, the colour of its edge. */
    private void noteColorsAt(int u) {
        for (long left = palette & ~free[u]; left != 0; left &= left - 1) {
            int color = Long.numberOfTrailingZeros(left);
            places[mates[u << rowShift | color]] = color;
        }
    }
}
