package narrowsieve.internal.driver;

import narrowsieve.internal.run.SievePlan;
import narrowsieve.internal.run.SieveVerdict;
import narrowsieve.simd.internal.Forms;

/** The plan for a sieve that is so plainly out of reach that even setting it up would cost too much. */
public record UnreachablePlan(String sieve, long leastLabels) implements SievePlan {
    /** Up to here a sieve is still estimated in full, so that people can see how far off it is. */
    public static final int MOST_LABELS_ESTIMATED = 4 * Forms.MAX_LABELS;

    @Override
    public Estimate estimate() {
        int labels = (int) Math.min(leastLabels, Integer.MAX_VALUE);
        String obstacle = "the sieve is out of reach: it would sum over at least 2^" + labels + " subsets";
        return new Estimate(sieve, "not estimated", labels, 0, 0, 1, 0, Double.MAX_VALUE, obstacle);
    }

    @Override
    public SieveVerdict decide(boolean withWitness) {
        throw new IllegalStateException(estimate().obstacle());
    }
}
