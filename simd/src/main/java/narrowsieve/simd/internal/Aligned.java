package narrowsieve.simd.internal;

/**
 * Arrays whose entry {@link #START} lies on a cache line. Java cannot ask for that, but G1, the default collector, starts
 * an array of half a region or more on a region boundary and leaves it there. Elsewhere a sweep has {@link CacheLines}.
 */
final class Aligned {
    /** An array's data starts 16 bytes in. */
    static final int START = 6;

    /** G1's regions follow the heap's size, but the launcher sets this size whatever the heap. */
    private static final long LEAST_REGION_BYTES = 4 << 20;

    private Aligned() {}

    static long[] longs(int length, int lanes) {
        long region = Long.highestOneBit(2 * (Runtime.getRuntime().maxMemory() / 2048) - 1);
        int halfRegion = (int) (Math.max(LEAST_REGION_BYTES, Math.min(region, 32 << 20)) / 2 / Long.BYTES);
        return new long[START + Math.max(length, lanes > Workspace.SCALAR_LANES ? halfRegion : 0)];
    }
}
