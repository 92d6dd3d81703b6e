package narrowsieve.internal.lp;

import java.util.ArrayDeque;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that wait. The search plunges depth first, where the basis needs few pivots, for as long as the nodes stay
 * promising; then it turns to the best bound. Once its memory is full it only plunges, which adds no nodes to the queue.
 */
final class OpenNodes {
    private static final int MAX_BACKTRACKS = 20;
    private static final long MOST_BYTES_FOR_BASES = 64 << 20;
    private static final double PLUNGE_SHARE = 0.5;
    private static final double SUSPENDING_SHARE = 0.6;
    private static final double FIRST_GAP = 0.01;
    private static final double GAP_GROWTH = 1.05;

    private final PriorityQueue<Node> queue = new PriorityQueue<>(OpenNodes::compare);
    private final ArrayDeque<Node> plunge = new ArrayDeque<>();
    private long memory;
    private long bytes;
    private int backtracks;
    private double likelyGap = FIRST_GAP;

    void allow(long mostBytes) {
        memory = mostBytes;
    }

    long bytes() {
        return bytes;
    }

    boolean hasRoomForBases() {
        return bytes < Math.min(memory / 2, MOST_BYTES_FOR_BASES);
    }

    private static int compare(Node a, Node b) {
        return a.bound != b.bound ? Long.compare(b.bound, a.bound) : Double.compare(b.estimate, a.estimate);
    }

    /** Takes the present node back if its bound has fallen far behind the best, and says whether it did. */
    boolean suspends(Node node, long wanted) {
        if (bytes > memory) {
            return false;
        }
        long best = bound();
        if (best <= node.bound || best - node.bound <= SUSPENDING_SHARE * gap((double) best, wanted)) {
            return false;
        }
        plunge.push(node);
        backtracks = MAX_BACKTRACKS;
        return true;
    }

    void clear() {
        queue.clear();
        plunge.clear();
        bytes = 0;
    }

    void push(Node node) {
        plunge.push(node);
    }

    /** The next node whose bound reaches the wanted score, or null if there is none. */
    @Nullable
    Node next(long wanted) {
        while (!plunge.isEmpty() && plunge.getFirst().bound < wanted) {
            plunge.pop();
        }
        if (!plunge.isEmpty() && (bytes > memory || keepsPlunging(plunge.getFirst(), wanted))) {
            return plunge.pop();
        }
        backtracks = 0;
        likelyGap = Math.min(1e18, likelyGap * GAP_GROWTH);
        while (!plunge.isEmpty()) {
            bytes += plunge.getFirst().bytes();
            queue.add(plunge.pop());
        }
        Node best = queue.poll();
        if (best == null || best.bound < wanted) {
            clear();
            return null;
        }
        bytes -= best.bytes();
        return best;
    }

    /** The node with the best bound, if that reaches the wanted score. Of a plunge, only the highest node is looked at. */
    @Nullable
    Node best(long wanted) {
        Node best = isBestQueued() ? queue.peek() : plunge.peekLast();
        return best == null || best.bound < wanted ? null : best;
    }

    /** Takes that node out. */
    Node takeBest() {
        bytes -= isBestQueued() ? queue.element().bytes() : 0;
        return isBestQueued() ? queue.remove() : plunge.removeLast();
    }

    private boolean isBestQueued() {
        return !queue.isEmpty() && (plunge.isEmpty() || compare(queue.element(), plunge.getLast()) <= 0);
    }

    private boolean keepsPlunging(Node node, long wanted) {
        double best = Math.max(plunge.getLast().estimate, queue.isEmpty() ? wanted : queue.element().estimate);
        return ++backtracks <= MAX_BACKTRACKS && best - node.estimate <= PLUNGE_SHARE * gap(best, wanted);
    }

    /** Until a good solution is known, the gap is taken to be small, or a plunge would go on in hopeless nodes. The guess grows with each plunge. */
    private double gap(double best, long wanted) {
        return Math.min(best - wanted, likelyGap * Math.abs(best) + 2);
    }

    long bound() {
        long bound = queue.isEmpty() ? Long.MIN_VALUE : queue.element().bound;
        for (Node node : plunge) {
            bound = Math.max(bound, node.bound);
        }
        return bound;
    }
}
