package narrowsieve.internal.run;

/**
 * How a run's time is cut into turns, in steps. Tests shrink these, so that small instances meet every hand-over.
 *
 * @param inlineSteps easy questions end before this, on the calling thread
 * @param stepsBeforePlanning easy questions end before any time goes into planning a sieve
 * @param searchShare the share of a timed method's time that the others get first
 */
public record Pace(
        long shortestTurn, long longestTurn, long inlineSteps, long stepsBeforePlanning, double searchShare) {
    public static final Pace USUAL = new Pace(5000, 2_000_000, 1_000_000, 4_000_000, 0.25);
}
