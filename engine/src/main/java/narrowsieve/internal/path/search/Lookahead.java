package narrowsieve.internal.path.search;

import static narrowsieve.internal.path.PathTask.FREE;

import java.util.Arrays;
import java.util.function.IntPredicate;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.BlockScanner;
import narrowsieve.internal.graph.BreadthFirst;
import narrowsieve.internal.graph.Components;
import narrowsieve.internal.graph.Groups;
import narrowsieve.internal.method.Scores;
import org.jspecify.annotations.Nullable;

/**
 * Bounds how far a path can go on through the unused vertices, by their tree of blocks. Within a block, it also counts
 * against two independent sets, neither of which can supply two vertices in a row.
 */
final class Lookahead implements BlockScanner.Visitor {
    private final Goal goal;
    private final boolean[] used;
    private final int[] distancesToEnd;
    private final BlockScanner scanner;

    /** Bit i says that the vertex is outside independent set i. */
    private final byte[] outside;

    private final int[] below;
    private final @Nullable GainBounds gains;
    private final long[] worthBelow;
    private final BreadthFirst fromTip;
    private final long[] region;
    private int exit;
    private int depth;
    private long worth;
    private long steps;

    /** The region is kept only if it has any words. */
    Lookahead(
            Goal goal,
            Adjacency undirected,
            boolean[] used,
            int[] distancesToEnd,
            @Nullable GainBounds gains,
            int regionWords) {
        int n = used.length;
        this.goal = goal;
        this.used = used;
        this.distancesToEnd = distancesToEnd;
        scanner = new BlockScanner(undirected);
        outside = independentSets(undirected);
        below = new int[n];
        this.gains = gains;
        worthBelow = new long[gains == null ? 0 : n];
        Arrays.fill(worthBelow, Scores.NONE);
        fromTip = new BreadthFirst(goal.graph);
        region = new long[regionWords];
    }

    private static byte[] independentSets(Adjacency graph) {
        byte[] outside = new byte[graph.vertexCount()];
        Arrays.fill(outside, (byte) 3);
        Components components = new Components(graph);
        for (int v : Groups.byDegree(graph)) {
            int open = components.bipartite() && components.side(v) ? 2 : 3;
            for (int arc = graph.start(v); arc < graph.end(v); arc++) {
                open &= outside[graph.head(arc)];
            }
            outside[v] = (byte) (3 ^ Integer.lowestOneBit(open));
        }
        return outside;
    }

    /** The most vertices that can follow the tip, given room for {@code room} more. It is 0 if the end is cut off. */
    int beyond(int tip, int room) {
        steps = region.length;
        Arrays.fill(region, 0);
        exit = goal.to;
        IntPredicate allowed = v -> !used[v];
        if (goal.graph.directed() || goal.exact) {
            reach(tip, room);
            allowed = fromTip::hasReached;
        }
        scanner.scan(tip, allowed, this, scanning -> steps += scanning);
        if (gains != null) {
            worth = worthBelow[tip];
            worthBelow[tip] = Scores.NONE;
        }
        int beyond = below[tip];
        below[tip] = 0;
        return beyond;
    }

    /** The vertices that the last call could use, as bits. Nothing else matters to how the path goes on. */
    long[] region() {
        return region;
    }

    /** The most that the vertices which followed the tip in the last call can be worth together. */
    long worth() {
        return worth;
    }

    /** The cost of the last call. */
    long steps() {
        return steps;
    }

    private void reach(int tip, int room) {
        fromTip.clear();
        fromTip.from(tip).run(w -> !used[w] && (!goal.exact || depth + distancesToEnd[w] <= room), v -> {
            depth = fromTip.distance(v) + 1;
            steps += goal.graph.degree(v) + 2;
            return v != goal.to;
        });
    }

    /** The worth of a block's members and of the best that hangs below them. */
    private long takeWorth(GainBounds bounds, int[] members, int start, int end) {
        long inside = 0;
        long deepest = Scores.NONE;
        for (int i = start; i < end; i++) {
            inside += bounds.worth(members[i]);
            deepest = Math.max(deepest, worthBelow[members[i]]);
            worthBelow[members[i]] = Scores.NONE;
        }
        return inside + (deepest == Scores.NONE ? 0 : deepest);
    }

    @Override
    public void block(int top, int[] members, int start, int end) {
        int deepest = 0;
        int outsideFirst = 0;
        int outsideSecond = 0;
        boolean onTheWay = exit == FREE;
        long blockWorth = gains == null ? 0 : takeWorth(gains, members, start, end);
        for (int i = start; i < end; i++) {
            int v = members[i];
            deepest = Math.max(deepest, below[v]);
            below[v] = 0;
            outsideFirst += outside[v] & 1;
            outsideSecond += outside[v] >> 1;
            onTheWay |= v == exit;
        }
        if (!onTheWay) {
            return;
        }
        int last = exit == FREE ? 0 : outside[exit];
        int inside = Math.min(
                2 * outsideFirst + (outside[top] & 1) - (last & 1),
                2 * outsideSecond + (outside[top] >> 1) - (last >> 1));
        below[top] = Math.max(below[top], Math.min(inside, end - start) + deepest);
        if (gains != null) {
            worthBelow[top] = Math.max(worthBelow[top], blockWorth);
        }
        exit = exit == FREE ? FREE : top;
        for (int i = start; region.length > 0 && i < end; i++) {
            region[members[i] / Long.SIZE] |= 1L << members[i];
        }
    }
}
