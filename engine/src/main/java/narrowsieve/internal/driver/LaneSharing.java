package narrowsieve.internal.driver;

import org.jspecify.annotations.Nullable;

/** Estimates the time of the {@link PieceGroups} of a job whose trials have fewer subsets than a batch has lanes. */
final class LaneSharing {
    /** What a trial's set-up costs when it shares its circuits with another, as a share of the whole. */
    private static final double SETUP_SHARE_OF_FORMS = 0.4;

    /** A gate's factor is put together from its trials' rows, word by word. */
    private static final double GATHERED_WORD_NANOS = 0.4;

    private LaneSharing() {}

    /** A layout with its empty lanes given to further trials. Null if there are none, or no memory for their forms. */
    static @Nullable Layout fill(Layout layout, Job job, Cost cost, long trials, Machine machine) {
        int period = job.sharingPeriod();
        int lanes = layout.lanes();
        int slots = job.labels() < Integer.SIZE ? Math.min(lanes >> job.labels(), lanes / Long.SIZE) : 0;
        if (!machine.sharesLanes() || period == 0 || slots < 2 || trials < 3L * period) {
            return null;
        }
        // Each slot has its own rows of forms, which are about a third of a thread's tables at most, and its own sums.
        long slotBytes = (slots - 1L) * (cost.threadBytes() / 3 + 2L * Integer.BYTES * job.outputs());
        // The later trials of a group wait in the ledger for those of the other groups.
        long waitingBytes = (slots - 1L) * period * Integer.BYTES * job.outputs();
        long bytes = layout.bytes() + layout.threads() * slotBytes + waitingBytes;
        if (bytes > machine.memory()) {
            return null;
        }
        double laterRounds = Math.ceil((double) trials / period) - 1;
        double groupedRounds = Math.ceil(laterRounds / slots);
        double inGroup = laterRounds / groupedRounds;
        double gatheredWords = cost.multiplications() * job.fieldBits() * inGroup * lanes / slots / Long.SIZE;
        double alone = cost.setupNanos() + Speed.blockNanos(job, cost, lanes, machine.fuses(lanes));
        double grouped =
                alone + (inGroup - 1) * SETUP_SHARE_OF_FORMS * cost.setupNanos() + gatheredWords * GATHERED_WORD_NANOS;
        int cores = Math.min(layout.threads(), machine.cores());
        double together = Math.max(grouped, period * (alone + groupedRounds * grouped) / cores);
        double saved = (trials * alone / cores - together) / 1e9 - 2 * slotBytes / Speed.FRESH_BYTES_A_SECOND;
        return new Layout(lanes, slots, layout.threads(), lanes, lanes, bytes, layout.seconds() - saved);
    }
}
