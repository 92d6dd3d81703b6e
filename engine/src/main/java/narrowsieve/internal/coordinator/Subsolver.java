package narrowsieve.internal.coordinator;

/**
 * One method at work on one part. Its calls never overlap, but may come from different threads, while other methods run
 * beside it. It shares no mutable state with them and never reads the clock, so that a seed repeats a run. Its
 * constructor should be cheap: most instances end before most methods have had a turn.
 */
public interface Subsolver {
    /** The name in a result that this method settled. It is read after each turn. */
    String name();

    /** The name in a plan's list of methods. */
    default String description() {
        return name();
    }

    /** Called before each turn, so it must be cheap. */
    default Estimate estimate(PartState state) {
        return Estimate.EVEN;
    }

    /**
     * Works until the turn's budget is spent, and keeps its state for the next turn. An overrun is taken from later
     * turns. The budget may throw {@link narrowsieve.internal.run.Stopped}; what was reported before that still counts,
     * and no turn follows.
     */
    void advance(Turn turn);

    /** Whether it lives on large tables, and so should get most of the part's memory. */
    default boolean needsMemory() {
        return false;
    }
}
