package narrowsieve;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import narrowsieve.internal.coordinator.Coordinator;
import narrowsieve.internal.coordinator.Finding;
import narrowsieve.internal.coordinator.Outcome;
import narrowsieve.internal.coordinator.Question;
import narrowsieve.internal.coordinator.Scores;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.Stopped;
import narrowsieve.internal.weights.NearTies;
import narrowsieve.internal.weights.Scale;
import org.jspecify.annotations.Nullable;

/** One run of a {@link Problem}, as questions for the coordinator: the size first, then the weight, then the count. */
final class Stages<W> {
    private final Subject<W> subject;
    private final boolean anySize;
    private final Subject.@Nullable Weighed<W> weighed;
    private final Run run;
    private Question question;
    private Outcome outcome;
    private @Nullable NearTies nearTies;

    /** Solves the problem. */
    Stages(Subject<W> subject, Question plain, boolean anySize, Subject.@Nullable Weighed<W> weighed, Run run) {
        this.subject = subject;
        this.anySize = anySize;
        this.weighed = weighed;
        this.run = run;
        question = plain;
        if (weighed != null) {
            outcome = solveWeighted(weighed);
        } else if (anySize) {
            outcome = Coordinator.solve(subject.indifferent(), run);
        } else {
            outcome = Coordinator.solve(plain, null, (best, bound) -> tell(best, bound, null), run);
        }
    }

    private Outcome solveWeighted(Subject.Weighed<W> weights) {
        int[] largest = null;
        double risk = 0;
        if (!anySize && question.target().optimises()) {
            Outcome size = Coordinator.solve(question, null, (best, bound) -> tell(best, bound, null), run);
            if (size.answer() != Answer.YES) {
                return new Outcome(
                        size.answer(), size.solution(), weights.mostGain(), size.risk(), size.method(), size.reason());
            }
            largest = size.witness();
            risk = size.risk();
        }
        question = weights.question().apply(largest);
        Outcome best = Coordinator.solve(question, largest, (gain, bound) -> tell(gain, bound, weights.scale()), run);
        best = new Outcome(
                best.answer(),
                best.solution(),
                Math.min(best.bound(), weights.mostGain()),
                risk + best.risk(),
                best.method(),
                best.reason());
        if (weights.scale().exact() || best.answer() != Answer.YES) {
            return best;
        }
        nearTies = new NearTies(question, weights.scale(), weights.weight(), run);
        return nearTies.settle(best);
    }

    private void tell(long best, long bound, @Nullable Scale scale) {
        run.inform(listener ->
                listener.bounds(Optional.ofNullable(shown(best, scale)), Optional.ofNullable(shown(bound, scale))));
    }

    /** A score as people count it. Colours are the only unweighted score that is negative. */
    private static @Nullable BigDecimal shown(long score, @Nullable Scale scale) {
        if (score <= Scores.ANY || score >= Scores.UNBOUNDED) {
            return null;
        }
        return scale == null ? BigDecimal.valueOf(Math.abs(score)) : scale.weight(score);
    }

    /** Counts the solutions, or lists them if there is a receiver. */
    BigInteger count(@Nullable Predicate<? super W> receiver) {
        if (outcome.answer() != Answer.YES) {
            return BigInteger.ZERO;
        }
        Subject.Counting<W> counting;
        try {
            counting = subject.counting(question, weighed == null ? null : weighed.scale(), run);
        } catch (Stopped stopped) {
            outcome = outcome.unfinished(run.stage(), stopped.reason());
            return BigInteger.ZERO;
        } catch (OutOfMemoryError e) {
            outcome = outcome.unfinished(run.stage(), Run.OUT_OF_MEMORY);
            return BigInteger.ZERO;
        }
        Predicate<int[]> translating = receiver == null
                ? null
                : witness -> receiver.test(counting.subject().translate(witness));
        Coordinator.Counted counted = nearTies != null
                ? nearTies.count(counting.question(), counting.asSolved(), outcome, translating)
                : Coordinator.count(counting.question(), floor(), outcome, translating, run);
        outcome = counted.outcome();
        return counted.count();
    }

    private long floor() {
        if (anySize && weighed == null) {
            return subject instanceof Subject.Routes ? 1 : 0;
        }
        return question.target().optimises()
                ? outcome.bound()
                : question.target().least();
    }

    Result<W> result(boolean withWitness, @Nullable BigInteger count) {
        Finding.Solution solution = outcome.solution();
        int[] witness = outcome.witness();
        BigDecimal weight = weighed == null || witness == null
                ? null
                : Scale.plain(weighed.weight().apply(witness));
        W translated = null;
        try {
            translated = witness == null || !withWitness ? null : subject.translate(witness);
        } catch (OutOfMemoryError e) {
            outcome = outcome.unfinished(run.stage(), Run.OUT_OF_MEMORY);
        }
        BigDecimal bound = null;
        if (weighed != null && outcome.answer() != Answer.NO) {
            bound = outcome.answer() == Answer.YES
                    ? Objects.requireNonNull(weight)
                    : shown(outcome.bound(), weighed.scale());
        } else if (!anySize && question.target().optimises() && outcome.answer() != Answer.NO) {
            bound = shown(outcome.bound(), null);
        }
        return new Result<>(
                outcome,
                solution == null ? -1 : question.size(solution.score(), witness),
                translated,
                new Result.Figures(weight, bound, count, run.statistics().rows()),
                run.seed());
    }
}
