package narrowsieve.internal.method;

/**
 * One method at work on one part. Every method is stepped through this call, also inside another method. Its calls never
 * overlap, but may come from different threads, while other methods run beside it. It shares no mutable state with them
 * and never reads the clock, so that a seed repeats a run.
 */
@FunctionalInterface
public interface Subsolver {
    /**
     * Does some work, charges the turn's budget for it, and reports to the turn. It may do as little as one move: it is
     * called again while the turn {@link Turn#goesOn goes on}. An overrun is taken from later turns. The budget may throw
     * {@link narrowsieve.internal.run.Stopped}; what was reported before that still counts, and no turn follows.
     */
    void advance(Turn turn);
}
