package narrowsieve.internal.color.count;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import narrowsieve.internal.color.search.EdgeOrder;
import narrowsieve.internal.graph.Multigraph;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.search.CountLayer;

/**
 * Counts a graph's colourings with k named colours, by dynamic programming along an order that fits.
 *
 * <p>A state is a multiset H of k sets: for each colour, the frontier vertices that hold it. N(d, H) is the number of
 * colourings of the first d edges that have the state H. With uv the next edge,
 *
 * <pre>
 * N(0, k empty sets) = 1
 * N(d + 1, H') += c N(d, H)   for each set h that occurs c times in H and has neither u nor v
 * </pre>
 *
 * <p>where H' is H with u and v added to one copy of h, and then without the vertices that leave the frontier.
 *
 * <p>The recurrence is linear, so a layer that outgrows the memory is carried to the end in pieces. The invariant: the
 * answer is the total so far, plus each unread state's count times its number of completions.
 */
final class FrontierCount {
    /** A piece has room for this many states whatever the limit. */
    private static final int FEWEST_STATES = 4;

    /** A growing layer briefly takes three times its size, and must leave room for those below it. */
    private static final int MEMORY_PARTS = 5;

    private final EdgeOrder order;
    private final Multigraph graph;
    private final int palette;
    private final int width;

    /** A state without the empty sets that every state has. */
    private final long[] holders;

    private final long[] changed;
    private final long[] key;

    /** Layers with unread states, the deepest first. That one is filling {@link #next}. */
    private final Deque<Piece> pieces = new ArrayDeque<>();

    private long piecesBytes;
    private CountLayer next;
    private BigInteger total = BigInteger.ZERO;

    FrontierCount(EdgeOrder order, int palette) {
        this.order = order;
        this.palette = palette;
        graph = order.graph();
        width = order.width();
        holders = new long[Math.min(palette, order.mostHeld())];
        changed = new long[holders.length];
        key = new long[Math.max(1, (holders.length - 1) / (Long.SIZE / width) + 1)];
        next = new CountLayer(key.length);
        next.addOne(key);
        descend(0);
    }

    boolean finished() {
        return pieces.isEmpty();
    }

    long bytes() {
        return piecesBytes + next.bytes();
    }

    BigInteger total() {
        return total;
    }

    /** Works until it has finished or the budget is spent. */
    void advance(Budget budget, long memoryBytes) {
        while (!pieces.isEmpty() && budget.remaining() > 0) {
            Piece piece = pieces.element();
            long room = (memoryBytes - piecesBytes) / MEMORY_PARTS;
            while (piece.read < piece.layer.size() && hasRoom(room)) {
                if (!budget.spend(expand(piece.layer, piece.read++, piece.depth))) {
                    return;
                }
            }
            if (piece.read == piece.layer.size()) {
                piecesBytes -= pieces.pop().layer.bytes();
            }
            descend(piece.depth + 1);
            budget.spend(40);
        }
    }

    private boolean hasRoom(long room) {
        return next.size() < FEWEST_STATES || (next.bytes() <= room && next.canGrow());
    }

    private void descend(int depth) {
        if (next.size() > 0 && depth == graph.edgeCount()) {
            total = total.add(next.count(0));
        } else if (next.size() > 0) {
            next.seal();
            pieces.push(new Piece(next, depth));
            piecesBytes += next.bytes();
        }
        next = new CountLayer(key.length);
    }

    /** Returns the steps taken. */
    private long expand(CountLayer layer, int state, int depth) {
        int u = graph.endOf(order.edge(depth), 0);
        int v = graph.endOf(order.edge(depth), 1);
        long ends = order.bit(u) | order.bit(v);
        long leaving = (order.leavesAt(u, depth) ? order.bit(u) : 0) | (order.leavesAt(v, depth) ? order.bit(v) : 0);
        unpack(layer, state);
        long steps = 2L + holders.length;
        for (int first = 0, end = 1; first < holders.length; first = end++) {
            while (end < holders.length && holders[end] == holders[first]) {
                end++;
            }
            if ((holders[first] & ends) == 0) {
                for (int i = 0; i < holders.length; i++) {
                    changed[i] = holders[i] & ~leaving;
                }
                changed[first] |= ends & ~leaving;
                Arrays.sort(changed);
                pack();
                int copies = end - first + (holders[first] == 0 ? palette - holders.length : 0);
                steps += next.add(key, layer, state, copies) + 10 + 2L * holders.length;
            }
        }
        return steps;
    }

    private void unpack(CountLayer layer, int state) {
        long mask = -1L >>> (Long.SIZE - width);
        for (int word = 0, i = 0; word < key.length; word++) {
            long packed = layer.word(state, word);
            for (int shift = 0; shift + width <= Long.SIZE && i < holders.length; shift += width) {
                holders[i++] = packed >>> shift & mask;
            }
        }
    }

    private void pack() {
        for (int word = 0, i = 0; word < key.length; word++) {
            long packed = 0;
            for (int shift = 0; shift + width <= Long.SIZE && i < changed.length; shift += width) {
                packed |= changed[i++] << shift;
            }
            key[word] = packed;
        }
    }

    private static final class Piece {
        final CountLayer layer;
        final int depth;
        int read;

        Piece(CountLayer layer, int depth) {
            this.layer = layer;
            this.depth = depth;
        }
    }
}
