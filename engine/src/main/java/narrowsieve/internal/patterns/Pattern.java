package narrowsieve.internal.patterns;

import java.util.Arrays;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.run.Budget;

/**
 * A pattern, renumbered in the order in which its vertices are placed. Its symmetries are broken as by Grochow and
 * Kellis: if one that fixes all earlier vertices takes i to j, then j must be placed on a higher number than i.
 */
final class Pattern {
    static final int NONE = -1;

    /** A symmetry that goes unnoticed costs only time, since repeated copies are dropped anyway. */
    private static final long SYMMETRY_STEPS = 20_000_000;

    private final int[] originals;
    private final Adjacency outward;
    private final Adjacency inward;
    private final int[] anchors;
    private final int[] floors;
    private final int[] followers;

    Pattern(Adjacency pattern, Budget polling) {
        int size = pattern.vertexCount();
        originals = mostLinkedFirst(pattern.undirected(), polling);
        outward = pattern.induced(originals);
        inward = outward.reversed();
        Adjacency undirected = outward.undirected();
        anchors = new int[size];
        for (int v = 0; v < size; v++) {
            int lowest = undirected.degree(v) > 0 ? undirected.head(undirected.start(v)) : v;
            anchors[v] = lowest < v ? lowest : NONE;
        }
        floors = new int[size];
        Arrays.fill(floors, NONE);
        followers = new int[size];
        int[] found = findFloors(polling);
        System.arraycopy(found, 0, floors, 0, size);
        for (int v = size - 1; v >= 0; v--) {
            int floor = floors[v];
            if (floor != NONE && (anchors[floor] == NONE || hasSameAnchorArc(floor, v))) {
                followers[floor] += followers[v] + 1;
            }
        }
    }

    int size() {
        return originals.length;
    }

    int original(int v) {
        return originals[v];
    }

    Adjacency outward() {
        return outward;
    }

    Adjacency inward() {
        return inward;
    }

    /** An earlier neighbour, among whose image's neighbours the vertex is placed, or NONE. */
    int anchor(int v) {
        return anchors[v];
    }

    boolean leavesAnchor(int v) {
        return outward.hasArc(anchors[v], v);
    }

    /** An earlier vertex whose image must be lower, or NONE. */
    int floor(int v) {
        return floors[v];
    }

    /** How many later vertices need a higher image from the same list of candidates. */
    int followers(int v) {
        return followers[v];
    }

    private boolean hasSameAnchorArc(int u, int v) {
        return anchors[u] == anchors[v] && leavesAnchor(u) == leavesAnchor(v);
    }

    private static int[] mostLinkedFirst(Adjacency pattern, Budget polling) {
        int[] order = new int[pattern.vertexCount()];
        long[] scores = new long[order.length];
        Arrays.setAll(scores, pattern::degree);
        for (int i = 0; i < order.length; i++) {
            int best = 0;
            for (int v = 0; v < order.length; v++) {
                best = scores[v] > scores[best] ? v : best;
            }
            order[i] = best;
            scores[best] = Long.MIN_VALUE;
            for (int arc = pattern.start(best); arc < pattern.end(best); arc++) {
                scores[pattern.head(arc)] += order.length;
            }
            polling.spend(order.length);
        }
        return order;
    }

    /** The latest floor implies the earlier ones. */
    private int[] findFloors(Budget polling) {
        int[] found = new int[size()];
        long end = polling.spent() + SYMMETRY_STEPS;
        for (int j = 0; j < found.length; j++) {
            int i = j - 1;
            while (i >= 0 && !areTwins(i, j) && !Embeddings.hasSymmetry(this, i, j, polling, end)) {
                polling.spend(1);
                i--;
            }
            found[j] = i;
        }
        return found;
    }

    /** Whether swapping the two, and nothing else, is a symmetry. */
    private boolean areTwins(int u, int v) {
        return swapKeepsArcs(outward, u, v) && swapKeepsArcs(inward, u, v);
    }

    private static boolean swapKeepsArcs(Adjacency arcs, int u, int v) {
        boolean kept = arcs.degree(u) == arcs.degree(v);
        for (int arc = arcs.start(u); kept && arc < arcs.end(u); arc++) {
            kept = arcs.hasArc(v, arcs.head(arc) == v ? u : arcs.head(arc));
        }
        return kept;
    }
}
