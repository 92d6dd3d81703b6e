package narrowsieve;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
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
    private final @Nullable Consumer<? super Solution<W>> listener;
    private final Run run;
    private final boolean ranksBySize;
    private Question question;
    private Outcome outcome;
    private @Nullable NearTies nearTies;
    private @Nullable Solution<W> announced;

    /** Solves the problem. */
    Stages(
            Subject<W> subject,
            boolean anySize,
            Subject.@Nullable Weighed<W> weighed,
            @Nullable Consumer<? super Solution<W>> listener,
            Run run) {
        this.subject = subject;
        this.anySize = anySize;
        this.weighed = weighed;
        this.listener = listener;
        this.run = run;
        question = subject.question();
        ranksBySize = !anySize && question.target().optimises();
        if (weighed != null) {
            outcome = solveWeighted(weighed);
        } else if (anySize) {
            outcome = Coordinator.solve(subject.indifferent(), run);
        } else {
            outcome = Coordinator.solve(question, null, new Teller(null), run);
        }
        // It may have come from a checkpoint, or from the near ties.
        if (listener != null) {
            new Teller(weighed == null ? null : weighed.scale()).announce(listener, outcome.witness());
        }
    }

    private Outcome solveWeighted(Subject.Weighed<W> weights) {
        int[] largest = null;
        double risk = 0;
        if (ranksBySize) {
            Outcome size = Coordinator.solve(question, null, new Teller(null), run);
            if (size.answer() != Answer.YES) {
                return new Outcome(
                        size.answer(), size.solution(), weights.mostGain(), size.risk(), size.method(), size.reason());
            }
            largest = size.witness();
            risk = size.risk();
        }
        question = weights.question().apply(largest);
        Outcome best = Coordinator.solve(question, largest, new Teller(weights.scale()), run);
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

    /** Passes one stage's progress on to the caller. {@code scale} is null unless the stage is about weights. */
    private final class Teller implements Coordinator.Observer {
        private final @Nullable Scale scale;

        Teller(@Nullable Scale scale) {
            this.scale = scale;
        }

        @Override
        public void moved(long best, long bound) {
            run.inform(heard ->
                    heard.bounds(Optional.ofNullable(shown(best, scale)), Optional.ofNullable(shown(bound, scale))));
        }

        @Override
        public void improved(Supplier<int @Nullable []> assembly) {
            if (listener != null) {
                int[] witness = assembly.get();
                Coordinator.requireSolution(question, witness, run);
                announce(listener, witness);
            }
        }

        void announce(Consumer<? super Solution<W>> receiver, int @Nullable [] witness) {
            if (witness == null) {
                return;
            }
            Solution<W> next = solution(subject, witness, witness);
            Solution<W> last = announced;
            if (last == null || isBetter(next, last)) {
                announced = next;
                receiver.accept(next);
            }
        }

        /** Rounded gains can rise where the exact weight does not. */
        private boolean isBetter(Solution<W> next, Solution<W> last) {
            if (next.size() != last.size() && (scale == null || ranksBySize)) {
                return ranksBySize;
            }
            return scale != null
                    && scale.compare(next.weight().orElseThrow(), last.weight().orElseThrow()) > 0;
        }
    }

    /** {@code asSolved} is the same solution as a witness of the question that was solved. */
    private Solution<W> solution(Subject<W> owner, int[] witness, int[] asSolved) {
        return new Solution<>(owner, witness, question.size(0, asSolved), weightOf(asSolved));
    }

    private @Nullable BigDecimal weightOf(int @Nullable [] witness) {
        return weighed == null || witness == null
                ? null
                : Scale.plain(weighed.weight().apply(witness));
    }

    /** A score as people count it. Without weights, a negative one stands for as few as possible. */
    private static @Nullable BigDecimal shown(long score, @Nullable Scale scale) {
        if (score <= Scores.ANY || score >= Scores.UNBOUNDED) {
            return null;
        }
        return scale == null ? BigDecimal.valueOf(Math.abs(score)) : scale.weight(score);
    }

    /** Counts the solutions, or lists them if there is a receiver. */
    BigInteger count(@Nullable Predicate<? super Solution<W>> receiver) {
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
                : witness -> receiver.test(solution(
                        counting.subject(), witness, counting.asSolved().apply(witness)));
        Coordinator.Counted counted = nearTies != null
                ? nearTies.count(counting.question(), counting.asSolved(), outcome, translating)
                : Coordinator.count(counting.question(), floor(), outcome, translating, run);
        outcome = counted.outcome();
        return counted.count();
    }

    private long floor() {
        if (anySize && weighed == null) {
            return subject.leastScore();
        }
        return question.target().optimises()
                ? outcome.bound()
                : question.target().least();
    }

    Result<W> result(boolean withWitness, @Nullable BigInteger count) {
        Finding.Solution solution = outcome.solution();
        int[] witness = outcome.witness();
        BigDecimal weight = weightOf(witness);
        Solution<W> translated = null;
        try {
            translated = witness == null || !withWitness ? null : solution(subject, witness, witness);
        } catch (OutOfMemoryError e) {
            outcome = outcome.unfinished(run.stage(), Run.OUT_OF_MEMORY);
        }
        BigDecimal bound = null;
        if (weighed != null && outcome.answer() != Answer.NO) {
            bound = outcome.answer() == Answer.YES
                    ? Objects.requireNonNull(weight)
                    : shown(outcome.bound(), weighed.scale());
        } else if (ranksBySize && outcome.answer() != Answer.NO) {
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
