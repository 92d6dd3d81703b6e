package narrowsieve;

/** A checkpoint file is damaged, belongs to another job, or cannot be read or written. The file is left as it was. */
public final class CheckpointException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /**
     * Creates the exception.
     *
     * @param message names the file and the cause
     */
    public CheckpointException(String message) {
        super(message);
    }
}
