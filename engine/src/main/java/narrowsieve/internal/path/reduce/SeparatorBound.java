package narrowsieve.internal.path.reduce;

import static narrowsieve.internal.path.PathTask.FREE;

import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.Groups;
import narrowsieve.internal.run.Budget;

/**
 * Removing h vertices cuts a path into at most h + 1 stretches, and a cycle into h, each within one piece of what is left. This tries the h
 * vertices of highest degree for every h, by putting the vertices back one at a time.
 */
final class SeparatorBound {
    /** A union-find forest. A root holds minus its piece's size, and a removed vertex holds nothing. */
    private final int[] parents;

    private final boolean[] present;

    /** Fenwick trees of the pieces' number and total size, indexed from the largest size down. */
    private final int[] counts;

    private final int[] totals;

    private SeparatorBound(int n) {
        parents = new int[n];
        present = new boolean[n];
        counts = new int[n + 1];
        totals = new int[n + 1];
    }

    static SizeBound of(Adjacency graph, boolean cycle, int from, int to, Budget budget) {
        int n = graph.vertexCount();
        SeparatorBound pieces = new SeparatorBound(n);
        int best = n;
        int removed = n;
        for (int v : Groups.byDegree(graph)) {
            pieces.restore(graph, v);
            removed--;
            if (removed < best) {
                int stretches =
                        cycle ? Math.max(1, removed) : removed + 1 - pieces.removedEnd(from) - pieces.removedEnd(to);
                best = Math.min(best, removed + pieces.largest(stretches));
            }
            budget.spend(4L * graph.degree(v) + 20);
        }
        return new SizeBound(best, "the sizes of the pieces between the vertices of highest degree");
    }

    private int removedEnd(int end) {
        return end != FREE && !present[end] ? 1 : 0;
    }

    private void restore(Adjacency graph, int v) {
        present[v] = true;
        parents[v] = -1;
        int root = v;
        for (int arc = graph.start(v); arc < graph.end(v); arc++) {
            int other = present[graph.head(arc)] ? find(graph.head(arc)) : root;
            if (other != root) {
                tally(-parents[other], -1);
                int larger = parents[other] < parents[root] ? other : root;
                int smaller = other ^ root ^ larger;
                parents[larger] += parents[smaller];
                parents[smaller] = larger;
                root = larger;
            }
        }
        tally(-parents[root], 1);
    }

    private int find(int v) {
        int root = v;
        while (parents[root] >= 0) {
            root = parents[root];
        }
        return root;
    }

    private void tally(int size, int change) {
        for (int i = counts.length - size; i < counts.length; i += i & -i) {
            counts[i] += change;
            totals[i] += change * size;
        }
    }

    /** The total size of the largest pieces, at most {@code count} of them. */
    private int largest(int count) {
        int index = 0;
        int left = count;
        int total = 0;
        for (int jump = Integer.highestOneBit(counts.length); jump > 0; jump >>= 1) {
            if (index + jump < counts.length && counts[index + jump] <= left) {
                index += jump;
                left -= counts[index];
                total += totals[index];
            }
        }
        return total + left * (counts.length - index - 1);
    }
}
