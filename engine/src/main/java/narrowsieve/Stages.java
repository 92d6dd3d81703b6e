package narrowsieve;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import narrowsieve.internal.coordinator.Coordinator;
import narrowsieve.internal.coordinator.Outcome;
import narrowsieve.internal.coordinator.Question;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.Stopped;
import narrowsieve.internal.search.SizeRange;
import narrowsieve.internal.weights.Direction;
import narrowsieve.internal.weights.Ranking;
import narrowsieve.internal.weights.Weighing;
import narrowsieve.internal.weights.WeightRange;
import narrowsieve.internal.weights.WeightedQuestion;
import narrowsieve.internal.weights.Weights;
import narrowsieve.internal.weights.Window;
import org.jspecify.annotations.Nullable;

/** One run of a {@link Problem}, as questions for the coordinator: the size first, then the weight, then the count. */
final class Stages<W> {
    private final Subject<W> subject;
    private final boolean anySize;
    private final Weighing weighing;
    private final Subject.@Nullable Weighed<W> weighed;
    private final @Nullable Consumer<? super Solution<W>> listener;
    private final Run run;
    private final Question question;
    private final boolean ranksBySize;
    private Outcome outcome;
    private @Nullable WeightedQuestion weighted;
    private @Nullable Ranking ranking;
    private @Nullable Solution<W> announced;

    /** Solves the problem, for the best {@code top} solutions if it optimises a weight. */
    Stages(
            Subject<W> subject,
            boolean anySize,
            Weighing weighing,
            Subject.@Nullable Weighed<W> weighed,
            int top,
            @Nullable Consumer<? super Solution<W>> listener,
            Run run) {
        this.subject = subject;
        this.anySize = anySize;
        this.weighing = weighing;
        this.weighed = weighed;
        this.listener = listener;
        this.run = run;
        question = subject.question();
        ranksBySize = !anySize && question.target().optimises();
        if (weighed != null) {
            outcome = solveWeighted(weighed, top);
        } else if (anySize) {
            outcome = Coordinator.solve(subject.indifferent(), run);
        } else {
            outcome = Coordinator.solve(question, null, new Teller(), run);
        }
        // It may have come from a checkpoint, or from a proof with exact weights.
        announce(outcome.witness());
    }

    private Outcome solveWeighted(Subject.Weighed<W> weights, int top) {
        WeightRange range = weighing.range();
        WeightedQuestion posed = weights.question(subject, null);
        Outcome first = null;
        if (ranksBySize) {
            first = range.isAll()
                    ? Coordinator.solve(question, null, new Teller(), run)
                    : SizeSearch.run(weights, range, this::announce, run);
            int[] extreme = first.witness();
            // With a range of weights, there may well be larger solutions.
            posed = extreme == null || range.isAll()
                    ? weights.question(subject, extreme)
                    : weights.question(subject.within(SizeRange.exactly(extreme.length), true), null);
        } else if (!range.isAll()) {
            first = new Window(posed, range, run).find();
        }
        weighted = posed;
        Direction goal = weighing.goal();
        if (first != null && (goal == null || first.answer() != Answer.YES)) {
            return first;
        }
        ranking = new Ranking(posed, Objects.requireNonNull(goal), top, new Teller(), run);
        return ranking.run(first == null ? null : first.witness(), range).risking(first == null ? 0 : first.risk());
    }

    /** Passes a stage's progress on to the caller. */
    private final class Teller implements Coordinator.Observer, Ranking.Observer {
        @Override
        public void moved(long best, long bound) {
            moved(shown(best), shown(bound));
        }

        @Override
        public void moved(@Nullable BigDecimal best, @Nullable BigDecimal bound) {
            run.inform(heard -> heard.bounds(Optional.ofNullable(best), Optional.ofNullable(bound)));
        }

        @Override
        public void improved(Supplier<int @Nullable []> assembly) {
            improved(question, assembly);
        }

        @Override
        public void improved(Question asked, Supplier<int @Nullable []> assembly) {
            if (listener != null) {
                int[] witness = assembly.get();
                Coordinator.requireSolution(asked, witness, run);
                announce(witness);
            }
        }
    }

