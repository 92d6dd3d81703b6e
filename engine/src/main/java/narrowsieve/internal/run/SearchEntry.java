package narrowsieve.internal.run;

import org.jspecify.annotations.Nullable;

/**
 * A journal's record of the search that comes before one sieve. A checkpoint holds no search state, but it does hold
 * the steps spent, so that a run that is often stopped still gets to its sieve. Files of version 1 may hold the search's answer.
 */
public final class SearchEntry {
    private static final long RUNNING = -1;
    private static final long FOUND = -3;

    /** A search that starts afresh is not worth it once half of its share, a quarter of the sieve's time, has failed. */
    private static final double SHARE_THAT_ENDS_SEARCH = 0.125;

    private final Journal journal;
    private final long key;
    private final boolean sieveHasStarted;
    private final Journal.@Nullable Progress stored;

    public SearchEntry(Journal journal, long sieveKey) {
        this.journal = journal;
        key = new Fingerprint().add(MethodNames.SEARCH).add(sieveKey).value();
        sieveHasStarted = journal.progress(sieveKey) != null;
        stored = journal.progress(key);
    }

    /** Whether the journal has sums of the sieve, or the search's answer. */
    public boolean hasResults() {
        return sieveHasStarted || (stored != null && stored.trial() != RUNNING);
    }

    /** Whether it has at least a count of steps. */
    public boolean exists() {
        return sieveHasStarted || stored != null;
    }

    public boolean isSearchOver(double sieveSeconds) {
        return hasResults() || earlierSteps() > SHARE_THAT_ENDS_SEARCH * sieveSeconds * Budget.STEPS_PER_SECOND;
    }

    /** Records this run's steps so far, on top of those of earlier runs. */
    public void addSteps(long steps) {
        if (steps > 0 && journal.isKept() && !hasResults()) {
            journal.put(key, new Journal.Progress(RUNNING, earlierSteps() + steps, new int[0]));
        }
    }

    public @Nullable SieveVerdict verdict() {
        if (stored == null || stored.trial() == RUNNING) {
            return null;
        }
        return stored.trial() == FOUND
                ? SieveVerdict.yes((int) stored.subsets(), stored.nonzeroSums(), MethodNames.SEARCH)
                : SieveVerdict.no(MethodNames.SEARCH, null);
    }

    private long earlierSteps() {
        return stored != null && stored.trial() == RUNNING ? stored.subsets() : 0;
    }
}
