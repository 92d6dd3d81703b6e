package narrowsieve.internal.weights;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The gains that methods get for some {@link Weights}: the items' {@link Values}, divided by a unit.
 *
 * <p>A scale is <em>exact</em> if gains rank solutions just as their weights do. Otherwise some items are <em>rounded</em>:
 * their true gain is less than the one here, by more than 0 and less than 2. A solution's gain still bounds its weight. An
 * item that loses too much to matter may be <em>capped</em>, which is to be rounded up by any amount.
 */
public final class Scale {
    /** Branch and cut can prove a tie among gains of about this size. Longer ones are rounded to it. */
    private static final int ROUNDED_BITS = 30;

    /** The input's own numbers are left as they are up to this size, since that spares a second proof. */
    private static final int MOST_PLAIN_BITS = 44;

    private static final int MOST_SHORTENED_BITS = 34;
    private static final int LEAST_BITS_TO_SHORTEN = 24;
    private static final int LEAST_BITS_GAINED = 6;

    /** Edmonds's algorithm needs room above the sum of all gains. */
    private static final long MOST_SUM = 1L << 56;

    private final Weights weights;
    private final Direction direction;
    private final Measure measure;
    private final BigInteger unit;

    /** Null in an exact scale, whose gains are its values. */
    private final @Nullable Values values;

    /** Lower values are capped. */
    private final BigInteger lowest;

    /** By class. They and the gains are worked out on demand. */
    private final BitSet rounded = new BitSet();

    private long @Nullable [] gains;

    private Scale(Weights weights, Direction direction, Measure measure, long[] gains) {
        this.weights = weights;
        this.direction = direction;
        this.measure = measure;
        this.gains = gains;
        unit = BigInteger.ONE;
        values = null;
        lowest = BigInteger.ZERO;
    }

    private Scale(Weights weights, Direction direction, Values values, BigInteger largest) {
        this.weights = weights;
        this.direction = direction;
        this.values = values;
        measure = values.measure;
        lowest = largest.negate();
        long mostGain = Math.max(
                1, Math.min(1L << ROUNDED_BITS, MOST_SUM / weights.growth / Math.max(1, weights.items.length)));
        BigInteger least = largest.divide(BigInteger.valueOf(mostGain)).max(BigInteger.valueOf(2L * measure.error()));
        BigInteger power = BigInteger.ONE;
        while (power.compareTo(least) < 0) {
            power = power.multiply(measure.radix());
        }
        unit = power;
    }

    static Scale of(Weights weights, Direction direction) {
        Decimals decimals = new Decimals(direction, weights.places);
        BigInteger largest = decimals.value(weights.largest).abs();
        boolean fits = !weights.product
                && largest.bitLength() <= MOST_PLAIN_BITS
                && fitsInSum(decimals.value(weights.sum).abs().doubleValue(), weights);
        if (fits
                && (largest.bitLength() <= LEAST_BITS_TO_SHORTEN
                        || !Levels.exist(sample(weights, decimals), largest, weights.mostItems))) {
            long[] gains = new long[weights.items.length];
            for (int item = 0; item < gains.length; item++) {
                BigDecimal weight = weights.items[item];
                gains[item] = weight == null ? 0 : decimals.gain(weight);
            }
            return new Scale(weights, direction, decimals, gains);
        }
        Values values = Values.of(weights, weights.product ? new Logarithms(direction) : decimals);
        if (!weights.product && values.largest.bitLength() <= (fits ? MOST_PLAIN_BITS : MOST_SHORTENED_BITS)) {
            long[] gains = values.spread(Arrays.stream(values.byClass)
                    .mapToLong(BigInteger::longValueExact)
                    .toArray());
            if (fitsInSum(Arrays.stream(gains).mapToDouble(Math::abs).sum(), weights)) {
                return new Scale(weights, direction, values.measure, gains);
            }
        }
        return new Scale(weights, direction, values, values.largest);
    }

    private static List<BigInteger> sample(Weights weights, Measure measure) {
        return Arrays.stream(weights.items)
                .filter(Objects::nonNull)
                .limit(100)
                .map(measure::value)
                .toList();
    }

    /** The limit is far below what overflows, so a double's error does no harm. */
    private static boolean fitsInSum(double sum, Weights weights) {
        return sum * weights.growth <= MOST_SUM;
    }

    /** A scale that is fine enough for the solutions whose items are no larger together, and caps what none of them has. */
    private Scale upTo(Function<Values, BigInteger> size) {
        if (values == null) {
            return this;
        }
        // A capped item must lose more than the rounding of all others can make up for, even at the smallest unit.
        BigInteger margin = BigInteger.valueOf(1 + 8L * measure.error() * (weights.mostItems + 2L));
        BigInteger cap = size.apply(values)
                .add(values.best.multiply(BigInteger.valueOf(weights.mostItems)))
                .shiftLeft(1)
                .add(margin);
        Scale finer = new Scale(weights, direction, values, cap);
        return finer.isMuchFinerThan(this) ? finer : this;
    }

