package narrowsieve.internal.path.sieve;

import static narrowsieve.internal.path.PathQuestion.FREE;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.run.Fingerprint;

/**
 * The walks on k vertices that a path sieve sums over, with the vertices renumbered for the sieve. The allowed last
 * vertices come first, and neighbours are close together so that they share a cache.
 */
final class Walks implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The start when the fixed first vertex is too far from every allowed last one. */
    private static final int UNREACHABLE = -2;

    private static final int HUB_FACTOR = 8;

    private final Adjacency into;
    private final int k;
    private final int start;
    private final int[] within;
    private final int[] formerNumbers;
    private final LayerSlots slots;

    private Walks(Adjacency predecessors, int[] order, int k, int start, int[] within) {
        this.into = predecessors.induced(order);
        this.slots = new LayerSlots(into, v -> v, order.length, k);
        this.k = k;
        this.within = within;
        this.formerNumbers = order;
        this.start = start == FREE
                ? FREE
                : IntStream.range(0, order.length)
                        .filter(i -> order[i] == start)
                        .findAny()
                        .orElse(UNREACHABLE);
    }

    /** Walks that may end anywhere. {@code predecessors} is the graph with its arcs turned round. */
    static Walks endingAnywhere(Adjacency predecessors, int k) {
        int n = predecessors.vertexCount();
        return new Walks(predecessors, localOrder(predecessors), k, FREE, new int[] {n});
    }

    /** Walks that end at one of some vertices and avoid another, or {@code FREE}. Vertices too far away are dropped. */
    static Walks endingAt(Adjacency predecessors, int k, int start, int[] ends, int avoided) {
        boolean[] seen = new boolean[predecessors.vertexCount()];
        int[] order = Arrays.copyOf(ends, seen.length);
        for (int end : ends) {
            seen[end] = true;
        }
        if (avoided != FREE) {
            seen[avoided] = true;
        }
        int[] within = new int[k];
        int size = ends.length;
        within[0] = size;
        for (int distance = 1, next = 0; distance < k; distance++) {
            for (; next < within[distance - 1]; next++) {
                size = visitNeighbours(predecessors, order[next], seen, order, size);
            }
            within[distance] = size;
        }
        return new Walks(predecessors, Arrays.copyOf(order, size), k, start, within);
    }

    /** Breadth first, but never through a hub, which would scatter everything around it. The hubs come first. */
    private static int[] localOrder(Adjacency graph) {
        int n = graph.vertexCount();
        long hubDegree = HUB_FACTOR * (1L + graph.arcCount() / Math.max(1, n));
        boolean[] seen = new boolean[n];
        int[] order = new int[n];
        int hubs = 0;
        for (int v = 0; v < n; v++) {
            if (graph.degree(v) > hubDegree) {
                seen[v] = true;
                order[hubs++] = v;
            }
        }
        for (int root = 0, size = hubs, next = hubs; root < n; root++) {
            if (!seen[root]) {
                seen[root] = true;
                order[size++] = root;
            }
            for (; next < size; next++) {
                size = visitNeighbours(graph, order[next], seen, order, size);
            }
        }
        return order;
    }

    private static int visitNeighbours(Adjacency graph, int v, boolean[] seen, int[] order, int size) {
        int end = size;
        for (int arc = graph.start(v); arc < graph.end(v); arc++) {
            if (!seen[graph.head(arc)]) {
                seen[graph.head(arc)] = true;
                order[end++] = graph.head(arc);
            }
        }
        return end;
    }

    /** The walks that are one shorter, and can be extended by {@code last}. */
    Walks before(int last) {
        int[] ends = IntStream.range(into.start(last), into.end(last))
                .map(into::head)
                .toArray();
        return endingAt(into, k - 1, start, ends, last);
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
        return start == FREE || start == v;
    }

    /** How many vertices can reach an allowed end in this many steps. They are the first ones. */
    int within(int steps) {
        return within[Math.min(steps, within.length - 1)];
    }

    /** A vertex's number in the graph that these walks were made from. */
    int formerNumber(int v) {
        return formerNumbers[v];
    }

    /** The graph twice over, since its original is alive too, and the tables for each vertex. */
    long bytes() {
        return 2 * into.bytes() + 12L * vertexCount();
    }

    Fingerprint addTo(Fingerprint fingerprint) {
        return into.addTo(fingerprint).add(k).add(start).add(within);
    }
}
