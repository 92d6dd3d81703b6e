package narrowsieve.internal.pack.search;

import java.util.Arrays;
import java.util.BitSet;
import narrowsieve.internal.pack.Sets;

/**
 * A fractional hitting set for the live sets, found by subgradient descent. Give each element a price, and call what a
 * set's prices lack of one its profit. No packing is larger than the sum of all prices and profits. That holds for any
 * prices, and they are whole numbers of small units, so rounding cannot make the bound wrong.
 */
final class Prices {
    /** Divisible by every number up to 16, so that equal shares of a set are exact. */
    static final int ONE = 720_720;

    private static final double MOMENTUM = 0.7;

    private final Sets sets;
    private final DancingLinks links;
    private final int[] prices;
    private final int[] demands;
    private final double[] direction;
    private long total;
    private long work;

    /** Starts from the hitting set or from equal shares of each set, whichever is less. */
    Prices(Sets sets, DancingLinks links, BitSet hittingSet) {
        this.sets = sets;
        this.links = links;
        prices = new int[sets.elementCount()];
        demands = new int[prices.length];
        direction = new double[prices.length];
        for (int set = 0; set < sets.size(); set++) {
            int size = sets.get(set).length;
            for (int element : sets.get(set)) {
                prices[element] = Math.max(prices[element], (ONE + size - 1) / size);
            }
        }
        if (evaluate() > (long) ONE * hittingSet.cardinality()) {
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

    /** Starts a new descent from some prices. */
    void reset(int[] start) {
        System.arraycopy(start, 0, prices, 0, prices.length);
        Arrays.fill(direction, 0);
    }

    static long cost(int[] elements, int[] prices) {
        long cost = 0;
        for (int element : elements) {
            cost += prices[element];
        }
        return cost;
    }

    /** The bound, in units. */
    long evaluate() {
        Arrays.fill(demands, 0);
        total = 0;
        for (int i = 0; i < links.liveCount(); i++) {
            int[] elements = sets.get(links.set(i));
            long profit = ONE - cost(elements, prices);
            if (profit > 0) {
                total += profit;
                for (int element : elements) {
                    demands[element]++;
                }
            }
            work += elements.length + 2;
        }
        for (int element = 0; element < prices.length; element++) {
            total += links.count(element) > 0 ? prices[element] : 0;
        }
        work += 3L * prices.length;
        return total;
    }

    /** After an evaluation, moves the prices as far as would lower the bound by {@code drop} if it were linear. */
    void descend(double drop) {
        double norm = 0;
        for (int element = 0; element < prices.length; element++) {
            double slope = MOMENTUM * direction[element] + (1 - MOMENTUM) * (demands[element] - 1);
            direction[element] = links.count(element) == 0 || (prices[element] == 0 && slope < 0) ? 0 : slope;
            norm += direction[element] * direction[element];
        }
        double stride = drop * (1 - MOMENTUM) / Math.max(norm, 0.1);
        for (int element = 0; element < prices.length; element++) {
            prices[element] = (int) Math.max(0, Math.min(ONE, prices[element] + stride * direction[element]));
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
