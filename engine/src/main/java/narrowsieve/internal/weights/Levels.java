package narrowsieve.internal.weights;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shorter values that rank all solutions as some long ones do. Suppose that each value is a multiple of one unit plus a
 * small rest, as with a few huge penalties, with thirds, or with decimals that a double has blurred. If no solution's rests
 * add up to half the unit, solutions compare by their multiples first, and by their rests second. Then any other unit above
 * twice the rests does as well, and the rests may have levels of their own.
 *
 * <p>The unit is the largest value divided by {@code parts}. Rests are kept multiplied by that, so that they are whole.
 *
 * @param mostRests bounds the sum of a solution's rests either way
 * @param mostShort the same for their short values
 * @param inner the rests' own levels, if they have any
 */
record Levels(
        BigInteger largest,
        BigInteger parts,
        BigInteger mostRests,
        BigInteger mostShort,
        @Nullable Levels inner) {
    private static final int MOST_PART_BITS = 24;
    private static final int MOST_DEPTH = 8;

    /** A rest below this share of the unit is taken for a rounding error. */
    private static final BigInteger NOISE = BigInteger.ONE.shiftLeft(30);

    /** Whether some values have a unit. If they have none, this looks at only a few. */
    static boolean exist(List<BigInteger> values, BigInteger largest, int mostItems) {
        return parts(values, largest, mostItems) != null;
    }

    /** Replaces the values by short ones, unless it finds no unit and returns null. So many items have each as {@code counts} says. */
    static @Nullable Levels shorten(BigInteger[] values, int[] counts, int mostItems) {
        return shorten(values, counts, mostItems, 0);
    }

    private static @Nullable Levels shorten(BigInteger[] values, int[] counts, int mostItems, int depth) {
        BigInteger largest = largest(values);
        BigInteger parts =
                largest.signum() == 0 || depth == MOST_DEPTH ? null : parts(Arrays.asList(values), largest, mostItems);
        if (parts == null) {
            return null;
        }
        int[] multiples = new int[values.length];
        BigInteger[] rests = new BigInteger[values.length];
        for (int i = 0; i < values.length; i++) {
            BigInteger[] split = split(times(values[i], parts), largest);
            multiples[i] = split[0].intValueExact();
            rests[i] = split[1];
        }
        BigInteger mostRests = mostSum(rests, counts, mostItems);
        Levels inner = shorten(rests, counts, mostItems, depth + 1);
        Levels levels = new Levels(
                largest, parts, mostRests, inner == null ? mostRests : mostSum(rests, counts, mostItems), inner);
        BigInteger unit = levels.shortUnit();
        if (unit.multiply(parts).shiftLeft(2).compareTo(largest) > 0) {
            return null;
        }
        Arrays.setAll(
                values,
                i -> multiples[i] == 0
                        ? rests[i]
                        : unit.multiply(BigInteger.valueOf(multiples[i])).add(rests[i]));
        return levels;
    }

    /** A loose fit can hide a tight one with more parts, so both are tried. */
    private static @Nullable BigInteger parts(List<BigInteger> values, BigInteger largest, int mostItems) {
        BigInteger needed = BigInteger.valueOf(2L * mostItems + 2);
        BigInteger loose = parts(values, largest, needed);
        BigInteger tight = BigInteger.ONE.equals(loose) ? null : parts(values, largest, needed.max(NOISE));
        return loose == null ? tight : tight == null ? loose : loose.min(tight);
    }

    /** A number of parts that leaves no rest above the unit divided by {@code closeness}, or null. */
    private static @Nullable BigInteger parts(List<BigInteger> values, BigInteger largest, BigInteger closeness) {
        BigInteger mostRest = largest.divide(closeness);
        BigInteger parts = BigInteger.ONE;
        for (int i = 0, fitting = 0; fitting < values.size(); i = (i + 1) % values.size(), fitting++) {
            BigInteger rest = split(times(values.get(i), parts), largest)[1];
            if (rest.bitLength() >= mostRest.bitLength() && rest.abs().compareTo(mostRest) > 0) {
                parts = parts.multiply(leastFactor(rest.abs(), largest, mostRest));
                fitting = 0;
                if (parts.bitLength() > MOST_PART_BITS) {
                    return null;
                }
            }
        }
        return parts;
    }

    /** Euclid's algorithm finds the least factor that brings a rest close to a multiple of the modulus. */
    private static BigInteger leastFactor(BigInteger rest, BigInteger modulus, BigInteger mostRest) {
        BigInteger[] rests = {modulus, rest};
        BigInteger[] factors = {BigInteger.ZERO, BigInteger.ONE};
        while (rests[1].compareTo(mostRest) > 0) {
            BigInteger[] division = rests[0].divideAndRemainder(rests[1]);
            rests = new BigInteger[] {rests[1], division[1]};
            factors = new BigInteger[] {factors[1], factors[0].add(division[0].multiply(factors[1]))};
        }
        return factors[1];
    }

    private static BigInteger times(BigInteger value, BigInteger factor) {
        return factor.equals(BigInteger.ONE) ? value : value.multiply(factor);
    }

    /** The nearest multiple, and the rest. */
    private static BigInteger[] split(BigInteger value, BigInteger unit) {
        if (value.bitLength() + 2 < unit.bitLength()) {
            return new BigInteger[] {BigInteger.ZERO, value};
        }
        BigInteger multiple = Scale.floorDiv(value.add(unit.shiftRight(1)), unit);
        return new BigInteger[] {multiple, value.subtract(multiple.multiply(unit))};
    }

    static BigInteger largest(BigInteger[] values) {
        BigInteger least = BigInteger.ZERO;
        BigInteger greatest = BigInteger.ZERO;
        for (BigInteger value : values) {
            least = least.min(value);
            greatest = greatest.max(value);
        }
        return greatest.max(least.negate());
    }

    private static BigInteger mostSum(BigInteger[] values, int[] counts, int mostItems) {
        BigInteger most = largest(values).multiply(BigInteger.valueOf(mostItems));
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < values.length && sum.compareTo(most) < 0; i++) {
            sum = sum.add(times(values[i].abs(), BigInteger.valueOf(counts[i])));
        }
        return sum.min(most);
    }

    private BigInteger shortUnit() {
        return mostShort.shiftLeft(1).add(BigInteger.ONE);
    }

    /** Solutions reach this short value just if they reach the long one. */
    private BigInteger toShort(BigInteger value) {
        BigInteger[] split = split(value.multiply(parts), largest);
        BigInteger rest = inner == null ? split[1] : inner.toShort(split[1]);
        return split[0].multiply(shortUnit()).add(rest.max(mostShort.negate()).min(mostShort.add(BigInteger.ONE)));
    }

    /** No solution of at most the short value has a greater long one. */
    private BigInteger toLong(BigInteger value) {
        BigInteger[] split = split(value, shortUnit());
        BigInteger rest = inner == null ? split[1] : inner.toLong(split[1]);
        return Scale.floorDiv(split[0].multiply(largest).add(rest.min(mostRests).max(mostRests.negate())), parts);
    }

    /** The short values for the long ones of a measure. */
    Measure after(Measure measure) {
        return new Measure() {
            @Override
            public BigInteger value(BigDecimal weight) {
                return toShort(measure.value(weight));
            }

            @Override
            public BigDecimal weight(BigInteger value) {
                return measure.weight(toLong(value));
            }
        };
    }
}
