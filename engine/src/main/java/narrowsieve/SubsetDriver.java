package narrowsieve;

import narrowsieve.internal.driver.CallersJob;
import narrowsieve.internal.driver.Driver;
import narrowsieve.internal.run.Run;
import narrowsieve.simd.internal.Forms;

/** Runs a caller's own {@link Sieve} across threads and vector lanes. */
public final class SubsetDriver {
    private SubsetDriver() {}

    /**
     * Sums a sieve's polynomial over all subsets of its labels, at one random point. The sum depends on the sieve and
     * the options' seed alone: for another trial, pass another seed, or none.
     *
     * @param sieve the sieve
     * @param options gives the seed, threads, pool, back end, limits, listener and cancellation
     * @return the sum, a field element
     * @throws IllegalArgumentException if the options have a checkpoint or a scheduler, or the labels are too many
     * @throws LimitException at a limit, or when cancelled
     */
    public static int sum(Sieve sieve, Options options) {
        if (sieve.labels() < 0 || sieve.labels() > Forms.MAX_LABELS) {
            throw new IllegalArgumentException("a sieve has from 0 to " + Forms.MAX_LABELS + " labels");
        }
        if (options.checkpoint().isPresent() || options.scheduler().isPresent()) {
            throw new IllegalArgumentException("checkpoints and schedulers work only with the built-in sieves");
        }
        Run.requireBackend(options);
        return Run.withinLimits(options, run -> Driver.sum(new CallersJob(sieve, run.seed()), 0, "sieve", run));
    }
}
