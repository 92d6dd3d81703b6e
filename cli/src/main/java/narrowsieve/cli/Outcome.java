package narrowsieve.cli;

import java.nio.charset.StandardCharsets;
import narrowsieve.cli.output.Tally;
import org.jspecify.annotations.Nullable;

/**
 * What one instance, or several in a row, add to the run.
 *
 * @param output for standard output
 * @param error for standard error
 * @param endsFile whether the rest of the file is to be left unread
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Outcome(
        byte[] output, @Nullable Tally tally, @Nullable String error, int exitCode, boolean endsFile) implements Task {
    static Outcome of(String output) {
        return of(output, null, ExitCode.ANSWERED);
    }

    static Outcome of(String output, @Nullable Tally tally, int exitCode) {
        return new Outcome(output.getBytes(StandardCharsets.UTF_8), tally, null, exitCode, false);
    }

    static Outcome ofUnreadable(Throwable thrown) {
        Failure failure = Failure.of(thrown, "");
        return new Outcome(new byte[0], null, failure.message(), failure.exitCode(), true);
    }

    Outcome with(Failure failure) {
        return new Outcome(output, tally, failure.message(), failure.exitCode(), false);
    }
}
