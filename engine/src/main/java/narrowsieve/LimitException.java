package narrowsieve;

/** Work that has no {@link Answer#UNKNOWN} to return met a time or memory limit, or was cancelled. */
public final class LimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /**
     * Creates the exception.
     *
     * @param message names the limit
     */
    public LimitException(String message) {
        super(message);
    }
}