    private void announce(int @Nullable [] witness) {
        if (listener == null || witness == null) {
            return;
        }
        Solution<W> next = solution(subject, witness, witness);
        Solution<W> last = announced;
        if (last == null || isBetter(next, last)) {
            announced = next;
            listener.accept(next);
        }
    }

    /** Rounded gains can rise where the exact weight does not. */
    private boolean isBetter(Solution<W> next, Solution<W> last) {
        if (ranksBySize && next.size() != last.size()) {
            return true;
        }
        Direction goal = weighing.goal();
        return goal != null
                && goal.compare(next.weight().orElseThrow(), last.weight().orElseThrow()) > 0;
    }

    /** {@code asSolved} is the same solution as a witness of the question that was solved. */
    private Solution<W> solution(Subject<W> owner, int[] witness, int[] asSolved) {
        return new Solution<>(owner, witness, question.size(0, asSolved), weightOf(asSolved));
    }

    private @Nullable BigDecimal weightOf(int @Nullable [] witness) {
        return weighed == null || witness == null
                ? null
                : Weights.plain(weighed.weights().total(weighed.items().apply(witness)));
    }

    /** A size as people count it. A negative score stands for as few as possible. */
    private static @Nullable BigDecimal shown(long score) {
        return score <= Scores.ANY || score >= Scores.UNBOUNDED ? null : BigDecimal.valueOf(Math.abs(score));
    }

    /** Counts the solutions, or lists them if there is a receiver. */
    BigInteger count(@Nullable Predicate<? super Solution<W>> receiver) {
        if (outcome.answer() != Answer.YES) {
            return BigInteger.ZERO;
        }
        Subject.Counting<W> counting;
        try {
            counting = subject.counting(weighing, run);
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
        Coordinator.Counted counted;
        if (weighted == null) {
            counted = Coordinator.count(counting.question().apply(question), floor(), outcome, translating, run);
        } else {
            WeightedQuestion all = weighted.widened(counting.question(), counting.asSolved());
            counted = ranking != null
                    ? ranking.countOptimal(all, outcome, translating)
                    : new Window(all, weighing.range(), run).count(outcome, translating);
        }
        outcome = counted.outcome();
        return counted.count();
    }

    private long floor() {
        if (anySize) {
            return subject.leastScore();
        }
        return question.target().optimises()
                ? outcome.bound()
                : question.target().least();
    }

    Result<W> result(boolean withWitness, @Nullable BigInteger count) {
        Finding.Solution solution = outcome.solution();
        int[] witness = outcome.witness();
        Solution<W> translated = null;
        Result.Top<W> top = Result.Top.none();
        try {
            translated = witness == null || !withWitness ? null : solution(subject, witness, witness);
            top = weighing.ranks() ? top(witness) : top;
        } catch (OutOfMemoryError e) {
            outcome = outcome.unfinished(run.stage(), Run.OUT_OF_MEMORY);
        }
        BigInteger listed =
                weighing.ranks() ? BigInteger.valueOf(top.solutions().size()) : count;
        return new Result<>(
                outcome,
                solution == null ? -1 : question.size(solution.score(), witness),
                translated,
                top,
                new Result.Figures(
                        weightOf(witness),
                        outcome.answer() == Answer.NO ? null : bound(),
                        listed,
                        run.statistics().rows()),
                run.seed());
    }

    private Result.Top<W> top(int @Nullable [] best) {
        List<int[]> witnesses = ranking != null ? ranking.solutions() : best == null ? List.of() : List.of(best);
        return new Result.Top<>(
                witnesses.stream()
                        .map(witness -> solution(subject, witness, witness))
                        .toList(),
                ranking == null ? 0 : ranking.proved());
    }

    private @Nullable BigDecimal bound() {
        Direction goal = weighing.goal();
        if (goal == null || weighed == null) {
            return ranksBySize ? shown(outcome.bound()) : null;
        }
        BigDecimal ranked = ranking == null ? null : ranking.bound();
        return ranked != null ? ranked : weighed.weights().scale(goal).best();
    }
}
