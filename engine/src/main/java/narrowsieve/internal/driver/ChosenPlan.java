package narrowsieve.internal.driver;

import java.util.function.Function;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SievePlan;
import narrowsieve.internal.run.SieveVerdict;

/** A plan that has a job to run. A "yes" has the given value, and its witness is made from the hit. */
public record ChosenPlan(Job job, Estimate estimate, int value, Function<Hit, int[]> witness, Run run)
        implements SievePlan {
    /** The measurement takes about as long as a shorter sieve would. */
    private static final double LEAST_MEASURED_SECONDS = 1;

    /** A scheduler's machines cannot be measured from here. */
    @Override
    public Estimate measuredEstimate() {
        return estimate.obstacle() != null
                        || estimate.seconds() < LEAST_MEASURED_SECONDS
                        || run.options().scheduler().isPresent()
                ? estimate
                : estimate.withSeconds(Calibration.seconds(job, estimate.trials(), run));
    }

    @Override
    public long journalKey() {
        return Driver.journalKey(job, 0);
    }

    @Override
    public SieveVerdict decide(boolean withWitness) {
        String sieve = estimate.sieve();
        run.journal().describe(estimate);
        Hit hit = Driver.run(job, 0, estimate.trials(), sieve, run);
        if (hit == null) {
            return SieveVerdict.no(sieve, null).withRisk(estimate.errorBound());
        }
        int[] found = withWitness ? witness.apply(hit) : null;
        int size = found != null && value == Choice.SIZE_OF_WITNESS ? found.length : value;
        return SieveVerdict.yes(size, found, sieve).withRisk(estimate.errorBound());
    }
}
