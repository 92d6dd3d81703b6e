package narrowsieve.internal.driver;

import narrowsieve.simd.internal.Workspace;

/** The cost model's constants, fitted on the machine that docs/performance.md describes. */
public final class Speed {
    /** Scaling a form is one scalar multiplication. */
    public static final double FORM_NANOS = 45;

    static final int REFERENCE_LANES = 512;

    /** The time until C2 has compiled a sieve's vector kernels. */
    static final double WARM_UP_SECONDS = 0.7;

    private static final double SECOND_LEVEL_CACHE_BYTES = 1 << 20;
    private static final double LAST_LEVEL_CACHE_BYTES = 16 << 20;

    private Speed() {}

    static double blockNanos(Job job, int lanes) {
        Cost cost = job.cost();
        int bits = job.fieldBits();
        double batchBytes = Workspace.bytes(bits, lanes, 1);
        double workingBytes = cost.workingBatches() * batchBytes;
        double cacheMisses = Math.max(0, 1 - SECOND_LEVEL_CACHE_BYTES / workingBytes);
        double memoryMisses = Math.max(0, 1 - LAST_LEVEL_CACHE_BYTES / workingBytes);
        double moveNanos = bits * (lanes == Workspace.SCALAR_LANES ? 0.3 : 0.4)
                + cacheMisses * batchBytes / 150
                + memoryMisses * (batchBytes / 25 + cost.scattered() * 25);
        return cost.multiplications() * multiplicationNanos(bits, lanes)
                + cost.moves() * moveNanos
                + cost.scalarNanosPerBlock();
    }

    /** With AVX-512, an AND and an XOR are one instruction, and the operands fit the registers. */
    private static double multiplicationNanos(int bits, int lanes) {
        return 2 + bits * bits * (lanes == REFERENCE_LANES ? 0.105 : 0.27);
    }
}
