package narrowsieve.internal.path.search;

import static narrowsieve.internal.path.PathTask.FREE;
import static narrowsieve.internal.path.search.Waypoints.FAR;

import java.util.Arrays;
import java.util.function.IntConsumer;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.search.LongHeap;

/**
 * The least cost of a walk that passes some {@link Waypoints} once each, never turns back at one, and goes on to the end.
 * Every path is such a walk. A <em>leg</em> leads to the next waypoint, and Held and Karp's program puts the legs in order.
 *
 * <p>To see that a walk turns back, both the cheapest leg and the cheapest that enters its waypoint from another neighbour
 * are kept. So are the cheapest way on from a waypoint, and the cheapest that leaves it for another neighbour.
 */
final class LegTable {
    private static final int BYTES_PER_CELL = 20;

    private final Waypoints points;
    private final long[] costs;
    private final int count;

    /** By vertex and then by goal: a waypoint, or after those the fixed end. */
    private final TwoBest legs;

    /** By the waypoints still to pass, and then by the one of them that has just been entered. */
    private final TwoBest waysOn;

    private int goalsDone;
    private int setsDone = 1;

    /** The two least costs in each cell that go by different neighbours, and the neighbour of the least. */
    private static final class TwoBest {
        final long[] first;
        final long[] second;
        final int[] neighbors;

        TwoBest(int cells) {
            first = new long[cells];
            Arrays.fill(first, FAR);
            second = first.clone();
            neighbors = new int[cells];
        }

        /** Returns whether the cost is now one of the two. */
        boolean offer(int cell, long cost, int neighbor) {
            if (cost >= (neighbors[cell] == neighbor ? first[cell] : second[cell])) {
                return false;
            }
            if (cost >= first[cell]) {
                second[cell] = cost;
            } else {
                second[cell] = neighbors[cell] == neighbor ? second[cell] : first[cell];
                first[cell] = cost;
                neighbors[cell] = neighbor;
            }
            return true;
        }
    }

    /** The costs are by arc. */
    LegTable(Waypoints points, long[] costs) {
        this.points = points;
        this.costs = costs;
        count = points.vertices.length;
        legs = new TwoBest(points.bits.length * (count + 1));
        waysOn = new TwoBest(count * (points.all + 1));
    }

    static long bytes(int vertices, int waypoints) {
        return BYTES_PER_CELL * ((waypoints + 1L) * vertices + (waypoints * (1L << waypoints)));
    }

    boolean isComplete() {
        return goalsDone > count && setsDone > points.all;
    }

    /** Builds some more, and returns the steps taken. */
    long extend() {
        if (goalsDone <= count) {
            int goal = goalsDone++;
            return goal < count
                    ? findLegs(goal, points.vertices[goal])
                    : points.to == FREE ? 1 : findLegs(goal, points.to);
        }
        int left = setsDone++;
        long steps = 1;
        for (int rest = left; rest != 0; rest &= rest - 1) {
            steps += findWaysOn(left, Integer.numberOfTrailingZeros(rest));
        }
        return steps;
    }

    /** Dijkstra's method, in which a vertex is settled again when its second cost has fallen. */
    private long findLegs(int goal, int end) {
        Adjacency reversed = points.reversed;
        LongHeap heap = new LongHeap();
        long steps = 0;
        heap.add(0, end);
        while (!heap.isEmpty()) {
            long cost = heap.firstKey();
            int w = heap.removeFirst();
            int cell = w * (count + 1) + goal;
            if (w != end && cost != legs.first[cell] && cost != legs.second[cell]) {
                continue;
            }
            for (int place = reversed.start(w); place < reversed.end(w); place++) {
                int v = reversed.head(place);
                if (points.bits[v] == 0 && !points.isFixedEnd(v)) {
                    long arcCost = costs[points.graph.arc(v, w)];
                    int to = v * (count + 1) + goal;
                    long first = (w == end ? 0 : legs.first[cell]) + arcCost;
                    if (legs.offer(to, first, w == end ? v : legs.neighbors[cell])) {
                        heap.add(first, v);
                    }
                    // The second leg's neighbour is not kept. It differs from the first's, which v has now seen.
                    long second = w == end ? FAR : legs.second[cell] + arcCost;
                    if (second < legs.second[to]) {
                        legs.second[to] = second;
                        heap.add(second, v);
                    }
                }
            }
            steps += 20 + 8L * reversed.degree(w);
        }
        return steps;
    }

    private long findWaysOn(int left, int waypoint) {
        int cell = left * count + waypoint;
        int rest = left & ~(1 << waypoint);
        if (rest == 0 && points.to == FREE) {
            waysOn.first[cell] = 0;
            waysOn.second[cell] = 0;
            return 1;
        }
        Adjacency graph = points.graph;
        int v = points.vertices[waypoint];
        for (int arc = graph.start(v); arc < graph.end(v); arc++) {
            waysOn.offer(cell, costs[arc] + after(graph.head(arc), v, rest), graph.head(arc));
        }
        return (2L + Integer.bitCount(rest)) * graph.degree(v);
    }

    /**
     * The least cost from v on, or {@link Waypoints#FAR}.
     *
     * @param previous the vertex before v, or {@link PathTask#FREE}
     * @param left the waypoints that were still to pass before v
     */
    long after(int v, int previous, int left) {
        int own = points.bits[v];
        if (own != 0) {
            int cell = left * count + Integer.numberOfTrailingZeros(own);
            return (left & own) == 0
                    ? FAR
                    : waysOn.neighbors[cell] == previous ? waysOn.second[cell] : waysOn.first[cell];
        }
        if (points.isFixedEnd(v)) {
            return v == points.to && left == 0 ? 0 : FAR;
        }
        int row = v * (count + 1);
        if (left == 0) {
            return points.to == FREE ? 0 : legs.first[row + count];
        }
        long least = FAR;
        for (int rest = left; rest != 0; rest &= rest - 1) {
            int next = Integer.numberOfTrailingZeros(rest);
            int leg = row + next;
            int on = left * count + next;
            least = Math.min(
                    least,
                    legs.neighbors[leg] != waysOn.neighbors[on]
                            ? legs.first[leg] + waysOn.first[on]
                            : Math.min(legs.first[leg] + waysOn.second[on], legs.second[leg] + waysOn.first[on]));
        }
        return least;
    }

    /**
     * Gives the vertices of a cheapest walk, and returns its cost without that of starting. Where arcs cost nothing it may
     * go astray, and is then cut short.
     */
    long cheapestWalk(IntConsumer vertices) {
        int v = points.from;
        for (int first = 0; points.from == FREE && first < points.bits.length; first++) {
            v = v == FREE || after(first, FREE, points.all) < after(v, FREE, points.all) ? first : v;
        }
        Adjacency graph = points.graph;
        long total = 0;
        int previous = FREE;
        int left = points.all & ~points.bits[v];
        for (int length = 0; length < 2 * points.bits.length; length++) {
            vertices.accept(v);
            long least = FAR;
            int next = FREE;
            for (int arc = graph.start(v); arc < graph.end(v) && (left != 0 || points.to != FREE); arc++) {
                long cost = costs[arc] + after(graph.head(arc), points.barred(v), left);
                if (cost < least && graph.head(arc) != previous) {
                    least = cost;
                    next = graph.head(arc);
                }
            }
            total = length == 0 && next != FREE ? least : total;
            if (next == FREE || next == points.to) {
                break;
            }
            previous = points.barred(v);
            v = next;
            left &= ~points.bits[v];
        }
        return total;
    }
}
