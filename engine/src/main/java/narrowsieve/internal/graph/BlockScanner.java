package narrowsieve.internal.graph;

import java.util.function.IntPredicate;
import java.util.function.LongConsumer;

/** Finds an undirected graph's blocks (bridges and largest 2-connected subgraphs) by Hopcroft and Tarjan's method. */
public final class BlockScanner {
    /** Hears of each block after all the blocks below it. */
    @FunctionalInterface
    public interface Visitor {
        /** The top is the block's vertex nearest to the root. The others are a range of {@code members}. */
        void block(int top, int[] members, int start, int end);
    }

    private final Adjacency graph;
    private final int[] ranks;
    private final int[] lows;
    private final int[] nextArcs;
    private final int[] branch;
    private final int[] pending;
    private final int[] visited;

    public BlockScanner(Adjacency graph) {
        this.graph = graph;
        int n = graph.vertexCount();
        ranks = new int[n];
        lows = new int[n];
        nextArcs = new int[n];
        branch = new int[n];
        pending = new int[n];
        visited = new int[n];
    }

    /** A visited block's vertices, with the top first. */
    public static int[] vertices(int top, int[] members, int start, int end) {
        int[] vertices = new int[end - start + 1];
        vertices[0] = top;
        System.arraycopy(members, start, vertices, 1, end - start);
        return vertices;
    }

    /** Visits the blocks of the subgraph that the root reaches through allowed vertices, and reports its steps. */
    public void scan(int root, IntPredicate allowed, Visitor visitor, LongConsumer steps) {
        int count = discover(root, 0);
        int depth = 0;
        int pendingCount = 0;
        branch[0] = root;
        while (true) {
            int v = branch[depth];
            int child = -1;
            int arc = nextArcs[v];
            while (child < 0 && arc < graph.end(v)) {
                int w = graph.head(arc++);
                if (ranks[w] > 0) {
                    lows[v] = Math.min(lows[v], ranks[w]);
                } else if (allowed.test(w)) {
                    child = w;
                }
            }
            steps.accept(arc - nextArcs[v] + 4L);
            nextArcs[v] = arc;
            if (child >= 0) {
                count = discover(child, count);
                branch[++depth] = child;
                pending[pendingCount++] = child;
                continue;
            }

            if (depth == 0) {
                break;
            }
            int parent = branch[--depth];
            lows[parent] = Math.min(lows[parent], lows[v]);
            if (lows[v] >= ranks[parent]) {
                int end = pendingCount;
                do {
                    pendingCount--;
                } while (pending[pendingCount] != v);
                visitor.block(parent, pending, pendingCount, end);
            }
        }
        for (int i = 0; i < count; i++) {
            ranks[visited[i]] = 0;
        }
    }

    private int discover(int v, int count) {
        visited[count] = v;
        ranks[v] = count + 1;
        lows[v] = count + 1;
        nextArcs[v] = graph.start(v);
        return count + 1;
    }
}
