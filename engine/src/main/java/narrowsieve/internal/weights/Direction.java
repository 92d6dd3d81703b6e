package narrowsieve.internal.weights;

import java.math.BigDecimal;
import java.util.Comparator;

/** Which weights are the better ones. */
public enum Direction implements Comparator<BigDecimal> {
    LIGHTEST,
    HEAVIEST;

    /** Positive if the first weight is the better one. */
    @Override
    public int compare(BigDecimal one, BigDecimal other) {
        return this == HEAVIEST ? one.compareTo(other) : other.compareTo(one);
    }

    Direction opposite() {
        return this == HEAVIEST ? LIGHTEST : HEAVIEST;
    }
}
