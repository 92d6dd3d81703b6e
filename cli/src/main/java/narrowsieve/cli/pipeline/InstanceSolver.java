package narrowsieve.cli.pipeline;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import narrowsieve.Answer;
import narrowsieve.CheckpointException;
import narrowsieve.LimitException;
import narrowsieve.Options;
import narrowsieve.Plan;
import narrowsieve.Problem;
import narrowsieve.Result;
import narrowsieve.Solution;
import narrowsieve.cli.output.Diagnostics;
import narrowsieve.cli.output.DotFile;
import narrowsieve.cli.output.InputSize;
import narrowsieve.cli.output.Notes;
import narrowsieve.cli.output.Place;
import narrowsieve.cli.output.Reported;
import narrowsieve.cli.output.Results;
import narrowsieve.cli.output.Tally;
import narrowsieve.cli.output.Witness;
import narrowsieve.cli.output.WitnessRows;
import org.jspecify.annotations.Nullable;

/** Takes one instance to its output. Safe for use by several threads. */
public record InstanceSolver(
        Style style,
        Results results,
        Diagnostics diagnostics,
        @Nullable Counting counting,
        boolean planOnly,
        @Nullable Path dot) {
    Outcome solve(ReadInstance input, Options options) {
        long started = System.nanoTime();
        Notes notes = new Notes(input.place(), diagnostics);
        try {
            Options heard = options.withListener(notes);
            return solve(input, input.builder().apply(heard), heard, notes, started);
        } catch (LimitException | OutOfMemoryError e) {
            Failure failure = Failure.of(e, input.place().toString());
            if (!style.reportsEach()) {
                return digest(input, InputSize.ofGraph(input.vertices(), 0), Answer.UNKNOWN, -1)
                        .with(failure);
            }
            String reason = e instanceof LimitException ? String.valueOf(e.getMessage()) : "out of memory";
            return Outcome.of(style.report().gaveUp(input.place(), reason, notes.all()))
                    .with(failure);
        } catch (RuntimeException e) {
            return Outcome.of("").with(Failure.of(e, input.place().toString()));
        } finally {
            diagnostics.endProgress();
        }
    }

    /** For an instance that a batch has solved, but that has notes. */
    Outcome present(ReadInstance input, Options options, Result<?> result, @Nullable Witness witness, double seconds) {
        Notes notes = new Notes(input.place(), diagnostics);
        Instance<?> instance = input.builder().apply(options);
        instance.notes().forEach(notes::note);
        return outcome(input, instance, result, witness, notes, seconds);
    }

    private <W> Outcome solve(ReadInstance input, Instance<W> instance, Options options, Notes notes, long started) {
        Place place = input.place();
        instance.notes().forEach(notes::note);
        if (counting != null && instance.repeats() > 0) {
            notes.note("repeats count once: solutions that differ only in which repeat they use are one");
        }
        if (planOnly) {
            Problem<W> problem = instance.problem();
            Plan plan = counting != null ? problem.planCount(options) : problem.plan(options);
            return Outcome.of(style.report().plan(place, plan, instance.size(), notes.all()));
        }
        try {
            return finish(input, instance, result(place, instance, withTimeLeft(options, started)), notes, started);
        } catch (CheckpointException e) {
            @SuppressWarnings("unchecked") // it is this problem's
            Result<W> result = (Result<W>) e.result().orElseThrow(() -> e);
            return finish(input, instance, result, notes, started).with(Failure.of(e, ""));
        }
    }

    private <W> Outcome finish(ReadInstance input, Instance<W> instance, Result<W> result, Notes notes, long started) {
        double seconds = (System.nanoTime() - started) / 1e9;
        Witness witness;
        Outcome outcome;
        try {
            witness = result.witness().map(instance.naming()).orElse(null);
            outcome = outcome(input, instance, result, witness, notes, seconds);
        } catch (OutOfMemoryError e) {
            // The answer fits where its witness does not.
            return outcome(input, instance, result, null, notes, seconds)
                    .with(Failure.of(e, input.place().toString()));
        }
        GraphFeed.NamedGraph drawing = input.drawing();
        try {
            if (dot != null && drawing != null) {
                DotFile.write(dot, drawing.graph(), drawing.names(), witness);
            }
        } catch (RuntimeException e) {
            // The answer may have taken hours, so it is printed all the same.
            return outcome.with(Failure.of(e, ""));
        }
        return outcome;
    }

    private Outcome outcome(
            ReadInstance input,
            Instance<?> instance,
            Result<?> result,
            @Nullable Witness witness,
            Notes notes,
            double seconds) {
        Answer answer = result.answer();
        if (style.reportsEach()) {
            Reported solved = new Reported(
                    input.place(),
                    result,
                    witness,
                    witness == null
                            ? WitnessRows.NONE
                            : result.solution().map(instance::rowsOf).orElse(WitnessRows.NONE),
                    instance.noun(),
                    instance.size(),
                    notes.all(),
                    instance.dropped(),
                    seconds);
            return Outcome.of(style.report().result(solved), null, style.exitCode(answer));
        }
        Outcome digest = digest(input, instance.size(), answer, result.value().orElse(-1));
        String named = input.place() + ": unknown: " + result.reason().orElse("a limit was reached");
        return answer == Answer.UNKNOWN ? digest.with(new Failure(ExitCode.GAVE_UP, named)) : digest;
    }

    /** What {@code --keep} or {@code --tally} makes of a result. */
    private Outcome digest(ReadInstance input, InputSize size, Answer answer, int value) {
        Keep keep = style.keep();
        return keep != null
                ? Outcome.of(keep.keeps(answer, value) ? input.line() + "\n" : "", null, style.exitCode(answer))
                : Outcome.of("", new Tally().add(size, answer, value, 1), style.exitCode(answer));
    }

    private <W> Result<W> result(Place place, Instance<W> instance, Options options) {
        if (counting == null) {
            return instance.problem().solve(options);
        }
        Integer top = counting.top();
        if (top != null) {
            Result<W> ranked = instance.problem().top(top, options);
            ranked.ranking().forEach(solution -> print(place, instance, solution));
            return ranked;
        }
        Long limit = counting.limit();
        boolean lists = counting.lists();
        if (limit == null && !lists) {
            return instance.problem().count(options);
        }
        AtomicLong left = new AtomicLong(limit == null ? Long.MAX_VALUE : limit);
        return instance.problem().listSolutions(options, solution -> {
            if (lists) {
                print(place, instance, solution);
            }
            return left.decrementAndGet() > 0 && !results.hasFailed();
        });
    }

    private <W> void print(Place place, Instance<W> instance, Solution<W> solution) {
        diagnostics.silenceProgress();
        results.print(style.report()
                .solution(
                        place,
                        instance.naming().apply(solution.witness()),
                        instance.rowsOf(solution),
                        solution.weight().orElse(null)));
    }

    /** Listing a pattern's copies counts towards the time limit. */
    private static Options withTimeLeft(Options options, long started) {
        return options.timeout()
                .map(limit -> limit.minusNanos(System.nanoTime() - started))
                .map(left -> options.withTimeout(left.isNegative() || left.isZero() ? Duration.ofNanos(1) : left))
                .orElse(options);
    }
}
