package narrowsieve.internal.driver;

import java.util.Objects;
import java.util.SplittableRandom;
import narrowsieve.Sieve;
import narrowsieve.internal.run.Fingerprint;
import narrowsieve.simd.internal.Workspace;
import org.jspecify.annotations.Nullable;

/** A caller's sieve as a job. It is never stored or sent. */
@SuppressWarnings("serial")
public final class CallersJob implements Job {
    /** A guess at how often an evaluation uses each batch. It only decides the back end and the size of a piece. */
    private static final int USES_OF_A_BATCH = 8;

    private static final int LEAST_MULTIPLICATIONS = 1000;

    private final Sieve sieve;
    private final long seed;

    public CallersJob(Sieve sieve, long seed) {
        this.sieve = sieve;
        this.seed = seed;
    }

    @Override
    public int fieldBits() {
        return sieve.field().bits();
    }

    @Override
    public int labels() {
        return sieve.labels();
    }

    @Override
    public int outputs() {
        return 1;
    }

    @Override
    public long fingerprint() {
        return new Fingerprint().add(seed).value();
    }

    @Override
    public Cost cost() {
        int batches = sieve.batchCount();
        double multiplications = Math.max(LEAST_MULTIPLICATIONS, (double) USES_OF_A_BATCH * batches);
        return new Cost(multiplications, multiplications, false, batches, 0, 0, batches, 0, 0);
    }

    @Override
    public Evaluator evaluator(Workspace space) {
        return new Evaluator() {
            private Sieve.@Nullable Evaluation evaluation;

            @Override
            public void startTrial(long trial) {
                evaluation = sieve.startTrial(new SplittableRandom(fingerprint() + trial));
            }

            @Override
            public void addBlock(int[] sums) {
                sums[0] ^= space.sum(Objects.requireNonNull(evaluation).evaluate(space, space.firstSubset()));
            }
        };
    }
}
