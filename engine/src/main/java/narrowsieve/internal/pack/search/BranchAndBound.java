package narrowsieve.internal.pack.search;

import static narrowsieve.internal.pack.search.Prices.ONE;

import java.util.Arrays;
import java.util.BitSet;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.search.Throttle;

/**
 * The complete search for packings: it takes a set or discards it. It first finds good {@link Prices} for the whole
 * family. Those bound every node cheaply, and show which elements must be covered. While it pays, nodes also get prices
 * of their own.
 */
final class BranchAndBound {
    private static final int NONE = -1;
    private static final int ROOT_GAP = ONE / 50;
    private static final int LEAST_NODE_ROUNDS = 12;
    private static final int MOST_ROOT_ROUNDS = 1500;
    private static final int MOST_NODE_ROUNDS = 60;

    /** A fractional packing this much too large says that more rounds will not prune. */
    private static final double HOPELESS_EXCESS = 0.3;

    private final Sets sets;
    private final DancingLinks links;
    private final Prices prices;
    private final Throttle throttle;
    private int[] rootPrices;
    private long rootTotal;

    private int rootRounds;

    private boolean branching;

    private final int[] chosen;
    private int chosenCount;

    /** For each open branch: how many sets were chosen before it, and how many were live. */
    private final int[] chosenMarks;

    private final int[] liveMarks;
    private int depth;
    private boolean exhausted;
    private int[] best = {};
    private long steps;

    /** The element with the fewest live sets among those that the prices say must be covered. */
    private int scarcest;

    BranchAndBound(Sets sets, BitSet hittingSet) {
        this.sets = sets;
        links = new DancingLinks(sets);
        throttle = new Throttle(4L * LEAST_NODE_ROUNDS * sets.size());
        prices = new Prices(sets, links, hittingSet);
        rootPrices = prices.current().clone();
        rootTotal = prices.evaluate();
        chosen = new int[sets.elementCount()];
        chosenMarks = new int[chosen.length];
        liveMarks = new int[chosen.length];
    }

    /** Whether the prices for the whole family are done. */
    boolean branching() {
        return branching;
    }

    float[] shares() {
        return prices.shares();
    }

    Sets sets() {
        return sets;
    }

    int rootBound() {
        return (int) (rootTotal / ONE);
    }

    /** Whether it has shown that no packing is both as large as wanted and larger than its best. */
    boolean exhausted() {
        return exhausted;
    }

    int[] best() {
        return best;
    }

    /** Works on one node, and returns the steps taken. From call to call, {@code wanted} must not fall. */
    long step(int wanted) {
        steps = 10;
        if (!branching) {
            improveRootPrices();
            return steps + prices.takeWork();
        }
        if (chosenCount >= wanted && chosenCount > best.length) {
            best = Arrays.copyOf(chosen, chosenCount);
            steps += chosenCount;
        }
        visit(Math.max(wanted, best.length + 1) - chosenCount);
        steps += links.takeWork();
        throttle.earn(steps / 2);
        return steps + prices.takeWork();
    }

    private void improveRootPrices() {
        prices.adjust();
        long total = prices.evaluate();
        if (total < rootTotal) {
            rootTotal = total;
            rootPrices = prices.current().clone();
        }
        rootRounds++;
        double packed = prices.shareTotal() * ONE;
        boolean converged = total < packed + ROOT_GAP && rootTotal > packed - ROOT_GAP;
        if ((converged && rootRounds >= MOST_NODE_ROUNDS) || rootRounds == MOST_ROOT_ROUNDS) {
            rootPrices = prices.withoutProfits(rootPrices);
            branching = true;
        }
    }

    private void visit(int missing) {
        long slack = rootSlack(missing);
        scarcest = NONE;
        if (slack < 0 || links.liveCount() < missing) {
            backtrack();
            return;
        }
        findScarcest(rootPrices, slack);
        boolean forced = scarcest != NONE && links.count(scarcest) == 1;
        if (scarcest == NONE && takeHarmlessSets()) {
            return;
        }
        boolean priced = !forced && throttle.allows();
        if (priced && !survivesOwnPrices(missing)) {
            backtrack();
            return;
        }
        int options = scarcest == NONE ? 0 : links.count(scarcest);
        int set = options == 1 || (options > 1 && !priced) ? cheapestSet(scarcest) : mostDoubtful(priced);
        chosenMarks[depth] = chosenCount;
        liveMarks[depth++] = links.liveCount();
        choose(set);
    }

