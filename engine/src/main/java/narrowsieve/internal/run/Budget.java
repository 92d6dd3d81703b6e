package narrowsieve.internal.run;

/**
 * The work that a search may do. It is counted in steps rather than by the clock, so that a seed repeats a run. A step is about
 * one visit to an array element, arc or link.
 */
public final class Budget {
    /** A deliberately slow figure: a search that overruns costs more than one that stops early. */
    public static final double STEPS_PER_SECOND = 1.3e8;

    private static final long POLL_INTERVAL = 1 << 17;

    private final Run run;
    private final long steps;
    private final String stage;
    private final Runnable onPoll;
    private long spent;
    private long nextPoll = POLL_INTERVAL;

    /** Allows {@code steps} steps; {@code Long.MAX_VALUE} means no end. */
    public Budget(Run run, long steps) {
        this(run, steps, MethodNames.SEARCH, () -> {});
    }

    /** For work that is not rationed, but must still notice the run's limits. */
    public static Budget endless(Run run) {
        return new Budget(run, Long.MAX_VALUE);
    }

    /** Reports progress under the name {@code stage}, and runs {@code onPoll} about every millisecond. */
    public Budget(Run run, long steps, String stage, Runnable onPoll) {
        this.run = run;
        this.stage = stage;
        this.onPoll = onPoll;
        this.steps = steps;
    }

    /**
     * Charges for work, and says whether the search may go on.
     *
     * @throws Stopped if the run met a limit
     */
    public boolean spend(long cost) {
        spent += cost;
        if (spent >= nextPoll) {
            nextPoll = spent + POLL_INTERVAL;
            onPoll.run();
            run.checkStop();
            run.progress(stage, Double.NaN);
        }
        return spent < steps;
    }

    /** Charges for finished work, whose result a limit must not take away. */
    public void charge(long cost) {
        spent += cost;
    }

    /** A budget with the same limits, for some of this one's work. What it spends must be charged to this one. */
    public Budget portion(long portionSteps) {
        spend(0);
        return new Budget(run, portionSteps, stage, onPoll);
    }

    Run run() {
        return run;
    }

    public long spent() {
        return spent;
    }

    public long remaining() {
        return Math.max(0, steps - spent);
    }
}
