package narrowsieve.internal.weights;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** Measures positive weights that multiply, by their binary logarithms in fixed point. Those are found in whole numbers. */
record Logarithms(Direction direction) implements Measure {
    private static final int FRACTION_BITS = 50;
    private static final int ERROR = 2;
    private static final MathContext SHOWN = new MathContext(9);

    @Override
    public BigInteger value(BigDecimal weight) {
        BigInteger below = roundedDown(weight);
        if (direction == Direction.LIGHTEST) {
            return below.negate();
        }
        BigInteger above = isExact(weight) ? below : below.add(BigInteger.valueOf(ERROR));
        return below.signum() < 0 ? above.min(BigInteger.ZERO) : above;
    }

    /** Squaring a mantissa doubles its logarithm, which brings out one bit. The i-th truncation loses less than 2^-(58 + i). */
    private static BigInteger roundedDown(BigDecimal weight) {
        BigInteger numerator = numerator(weight);
        BigInteger denominator = denominator(weight);
        int exponent = numerator.bitLength() - denominator.bitLength();
        BigInteger quotient = numerator.shiftLeft(Long.SIZE - 1 - exponent).divide(denominator);
        int excess = quotient.bitLength() - (Long.SIZE - 1);
        long mantissa = quotient.shiftRight(excess).longValueExact();
        long fraction = 0;
        for (int i = 0; i < FRACTION_BITS; i++) {
            long square = Math.multiplyHigh(mantissa, mantissa);
            int bit = (int) (square >>> 61);
            fraction = 2 * fraction + bit;
            mantissa = square << (2 - bit);
        }
        return BigInteger.valueOf(exponent + excess - 1L)
                .shiftLeft(FRACTION_BITS)
                .add(BigInteger.valueOf(fraction));
    }

    private static BigInteger numerator(BigDecimal weight) {
        return weight.scale() < 0 ? weight.toBigIntegerExact() : weight.unscaledValue();
    }

    private static BigInteger denominator(BigDecimal weight) {
        return BigDecimal.ONE.movePointRight(Math.max(0, weight.scale())).toBigIntegerExact();
    }

    /** Floating point proposes it, and it is moved outwards until its own value is sure to be enough. */
    @Override
    public BigDecimal weight(BigInteger value) {
        int sign = direction == Direction.HEAVIEST ? 1 : -1;
        double digits = sign * Math.scalb(value.doubleValue(), -FRACTION_BITS) * Math.log10(2);
        int exponent = (int) Math.floor(digits);
        BigDecimal mantissa =
                BigDecimal.valueOf(Math.pow(10, digits - exponent)).round(SHOWN);
        BigInteger ofTens = leastValue(BigDecimal.ONE.scaleByPowerOfTen(Integer.signum(exponent)))
                .multiply(BigInteger.valueOf(Math.abs(exponent)));
        while (leastValue(mantissa).add(ofTens).compareTo(value) < 0) {
            mantissa = mantissa.multiply(BigDecimal.ONE.add(BigDecimal.valueOf(sign, SHOWN.getPrecision() - 1)), SHOWN);
        }
        return mantissa.scaleByPowerOfTen(exponent);
    }

    private BigInteger leastValue(BigDecimal weight) {
        return value(weight).subtract(BigInteger.valueOf(isExact(weight) ? 0 : ERROR));
    }

    @Override
    public int error() {
        return ERROR;
    }

    /** Of all decimals, only the powers of two have rational logarithms. */
    @Override
    public boolean isExact(BigDecimal weight) {
        BigInteger numerator = numerator(weight);
        BigInteger denominator = denominator(weight);
        return numerator
                .shiftRight(numerator.getLowestSetBit())
                .equals(denominator.shiftRight(denominator.getLowestSetBit()));
    }

    @Override
    public BigInteger radix() {
        return BigInteger.TWO;
    }
}
