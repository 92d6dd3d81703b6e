package narrowsieve.internal.color.reduce;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.Flow;
import narrowsieve.internal.graph.Groups;
import narrowsieve.internal.graph.Multigraph;
import org.jspecify.annotations.Nullable;

/**
 * Finds an overfull set whenever there is one, by Padberg and Rao's minimum odd cut.
 *
 * <p>With k colours, join each vertex v to a new root by k - degree(v) edges. A set S without the root then has k|S| -
 * 2|E(S)| edges leaving it, so an odd one is overfull exactly when fewer than k leave. The least odd cut is a cut of the
 * Gomory-Hu tree, which Gusfield's method builds with one flow for each vertex. Cuts of k or more are of no use, so a
 * vertex whose flow reaches k joins its parent's class, and later flows may end at it.
 */
public final class OddCuts {
    private final Multigraph graph;
    private final int palette;
    private final int root;
    private final Flow flow;

    /** In a random order, a flow soon meets its sink's class. */
    private final int[] order;

    private final int[] parents;
    private final int[] cuts;
    private final int[] classes;
    private int next;
    private int sent;

    /** The palette is at least the maximum degree. */
    public OddCuts(Multigraph graph, int palette, SplittableRandom random) {
        this.graph = graph;
        this.palette = palette;
        root = graph.vertexCount();
        flow = network(graph, palette);
        order = new int[root];
        for (int v = 0; v < root; v++) {
            int other = random.nextInt(v + 1);
            order[v] = order[other];
            order[other] = v;
        }
        parents = new int[root + 1];
        Arrays.fill(parents, 0, root, root);
        parents[root] = -1;
        cuts = new int[root + 1];
        classes = IntStream.rangeClosed(0, root).toArray();
    }

    private static Flow network(Multigraph graph, int palette) {
        int n = graph.vertexCount();
        int size = 2 * graph.edgeCount();
        int[] ends = Arrays.copyOf(graph.edgeEnds(), size + 2 * n);
        for (int v = 0; v < n; v++) {
            if (graph.degree(v) < palette) {
                ends[size++] = v;
                ends[size++] = n;
            }
        }
        Adjacency network = Adjacency.of(n + 1, Arrays.copyOf(ends, size), false);
        int[] starts = new int[n + 2];
        int[] heads = new int[network.arcCount()];
        int[] twins = new int[heads.length];
        Flow flow = new Flow(starts, heads, twins);
        for (int v = 0; v <= n; v++) {
            starts[v + 1] = network.end(v);
            for (int arc = network.start(v); arc < network.end(v); arc++) {
                int w = network.head(arc);
                heads[arc] = w;
                twins[arc] = network.arc(w, v);
                flow.residuals[arc] =
                        Math.max(v, w) == n ? palette - graph.degree(Math.min(v, w)) : graph.multiplicity(v, w);
            }
        }
        flow.steps = 10L * heads.length;
        return flow;
    }

    public boolean finished() {
        return next == order.length;
    }

    /** Looks for one augmenting path, and returns the steps taken. */
    public long step() {
        int source = order[next];
        int sink = parents[source];
        int amount = (int) flow.augment(source, palette - sent, v -> classes[v] == sink);
        sent += amount;
        if (amount == 0 || sent == palette) {
            cuts[source] = sent;
            if (amount > 0) {
                classes[source] = sink;
            } else {
                separate(source, sink);
            }
            flow.undo();
            sent = 0;
            next++;
        }
        long steps = 2 * flow.steps + 10;
        flow.steps = 0;
        return steps;
    }

    private void separate(int source, int sink) {
        boolean reachesGrandparent = false;
        int grandparent = parents[sink];
        for (int i = 0; i < flow.sideSize; i++) {
            int v = flow.side[i];
            reachesGrandparent |= v == grandparent;
            parents[v] = v != source && parents[v] == sink ? source : parents[v];
        }
        if (reachesGrandparent) {
            parents[source] = parents[sink];
            parents[sink] = source;
            int cut = cuts[source];
            cuts[source] = cuts[sink];
            cuts[sink] = cut;
        }
    }

    /** Once finished: the fullest of the tree's overfull sets, or null if the graph has no overfull set at all. */
    public @Nullable Overfull fullest() {
        Groups children = new Groups(parents, root + 1);
        int[] preorder = new int[root + 1];
        int[] stack = new int[root + 1];
        stack[0] = root;
        for (int count = 0, depth = 1; depth > 0; count++) {
            preorder[count] = stack[--depth];
            for (int child : children.members(preorder[count])) {
                stack[depth++] = child;
            }
        }
        int[] sizes = new int[root + 1];
        int best = -1;
        int mostExcess = -1;
        for (int i = root; i > 0; i--) {
            int v = preorder[i];
            sizes[parents[v]] += ++sizes[v];
            if (cuts[v] < palette && sizes[v] % 2 == 1) {
                int excess = (palette - cuts[v] - 1) / (sizes[v] - 1);
                if (excess > mostExcess) {
                    mostExcess = excess;
                    best = i;
                }
            }
        }
        return best < 0 ? null : counted(Arrays.copyOfRange(preorder, best, best + sizes[preorder[best]]));
    }

    /** The edges are counted afresh, so that the bound does not rest on the flows. */
    private Overfull counted(int[] vertices) {
        boolean[] inside = new boolean[root];
        int edges = 0;
        for (int v : vertices) {
            inside[v] = true;
            for (int arc = graph.start(v); arc < graph.end(v); arc++) {
                edges += inside[graph.head(arc)] ? 1 : 0;
            }
        }
        return new Overfull(vertices.length, edges);
    }
}
