package narrowsieve.simd.internal;

import java.util.Arrays;

/**
 * Finds out by timing where the cache lines start in a workspace's array. Collectors other than G1 put it anywhere, and move
 * it, and a vector that lies on two lines takes about twice as long to store.
 */
final class CacheLines {
    private static final int ROUNDS = 4;

    /** An even number of additions leaves their target as it was. */
    private static final int CALLS = 8;

    /** These fit among the batches after the table, at any shift. */
    private static final int BATCHES = 7;

    private static final double CLEAR_GAIN = 1.25;

    /** An addition that takes longer is not compiled yet, and tells nothing. */
    private static final int MOST_NANOS_FOR_A_PLANE = 4;

    private final Kernel kernel;
    private final long[] memory;
    private final int bits;
    private final int tableLength;
    private final long[] nanos;
    private int lastFinding;

    /** Apart, since reading a flag loads classes that a scalar run does without. */
    static final class Collector {
        static final boolean ALIGNS = JvmFlags.value("UseG1GC").equals("true");
    }

    CacheLines(Kernel kernel, long[] memory, int bits, int lanes) {
        this.kernel = kernel;
        this.memory = memory;
        this.bits = bits;
        nanos = new long[lanes / Long.SIZE];
        tableLength = Hadamard.length(lanes);
    }

    /** How many longs past {@link Aligned#START} a line starts. It is the current belief, unless two calls in a row deny that. */
    int shift(int current) {
        if (Collector.ALIGNS) {
            return current;
        }
        Arrays.fill(nanos, Long.MAX_VALUE);
        int best = current;
        for (int turn = 0; turn < ROUNDS * nanos.length; turn++) {
            int shift = turn % nanos.length;
            int table = Workspace.FACTOR_PLANES + shift;
            long started = System.nanoTime();
            for (int call = 0; call < CALLS; call++) {
                kernel.add(memory, table + tableLength, table, BATCHES);
            }
            nanos[shift] = Math.min(nanos[shift], System.nanoTime() - started);
            best = nanos[shift] < nanos[best] ? shift : best;
        }
        boolean isClear = nanos[best] < (long) MOST_NANOS_FOR_A_PLANE * CALLS * BATCHES * bits
                && CLEAR_GAIN * (double) nanos[best] < (double) nanos[current];
        boolean isRepeated = best == lastFinding;
        lastFinding = isClear ? best : current;
        return isClear && isRepeated ? best : current;
    }
}
