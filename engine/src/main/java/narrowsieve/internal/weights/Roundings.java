package narrowsieve.internal.weights;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gains that favour all rivals of one solution, the <em>reference</em>. A rival with a better exact weight gains more than
 * the reference under at least one of them. So ordinary methods can prove an exact optimum with short numbers.
 *
 * <p>The reference's rounded items are rounded down, and all others up. That would favour a rival that ties, because it has
 * other items of the same weights, and there can be very many such. So those weights are <em>shared</em>: all their items are
 * rounded alike. With d shared weights, there are d + 1 roundings: one has them all down, and each other raises one of them
 * by 2d. The true weights lie between those.
 */
final class Roundings {
    /** Each costs a proof, so only this many are shared before a tie has shown up. */
    private static final int MOST_GUESSED = 8;

    private static final int MOST_SHARED = 1024;

    private final Weights weights;
    private final Scale scale;
    private final long[] roundedUp;
    private final int[] reference;
    private final List<BigDecimal> shared = new ArrayList<>();

    Roundings(Weights weights, Scale scale, int[] reference) {
        this.weights = weights;
        this.scale = scale;
        roundedUp = scale.gains();
        this.reference = reference;
        Set<BigDecimal> seen = new TreeSet<>();
        Set<BigDecimal> repeated = new TreeSet<>();
        roundedWeights(IntStream.of(reference))
                .filter(weight -> !seen.add(weight))
                .forEach(repeated::add);
        shared.addAll(repeated.size() <= MOST_GUESSED ? repeated : Set.of());
    }

    private Stream<BigDecimal> roundedWeights(IntStream items) {
        return items.filter(scale::isRounded).mapToObj(item -> Objects.requireNonNull(weights.items[item]));
    }

    int count() {
        return shared.size() + 1;
    }

    long[] gains(int rounding) {
        long[] gains = roundedUp.clone();
        IntStream.of(reference).filter(scale::isRounded).forEach(item -> gains[item] -= 2);
        for (int item = 0; !shared.isEmpty() && item < gains.length; item++) {
            int place = scale.isRounded(item)
                    ? Collections.binarySearch(shared, Objects.requireNonNull(weights.items[item]))
                    : -1;
            if (place >= 0) {
                gains[item] = roundedUp[item] - 2 + (place + 1 == rounding ? 2L * shared.size() : 0);
            }
        }
        return gains;
    }

    /**
     * Gains strictly between all the roundings, as the true weights are. If no solution beats the reference under any
     * rounding, then just those that tie with it under these gains have its exact weight.
     */
    long[] between() {
        long[] gains = roundedUp.clone();
        Arrays.setAll(gains, item -> gains[item] - (scale.isRounded(item) ? 1 : 0));
        return gains;
    }

    /** Shares the weights that a rival has on other items than the reference does, and says whether any were new. */
    boolean share(int[] rival) {
        Set<BigDecimal> common = weightsOnlyIn(reference, rival);
        common.retainAll(weightsOnlyIn(rival, reference));
        common.addAll(shared);
        if (common.size() == shared.size() || common.size() > MOST_SHARED) {
            return false;
        }
        shared.clear();
        shared.addAll(common);
        return true;
    }

    private Set<BigDecimal> weightsOnlyIn(int[] items, int[] others) {
        int[] sorted = IntStream.of(others).sorted().toArray();
        return roundedWeights(IntStream.of(items).filter(item -> Arrays.binarySearch(sorted, item) < 0))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
