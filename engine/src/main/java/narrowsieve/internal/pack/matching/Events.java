package narrowsieve.internal.pack.matching;

import static narrowsieve.internal.pack.matching.BlossomForest.NONE;
import static narrowsieve.internal.pack.matching.Duals.EVEN;
import static narrowsieve.internal.pack.matching.Duals.OUTSIDE;

import narrowsieve.internal.search.LongHeap;

/**
 * What may happen next to a growing tree: an arc from an even vertex turns tight, or a node's dual reaches 0, which is
 * given as the node's complement. Events are scheduled whenever a label changes, and may be stale when they come.
 */
final class Events {
    private final MatchingGraph graph;
    private final BlossomForest forest;
    private final Duals duals;
    private final int unit;
    private final long bonus;
    private final LongHeap queue = new LongHeap();

    /** The last tree that scheduled an arc to a vertex outside it, and the earliest such time. */
    private final int[] reachedBy;

    private final long[] reachTimes;
    private int tree;

    /** The tree's search ends by this time, so later events need no place in the queue. */
    private long horizon;

    private long work;

    Events(MatchingGraph graph, BlossomForest forest, Duals duals, int unit, long bonus) {
        this.graph = graph;
        this.forest = forest;
        this.duals = duals;
        this.unit = unit;
        this.bonus = bonus;
        reachedBy = new int[graph.vertexCount()];
        reachTimes = new long[reachedBy.length];
    }

    /** The steps taken since the last call. */
    long takeWork() {
        long taken = work;
        work = 0;
        return taken;
    }

    void startTree(long mostTime) {
        tree++;
        horizon = mostTime;
        queue.clear();
    }

    boolean isEmpty() {
        return queue.isEmpty();
    }

    /** Moves the time on to the first event, and removes that. */
    int next() {
        duals.advanceTo(queue.firstKey());
        work += 20;
        return queue.removeFirst();
    }

    /** @param last whether the event is sure to end the tree's search */
    void schedule(long delay, int event, boolean last) {
        if (delay <= horizon - duals.now()) {
            queue.add(duals.now() + delay, event);
            horizon = last ? duals.now() + delay : horizon;
            work += 6;
        }
    }

    /** For a vertex that has just become even, or has left the tree. */
    void scan(int v) {
        reachedBy[v] = 0;
        byte rate = duals.rate(v);
        if (rate == EVEN && !graph.isPrimary(v)) {
            schedule(duals.get(v), ~v, true);
        }
        long own = duals.get(v) - unit * bonus;
        long now = duals.now();
        for (int i = graph.start(v); i < graph.end(v); i++) {
            int w = graph.headAt(i);
            int closing = -rate - duals.rate(w);
            // All vertices of the tree have duals of one parity, so a slack between two even ones is even.
            long delay = (own + duals.get(w) - unit * graph.gainAt(i)) >> (closing == 2 ? 1 : 0);
            if (closing <= 0 || delay > horizon - now) {
                continue;
            }
            if (duals.rate(w) != OUTSIDE) {
                if (forest.top(v) != forest.top(w)) {
                    schedule(delay, rate == EVEN ? graph.arc(i) : graph.arc(i) ^ 1, false);
                }
            } else if (reachedBy[w] != tree || now + delay < reachTimes[w]) {
                reachedBy[w] = tree;
                reachTimes[w] = now + delay;
                schedule(delay, graph.arc(i), forest.mate(w) == NONE);
            }
        }
        work += 4L * (graph.end(v) - graph.start(v));
    }
}
