package narrowsieve.internal.run;

/**
 * How a run's time is cut into turns, in steps. Tests shrink these, so that small instances meet every method.
 *
 * @param inlineSteps easy questions end before this, on the calling thread
 * @param delayFactor multiplies the methods' delays, and the sizes below which they are left out
 * @param searchShare the share of a sieve's time that the other methods get first
 */
public record Pace(long shortestTurn, long longestTurn, long inlineSteps, double delayFactor, double searchShare) {
    public static final Pace USUAL = new Pace(5000, 2_000_000, 1_000_000, 1, 0.25);

    public long shrunk(long threshold) {
        return (long) (delayFactor * threshold);
    }
}
