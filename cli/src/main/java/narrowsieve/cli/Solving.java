package narrowsieve.cli;

import java.nio.file.Path;
import java.time.Duration;
import narrowsieve.Answer;
import narrowsieve.LimitException;
import narrowsieve.Listener;
import narrowsieve.Options;
import narrowsieve.Result;
import narrowsieve.cli.output.Diagnostics;
import narrowsieve.cli.output.DotFile;
import narrowsieve.cli.output.Place;
import narrowsieve.cli.output.Report;
import narrowsieve.cli.output.Solved;
import narrowsieve.cli.output.Witness;
import org.jspecify.annotations.Nullable;

/** Takes one instance to its output. Safe for use by several threads. */
record Solving(
        Report report,
        Diagnostics diagnostics,
        boolean planOnly,
        boolean exitStatus,
        @Nullable Path dot) {
    /** The text for standard output, and any error for standard error. */
    record Outcome(String output, @Nullable String error, int exitCode) {
        static Outcome of(Failure failure, String output) {
            return new Outcome(output, failure.message(), failure.exitCode());
        }
    }

    Outcome solve(Pending pending, Options options) {
        long started = System.nanoTime();
        try {
            Options heard = options.withListener(listener(pending.place()));
            return solve(pending, pending.builder().apply(heard), heard, started);
        } catch (LimitException e) {
            return new Outcome(
                    report.gaveUp(pending.place(), String.valueOf(e.getMessage())),
                    pending.place() + ": " + e.getMessage(),
                    ExitCode.GAVE_UP);
        } catch (RuntimeException | OutOfMemoryError e) {
            return Outcome.of(Failure.of(e, pending.place().toString()), "");
        } finally {
            diagnostics.endProgress();
        }
    }

    private <W> Outcome solve(Pending pending, Instance<W> instance, Options options, long started) {
        Place place = pending.place();
        instance.notes().forEach(note -> diagnostics.note(place, note));
        if (planOnly) {
            return new Outcome(
                    report.plan(place, instance.problem().plan(options), instance.size()), null, ExitCode.ANSWERED);
        }
        Result<W> result = instance.problem().solve(withTimeLeft(options, started));
        Witness witness = result.witness().map(instance.naming()).orElse(null);
        double seconds = (System.nanoTime() - started) / 1e9;
        String output = report.result(new Solved(place, result, witness, instance.noun(), instance.size(), seconds));
        GraphFeed.NamedGraph drawing = pending.drawing();
        try {
            if (dot != null && drawing != null) {
                DotFile.write(dot, drawing.graph(), drawing.names(), witness);
            }
        } catch (RuntimeException e) {
            // The answer may have taken hours, so it is printed all the same.
            return Outcome.of(Failure.of(e, ""), output);
        }
        return new Outcome(output, null, exitCode(result.answer()));
    }

    /** Listing a pattern's copies counts towards the time limit. */
    private static Options withTimeLeft(Options options, long started) {
        return options.timeout()
                .map(limit -> limit.minusNanos(System.nanoTime() - started))
                .map(left -> options.withTimeout(left.isNegative() || left.isZero() ? Duration.ofNanos(1) : left))
                .orElse(options);
    }

    private int exitCode(Answer answer) {
        return switch (answer) {
            case YES -> exitStatus ? ExitCode.YES : ExitCode.ANSWERED;
            case NO -> exitStatus ? ExitCode.NO : ExitCode.ANSWERED;
            case UNKNOWN -> ExitCode.GAVE_UP;
        };
    }

    private Listener listener(Place place) {
        return new Listener() {
            @Override
            public void progress(String stage, double fraction) {
                diagnostics.progress(stage, fraction);
            }

            @Override
            public void note(String message) {
                diagnostics.note(place, message);
            }
        };
    }
}
