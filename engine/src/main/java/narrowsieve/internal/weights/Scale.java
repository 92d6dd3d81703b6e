package narrowsieve.internal.weights;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.List;

/**
 * The exchange rate between weights and gains: a power of ten and a sign.
 *
 * <p>If the weights have too many digits for their sum to fit a {@code long}, the scale is coarse and gains are rounded
 * up. A solution's gain is then still a bound on its weight, so comparing the near ties exactly finishes the proof.
 *
 * @param places the decimal places that a gain keeps
 */
public record Scale(boolean heaviest, int places, boolean exact) {
    /** One unit for each weight. */
    private static final long ROOM_FOR_ROUNDING = 1L << 32;

    /** Exact sums take as many digits as the weights' exponents are apart. */
    private static final int MOST_DIGITS = 1000;

    /** The gains leave room to grow by a factor, as {@code growth} says. */
    public static Scale fitting(Collection<BigDecimal> weights, boolean heaviest, long growth) {
        BigDecimal mostSum = BigDecimal.valueOf((1L << 60) / growth - ROOM_FOR_ROUNDING);
        int places = Integer.MIN_VALUE;
        BigDecimal sum = BigDecimal.ZERO;
        for (BigDecimal weight : weights) {
            if (weight.signum() != 0) {
                places = weight.scale() <= places
                        ? places
                        : Math.max(places, weight.stripTrailingZeros().scale());
                sum = sum.add(weight.abs());
            }
        }
        int kept = sum.signum() == 0 ? 0 : places;
        while (sum.scaleByPowerOfTen(kept).compareTo(mostSum) > 0) {
            kept--;
        }
        return new Scale(heaviest, kept, kept >= places);
    }

    /** Copies a caller's weights, of which there must be one for each of {@code count} items. */
    public static List<BigDecimal> checked(List<BigDecimal> weights, int count, String items) {
        if (weights.size() != count) {
            throw new IllegalArgumentException("there are " + weights.size() + " weights for " + count + " " + items);
        }
        for (BigDecimal weight : weights) {
            if (Math.abs((long) weight.scale()) > MOST_DIGITS || weight.precision() > MOST_DIGITS) {
                throw new IllegalArgumentException(
                        "the weight " + weight + " has more than " + MOST_DIGITS + " digits when written out");
            }
        }
        return List.copyOf(weights);
    }

    /** Positive if the first weight is the better one. */
    public int compare(BigDecimal one, BigDecimal other) {
        return heaviest ? one.compareTo(other) : other.compareTo(one);
    }

    /** The least gain that is worth at least this weight. */
    public long gain(BigDecimal weight) {
        return (heaviest ? weight : weight.negate())
                .scaleByPowerOfTen(places)
                .setScale(0, RoundingMode.CEILING)
                .longValueExact();
    }

    public BigDecimal weight(long gain) {
        return plain(BigDecimal.valueOf(heaviest ? gain : -gain, places));
    }

    /** The same number with neither trailing zeros after the point nor an exponent in their place. */
    public static BigDecimal plain(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0, RoundingMode.UNNECESSARY) : stripped;
    }
}
