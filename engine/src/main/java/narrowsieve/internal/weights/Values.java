package narrowsieve.internal.weights;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The items' values in some {@link Measure}. Long numbers are slow, so items of one weight share their value if many do. */
final class Values {
    /** Weights are no longer looked up once so many differ. */
    private static final int MOST_SHARED = 1 << 14;

    final Measure measure;

    /** A weight for each <em>class</em> of items, and its value. */
    final List<BigDecimal> weights;

    final BigInteger[] byClass;

    /** By item: its class, or -1 if it has no weight. */
    final int[] classes;

    /** The greatest value or 0, and the greatest absolute value. */
    final BigInteger best;

    final BigInteger largest;

    private Values(Measure measure, List<BigDecimal> weights, BigInteger[] byClass, int[] classes) {
        this.measure = measure;
        this.weights = weights;
        this.byClass = byClass;
        this.classes = classes;
        best = Arrays.stream(byClass).reduce(BigInteger.ZERO, BigInteger::max);
        largest = Levels.largest(byClass);
    }

    /** Sums are measured in {@link Levels} if they have any. */
    static Values of(Weights given, Measure measure) {
        Map<BigDecimal, Integer> known = new HashMap<>();
        List<BigDecimal> weights = new ArrayList<>();
        int[] classes = new int[given.items.length];
        int[] sizes = new int[classes.length];
        for (int item = 0; item < classes.length; item++) {
            BigDecimal weight = given.items[item];
            classes[item] = weight == null ? -1 : classOf(weight, known, weights);
            if (weight != null) {
                sizes[classes[item]]++;
            }
        }
        BigInteger[] byClass = weights.stream().map(measure::value).toArray(BigInteger[]::new);
        Levels levels = given.product ? null : Levels.shorten(byClass, sizes, given.mostItems);
        return new Values(levels == null ? measure : levels.after(measure), weights, byClass, classes);
    }

    private static int classOf(BigDecimal weight, Map<BigDecimal, Integer> known, List<BigDecimal> weights) {
        Integer number = known.size() < MOST_SHARED ? known.putIfAbsent(weight, weights.size()) : null;
        if (number != null) {
            return number;
        }
        weights.add(weight);
        return weights.size() - 1;
    }

    BigInteger of(int item) {
        return classes[item] < 0 ? BigInteger.ZERO : byClass[classes[item]];
    }

    /** The absolute value of a typical item, from a sample. */
    BigInteger typical() {
        List<BigInteger> sample = IntStream.iterate(
                        0, item -> item < classes.length, item -> item + 1 + classes.length / 1000)
                .mapToObj(item -> of(item).abs())
                .filter(size -> size.signum() > 0)
                .sorted()
                .toList();
        return sample.isEmpty() ? largest : sample.get(sample.size() / 2);
    }

    /** One number for each item, from those for the classes. */
    long[] spread(long[] numbers) {
        long[] byItem = new long[classes.length];
        Arrays.setAll(byItem, item -> classes[item] < 0 ? 0 : numbers[classes[item]]);
        return byItem;
    }
}
