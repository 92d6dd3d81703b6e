package narrowsieve.internal.small;

import java.util.Arrays;

/** The graph that a thread is working on: its edges, and up to {@link #MAX_IN_WORDS} vertices, a bit set for each. */
final class SmallGraph {
    static final int MAX_IN_WORDS = Long.SIZE;

    int vertices;
    boolean directed;
    int edgeCount;

    /** Each edge as {@link #tail} and {@link #head}. An undirected edge's tail is its lower end. */
    int[] edges = new int[0];

    final long[] successors = new long[MAX_IN_WORDS];
    final long[] predecessors = new long[MAX_IN_WORDS];

    /** For each bit of a triangle, its edge. A larger triangle starts with the smaller ones. */
    private int[] edgeOfBit = new int[0];

    static int tail(int edge) {
        return edge >> 16;
    }

    static int head(int edge) {
        return edge & 0xFFFF;
    }

    /** Takes the edges. The bit sets are a step of their own, which not every method needs. */
    void load(Matrices matrices, int graph) {
        vertices = matrices.vertices(graph);
        directed = matrices.directed(graph);
        if (!directed && Matrices.bits(vertices, false) > edgeOfBit.length) {
            listTriangle();
        }
        int count = 0;
        for (int index = 0, words = matrices.wordCount(graph); index < words; index++) {
            if (count + Long.SIZE > edges.length) {
                edges = Arrays.copyOf(edges, 2 * count + Long.SIZE);
            }
            for (long word = matrices.word(graph, index); word != 0; word &= word - 1) {
                int bit = index * Long.SIZE + Long.numberOfTrailingZeros(word);
                edges[count++] = directed ? (bit / vertices) << 16 | (bit % vertices) : edgeOfBit[bit];
            }
        }
        edgeCount = count;
    }

    private void listTriangle() {
        edgeOfBit = new int[Matrices.bits(vertices, false)];
        for (int v = 1, bit = 0; v < vertices; v++) {
            for (int u = 0; u < v; u++) {
                edgeOfBit[bit++] = u << 16 | v;
            }
        }
    }

    /** Fills the bit sets, and returns false if the graph is too large for them. */
    boolean makeSets() {
        if (vertices > MAX_IN_WORDS) {
            return false;
        }
        long[] reverse = directed ? predecessors : successors;
        Arrays.fill(successors, 0, vertices, 0);
        Arrays.fill(reverse, 0, vertices, 0);
        for (int i = 0; i < edgeCount; i++) {
            int edge = edges[i];
            successors[tail(edge)] |= 1L << head(edge);
            reverse[head(edge)] |= 1L << tail(edge);
        }
        return true;
    }

    /** After {@link #makeSets}: the larger side of each component, or 0 unless the graph is bipartite without its directions. */
    long largerSide() {
        long[] reverse = directed ? predecessors : successors;
        long larger = 0;
        for (long unseen = allVertices(); unseen != 0; ) {
            long side = 0;
            long otherSide = 0;
            for (long layer = unseen & -unseen; layer != 0; layer &= unseen) {
                long next = 0;
                for (long left = layer; left != 0; left &= left - 1) {
                    next |= successors[Long.numberOfTrailingZeros(left)] | reverse[Long.numberOfTrailingZeros(left)];
                }
                if ((next & layer) != 0) {
                    return 0;
                }
                unseen &= ~layer;
                long grown = otherSide | layer;
                otherSide = side;
                side = grown;
                layer = next;
            }
            larger |= Long.bitCount(side) >= Long.bitCount(otherSide) ? side : otherSide;
        }
        return larger;
    }

    long allVertices() {
        return vertices == Long.SIZE ? -1L : (1L << vertices) - 1;
    }

    /** The edges in the form that {@code Graph.numbered} takes. */
    int[] ends() {
        int[] ends = new int[2 * edgeCount];
        for (int i = 0; i < edgeCount; i++) {
            ends[2 * i] = tail(edges[i]);
            ends[2 * i + 1] = head(edges[i]);
        }
        return ends;
    }
}
