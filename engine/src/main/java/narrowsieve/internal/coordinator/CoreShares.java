package narrowsieve.internal.coordinator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Divides the cores among the methods that are at work. Each gets cores in proportion to its share, up to the hands that it
 * can use. What it cannot use goes to the others.
 */
final class CoreShares {
    /** A method takes a further hand only for more than this part of a core. */
    private static final double SLACK = 0.15;

    private final int threads;
    private final Set<Contender> active = new LinkedHashSet<>();

    /** A turn's hands, and the length of each one's work beside a usual turn. */
    record Allotment(int hands, double length) {}

    CoreShares(int threads) {
        this.threads = threads;
    }

    /** At 0 the method rests. */
    void setShare(Contender method, double share) {
        method.share = share;
        if (share > 0) {
            active.add(method);
        } else {
            active.remove(method);
        }
    }

    int activeMethods() {
        return active.size();
    }

    /** How many cores the methods can keep busy between them. */
    int busyCores() {
        int cores = 0;
        for (Iterator<Contender> methods = active.iterator(); cores < threads && methods.hasNext(); ) {
            cores += Math.min(threads, methods.next().usefulHands);
        }
        return Math.max(1, Math.min(threads, cores));
    }

    /** All methods' turns are to take equally long, so that none leaves cores idle by outlasting the others. */
    Allotment of(Contender method) {
        if (threads == 1 || active.size() > 16 * threads) {
            return new Allotment(1, method.share);
        }
        double level = coresPerShare();
        double greatestShare =
                active.stream().mapToDouble(other -> other.share).max().orElseThrow();
        // Findings are read in order, so a long turn of a method with little promise could hold up the others.
        double deserved = Math.min(level, 2.0 * threads / greatestShare) * method.share;
        double cores = Math.min(Math.min(threads, method.usefulHands), deserved);
        int hands = (int) Math.max(1, Math.ceil(cores - SLACK));
        return new Allotment(hands, cores * Math.max(1, 1 / level) / hands);
    }

    /** Infinite if all methods get all that they can use. */
    private double coresPerShare() {
        List<Contender> bySaturation = new ArrayList<>(active);
        bySaturation.sort(Comparator.comparingDouble(method -> method.usefulHands / method.share));
        double cores = threads;
        double shares =
                bySaturation.stream().mapToDouble(method -> method.share).sum();
        for (Contender method : bySaturation) {
            if (method.usefulHands * shares > method.share * cores + 1e-9) {
                return cores / shares;
            }
            cores -= method.usefulHands;
            shares -= method.share;
        }
        return Double.POSITIVE_INFINITY;
    }
}
