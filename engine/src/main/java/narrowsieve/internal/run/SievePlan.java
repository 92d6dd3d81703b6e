package narrowsieve.internal.run;

import org.jspecify.annotations.Nullable;

/** A sieve chosen for one yes-or-no question, ready to run. */
public interface SievePlan {
    Estimate estimate();

    /** The estimate, with its time corrected by a brief measurement. It is for people, so no choice may depend on it. */
    default Estimate measuredEstimate() {
        return estimate();
    }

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
    SieveVerdict decide(boolean withWitness);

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
            @Nullable String obstacle) {
        public Estimate withSeconds(double measured) {
            return new Estimate(sieve, detail, labels, fieldBits, trials, errorBound, memoryBytes, measured, obstacle);
        }

        /** For a question that no sieve answers. */
        public static Estimate none(String why) {
            String obstacle = "no time can be promised: the methods that apply have no bound that is known in advance";
            return new Estimate("none", why, 0, 0, 0, 1, 0, Double.MAX_VALUE, obstacle);
        }
    }
}
