package narrowsieve.internal.path.sieve;

import static narrowsieve.internal.path.PathQuestion.FREE;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.BreadthFirst;
import narrowsieve.internal.graph.Components;
import narrowsieve.internal.graph.Groups;
import narrowsieve.internal.run.Fingerprint;

/**
 * The walks on k vertices that a path sieve sums over, with the vertices renumbered for the sieve. The allowed last
 * vertices come first, and neighbours are close together so that they share a cache.
 */
final class Walks implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The start when the fixed first vertex is too far from every allowed last one. */
    private static final int UNREACHABLE = -2;

    /** The start when {@link #starts} lists the allowed ones. */
    private static final int LISTED = -3;

    private static final int HUB_FACTOR = 8;

    private final Adjacency into;
    private final int k;
    private final int start;

    /** 1 for an allowed first vertex. Empty unless the start is {@link #LISTED}. */
    private final int[] starts;

    private final int[] within;
    private final int[] formerNumbers;
    private final LayerSlots slots;

    private Walks(Adjacency predecessors, int[] order, int k, int start, int[] starts, int[] within) {
        this.into = predecessors.induced(order);
        this.slots = new LayerSlots(into, v -> v, order.length, k);
        this.k = k;
        this.within = within;
        this.formerNumbers = order;
        this.starts = start == LISTED ? Arrays.stream(order).map(v -> starts[v]).toArray() : starts;
        this.start = start == FREE || start == LISTED
                ? start
                : IntStream.range(0, order.length)
                        .filter(i -> order[i] == start)
                        .findAny()
                        .orElse(UNREACHABLE);
    }

    /** Walks that may end anywhere. {@code predecessors} is the graph with its arcs turned round. */
    static Walks endingAnywhere(Adjacency predecessors, int k) {
        int n = predecessors.vertexCount();
        return new Walks(predecessors, localOrder(predecessors), k, FREE, new int[0], new int[] {n});
    }

    /** The same in an undirected graph, without the components that have fewer than k vertices. */
    static Walks inLargeComponents(Adjacency graph, int k) {
        boolean[] large = new boolean[graph.vertexCount()];
        Groups components = new Components(graph).groups();
        for (int component = 0; component < components.count(); component++) {
            if (components.size(component) >= k) {
                Arrays.stream(components.members(component)).forEach(v -> large[v] = true);
            }
        }
        int[] order = Arrays.stream(localOrder(graph)).filter(v -> large[v]).toArray();
        return new Walks(graph, order, k, FREE, new int[0], new int[] {order.length});
    }

    /** The walks that a cycle on k + 1 vertices leaves when its root is taken out. */
    static Walks around(Adjacency predecessors, int k, int root) {
        int[] starts = new int[predecessors.vertexCount()];
        Arrays.setAll(starts, v -> predecessors.hasArc(v, root) ? 1 : 0);
        return endingAt(predecessors, k, LISTED, starts, neighbours(predecessors, root), root);
    }

    /** Walks that start at any of some vertices, and end at any of others. */
    static Walks between(Adjacency predecessors, int k, IntPredicate mayStart, IntPredicate mayEnd) {
        int[] starts = new int[predecessors.vertexCount()];
        Arrays.setAll(starts, v -> mayStart.test(v) ? 1 : 0);
        return endingAt(
                predecessors,
                k,
                LISTED,
                starts,
                IntStream.range(0, starts.length).filter(mayEnd).toArray(),
                FREE);
    }

    /** Walks that end at one of some vertices and avoid another, or {@code FREE}. Vertices too far away are dropped. */
    static Walks endingAt(Adjacency predecessors, int k, int start, int[] ends, int avoided) {
        return endingAt(predecessors, k, start, new int[0], ends, avoided);
    }

    private static Walks endingAt(Adjacency predecessors, int k, int start, int[] starts, int[] ends, int avoided) {
        BreadthFirst search = new BreadthFirst(predecessors);
        Arrays.stream(ends).forEach(search::from);
        search.run(v -> v != avoided, v -> search.distance(v) < k - 1);
        int[] order = search.order();
        int[] within = new int[k];
        for (int v : order) {
            within[search.distance(v)]++;
        }
        for (int distance = 1; distance < k; distance++) {
            within[distance] += within[distance - 1];
        }
        return new Walks(predecessors, order, k, start, starts, within);
    }

    /** Breadth first, but never through a hub, which would scatter everything around it. The hubs come first. */
    private static int[] localOrder(Adjacency graph) {
        int n = graph.vertexCount();
        long hubDegree = HUB_FACTOR * (1L + graph.arcCount() / Math.max(1, n));
        BreadthFirst search = new BreadthFirst(graph);
        for (int v = 0; v < n; v++) {
            if (graph.degree(v) > hubDegree) {
                search.from(v);
            }
        }
        for (int root = 0; root < n; root++) {
            search.from(root).run(v -> true, v -> graph.degree(v) <= hubDegree);
        }
        return search.order();
    }

    /** The walks that are one shorter, and can be extended by {@code last}. */
    Walks before(int last) {
        return endingAt(into, k - 1, start, starts, neighbours(into, last), last);
    }

    private static int[] neighbours(Adjacency graph, int v) {
        return IntStream.range(graph.start(v), graph.end(v)).map(graph::head).toArray();
    }

    /** The arcs into each vertex. */
    Adjacency into() {
        return into;
    }

    LayerSlots slots() {
        return slots;
    }

    int k() {
        return k;
    }

    int vertexCount() {
        return formerNumbers.length;
    }

    /** Whether there are enough vertices, the fixed first one among them. */
    boolean arePossible() {
        return vertexCount() >= k && start != UNREACHABLE;
    }

    boolean mayStartAt(int v) {
        return start == LISTED ? starts[v] != 0 : start == FREE || start == v;
    }

    /** How many vertices can reach an allowed end in this many steps. They are the first ones. */
    int within(int steps) {
        return within[Math.min(steps, within.length - 1)];
    }

    /** A vertex's number in the graph that these walks were made from. */
    int formerNumber(int v) {
        return formerNumbers[v];
    }

    int[] formerNumbers() {
        return formerNumbers.clone();
    }

    /** The graph twice over, since its original is alive too, and the tables for each vertex. */
    long bytes() {
        return 2 * into.bytes() + 12L * vertexCount();
    }

    Fingerprint addTo(Fingerprint fingerprint) {
        into.addTo(fingerprint).add(k).add(start).add(within);
        return start == LISTED ? fingerprint.add(starts) : fingerprint;
    }
}
