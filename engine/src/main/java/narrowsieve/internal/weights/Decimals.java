package narrowsieve.internal.weights;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** Counts weights in units of a decimal place. */
record Decimals(Direction direction, int places) implements Measure {
    @Override
    public BigInteger value(BigDecimal weight) {
        return scaled(weight).unscaledValue();
    }

    /** A value that is known to fit. */
    long gain(BigDecimal weight) {
        return scaled(weight).longValueExact();
    }

    private BigDecimal scaled(BigDecimal weight) {
        return (direction == Direction.HEAVIEST ? weight : weight.negate())
                .scaleByPowerOfTen(places)
                .setScale(0, RoundingMode.CEILING);
    }

    @Override
    public BigDecimal weight(BigInteger value) {
        return new BigDecimal(direction == Direction.HEAVIEST ? value : value.negate(), places);
    }
}
