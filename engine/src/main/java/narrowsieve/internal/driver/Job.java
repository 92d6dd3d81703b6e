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

    /** Trials that a planner adds to the estimate, so that it does not buy a slightly faster "no" with a slow witness. */
    default int trialsForAWitness() {
        return 0;
    }

    /**
     * Trials that are this far apart have the same labels and circuits, so that one evaluator can give each a slot of its
     * lanes. 0 if they cannot share. Only {@link Evaluator#startTrial} and the sums differ: slot s has the trial that comes
     * s periods after the given one, and sums are laid out as by {@link Workspace#addSums}.
     */
    default int sharingPeriod() {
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
