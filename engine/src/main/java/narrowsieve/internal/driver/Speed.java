package narrowsieve.internal.driver;

import narrowsieve.simd.internal.Workspace;

/** The cost model's constants, fitted on an AMD Zen 5 core. */
public final class Speed {
    /** Scaling a form is one scalar multiplication. */
    public static final double FORM_NANOS = 45;

    public static final int INVERSION_IN_MULTIPLICATIONS = 12;

    public static final int REFERENCE_LANES = 512;

    /** A Zen 4 core at 2.6 GHz takes nearly twice as long, and an estimate that is not measured lies between the two. */
    static final double TYPICAL_SLOWDOWN = 1.5;

    /** The time until C2 has compiled a sieve's vector kernels. */
    static final double WARM_UP_SECONDS = 0.6;

    /** From here on, a kernel that saves a seventh of the time is worth its compilation. */
    static final double LONG_SWEEP_SECONDS = 2.5;

    /** In a smaller matrix, the debts of rows and columns cost what Winograd's identity saves. */
    static final int LEAST_WINOGRAD_ORDER = 18;

    /** Fresh memory comes from the operating system, and is cleared there and by the JVM. */
    static final double FRESH_BYTES_A_SECOND = 2e9;

    /** A probe stays in the first-level cache, and has no work between its products. */
    private static final double PROBE_SHARE = 0.75;

    private static final double MOVED_PLANE_NANOS = 0.31;
    private static final double SECOND_LEVEL_CACHE_BYTES = 1 << 20;
    private static final double LAST_LEVEL_CACHE_BYTES = 16 << 20;

    private Speed() {}

    /** A block on the reference machine. */
    static double blockNanos(Job job) {
        return blockNanos(job, job.cost(), REFERENCE_LANES, true);
    }

    /** {@code fused} says that the vectors, whatever their width, have the instructions and registers of AVX-512. */
    static double blockNanos(Job job, Cost cost, int lanes, boolean fused) {
        int bits = job.fieldBits();
        double batchBytes = Workspace.bytes(bits, lanes, 1);
        double workingBytes = cost.workingBatches() * batchBytes;
        double cacheMisses = Math.max(0, 1 - SECOND_LEVEL_CACHE_BYTES / workingBytes);
        double memoryMisses = Math.max(0, 1 - LAST_LEVEL_CACHE_BYTES / workingBytes);
        double moveNanos = MOVED_PLANE_NANOS * bits
                + cacheMisses * (batchBytes / 300 + (cost.inCircuits() ? 6 : 0))
                + memoryMisses * (batchBytes / 25 + (cost.inCircuits() ? 15 : 0));
        return cost.multiplications() * multiplicationNanos(bits, lanes, fused, cost.inCircuits())
                + cost.moves() * moveNanos
                + cost.scalarNanosPerBlock();
    }

    /** What a {@code KernelProbe} of the job's main kernel takes for a product, where the job's own estimate is right. */
    static double probeNanos(Job job, int lanes, boolean fused) {
        boolean inCircuits = job.cost().inCircuits();
        double moves = inCircuits ? 3 * MOVED_PLANE_NANOS * job.fieldBits() : 0;
        return PROBE_SHARE * (multiplicationNanos(job.fieldBits(), lanes, fused, inCircuits) + moves);
    }

    /** Setting up works on short runs, and fills their operands first. */
    static double setupNanos(Job job, Cost cost, int lanes, boolean fused) {
        return cost.setupNanos()
                + 1.5 * job.setupMultiplications(lanes) * multiplicationNanos(job.fieldBits(), lanes, fused, false);
    }

    /**
     * With AVX-512, an AND and an XOR are one instruction. Other vectors prepare a factor first, which a gate has to do for
     * each product. Plain longs do not fit the registers.
     */
    private static double multiplicationNanos(int bits, int lanes, boolean fused, boolean inCircuits) {
        double terms = bits * bits;
        if (fused) {
            return 2 + 0.1 * terms;
        }
        if (lanes == Workspace.SCALAR_LANES) {
            return 2 + 0.28 * terms;
        }
        return inCircuits ? 7 + 0.17 * terms : 4 + 0.13 * terms;
    }
}
