package narrowsieve.internal.driver;

import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import narrowsieve.internal.run.Journal;
import org.jspecify.annotations.Nullable;

/**
 * Hands out a job's pieces, and adds their sums up strictly in order. A range added twice would cancel and leave a false
 * "yes", so a piece is accepted only at the very position where the sums so far end. The order also makes the outcome
 * independent of timing, and lets one position stand for all progress. Safe for use by several threads.
 */
final class Ledger {
    private final Job job;
    private final long endTrial;
    private final long firstTrial;
    private final int[] sums;
    private final TreeMap<Piece, int[]> early =
            new TreeMap<>(Comparator.comparingLong(Piece::trial).thenComparingLong(Piece::from));

    private long trial;
    private long summed;
    private long nextTrial;
    private long nextSubset;
    private @Nullable Hit hit;

    Ledger(Job job, long firstTrial, long endTrial) {
        this.job = job;
        this.firstTrial = firstTrial;
        this.endTrial = endTrial;
        this.sums = new int[job.outputs()];
        trial = firstTrial;
        nextTrial = firstTrial;
    }

    synchronized void restore(Journal.Progress saved) {
        trial = saved.trial();
        summed = saved.subsets();
        nextTrial = trial;
        nextSubset = summed;
        int[] pairs = saved.nonzeroSums();
        for (int i = 0; i < pairs.length; i += 2) {
            sums[pairs[i]] = pairs[i + 1];
        }
        if (summed == subsets(trial)) {
            closeTrial();
        }
    }

    synchronized Journal.Progress snapshot() {
        return new Journal.Progress(
                trial, summed, hit != null ? new int[] {hit.output(), hit.value()} : SparseSums.pairs(sums));
    }

    /** The next piece, ending at a multiple of {@code size}, or null when none is needed. */
    synchronized @Nullable Piece take(long size) {
        return takeUpTo(size - nextSubset % size);
    }

    synchronized @Nullable Piece takeUpTo(long size) {
        if (hit != null || nextTrial >= endTrial) {
            return null;
        }
        long subsets = subsets(nextTrial);
        Piece piece = new Piece(nextTrial, nextSubset, Math.min(subsets, nextSubset + size));
        nextSubset = piece.to() % subsets;
        nextTrial += nextSubset == 0 ? 1 : 0;
        return piece;
    }

    /** Whether the first trial has been handed out, and at least so many have not been begun. */
    synchronized boolean isMidway(int trialsLeft) {
        return nextTrial > firstTrial && nextSubset == 0 && endTrial - nextTrial >= trialsLeft;
    }

    synchronized void add(Piece piece, int[] pieceSums) {
        if (hit != null) {
            return;
        }
        boolean past = piece.trial() < trial || (piece.trial() == trial && piece.from() < summed);
        if (past || early.put(piece, pieceSums) != null) {
            throw new IllegalStateException("a range of subsets was delivered twice: " + piece);
        }
        while (hit == null && !early.isEmpty() && startsHere(early.firstKey())) {
            Map.Entry<Piece, int[]> next = early.pollFirstEntry();
            int[] added = next.getValue();
            for (int output = 0; output < sums.length; output++) {
                sums[output] ^= added[output];
            }
            summed = next.getKey().to();
            if (summed == subsets(trial)) {
                closeTrial();
            }
        }
    }

    synchronized boolean finished() {
        return hit != null || trial >= endTrial;
    }

    /** Whether every piece that was handed out has come back, or no longer matters. */
    synchronized boolean settled() {
        return hit != null || (trial == nextTrial && summed == nextSubset);
    }

    synchronized @Nullable Hit hit() {
        return hit;
    }

    /** The work done, in trials. */
    synchronized double trialsDone() {
        return (double) (trial - firstTrial) + (double) summed / subsets(trial);
    }

    private long subsets(long ofTrial) {
        return 1L << job.labels(ofTrial);
    }

    private boolean startsHere(Piece piece) {
        return piece.trial() == trial && piece.from() == summed;
    }

    private void closeTrial() {
        for (int output = 0; output < sums.length; output++) {
            if (sums[output] != 0) {
                hit = new Hit(trial, output, sums[output]);
                return;
            }
        }
        trial++;
        summed = 0;
    }
}
