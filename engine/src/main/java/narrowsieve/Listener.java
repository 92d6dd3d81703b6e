package narrowsieve;

/** Hears how a run is going. Calls for one run never overlap, and should return quickly. */
public interface Listener {
    /**
     * Reports progress, a few times a second.
     *
     * @param stage what is running, such as {@code narrow-sieve} or {@code search}; a run may have many stages
     * @param fraction the share of the stage that is done, from 0 to 1, or NaN when the stage has no known end
     */
    default void progress(String stage, double fraction) {}

    /**
     * Reports something a user would want to know, such as a sieve that is out of reach.
     *
     * @param message one sentence
     */
    default void note(String message) {}
}
