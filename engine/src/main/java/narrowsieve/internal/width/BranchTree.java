package narrowsieve.internal.width;

import java.util.Arrays;
import narrowsieve.internal.graph.Adjacency;

/**
 * A rooted branch decomposition: a binary tree whose leaves are a graph's edges. Edge e is node e. A node's
 * <i>boundary</i> is the vertices that have edges both inside and outside its subtree, and its <i>bag</i> is the union of
 * its children's boundaries. The bags form a tree decomposition.
 */
public final class BranchTree {
    /** A signature has two bits for each vertex of a bag, and two for the problem's own use. */
    static final int MAX_BAG = 31;

    private static final double STEPS_PER_NODE = 150;
    private static final double STATE_IN_PAIRS = 2;

    private final Adjacency graph;
    private final int[] ends;
    private final TableSizes sizes;
    private final int[] left;
    private final int[] right;

    /** Ascending entries {@code vertex << 32 | edges inside}. An array here is replaced, never changed. */
    private final long[][] boundaries;

    private final double[] work;
    private int nodes;

    /** A forest of leaves, which {@link #join} makes a tree. The ends are the graph's {@code edgeEnds()}. */
    BranchTree(Adjacency graph, int[] ends, TableSizes sizes) {
        this.graph = graph;
        this.ends = ends;
        this.sizes = sizes;
        nodes = ends.length / 2;
        left = new int[2 * nodes - 1];
        right = new int[left.length];
        boundaries = new long[left.length][];
        work = new double[left.length];
    }

    BranchTree(BranchTree other) {
        graph = other.graph;
        ends = other.ends;
        sizes = other.sizes;
        nodes = other.nodes;
        left = other.left.clone();
        right = other.right.clone();
        boundaries = other.boundaries.clone();
        work = other.work.clone();
    }

    /** A join that has been estimated but not made. */
    static final class Union {
        long[] entries = new long[2 * MAX_BAG];
        int size;
        double work;
    }

    /** The steps that a program should take on this tree, roughly. */
    double work() {
        double pairs = 0;
        for (int node = edgeCount(); node < nodes; node++) {
            pairs += work[node];
        }
        return pairs * sizes.stepsPerPair() + STEPS_PER_NODE * nodes;
    }

    int vertexCount() {
        return graph.vertexCount();
    }

    int edgeCount() {
        return ends.length / 2;
    }

    /** An edge's lower end is on side 0. */
    public int end(int edge, int side) {
        return ends[2 * edge + side];
    }

    int root() {
        return nodes - 1;
    }

    boolean isLeaf(int node) {
        return 2 * node < ends.length;
    }

    int left(int node) {
        return left[node];
    }

    int right(int node) {
        return right[node];
    }

    double work(int node) {
        return work[node];
    }

    long[] boundary(int node) {
        if (boundaries[node] == null) {
            long[] entries = new long[2];
            int size = 0;
            for (int side = 0; side < 2; side++) {
                if (graph.degree(end(node, side)) > 1) {
                    entries[size++] = (long) end(node, side) << 32 | 1;
                }
            }
            boundaries[node] = size == 2 ? entries : Arrays.copyOf(entries, size);
        }
        return boundaries[node];
    }

    static int vertex(long entry) {
        return (int) (entry >>> 32);
    }

    /** Adds a parent over two roots. Returns it, or -1 if its bag would be too large. */
    int join(int a, int b, Union scratch) {
        long[] second = boundary(b);
        if (!unite(boundary(a), second, second.length, scratch)) {
            return -1;
        }
        set(nodes, a, b, scratch);
        return nodes++;
    }

    void set(int node, int a, int b, Union union) {
        left[node] = a;
        right[node] = b;
        work[node] = union.work;
        boundaries[node] = Arrays.copyOf(union.entries, union.size);
    }

    /** Gives a node new children that have the same edges between them, and so the same boundary. */
    void regroup(int node, int a, int b, double newWork) {
        left[node] = a;
        right[node] = b;
        work[node] = newWork;
    }

    /** Finds the boundary and the work of a join, and says whether its bag is small enough. */
    boolean unite(long[] a, long[] b, int sizeOfB, Union union) {
        double pairs = 1;
        double states = STATE_IN_PAIRS;
        int size = 0;
        int bag = 0;
        for (int i = 0, j = 0; i < a.length || j < sizeOfB; bag++) {
            int u = i < a.length ? vertex(a[i]) : Integer.MAX_VALUE;
            int w = j < sizeOfB ? vertex(b[j]) : Integer.MAX_VALUE;
            int v = Math.min(u, w);
            int inA = u == v ? (int) a[i++] : 0;
            int inB = w == v ? (int) b[j++] : 0;
            int outside = graph.degree(v) - inA - inB;
            pairs *= sizes.pairs(inA, inB, outside);
            if (outside > 0) {
                states *= sizes.states(inA + inB, outside);
                union.entries[size++] = (long) v << 32 | (inA + inB);
            }
        }
        union.size = size;
        union.work = pairs + states;
        return bag <= MAX_BAG;
    }

    long bytes() {
        return 72L * left.length;
    }
}
