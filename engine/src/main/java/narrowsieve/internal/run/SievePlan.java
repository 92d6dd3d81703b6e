package narrowsieve.internal.run;

import org.jspecify.annotations.Nullable;

/** A sieve chosen for one yes-or-no question, ready to run. */
public interface SievePlan {
    Estimate estimate();

    /** Names the sieve's job in a {@link Journal}. A plan with nothing to sum needs no name. */
    default long journalKey() {
        return 0;
    }

    /**
     * Runs the sieve, which must have no obstacle.
     *
     * @return yes or no, with the plan's error bound as its risk
     * @throws Stopped at a limit
     */
    Verdict decide(boolean withWitness);

    /** The fields of the public {@link narrowsieve.Plan}. */
    record Estimate(
            String sieve,
            String detail,
            int labels,
            int fieldBits,
            long trials,
            double errorBound,
            long memoryBytes,
            double seconds,
            @Nullable String obstacle) {}
}
