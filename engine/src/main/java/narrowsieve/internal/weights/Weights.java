package narrowsieve.internal.weights;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The exact weights of the <em>items</em> that solutions are made of: vertices and edges, or sets. Safe for use by several
 * threads.
 */
public final class Weights {
    /** Exact sums take as many digits as the weights' exponents are apart. */
    private static final int MOST_DIGITS = 1000;

    /** Null for an item that has no weight, or that no solution has. */
    final @Nullable BigDecimal[] items;

    final boolean product;

    /** No solution has more items with a weight. */
    final int mostItems;

    /** By how much a rewrite may multiply the sum of all gains. */
    final long growth;

    /** The decimal places that the input's weights need, their absolute values together, and the largest of those. */
    final int places;

    final BigDecimal sum;
    final BigDecimal largest;

    private final Map<Direction, Scale> scales = new EnumMap<>(Direction.class);

    /** {@code given} has all the input's weights, also those of loops and repeats. */
    Weights(@Nullable BigDecimal[] items, List<BigDecimal> given, boolean product, int mostItems, long growth) {
        this.items = items;
        this.product = product;
        this.mostItems = Math.max(1, mostItems);
        this.growth = growth;
        int needed = Integer.MIN_VALUE;
        BigDecimal total = BigDecimal.ZERO;
        BigDecimal greatest = BigDecimal.ZERO;
        for (BigDecimal weight : given) {
            if (weight.signum() != 0) {
                needed = weight.scale() <= needed
                        ? needed
                        : Math.max(needed, weight.stripTrailingZeros().scale());
                total = total.add(weight.abs());
                greatest = greatest.max(weight.abs());
            }
        }
        places = total.signum() == 0 ? 0 : needed;
        sum = total;
        largest = greatest;
        for (int item = 0; product && item < items.length; item++) {
            requireFactor(items[item]);
        }
    }

    /** For sets, of which a solution has at most so many. */
    public static Weights ofSets(List<BigDecimal> weights, boolean product, int mostSets) {
        return new Weights(weights.toArray(BigDecimal[]::new), weights, product, mostSets, 1);
    }

    public static void requireFactor(@Nullable BigDecimal weight) {
        if (weight != null && weight.signum() <= 0) {
            throw new IllegalArgumentException("weights that multiply must be positive, not " + weight);
        }
    }

    /** Copies a caller's weights, of which there must be one for each of {@code count} items. */
    public static List<BigDecimal> checked(List<BigDecimal> weights, int count, String items) {
        if (weights.size() != count) {
            throw new IllegalArgumentException("there are " + weights.size() + " weights for " + count + " " + items);
        }
        weights.forEach(Weights::checked);
        return List.copyOf(weights);
    }

    public static BigDecimal checked(BigDecimal weight) {
        if (Math.abs((long) weight.scale()) > MOST_DIGITS || weight.precision() > MOST_DIGITS) {
            throw new IllegalArgumentException(
                    "the weight " + weight + " has more than " + MOST_DIGITS + " digits when written out");
        }
        return weight;
    }

    /** The sum or the product of some items' weights. */
    public BigDecimal total(int[] some) {
        return total(some, 0, some.length);
    }

    /** By halves, which keeps the factors of a long product alike in length. */
    private BigDecimal total(int[] some, int from, int to) {
        if (to - from <= 1) {
            BigDecimal weight = to == from ? null : items[some[from]];
            return weight != null ? weight : product ? BigDecimal.ONE : BigDecimal.ZERO;
        }
        BigDecimal first = total(some, from, (from + to) >>> 1);
        BigDecimal second = total(some, (from + to) >>> 1, to);
        return product ? first.multiply(second) : first.add(second);
    }

    /** The gains for all items together. */
    public synchronized Scale scale(Direction direction) {
        return scales.computeIfAbsent(direction, key -> Scale.of(this, key));
    }

    /** The direction in which items mostly lose, so that a floor keeps solutions small. */
    Direction losingDirection() {
        BigDecimal neutral = total(new int[0]);
        long lead = Arrays.stream(items)
                .filter(Objects::nonNull)
                .mapToLong(weight -> weight.compareTo(neutral))
                .sum();
        return lead >= 0 ? Direction.LIGHTEST : Direction.HEAVIEST;
    }

    /** The gains by which a checkpoint names its input: rounded up to as many places as fit. They are permanent. */
    public long[] checkpointGains(Direction direction) {
        Decimals decimals = new Decimals(direction, checkpointPlaces());
        return Arrays.stream(items)
                .mapToLong(weight -> weight == null ? 0 : decimals.gain(weight))
                .toArray();
    }

    boolean hasExactCheckpoints() {
        return checkpointPlaces() == places;
    }

    private int checkpointPlaces() {
        BigDecimal mostSum = BigDecimal.valueOf((1L << 60) / growth - (1L << 32));
        int kept = places;
        while (sum.scaleByPowerOfTen(kept).compareTo(mostSum) > 0) {
            kept--;
        }
        return kept;
    }

    /** The same number with neither trailing zeros after the point nor an exponent in their place. */
    public static BigDecimal plain(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0, RoundingMode.UNNECESSARY) : stripped;
    }
}
