package narrowsieve.simd.internal;

/**
 * Arrays whose entry {@link #START} lies on a cache line. Java cannot ask for that, but G1, the default collector, starts
 * an array of half a region or more on a region boundary and leaves it there. Elsewhere the padding only costs memory.
 */
final class Aligned {
    /** An array's data starts 16 bytes in. */
    static final int START = 6;

    private Aligned() {}

    static long[] longs(int length, int lanes) {
        long region = Long.highestOneBit(2 * (Runtime.getRuntime().maxMemory() / 2048) - 1);
        int halfRegion = (int) (Math.max(1 << 20, Math.min(region, 32 << 20)) / 2 / Long.BYTES);
        return new long[START + Math.max(length, lanes > Workspace.SCALAR_LANES ? halfRegion : 0)];
    }
}
