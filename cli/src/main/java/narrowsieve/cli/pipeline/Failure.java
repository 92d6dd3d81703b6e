package narrowsieve.cli.pipeline;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import narrowsieve.CheckpointException;
import narrowsieve.LimitException;
import narrowsieve.internal.formats.InputException;

/** What to tell the user about a throwable, and the exit code that goes with it. */
public record Failure(int exitCode, String message) {
    /** {@code place} names the instance, for throwables that do not. */
    public static Failure of(Throwable thrown, String place) {
        String prefix = place.isEmpty() ? "" : place + ": ";
        if (thrown instanceof InputException || thrown instanceof CheckpointException) {
            return new Failure(ExitCode.BAD_USAGE, String.valueOf(thrown.getMessage()));
        }
        if (thrown instanceof IllegalArgumentException || thrown instanceof UncheckedIOException) {
            return new Failure(ExitCode.BAD_USAGE, prefix + thrown.getMessage());
        }
        if (thrown instanceof LimitException) {
            return new Failure(ExitCode.GAVE_UP, prefix + thrown.getMessage());
        }
        if (thrown instanceof OutOfMemoryError) {
            return new Failure(ExitCode.GAVE_UP, prefix + "out of memory; allow more with --max-memory");
        }
        StringWriter trace = new StringWriter();
        thrown.printStackTrace(new PrintWriter(trace));
        return new Failure(
                ExitCode.INTERNAL_FAULT,
                prefix + "internal fault: " + trace.toString().strip());
    }
}
