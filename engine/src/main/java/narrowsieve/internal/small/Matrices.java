package narrowsieve.internal.small;

import java.util.Arrays;

/**
 * The graphs of a batch, as adjacency matrices of bits. An undirected graph has the lower triangle by rows, and a directed
 * one the whole square by rows. Each starts on a word of its own.
 */
public final class Matrices {
    public static final int MAX_VERTICES = 1024;

    private static final int MAX_ENTRIES = 1 << 29;

    /** Kept between calls of {@link #ends}, since its table of a large order takes longer to build than a graph to list. */
    private final SmallGraph lister = new SmallGraph();

    private int count;

    /** Twice the number of vertices, plus 1 if the graph is directed. */
    private char[] shapes = new char[16];

    private int[] starts = new int[17];
    private long[] words = new long[16];

    static int bits(int vertices, boolean directed) {
        return directed ? vertices * vertices : vertices * (vertices - 1) / 2;
    }

    static int words(int vertices, boolean directed) {
        return (bits(vertices, directed) + Long.SIZE - 1) / Long.SIZE;
    }

    static int bit(int vertices, boolean directed, int from, int to) {
        // Math.min becomes a branch in a short loop, and which end is lower cannot be predicted.
        int lower = to + ((from - to) & (from - to) >> 31);
        int higher = from + to - lower;
        return directed ? from * vertices + to : ((higher * (higher - 1)) >> 1) + lower;
    }

    /** Adds all the graphs, or none. */
    public void addAll(int vertices, boolean directed, int graphs, long[] matrices) {
        int start = makeRoom(vertices, directed, graphs);
        int bits = bits(vertices, directed);
        int length = words(vertices, directed);
        long excess = matrices.length < length * graphs ? -1 : 0;
        for (int last = length - 1; excess == 0 && bits % 64 != 0 && last < length * graphs; last += length) {
            excess = matrices[last] >>> bits;
        }
        if (excess != 0) {
            throw new IllegalArgumentException("each matrix of " + vertices + " vertices must have " + bits + " bits");
        }
        System.arraycopy(matrices, 0, words, start, length * graphs);
        for (int graph = 0; directed && graph < graphs; graph++) {
            dropLoops(start + graph * length, vertices);
        }
        count += graphs;
    }

    private void dropLoops(int start, int vertices) {
        for (int loop = 0; loop < vertices * vertices; loop += vertices + 1) {
            words[start + (loop >> 6)] &= ~(1L << loop);
        }
    }

    public void add(int vertices, int[] ends, boolean directed) {
        if (ends.length % 2 != 0) {
            throw new IllegalArgumentException("a graph needs two ends for each edge");
        }
        int start = makeRoom(vertices, directed, 1);
        Arrays.fill(words, start, starts[count + 1], 0);
        for (int i = 0; i < ends.length; i += 2) {
            int from = ends[i];
            int to = ends[i + 1];
            if (Math.min(from, to) < 0 || Math.max(from, to) >= vertices) {
                throw new IllegalArgumentException(
                        from + " and " + to + " are not both among " + vertices + " vertices");
            }
            if (from != to) {
                int bit = bit(vertices, directed, from, to);
                words[start + (bit >> 6)] |= 1L << bit;
            }
        }
        count++;
    }

    /** Returns where the next graph's words start. Graphs count only once their words are there. */
    private int makeRoom(int vertices, boolean directed, int graphs) {
        if (vertices < 0 || vertices > MAX_VERTICES) {
            throw new IllegalArgumentException("a batch takes 0 to " + MAX_VERTICES + " vertices, not " + vertices);
        }
        int start = starts[count];
        int length = words(vertices, directed);
        long end = start + (long) length * graphs;
        if (graphs < 0 || Math.max(end, (long) count + graphs) > MAX_ENTRIES) {
            throw new IllegalArgumentException("the batch cannot take " + graphs + " more graphs");
        }
        if (count + graphs > shapes.length) {
            shapes = Arrays.copyOf(shapes, Math.max(count + graphs, 2 * count));
            starts = Arrays.copyOf(starts, shapes.length + 1);
        }
        if (end > words.length) {
            words = Arrays.copyOf(words, (int) Math.max(end, 2L * start));
        }
        char shape = (char) (2 * vertices + (directed ? 1 : 0));
        for (int graph = count, next = start; graph != count + graphs; ) {
            next += length;
            shapes[graph] = shape;
            starts[++graph] = next;
        }
        return start;
    }

    public int count() {
        return count;
    }

    /** The graph's edges, in the form that {@link #add(int, int[], boolean)} takes. */
    public int[] ends(int graph) {
        lister.load(this, graph);
        return lister.ends();
    }

    public int totalWords() {
        return starts[count];
    }

    public void clear() {
        count = 0;
    }

    int shape(int graph) {
        return shapes[graph];
    }

    /** The first later graph of another shape, or {@code limit}. */
    int endOfRun(int graph, int limit) {
        int end = graph + 1;
        while (end < limit && shapes[end] == shapes[graph]) {
            end++;
        }
        return end;
    }

    public int vertices(int graph) {
        return shapes[graph] >> 1;
    }

    public boolean directed(int graph) {
        return (shapes[graph] & 1) != 0;
    }

    int wordCount(int graph) {
        return starts[graph + 1] - starts[graph];
    }

    long word(int graph, int index) {
        return words[starts[graph] + index];
    }

    boolean hasArc(int graph, int from, int to) {
        int vertices = vertices(graph);
        int bit = bit(vertices, directed(graph), from, to);
        return from != to && from < vertices && to < vertices && (word(graph, bit >> 6) >>> bit & 1) != 0;
    }

    public int edgeCount(int graph) {
        int edges = 0;
        for (int i = starts[graph]; i < starts[graph + 1]; i++) {
            edges += Long.bitCount(words[i]);
        }
        return edges;
    }
}
