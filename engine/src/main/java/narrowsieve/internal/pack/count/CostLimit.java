package narrowsieve.internal.pack.count;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import narrowsieve.internal.lp.RootDuals;
import narrowsieve.internal.lp.Row;
import narrowsieve.internal.pack.Incidence;
import narrowsieve.internal.pack.PackTask;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Run;

/**
 * Restates "the gains add up to at least a floor" as "costs that are never negative add up to at most a limit".
 *
 * <p>Give each item a price, not negative unless the item must be covered, and each set a fee if their number is fixed.
 * A set's cost is its prices and fee less its gain, and an unused item's cost is its price. A solution's costs then add
 * up to all prices and fees less its gain. That holds for any prices. The duals of the linear relaxation make the
 * limit small; they are cut to whole numbers, and raised until no cost is negative.
 */
final class CostLimit {
    private static final int MOST_SHIFT = 20;
    private static final long MOST_STEPS = 2_000_000_000;

    private final Sets sets;
    private final BitSet required;
    private final long[] gains;
    private final long floor;
    private final int size;
    private final List<Integer> rowItems = new ArrayList<>();
    private final RootDuals relaxation;

    final long[] prices;
    final long[] costs;
    long total;
    int shift;

    CostLimit(Sets sets, BitSet required, long[] gains, long floor, int size, SplittableRandom random) {
        this.sets = sets;
        this.required = required;
        this.gains = gains;
        this.floor = floor;
        this.size = size;
        prices = new long[sets.elementCount()];
        costs = new long[sets.size()];
        Incidence incidence = new Incidence(sets);
        List<Row> rows = new ArrayList<>();
        for (int item = 0; item < prices.length; item++) {
            if (incidence.degree(item) > 0) {
                int[] holders = incidence.sets(item);
                rows.add(required.get(item) ? Row.exactly(holders, null, 1) : Row.atMost(holders, null, 1));
                rowItems.add(item);
            }
        }
        if (size != PackTask.ANY) {
            rows.add(Row.exactly(IntStream.range(0, costs.length).toArray(), null, size));
        }
        relaxation = new RootDuals(gains, rows, random);
    }

    void findPrices(Run run) {
        Budget budget = new Budget(run, MOST_STEPS);
        boolean unfinished = true;
        while (unfinished && budget.remaining() > 0) {
            unfinished = relaxation.improve(budget);
        }
        settle(relaxation.duals());
    }

    /** Any duals give a valid limit. */
    void settle(double[] duals) {
        double fee = size == PackTask.ANY ? 0 : duals[rowItems.size()];
        double[] proposed = new double[prices.length];
        for (int row = 0; row < rowItems.size(); row++) {
            int item = rowItems.get(row);
            proposed[item] = required.get(item) ? duals[row] : Math.max(0, duals[row]);
        }
        double magnitude = magnitude(proposed, fee);
        // The test also fails for a NaN.
        boolean usable = magnitude < 0x1p100;
        shift = Math.min(
                MOST_SHIFT, 58 - Math.getExponent(usable ? magnitude : magnitude(new double[prices.length], 0)));
        double unit = usable ? Math.scalb(1.0, shift) : 0;
        long wholeFee = (long) (fee * unit);
        for (int item = 0; item < prices.length; item++) {
            prices[item] = (long) (proposed[item] * unit);
        }
        for (int set = 0; set < costs.length; set++) {
            prices[sets.get(set)[0]] -= Math.min(0, cost(set, wholeFee));
        }
        total = wholeFee * Math.max(0, size) - roundedUp(floor, shift);
        for (long price : prices) {
            total += price;
        }
        for (int set = 0; set < costs.length; set++) {
            costs[set] = cost(set, wholeFee);
        }
    }

    /** No sum in {@link #settle} exceeds four times this. */
    private double magnitude(double[] proposed, double fee) {
        double magnitude = 1 + Math.abs((double) floor) + Math.abs(fee) * Math.max(0, size);
        for (int set = 0; set < costs.length; set++) {
            magnitude += Math.abs((double) gains[set]) + Math.abs(fee);
            for (int item : sets.get(set)) {
                magnitude += Math.abs(proposed[item]);
            }
        }
        return magnitude;
    }

    private long cost(int set, long fee) {
        long cost = fee - roundedUp(gains[set], shift);
        for (int item : sets.get(set)) {
            cost += prices[item];
        }
        return cost;
    }

    /** Gains that reach a floor still do when both are rounded up. */
    static long roundedUp(long value, int shift) {
        return shift >= 0 ? value << shift : -(-value >> -shift);
    }
}
