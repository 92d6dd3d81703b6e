package narrowsieve;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A checkpoint file is damaged, belongs to another job, or cannot be read or written. The file is left as it was. */
public final class CheckpointException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Result<?> result;

    /**
     * Creates the exception.
     *
     * @param message names the file and the cause
     */
    public CheckpointException(String message) {
        this(message, null);
    }

    CheckpointException(@Nullable String message, @Nullable Result<?> result) {
        super(message);
        this.result = result;
    }

    /** {@return the result that the run would have returned, if only its last save failed} */
    public Optional<Result<?>> result() {
        return Optional.ofNullable(result);
    }
}
