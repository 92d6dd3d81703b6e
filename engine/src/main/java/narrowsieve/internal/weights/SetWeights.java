package narrowsieve.internal.weights;

import java.math.BigDecimal;
import java.util.List;
import narrowsieve.internal.pack.Sets;

/** Distinct sets with their weights, for one direction of optimisation. */
public record SetWeights(Sets sets, List<BigDecimal> weights, Scale scale) {
    public static SetWeights of(Sets sets, List<BigDecimal> weights, boolean heaviest) {
        return new SetWeights(sets, weights, Scale.fitting(weights, heaviest, 1));
    }

    public long[] gains() {
        long[] gains = new long[weights.size()];
        for (int set = 0; set < gains.length; set++) {
            gains[set] = scale.gain(weights.get(set));
        }
        return gains;
    }

    /** The weight of some sets, from the caller's own numbers. */
    public BigDecimal weightOf(int[] chosen) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int set : chosen) {
            sum = sum.add(weights.get(set));
        }
        return sum;
    }
}
