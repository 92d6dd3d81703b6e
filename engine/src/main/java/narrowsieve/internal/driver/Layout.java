package narrowsieve.internal.driver;

import narrowsieve.simd.Backend;
import narrowsieve.simd.internal.Circuit;
import narrowsieve.simd.internal.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * How a job is put on a machine. It changes the time and memory, never the sums.
 *
 * @param slots how many trials may share the lanes, in {@link PieceGroups}
 * @param midwayPieceSize for the trials after the first, as long as there is one left for each thread
 */
record Layout(int lanes, int slots, int threads, long pieceSize, long midwayPieceSize, long bytes, double seconds) {
    private static final double PIECE_NANOS = 20e6;

    /** Progress is reported and saved only between pieces. */
    private static final double LONGEST_PIECE_NANOS = 2e9;

    /** No table within this size can outgrow an array's index. */
    private static final long MAX_TABLE_BYTES = 1L << 32;

    /** Starting a thread and its workspace is not worth it for less. */
    private static final double LEAST_NANOS_FOR_A_THREAD = 5e6;

    private static final long SLOWLY_CLEARED_BYTES = 64 << 20;

    /** The fastest layout within the memory limit, or null. Short of memory, it narrows the batch or drops threads. */
    static @Nullable Layout fastest(Job job, long trials, Machine machine) {
        Cost cost = job.cost();
        Layout best = null;
        if (machine.backend() != Backend.VECTOR) {
            best = of(job, cost, trials, machine, Workspace.SCALAR_LANES);
            boolean brief = best != null && best.seconds < Speed.WARM_UP_SECONDS;
            if (brief && !(machine.usesWarmKernels() && WarmKernels.areWorthTrying())) {
                return best;
            }
        }
        for (int lanes = machine.widestLanes(); lanes > Workspace.SCALAR_LANES && !machine.avoids(lanes); lanes /= 2) {
            Layout layout = of(job, cost, trials, machine, lanes);
            if (layout == null) {
                continue;
            }
            best = faster(faster(best, layout), LaneSharing.fill(layout, job, cost, trials, machine));
            // A second width is another compilation. Only a lack of memory justifies it, or a long job on empty lanes.
            boolean hasRoom = machine.memory() - layout.bytes >= threadBytes(job, cost, lanes)
                    || layout.threads == machine.threads();
            if (hasRoom && (job.meanSubsets() > lanes / 2.0 || layout.seconds < 2 * Speed.WARM_UP_SECONDS)) {
                break;
            }
        }
        return best;
    }

    private static @Nullable Layout faster(@Nullable Layout first, @Nullable Layout second) {
        return second != null && (first == null || second.seconds < first.seconds) ? second : first;
    }

    boolean isLong() {
        return seconds > Speed.LONG_SWEEP_SECONDS;
    }

    /** Whether clearing a thread's memory takes about as long as a warm-up. */
    boolean isSlowToAllocate() {
        return bytes / threads > SLOWLY_CLEARED_BYTES;
    }

    /** The memory of the most frugal layout. */
    static long leastBytes(Job job) {
        Cost cost = job.cost();
        return cost.sharedBytes() + threadBytes(job, cost, Workspace.SCALAR_LANES);
    }

    private static @Nullable Layout of(Job job, Cost cost, long trials, Machine machine, int lanes) {
        long threadBytes = threadBytes(job, cost, lanes);
        long fitting = (machine.memory() - cost.sharedBytes()) / threadBytes;
        boolean indexable = cost.batches() < Circuit.MAX_BANK_SIZE
                && cost.threadBytes() < MAX_TABLE_BYTES
                && Workspace.bytes(job.fieldBits(), lanes, cost.batches()) <= Workspace.MAX_BYTES;
        if (fitting < 1 || !indexable) {
            return null;
        }
        double blocks = Math.max(1, job.meanSubsets() / lanes);
        double blockNanos = Speed.blockNanos(job, cost, lanes, machine.fuses(lanes));
        double setupNanos = Speed.setupNanos(job, cost, lanes, machine.fuses(lanes));
        double usefulThreads = trials * Math.min(blocks, (blocks * blockNanos + setupNanos) / LEAST_NANOS_FOR_A_THREAD);
        int threads = (int) Math.max(1, Math.min((double) Math.min(fitting, machine.threads()), usefulThreads));
        // Short trials go to one thread whole, so that each is set up once.
        boolean wholeTrials = trials >= 4L * threads && blocks * blockNanos < 10 * PIECE_NANOS;
        double mostBlocks = Math.pow(2, job.labels()) / lanes;
        double pieceBlocks = wholeTrials ? mostBlocks : Math.min(PIECE_NANOS / blockNanos, blocks / threads);
        double setups = wholeTrials ? 1 : Math.min(threads, blocks);
        double nanos = trials * (setups * setupNanos + blocks * blockNanos);
        double seconds = nanos / 1e9 / Math.min(threads, machine.cores()) + threadBytes / Speed.FRESH_BYTES_A_SECOND;
        if (lanes > Workspace.SCALAR_LANES) {
            double warmUp = Speed.WARM_UP_SECONDS;
            seconds += machine.usesWarmKernels() ? WarmKernels.unpaidWarmUp(job.fieldBits(), lanes) : warmUp;
        }
        // Blocks that share their high labels may share work too.
        long pieceSize = Long.highestOneBit(Math.max(1, (long) pieceBlocks)) * lanes;
        // Where a second set-up would be felt, only a quick "yes" and an even finish are worth splitting a trial for.
        boolean setupCounts = 20 * setupNanos > blocks * blockNanos && blocks * blockNanos < LONGEST_PIECE_NANOS;
        long midway = setupCounts ? Math.max(pieceSize, ((long) mostBlocks) * lanes) : pieceSize;
        return new Layout(lanes, 1, threads, pieceSize, midway, cost.sharedBytes() + threads * threadBytes, seconds);
    }

    private static long threadBytes(Job job, Cost cost, int lanes) {
        long table = 2L * lanes * lanes / Byte.SIZE;
        long sums = 2L * Integer.BYTES * job.outputs();
        return Workspace.bytes(job.fieldBits(), lanes, cost.batches()) + table + sums + cost.threadBytes();
    }
}
