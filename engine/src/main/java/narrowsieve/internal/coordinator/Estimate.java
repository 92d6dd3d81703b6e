package narrowsieve.internal.coordinator;

import org.jspecify.annotations.Nullable;

/** How a method is to be scheduled next. */
sealed interface Estimate {
    Estimate IDLE = new Idle(null);

    /** The method cannot tell when it will finish, and gets a share of the time. The fields are as in {@link MethodRow}. */
    record Open(double share, long delaySteps) implements Estimate {}

    /**
     * A sieve will settle its question in about this many more seconds on all cores, and in so much memory. It gets them
     * once the others have had a quarter of that time, and charges one second's steps for each second.
     */
    record Timed(double seconds, long bytes) implements Estimate {}

    /**
     * The method has nothing to do in this state. It is asked again later.
     *
     * @param obstacle the reason to give if every method is idle
     */
    record Idle(@Nullable String obstacle) implements Estimate {}
}
