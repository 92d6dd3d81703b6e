package narrowsieve.internal.coordinator;

import narrowsieve.internal.method.PartState;

/**
 * How a method has fared on its part, for a share that depends on that.
 *
 * @param steps what the method has spent
 * @param stepsAtSolution what it had spent when it last reported a solution
 * @param stepsAtFinding the same for a solution or a bound that was news
 * @param forecast the steps that it expects to take in all; infinite if it cannot tell
 * @param rivalForecast the least such forecast of the part's other methods
 */
public record TrackRecord(
        PartState state, long steps, long stepsAtSolution, long stepsAtFinding, double forecast, double rivalForecast) {
    private static final long LEAST_PATIENCE = 8_000_000;

    /** Whether it has failed to find a solution for much longer than it was of use. */
    public boolean hasFaded() {
        return steps > LEAST_PATIENCE + 2 * stepsAtSolution;
    }
}
