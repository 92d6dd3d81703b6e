package narrowsieve.internal.run;

import java.util.function.LongConsumer;

/**
 * A search's allowance. It is counted in steps rather than by the clock, so that a seed repeats a run. A step is about
 * one visit to an array element, arc or link.
 */
public final class Budget {
    /** A deliberately slow figure: a search that overruns costs more than one that stops early. */
    public static final double STEPS_PER_SECOND = 1.3e8;

    private static final long POLL_INTERVAL = 1 << 17;

    private final Run run;
    private final long steps;
    private final LongConsumer onPoll;
    private long spent;
    private long nextPoll = POLL_INTERVAL;

    /** Allows {@code steps} steps; {@code Long.MAX_VALUE} means no end. */
    public Budget(Run run, long steps) {
        this(run, steps, spent -> {});
    }

    Budget(Run run, long steps, LongConsumer onPoll) {
        this.run = run;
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
            onPoll.accept(spent);
            run.checkStop();
            run.progress(Verdict.SEARCH, steps == Long.MAX_VALUE ? Double.NaN : Math.min(1, (double) spent / steps));
        }
        return spent < steps;
    }

    public long spent() {
        return spent;
    }

    public long remaining() {
        return Math.max(0, steps - spent);
    }
}