    private long rootSlack(int missing) {
        long total = 0;
        for (int element = 0; element < rootPrices.length; element++) {
            total += links.count(element) > 0 ? rootPrices[element] : 0;
        }
        steps += rootPrices.length;
        return total - (long) missing * ONE;
    }

    private void findScarcest(int[] somePrices, long slack) {
        int fewest = scarcest == NONE || links.count(scarcest) == 0 ? Integer.MAX_VALUE : links.count(scarcest);
        for (int element = 0; element < somePrices.length; element++) {
            if (somePrices[element] > slack && links.count(element) > 0 && links.count(element) < fewest) {
                fewest = links.count(element);
                scarcest = element;
            }
        }
    }

    /** Also discards the sets that cost too much to be in a large enough packing. */
    private boolean survivesOwnPrices(int missing) {
        long slack = prices.evaluate() - (long) missing * ONE;
        for (int round = 0; round < MOST_NODE_ROUNDS && slack >= 0; round++) {
            if (round >= LEAST_NODE_ROUNDS && prices.shareTotal() > missing + HOPELESS_EXCESS) {
                break;
            }
            prices.adjust();
            slack = prices.evaluate() - (long) missing * ONE;
        }
        for (int i = links.liveCount() - 1; i >= 0 && slack >= 0; i--) {
            if (Prices.cost(sets.get(links.set(i)), prices.current()) - ONE > slack) {
                links.remove(links.set(i));
            }
        }
        boolean survives = slack >= 0 && links.liveCount() >= missing;
        if (survives) {
            findScarcest(prices.current(), slack);
        }
        long work = prices.takeWork();
        throttle.tested(work, !survives);
        steps += work;
        return survives;
    }

    /** A set that conflicts with others in at most one element is in some best packing. */
    private boolean takeHarmlessSets() {
        int before = chosenCount;
        for (int i = links.liveCount() - 1; i >= 0; i = Math.min(i, links.liveCount()) - 1) {
            int shared = 0;
            for (int element : sets.get(links.set(i))) {
                shared += links.count(element) > 1 ? 1 : 0;
                steps++;
            }
            if (shared <= 1) {
                choose(links.set(i));
            }
        }
        return chosenCount > before;
    }

    private int cheapestSet(int element) {
        int cheapest = NONE;
        long least = Long.MAX_VALUE;
        for (int node = links.next(element); node != element; node = links.next(node)) {
            int[] elements = sets.get(links.setOf(node));
            long cost = Prices.cost(elements, prices.current()) - (long) (ONE * prices.shares()[links.setOf(node)]);
            steps += elements.length;
            if (cost < least) {
                least = cost;
                cheapest = links.setOf(node);
            }
        }
        return cheapest;
    }

    /** The set whose share is nearest a half if the shares are fresh, and then the one with most conflicts. */
    private int mostDoubtful(boolean priced) {
        int worst = NONE;
        double most = -1;
        for (int i = 0; i < links.liveCount(); i++) {
            long conflicts = 0;
            for (int element : sets.get(links.set(i))) {
                conflicts += links.count(element) - 1;
                steps++;
            }
            double share = priced ? prices.shares()[links.set(i)] : 0;
            double score = share * (1.01 - share) + 1e-9 * conflicts;
            if (score > most) {
                most = score;
                worst = links.set(i);
            }
        }
        return worst;
    }

    private void choose(int set) {
        chosen[chosenCount++] = set;
        links.choose(set);
    }

    private void backtrack() {
        if (depth == 0) {
            exhausted = true;
            return;
        }
        chosenCount = chosenMarks[--depth];
        links.restore(liveMarks[depth]);
        links.remove(chosen[chosenCount]);
    }
}
