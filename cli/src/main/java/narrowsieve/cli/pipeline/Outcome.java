package narrowsieve.cli.pipeline;

import narrowsieve.cli.output.Bytes;
import narrowsieve.cli.output.Tally;
import org.jspecify.annotations.Nullable;

/**
 * What one instance, or several in a row, add to the run.
 *
 * @param output for standard output
 * @param error for standard error
 * @param endsFile whether the rest of the file is to be left unread
 */
record Outcome(
        Bytes output, @Nullable Tally tally, @Nullable String error, int exitCode, boolean endsFile) implements Task {
    static Outcome of(String output) {
        return of(output, null, ExitCode.ANSWERED);
    }

    static Outcome of(String output, @Nullable Tally tally, int exitCode) {
        return new Outcome(Bytes.of(output), tally, null, exitCode, false);
    }

    static Outcome endingFile(Throwable thrown) {
        Failure failure = Failure.of(thrown, "");
        return new Outcome(Bytes.of(""), null, failure.message(), failure.exitCode(), true);
    }

    Outcome with(Failure failure) {
        return new Outcome(output, tally, failure.message(), failure.exitCode(), false);
    }
}
