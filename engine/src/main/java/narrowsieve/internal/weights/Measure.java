package narrowsieve.internal.weights;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Turns weights into <em>values</em>: whole numbers of any length that add up, and of which more is better. A solution's
 * value is the sum of its items' values.
 */
interface Measure {
    /** An item's value. For a total, a solution that is at least as good has at least this value, less the error. */
    BigInteger value(BigDecimal weight);

    /** No solution of at most this value is better. */
    BigDecimal weight(BigInteger value);

    /** A value is too high by at most this. It is 0 if values rank solutions just as their weights do. */
    default int error() {
        return 0;
    }

    /** Whether an item's value is free of that error. */
    default boolean isExact(BigDecimal weight) {
        return true;
    }

    /** Plain weights have values with many factors of this. */
    default BigInteger radix() {
        return BigInteger.TEN;
    }
}
