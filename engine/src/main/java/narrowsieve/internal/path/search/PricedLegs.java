package narrowsieve.internal.path.search;

import static narrowsieve.internal.path.search.Waypoints.FAR;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link LegTable} whose walks pay a price for each visit to a {@link Watched} vertex. A path pays each price at most
 * once, so their cost less all prices is a bound too. The prices are found by subgradient steps: they rise where the
 * cheapest walk repeats a vertex, and fall where it does not come. Floating point only steers.
 */
final class PricedLegs {
    /** Prices are in such parts of a cost, unless costs are large anyway. */
    private static final int PARTS = 64;

    private static final double MOST_PRICE = 0x1p54;

    /** Steps first aim at a bound that is higher by this share. */
    private static final double FIRST_AIM = 0.06;

    private final Waypoints points;
    private final long[] costs;
    private final Watched watched;
    private final int parts;

    /** By a watched vertex's bit. */
    private final long[] prices = new long[Long.SIZE];

    private final double[] direction = new double[Long.SIZE];
    private long[] bestPrices = new long[Long.SIZE];
    private long pricedBits;
    private @Nullable LegTable best;
    private @Nullable LegTable trial;
    private long bestBound = -1;
    private double aim;
    private long addedBits;
    private int roundsLeft;

    PricedLegs(Waypoints points, long[] costs, Watched watched) {
        this.points = points;
        this.costs = costs;
        this.watched = watched;
        parts = LongStream.of(costs).allMatch(cost -> cost < 1L << 40 || cost == FAR) ? PARTS : 1;
    }

    /** Asks for so many more subgradient steps. They may watch more vertices. */
    void improve(int rounds) {
        roundsLeft = rounds;
    }

    boolean isWorking() {
        return roundsLeft > 0;
    }

    /** Does some of that work, and returns the steps taken. */
    long step() {
        if (trial == null) {
            long[] priced = new long[costs.length];
            for (int arc = 0; arc < costs.length; arc++) {
                long price = sum(prices, watched.bit(points.graph.head(arc)));
                priced[arc] = costs[arc] == FAR ? FAR : Math.min(FAR, costs[arc] * parts + price);
            }
            trial = new LegTable(points, priced);
            return 4L * costs.length;
        }
        if (!trial.isComplete()) {
            return trial.extend();
        }
        judge(trial);
        trial = null;
        if (--roundsLeft == 0) {
            long unused = addedBits & ~pricedBits;
            watched.remove(unused);
            System.arraycopy(bestPrices, 0, prices, 0, prices.length);
            Arrays.fill(direction, 0);
            addedBits = 0;
        }
        return 10L * points.bits.length;
    }

    private void judge(LegTable table) {
        IntStream.Builder vertices = IntStream.builder();
        long bound = table.cheapestWalk(vertices) - sum(prices, -1);
        aim = best == null ? FIRST_AIM * bound : bound > bestBound ? 1.1 * aim : 0.85 * aim;
        if (bound > bestBound) {
            best = table;
            bestBound = bound;
            bestPrices = prices.clone();
            pricedBits = IntStream.range(0, Long.SIZE)
                    .mapToLong(i -> prices[i] > 0 ? 1L << i : 0)
                    .sum();
        }
        int[] walk = vertices.build().toArray();
        addedBits |= watched.add(Watched.repeats(walk));
        int[] visits = new int[Long.SIZE + 1];
        IntStream.of(walk).forEach(v -> visits[Long.numberOfTrailingZeros(watched.bit(v))]++);
        double norm = 0;
        for (int i = 0; i < direction.length; i++) {
            // Some of the earlier directions keeps the walks from swinging between two routes.
            direction[i] = 0.5 * direction[i] + visits[i] - 1;
            direction[i] = prices[i] == 0 ? Math.max(0, direction[i]) : direction[i];
            norm += direction[i] * direction[i];
        }
        for (int i = 0; norm > 0 && i < prices.length; i++) {
            prices[i] = (long)
                    Math.min(MOST_PRICE, Math.max(0, prices[i] + (bestBound + aim - bound) * direction[i] / norm));
        }
    }

    private static long sum(long[] byBit, long bits) {
        long sum = 0;
        for (long rest = bits; rest != 0; rest &= rest - 1) {
            sum += byBit[Long.numberOfTrailingZeros(rest)];
        }
        return sum;
    }

    /** As {@link LegTable#after}, for a walk that has passed some watched vertices. It is 0 before any work is done. */
    long after(int v, int previous, int left, long passed) {
        return best == null
                ? 0
                : -Math.floorDiv(sum(bestPrices, pricedBits & ~passed) - best.after(v, previous, left), parts);
    }
}