    /** The same for the solutions that are at least as good as a weight. */
    Scale downTo(BigDecimal weight) {
        return upTo(all -> measure.value(weight).abs());
    }

    /** The same for those that are at least as good as one with these items. */
    Scale downTo(int[] items) {
        return upTo(all ->
                IntStream.of(items).mapToObj(item -> all.of(item).abs()).reduce(BigInteger.ZERO, BigInteger::add));
    }

    /** The same for the solutions of typical items, which the best ones mostly are. */
    Scale forTypical() {
        return upTo(all -> all.typical().multiply(BigInteger.valueOf(weights.mostItems)));
    }

    /** This scale, unless it caps one of a solution's items, or is much coarser than another for that solution. */
    Scale orBetter(Scale other, int[] items) {
        boolean caps = values != null
                && IntStream.of(items).anyMatch(item -> value(item).compareTo(lowest) < 0);
        return caps || other.isMuchFinerThan(this) ? other : this;
    }

    private boolean isMuchFinerThan(Scale other) {
        return unit.bitLength() + LEAST_BITS_GAINED <= other.unit.bitLength();
    }

    public Direction direction() {
        return direction;
    }

    public boolean exact() {
        return values == null;
    }

    /** By item. They must not be changed. */
    public synchronized long[] gains() {
        if (gains == null) {
            Values all = Objects.requireNonNull(values);
            long[] byClass = new long[all.byClass.length];
            for (int i = 0; i < byClass.length; i++) {
                BigInteger[] division = all.byClass[i].max(lowest).divideAndRemainder(unit);
                byClass[i] = division[0].longValueExact() + (division[1].signum() > 0 ? 1 : 0);
                rounded.set(
                        i,
                        division[1].signum() != 0
                                || all.byClass[i].compareTo(lowest) < 0
                                || !measure.isExact(all.weights.get(i)));
            }
            gains = all.spread(byClass);
        }
        return gains;
    }

    /** Only after {@link #gains}. */
    boolean isRounded(int item) {
        return values != null && values.classes[item] >= 0 && rounded.get(values.classes[item]);
    }

    BigInteger value(int item) {
        return values == null ? BigInteger.valueOf(gains()[item]) : values.of(item);
    }

    /** No solution that is at least as good as a weight gains less. In an exact scale, no other one gains as much. */
    long floor(BigDecimal weight) {
        return gain(measure.value(weight).subtract(BigInteger.valueOf(measure.error())));
    }

    /** A solution that gains this much is better than the weight, unless it has a capped item. */
    long above(BigDecimal weight) {
        if (!exact()) {
            return floor(weight) + 2L * weights.mostItems + 2;
        }
        BigDecimal step =
                BigDecimal.valueOf(direction == Direction.HEAVIEST ? 1 : -1, Math.max(weights.places, weight.scale()));
        return floor(weight.add(step));
    }

    /** Rounds a value up, to a score. */
    private long gain(BigInteger value) {
        BigInteger limit = BigInteger.valueOf(2 * MOST_SUM / weights.growth);
        return floorDiv(value.negate(), unit)
                .negate()
                .min(limit)
                .max(limit.negate())
                .longValueExact();
    }

    /** About the weight of a value, or null if no solution is worse. */
    @Nullable
    BigDecimal limit(BigInteger value) {
        return gain(value) < lowest() - (exact() ? 0 : 2L * weights.mostItems) ? null : measure.weight(value);
    }

    /** No solution is better. */
    public BigDecimal best() {
        return weight(highest());
    }

    /** No solution gains more. */
    long highest() {
        LongSummaryStatistics gaining =
                Arrays.stream(gains()).filter(gain -> gain > 0).summaryStatistics();
        return gaining.getCount() == 0 || gaining.getSum() / gaining.getMax() < weights.mostItems
                ? gaining.getSum()
                : gaining.getMax() * weights.mostItems;
    }

    /** No solution gains less. */
    long lowest() {
        return Arrays.stream(gains()).filter(gain -> gain < 0).sum();
    }

    /** No solution that gains at most this is better. In an exact scale, that is the weight of one that gains just this. */
    public BigDecimal weight(long gain) {
        BigDecimal weight = measure.weight(BigInteger.valueOf(gain).multiply(unit));
        // A product's bound can have millions of zeros.
        return weight.scale() < -1000 ? weight : Weights.plain(weight);
    }

    static BigInteger floorDiv(BigInteger dividend, BigInteger divisor) {
        BigInteger[] division = dividend.divideAndRemainder(divisor);
        return division[1].signum() < 0 ? division[0].subtract(BigInteger.ONE) : division[0];
    }
}
