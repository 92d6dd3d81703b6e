package narrowsieve.internal.path.search;

import static narrowsieve.internal.path.PathTask.ANY;
import static narrowsieve.internal.path.PathTask.FREE;
import static narrowsieve.internal.path.search.Waypoints.FAR;

import java.util.Arrays;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.search.LongHeap;
import narrowsieve.internal.search.LongIndex;

/**
 * A* over the walks that pass each of some {@link Waypoints} once, never step straight back, and do not repeat a
 * {@link Watched} vertex. A <em>label</em> is the beginning of such a walk. Its <em>state</em> is its tip, the waypoints
 * left, and for an exact size its number of arcs.
 *
 * <p>A label is dropped if another in its state costs no more, and has passed no other watched vertex. Where turning back
 * could pay, that one must have come the same way, or two such must have come different ways.
 */
final class WalkLabels {
    static final int NONE = -1;
    private static final int BYTES_PER_LABEL = 52;

    /** Bounds the cost from a vertex on, as {@link LegTable#after} does, for a walk that has come there by so many arcs, and passed some watched vertices. */
    @FunctionalInterface
    interface Bounds {
        long after(int v, int previous, int left, int arcs, long passed);
    }

    private final Waypoints points;
    private final Adjacency graph;
    private final Bounds bounds;
    private final boolean exact;

    private final Watched watched;

    private final LongHeap open = new LongHeap();
    private LongIndex states = new LongIndex();

    /** By state: the latest label that was kept, plus one. */
    private int[] latest = new int[16];

    private int[] tips = new int[16];
    private int[] lefts = new int[16];
    private int[] lengths = new int[16];
    private int[] parents = new int[16];
    private long[] costs = new long[16];
    private long[] passed = new long[16];

    /** For a kept label, the one before it in its state. For an open one that ties with the least, the next such. */
    private int[] links = new int[16];

    private int count;
    private int tied;
    private long least;
    private long steps;

    WalkLabels(Waypoints points, Bounds bounds, Watched watched) {
        this.points = points;
        this.bounds = bounds;
        this.watched = watched;
        graph = points.graph;
        exact = points.task.size() != ANY;
    }

    /** Starts afresh, for the walks that cost at most {@code limit}. */
    void restart(long limit) {
        open.clear();
        Arrays.fill(latest, 0, states.size(), 0);
        states = new LongIndex();
        count = 0;
        tied = NONE;
        least = -1;
        for (int v = Math.max(0, points.from); v < graph.vertexCount() && points.mayStart(v); v++) {
            long ahead = v == points.from ? 0 : bounds.after(v, FREE, points.all, 0, watched.bit(v));
            add(NONE, v, points.startCost(v), ahead, limit);
            steps += 4;
        }
    }

    /** No walk that has not come out of {@link #expand} costs less. */
    long least() {
        return tied != NONE ? least : open.isEmpty() ? FAR : open.firstKey();
    }

    /** Takes the most promising label. Returns it if it is a whole walk, and else {@link #NONE}. */
    int expand(long limit) {
        least = least();
        int label = tied != NONE ? tied : open.removeFirst();
        steps += tied != NONE ? 10 : 40;
        tied = tied != NONE ? links[label] : NONE;
        if (!keep(label)) {
            return NONE;
        }
        int v = tips[label];
        int left = lefts[label];
        int length = lengths[label];
        boolean isAtEnd = v == points.to && parents[label] != NONE;
        boolean isFull = exact && length == points.arcCount();
        int back = previous(label);
        for (int arc = graph.start(v); !isAtEnd && !isFull && arc < graph.end(v); arc++) {
            int w = graph.head(arc);
            long cost = costs[label] + points.costs[arc];
            if (w != back && cost <= limit && (passed[label] & watched.bit(w)) == 0) {
                add(
                        label,
                        w,
                        cost,
                        bounds.after(w, points.barred(v), left, length + 1, passed[label] | watched.bit(w)),
                        limit);
                steps += 6 + Integer.bitCount(left);
            }
        }
        return left == 0 && (isAtEnd || points.to == FREE) && (isFull || !exact) ? label : NONE;
    }

    private int previous(int label) {
        return parents[label] == NONE ? FREE : points.barred(tips[parents[label]]);
    }

    private void add(int parent, int v, long cost, long ahead, long limit) {
        if (cost + ahead > limit) {
            return;
        }
        if (count == tips.length) {
            grow();
        }
        int label = count++;
        tips[label] = v;
        lefts[label] = (parent == NONE ? points.all : lefts[parent]) & ~points.bits[v];
        lengths[label] = parent == NONE ? 0 : lengths[parent] + 1;
        parents[label] = parent;
        costs[label] = cost;
        passed[label] = (parent == NONE ? 0 : passed[parent]) | watched.bit(v);
        // Ties go depth first, since one whole walk is all that is needed of them.
        if (cost + ahead <= least) {
            links[label] = tied;
            tied = label;
        } else {
            open.add(cost + ahead, label);
        }
    }

    private boolean keep(int label) {
        int state = states.add(key(tips[label], lefts[label], lengths[label]));
        if (state == latest.length) {
            latest = Arrays.copyOf(latest, 2 * state);
        }
        boolean mayTurn = exact || points.bits[tips[label]] != 0;
        int rival = NONE;
        steps += 20;
        for (int other = latest[state] - 1; other != NONE; other = links[other]) {
            steps += 4;
            if (costs[other] <= costs[label] && (passed[other] & ~passed[label]) == 0) {
                if (!mayTurn
                        || previous(other) == previous(label)
                        || (rival != NONE && previous(other) != previous(rival))) {
                    return false;
                }
                rival = other;
            }
        }
        links[label] = latest[state] - 1;
        latest[state] = label + 1;
        return true;
    }

    private long key(int v, int left, int length) {
        return (((exact ? (long) length : 0) << points.vertices.length) + left) * graph.vertexCount() + v;
    }

    /**
     * Whether some walk comes to a state at no more than this cost, without any of these watched vertices. That is sure to
     * hold for the beginning of each path that costs less than {@link #least}.
     */
    boolean reaches(int v, int left, int length, long mostCost, long avoided) {
        int state = states.indexOf(key(v, left, length));
        steps += 10;
        for (int label = state < 0 ? NONE : latest[state] - 1; label != NONE; label = links[label]) {
            steps += 4;
            if (costs[label] <= mostCost && (passed[label] & avoided) == 0) {
                return true;
            }
        }
        return false;
    }

    /** A label's vertices in order, of which a cycle's first comes only once. */
    int[] walk(int label) {
        int[] walk = new int[lengths[label] + 1];
        for (int at = label; at != NONE; at = parents[at]) {
            walk[lengths[at]] = tips[at];
        }
        return points.task.cycle() ? Arrays.copyOf(walk, walk.length - 1) : walk;
    }

    /** The steps since the last call. */
    long takeSteps() {
        long taken = steps;
        steps = 0;
        return taken;
    }

    long bytes() {
        return (long) BYTES_PER_LABEL * tips.length + 4L * latest.length + states.bytes();
    }

    private void grow() {
        int room = 2 * count;
        tips = Arrays.copyOf(tips, room);
        lefts = Arrays.copyOf(lefts, room);
        lengths = Arrays.copyOf(lengths, room);
        parents = Arrays.copyOf(parents, room);
        links = Arrays.copyOf(links, room);
        costs = Arrays.copyOf(costs, room);
        passed = Arrays.copyOf(passed, room);
    }
}
