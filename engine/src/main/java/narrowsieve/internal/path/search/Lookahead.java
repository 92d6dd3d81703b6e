package narrowsieve.internal.path.search;

import static narrowsieve.internal.path.PathQuestion.FREE;

import java.util.Arrays;
import java.util.function.IntPredicate;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.BlockScanner;
import narrowsieve.internal.graph.Components;
import narrowsieve.internal.graph.Groups;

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
    private final int[] distancesFromTip;
    private final int[] queue;
    private final long[] region;
    private int exit;
    private long steps;

    /** The region is kept only if it has any words. */
    Lookahead(Goal goal, Adjacency undirected, boolean[] used, int[] distancesToEnd, int regionWords) {
        int n = used.length;
        this.goal = goal;
        this.used = used;
        this.distancesToEnd = distancesToEnd;
        scanner = new BlockScanner(undirected);
        outside = independentSets(undirected);
        below = new int[n];
        distancesFromTip = new int[n];
        queue = new int[n];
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
        int reached = goal.graph.directed() || goal.exact ? reach(tip, room) : 0;
        IntPredicate allowed = reached > 0 ? v -> distancesFromTip[v] > 0 : v -> !used[v];
        scanner.scan(tip, allowed, this, scanning -> steps += scanning);
        for (int i = 0; i < reached; i++) {
            distancesFromTip[queue[i]] = 0;
        }
        int beyond = below[tip];
        below[tip] = 0;
        return beyond;
    }

    /** The vertices that the last call could use, as bits. Nothing else matters to how the path goes on. */
    long[] region() {
        return region;
    }

    /** The cost of the last call. */
    long steps() {
        return steps;
    }

    private int reach(int tip, int room) {
        Adjacency graph = goal.graph;
        int size = 0;
        queue[size++] = tip;
        for (int next = 0; next < size; next++) {
            int v = queue[next];
            int distance = distancesFromTip[v] + 1;
            for (int arc = graph.start(v); v != goal.to && arc < graph.end(v); arc++) {
                int w = graph.head(arc);
                if (!used[w] && distancesFromTip[w] == 0 && (!goal.exact || distance + distancesToEnd[w] <= room)) {
                    distancesFromTip[w] = distance;
                    queue[size++] = w;
                }
            }
            steps += graph.degree(v) + 2;
        }
        return size;
    }

    @Override
    public void block(int top, int[] members, int start, int end) {
        int deepest = 0;
        int outsideFirst = 0;
        int outsideSecond = 0;
        boolean onTheWay = exit == FREE;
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
        exit = exit == FREE ? FREE : top;
        for (int i = start; region.length > 0 && i < end; i++) {
            region[members[i] / Long.SIZE] |= 1L << members[i];
        }
    }
}
