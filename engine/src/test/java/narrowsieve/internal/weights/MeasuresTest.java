package narrowsieve.internal.weights;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeasuresTest {
    private static final BigInteger ONE_BIT = BigInteger.ONE.shiftLeft(50);

    /** log2(10) = 3.32192809488736234787031942948939..., by OEIS A020862. */
    @Test
    void logarithmsOfPowersOfTenAreBoundedTightly() {
        BigDecimal log = new BigDecimal("3.32192809488736234787031942948939").multiply(new BigDecimal(ONE_BIT));
        for (Direction direction : Direction.values()) {
            for (int exponent = -400; exponent <= 400; exponent++) {
                BigDecimal exact =
                        log.multiply(BigDecimal.valueOf(direction == Direction.HEAVIEST ? exponent : -exponent));
                Logarithms logarithms = new Logarithms(direction);
                BigDecimal excess =
                        new BigDecimal(logarithms.value(BigDecimal.ONE.scaleByPowerOfTen(exponent))).subtract(exact);
                assertTrue(
                        excess.signum() >= 0 && excess.doubleValue() <= logarithms.error(), exponent + ": " + excess);
            }
        }
    }

    @Test
    void logarithmsAddUpWithinTheirErrorAndBoundTheirWeights() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 4000; round++) {
            Direction direction = round % 2 == 0 ? Direction.LIGHTEST : Direction.HEAVIEST;
            Logarithms logarithms = new Logarithms(direction);
            BigDecimal one =
                    BigDecimal.valueOf(1 + (random.nextLong() >>> random.nextInt(2, 64)), random.nextInt(-20, 40));
            BigDecimal other = BigDecimal.valueOf(random.nextLong(1, 1000), random.nextInt(4));
            BigInteger sum = logarithms.value(one).add(logarithms.value(other));
            long excess = sum.subtract(logarithms.value(one.multiply(other))).longValueExact();
            assertTrue(-logarithms.error() <= excess && excess <= 2L * logarithms.error(), one + " " + other);
            assertTrue(direction.compare(logarithms.weight(sum), one.multiply(other)) >= 0);
        }
        assertEquals(
                ONE_BIT.multiply(BigInteger.valueOf(-3)),
                new Logarithms(Direction.HEAVIEST).value(new BigDecimal("0.125")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.3333333333333333 0.6666666666666666 1.0 1.3333333333333333 2.3333333333333335",
                "0.1 0.2 0.30000000000000004 0.3 0.7000000000000001 -0.6",
                "1e30 1e30 3e29 -1e18 17 4 99",
                "1.4142135623730951 1.4142135623730951 1.4142135623730951 1 1 1 1"
            })
    void levelsRankAllSumsAsTheirWeightsDo(String given) {
        List<BigDecimal> numbers =
                Stream.of(given.split(" ", -1)).map(BigDecimal::new).toList();
        Weights weights = Weights.ofSets(numbers, false, numbers.size());
        Scale scale = weights.scale(Direction.LIGHTEST);
        assertTrue(scale.exact() && Arrays.stream(scale.gains()).allMatch(gain -> Math.abs(gain) < 1L << 34));
        Map<BigDecimal, Long> gains = new TreeMap<>(Direction.LIGHTEST);
        for (int subset = 0; subset < 1 << numbers.size(); subset++) {
            int[] items = BitSet.valueOf(new long[] {subset}).stream().toArray();
            long gain =
                    IntStream.of(items).mapToLong(item -> scale.gains()[item]).sum();
            assertEquals(gain, gains.computeIfAbsent(weights.total(items), weight -> gain));
        }
        long previous = Long.MIN_VALUE;
        for (Map.Entry<BigDecimal, Long> sum : gains.entrySet()) {
            assertTrue(previous < scale.floor(sum.getKey())
                    && scale.floor(sum.getKey()) <= sum.getValue()
                    && sum.getValue() < scale.above(sum.getKey()));
            assertEquals(0, sum.getKey().compareTo(scale.weight(sum.getValue())));
            previous = sum.getValue();
        }
    }
}
