package narrowsieve.cli.pipeline;

import java.util.ArrayList;
import java.util.List;
import narrowsieve.cli.output.Diagnostics;
import narrowsieve.cli.output.Results;
import narrowsieve.cli.output.Tally;

/** Takes a run's outcomes in order, and adds up its tally and exit code. One thread uses it at a time. */
public final class Printer {
    private final Results results;
    private final Diagnostics diagnostics;
    private final Style style;
    private final Tally tally = new Tally();

    /** An error comes after the results before it, and so after a tally. */
    private final List<String> heldErrors = new ArrayList<>();

    private volatile int endedFiles;
    private int exitCode = ExitCode.ANSWERED;

    public Printer(Results results, Diagnostics diagnostics, Style style) {
        this.results = results;
        this.diagnostics = diagnostics;
        this.style = style;
    }

    /** Nothing more is wanted from this many of the first files. Any thread may ask. */
    int endedFiles() {
        return endedFiles;
    }

    /** Drops an outcome from after its file's error. */
    void print(Outcome outcome, int file) {
        if (file < endedFiles) {
            return;
        }
        outcome.output().printTo(results);
        if (outcome.tally() != null) {
            tally.addAll(outcome.tally());
        }
        String error = outcome.error();
        if (error != null && outcome.endsFile() && style.tallies()) {
            heldErrors.add(error);
        } else if (error != null) {
            results.flush();
            diagnostics.error(error);
        }
        endedFiles = outcome.endsFile() ? file + 1 : endedFiles;
        exitCode = ExitCode.combine(exitCode, outcome.exitCode());
    }

    void flush() {
        results.flush();
    }

    /** Returns the exit code. A run is {@code whole} unless it was stopped. */
    int finish(boolean whole) {
        if (style.tallies()) {
            results.print(style.report().tally(tally));
        }
        results.flush();
        heldErrors.forEach(diagnostics::error);
        if (results.hasFailed()) {
            results.failure().ifPresent(diagnostics::error);
            return ExitCode.INTERNAL_FAULT;
        }
        if (!whole && !style.reportsEach()) {
            diagnostics.error("cancelled, so the output covers only the start of the input");
        }
        return whole ? exitCode : ExitCode.combine(exitCode, ExitCode.GAVE_UP);
    }
}
