package narrowsieve.internal.pack.matching;

import java.util.Arrays;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.pack.SetComponent;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.search.Locality;

/**
 * Edmonds's algorithm, for sets of one or two elements. A packing of those is a matching in a graph.
 *
 * <p>It wins wherever it applies.
 */
public final class Blossoms implements Subsolver {
    private static final int NONE = -1;
    private static final byte UNSEEN = 0;
    private static final byte EVEN = 1;
    private static final byte ODD = 2;

    /** In a tree that failed. No later augmenting path can pass through it. */
    private static final byte DEAD = 3;

    private final Sets sets;
    private final Adjacency graph;
    private final int[] mates;
    private final byte[] labels;
    private final int[] parents;

    /** A union-find forest whose roots are the bases of the blossoms. */
    private final int[] bases;

    private final long[] stamps;
    private final int[] queue;
    private final int[] seen;
    private int queueSize;
    private int seenCount;
    private long stamp;
    private int nextRoot;
    private int size;
    private long steps;

    public Blossoms(Sets sets, int[] packing) {
        this.sets = sets;
        int n = 2 * sets.elementCount();
        int[] ends = new int[2 * sets.size()];
        Arrays.setAll(ends, i -> end(i / 2, i % 2));
        graph = Adjacency.of(n, ends, false);
        mates = new int[n];
        Arrays.fill(mates, NONE);
        for (int set : packing) {
            mates[end(set, 0)] = end(set, 1);
            mates[end(set, 1)] = end(set, 0);
        }
        size = packing.length;
        labels = new byte[n];
        parents = new int[n];
        bases = new int[n];
        Arrays.setAll(bases, v -> v);
        stamps = new long[n];
        queue = new int[n];
        seen = new int[n];
    }

    /** A set of one element is an edge to a vertex of that element's own. */
    private int end(int set, int side) {
        int[] elements = sets.get(set);
        return side < elements.length ? elements[side] : sets.elementCount() + elements[0];
    }

    @Override
    public void advance(Turn turn) {
        int weight = Locality.stepWeight(sets.size());
        int before = size;
        while (!finished() && size < turn.most() && turn.goesOn()) {
            turn.budget().spend(weight * step());
        }
        if (size > before) {
            turn.found(size, packing());
            turn.budget().charge(sets.size());
        }
        if (finished()) {
            turn.bounded(size, "a maximum matching of the sets as edges");
        }
    }

    /** Whether the packing is maximum. */
    public boolean finished() {
        return nextRoot == mates.length;
    }

    public int size() {
        return size;
    }

    public int[] packing() {
        boolean[] used = new boolean[mates.length];
        int[] chosen = new int[sets.elementCount()];
        int count = 0;
        for (int set = 0; set < sets.size(); set++) {
            if (mates[end(set, 0)] == end(set, 1) && !used[end(set, 0)]) {
                used[end(set, 0)] = true;
                used[end(set, 1)] = true;
                chosen[count++] = set;
            }
        }
        return Arrays.copyOf(chosen, count);
    }

    /** Looks for an augmenting path from one vertex, and returns the steps taken. */
    public long step() {
        int root = nextRoot++;
        steps = 2;
        if (mates[root] == NONE) {
            seenCount = 0;
            queueSize = 0;
            byte label = augment(root) ? UNSEEN : DEAD;
            for (int i = 0; i < seenCount; i++) {
                labels[seen[i]] = label;
                bases[seen[i]] = seen[i];
            }
        }
        return steps;
    }

    private boolean augment(int root) {
        label(root, EVEN);
        for (int next = 0; next < queueSize; next++) {
            int v = queue[next];
            steps += 10 + 4L * graph.degree(v);
            for (int arc = graph.start(v); arc < graph.end(v); arc++) {
                int w = graph.head(arc);
                if (labels[w] == UNSEEN) {
                    label(w, ODD);
                    parents[w] = v;
                    if (mates[w] == NONE) {
                        flip(w);
                        return true;
                    }
                    label(mates[w], EVEN);
                } else if (labels[w] == EVEN && base(v) != base(w)) {
                    int base = commonBase(v, w);
                    shrink(v, w, base);
                    shrink(w, v, base);
                }
            }
        }
        return false;
    }

    private void label(int v, byte label) {
        if (labels[v] == UNSEEN) {
            seen[seenCount++] = v;
        }
        labels[v] = label;
        if (label == EVEN) {
            queue[queueSize++] = v;
        }
    }

    private void flip(int end) {
        size++;
        for (int v = end; v != NONE; ) {
            int next = mates[parents[v]];
            mates[v] = parents[v];
            mates[parents[v]] = v;
            v = next;
        }
    }

    private int base(int v) {
        return SetComponent.find(bases, v);
    }

    /** Climbs from both vertices in turns, so that the cost is in proportion to the blossom. */
    private int commonBase(int v, int w) {
        stamp++;
        int[] climbers = {v, w};
        for (int side = 0; ; side ^= 1) {
            if (climbers[side] != NONE) {
                int at = base(climbers[side]);
                if (stamps[at] == stamp) {
                    return at;
                }
                stamps[at] = stamp;
                climbers[side] = mates[at] == NONE ? NONE : parents[mates[at]];
            }
        }
    }

    /** Merges one side of an odd cycle into its base, and records the way round through the other side. */
    private void shrink(int start, int across, int base) {
        for (int v = start, from = across; base(v) != base; v = parents[from]) {
            parents[v] = from;
            from = mates[v];
            if (labels[from] == ODD) {
                label(from, EVEN);
            }
            if (bases[v] == v) {
                bases[v] = base;
            }
            if (bases[from] == from) {
                bases[from] = base;
            }
            steps += 6;
        }
    }
}
