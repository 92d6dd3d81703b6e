package narrowsieve.internal.pack.search;

import java.util.Arrays;
import java.util.BitSet;
import narrowsieve.internal.pack.Sets;

/**
 * A fractional hitting set for the live sets. Give each element a price, and call what a set's prices lack of one its
 * profit. No packing is larger than the sum of all prices and profits. That holds for any prices, and they are whole
 * numbers of small units, so rounding cannot make the bound wrong.
 *
 * <p>The prices approach the optimum of the linear relaxation by Chambolle and Pock's primal-dual method, with diagonal
 * step sizes: a set's share grows with its profit, and an element's price with the excess of its sets' shares.
 */
final class Prices {
    /** Divisible by every number up to 16, so that equal parts of a set's price are exact. */
    static final int ONE = 720_720;

    private final Sets sets;
    private final DancingLinks links;
    private final int[] prices;
    private final float[] shares;
    private final float[] loads;

    /** How much faster prices move than shares, which are smaller the more sets each element has. */
    private final float balance;

    private double shareTotal;
    private long work;

    /** Starts from the hitting set or from equal parts of each set, whichever is less. */
    Prices(Sets sets, DancingLinks links, BitSet hittingSet) {
        this.sets = sets;
        this.links = links;
        prices = new int[sets.elementCount()];
        shares = new float[sets.size()];
        loads = new float[prices.length];
        double total = 0;
        for (int set = 0; set < sets.size(); set++) {
            int size = sets.get(set).length;
            total += size;
            for (int element : sets.get(set)) {
                prices[element] = Math.max(prices[element], (ONE + size - 1) / size);
            }
        }
        balance = (float) Math.max(1, Math.sqrt(total / prices.length) / 2.5);
        if (Arrays.stream(prices).asLongStream().sum() > (long) ONE * hittingSet.cardinality()) {
            Arrays.setAll(prices, element -> hittingSet.get(element) ? ONE : 0);
        }
    }

    /** The steps taken since the last call. */
    long takeWork() {
        long taken = work;
        work = 0;
        return taken;
    }

    int[] current() {
        return prices;
    }

    /** Each set's part in a fractional packing that is nearly feasible. It is good for guidance only. */
    float[] shares() {
        return shares;
    }

    double shareTotal() {
        return shareTotal;
    }

    static long cost(int[] elements, int[] prices) {
        long cost = 0;
        for (int element : elements) {
            cost += prices[element];
        }
        return cost;
    }

    /** Returns the bound, in units, and moves the shares. */
    long evaluate() {
        Arrays.fill(loads, 0);
        long total = 0;
        shareTotal = 0;
        for (int i = 0; i < links.liveCount(); i++) {
            int set = links.set(i);
            int[] elements = sets.get(set);
            long profit = ONE - cost(elements, prices);
            work += elements.length + 2;
            if (profit > 0 || shares[set] > 0) {
                total += Math.max(0, profit);
                float share = Math.max(0, Math.min(1, shares[set] + profit / (balance * ONE * elements.length)));
                for (int element : elements) {
                    loads[element] += 2 * share - shares[set];
                }
                shares[set] = share;
                shareTotal += share;
                work += elements.length + 2;
            }
        }
        for (int element = 0; element < prices.length; element++) {
            total += links.count(element) > 0 ? prices[element] : 0;
        }
        work += 3L * prices.length;
        return total;
    }

    /** After an evaluation, moves the prices. */
    void adjust() {
        for (int element = 0; element < prices.length; element++) {
            if (links.count(element) > 0) {
                int change = (int) (balance * ONE * (loads[element] - 1) / links.count(element));
                prices[element] = (int) Math.max(0, Math.min(ONE, (long) prices[element] + change));
            }
        }
    }

    /** Raises some prices until no set has a profit. The bound does not grow. */
    int[] withoutProfits(int[] start) {
        int[] raised = start.clone();
        for (int set = 0; set < sets.size(); set++) {
            raised[sets.get(set)[0]] += (int) Math.max(0, ONE - cost(sets.get(set), raised));
        }
        return raised;
    }
}
