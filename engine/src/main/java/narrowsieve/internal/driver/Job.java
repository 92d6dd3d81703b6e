package narrowsieve.internal.driver;

import java.io.Serializable;
import narrowsieve.simd.Field;
import narrowsieve.simd.internal.Workspace;

/**
 * Some polynomials to be summed over all subsets of the labels, once for each trial. The sums over a range of subsets
 * depend on the job and the trial alone, never on threads, width or back end. Immutable.
 */
public interface Job extends Serializable {
    int fieldBits();

    /** The most labels in any trial. */
    int labels();

    default int labels(long trial) {
        return labels();
    }

    /** The subsets in a trial, on average. */
    default double meanSubsets() {
        return Math.pow(2, labels());
    }

    /** The number of polynomials. */
    int outputs();

    /** Covers everything that the sums depend on, the seed included. Checkpoints store it. */
    long fingerprint();

    Cost cost();

    /** The batch multiplications at the start of a trial, beyond {@link Cost#setupNanos}. */
    default double setupMultiplications(int lanes) {
        return 0;
    }

    /** The workspace has {@link Cost#batches} batches, and belongs to the evaluator. */
    Evaluator evaluator(Workspace space);

    default Field field() {
        return Field.ofBits(fieldBits());
    }

    /** One thread's state. */
    interface Evaluator {
        /** Draws the trial's random point. */
        void startTrial(long trial);

        /** Adds each polynomial's sum over the workspace's selected block. */
        void addBlock(int[] sums);
    }
}
