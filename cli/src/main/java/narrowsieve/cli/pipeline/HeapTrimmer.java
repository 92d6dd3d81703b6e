package narrowsieve.cli.pipeline;

/**
 * Keeps a long stream's memory flat. The collector would let aged garbage fill half of a heap whose size follows the
 * machine's, and would grow the heap to collect less often. A full collection undoes both. It is quick while little is alive,
 * and the more is alive, the more rarely it comes.
 */
final class HeapTrimmer {
    private static final long SLACK_BYTES = 64 << 20;
    private static final long GROWTH_NANOS = 1_000_000_000;

    private final Runtime runtime = Runtime.getRuntime();
    private long size = runtime.totalMemory();
    private long alive;
    private long trimmed = System.nanoTime();

    void trimIfDue() {
        // After a trim the heap takes a leap, but touches new pages only slowly.
        boolean hasGrown =
                runtime.totalMemory() > size + alive + SLACK_BYTES && System.nanoTime() - trimmed > GROWTH_NANOS;
        if (hasGrown || used() > 2 * alive + SLACK_BYTES) {
            System.gc();
            size = runtime.totalMemory();
            alive = used();
            trimmed = System.nanoTime();
        }
    }

    private long used() {
        return runtime.totalMemory() - runtime.freeMemory();
    }
}
