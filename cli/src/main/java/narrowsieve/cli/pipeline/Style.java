package narrowsieve.cli.pipeline;

import narrowsieve.Answer;
import narrowsieve.cli.output.Report;
import org.jspecify.annotations.Nullable;

/** What a run makes of its results: a report for each, the lines to keep, or a tally; and its exit code. */
public record Style(Report report, @Nullable Keep keep, boolean tallies, boolean exitStatus) {
    public boolean reportsEach() {
        return keep == null && !tallies;
    }

    int exitCode(Answer answer) {
        return switch (answer) {
            case YES -> exitStatus ? ExitCode.YES : ExitCode.ANSWERED;
            case NO -> exitStatus ? ExitCode.NO : ExitCode.ANSWERED;
            case UNKNOWN -> ExitCode.GAVE_UP;
        };
    }
}
