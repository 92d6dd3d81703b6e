package narrowsieve.internal.coordinator;

import org.jspecify.annotations.Nullable;

/** What a method expects of its next turn, and so how it wants to be scheduled. */
public sealed interface Estimate {
    /** An equal share of the time, from the start. */
    Estimate EVEN = new Open(1, 0, false);

    /** Nothing to do at this state. */
    Estimate IDLE = new Idle(null);

    /** A share of the time on one thread, once the part's methods have had {@code delaySteps} between them. */
    static Estimate share(double share, long delaySteps) {
        return new Open(share, delaySteps, false);
    }

    /**
     * The method cannot tell when it will finish.
     *
     * @param share its turns' length beside those of the others, for which 1 is usual
     * @param delaySteps the part's steps before which it gets no turn, unless no other method can use one. It keeps a
     *     dear set-up away from easy instances.
     * @param allCores whether it spreads a turn over the run's pool, so that nothing else runs meanwhile. It then
     *     charges the steps of all its threads.
     */
    record Open(double share, long delaySteps, boolean allCores) implements Estimate {}

    /**
     * The method will settle its question in about this many more seconds on all cores. It gets them once the others
     * have had a quarter of that, and charges its budget by the clock's rate: a second is one second's steps.
     */
    record Timed(double seconds) implements Estimate {}

    /**
     * The method has nothing to do at this state. It is asked again later.
     *
     * @param obstacle the reason to give if every method is idle
     */
    record Idle(@Nullable String obstacle) implements Estimate {}
}
