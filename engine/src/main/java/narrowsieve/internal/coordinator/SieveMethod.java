package narrowsieve.internal.coordinator;

import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.ToLongFunction;
import narrowsieve.Answer;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.method.PartState;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SearchEntry;
import narrowsieve.internal.run.SievePlan;
import narrowsieve.internal.run.SieveVerdict;
import org.jspecify.annotations.Nullable;

/** Any problem's sieve as a method. It picks the score to ask about, estimates that question, and answers it in one turn. */
public final class SieveMethod implements Subsolver {
    /** Plans the sieve for one score, in the part's numbers. */
    @FunctionalInterface
    public interface Planner {
        SievePlan plan(long score, double error);
    }

    /** No sieve in a checkpoint is further than this from the score that search reaches. */
    private static final int MOST_SCORES_RESUMED = 64;

    private final Planner planner;
    private final boolean monotone;
    private final long smallest;
    private final @Nullable ToLongFunction<int[]> gain;
    private final Run run;

    private @Nullable Asked asked;
    private long stepsToReplan;

    /** An exact sieve that works alone has answered the scores below this. */
    private long ascent = Scores.NONE;

    private SieveMethod(
            Planner planner, boolean monotone, long smallest, @Nullable ToLongFunction<int[]> gain, Run run) {
        this.planner = planner;
        this.monotone = monotone;
        this.smallest = smallest;
        this.gain = gain;
        this.run = run;
    }

    /**
     * For a sieve whose "no" also holds for every higher score. It is asked the least score that search has not found.
     *
     * @param smallest the least score that the planner takes. Every solution has at least that, or the part starts with
     *     one just below it.
     */
    public static SieveMethod monotone(Planner planner, long smallest, Run run) {
        return new SieveMethod(planner, true, smallest, null, run);
    }

    /**
     * For a sieve that speaks of one score only, as for a cycle's length. Beside search it is asked from the bound down.
     * Alone it is asked from {@code smallest} up, so that a limit leaves a solution.
     */
    public static SieveMethod exact(Planner planner, long smallest, Run run) {
        return new SieveMethod(planner, false, smallest, null, run);
    }

    /** For a question with weights: the sieve finds some solution, or refutes them all. */
    public static SieveMethod existence(DoubleFunction<SievePlan> planner, ToLongFunction<int[]> gain, Run run) {
        return new SieveMethod((score, error) -> planner.apply(error), true, Scores.ANY, gain, run);
    }

    Estimate estimate(PartState state) {
        long score = scoreToAsk(state);
        Asked question = asked;
        if (question == null || question.first() != score || question.error() > allowedError(question.score(), state)) {
            // While search keeps moving the question, plans are made ever more rarely.
            if (state.steps() < stepsToReplan) {
                asked = null;
                return new Estimate.Open(1, stepsToReplan);
            }
            stepsToReplan = run.searches() ? state.steps() + state.steps() / 4 : 0;
            question = run.journal().isResumed() ? resumed(score, state) : ask(score, score, state);
            asked = question;
        }
        return timed(question, state);
    }

    private Estimate timed(Asked question, PartState state) {
        SievePlan.Estimate estimate = question.plan().estimate();
        String obstacle = estimate.obstacle();
        if (obstacle != null) {
            if (!run.searches()) {
                run.progress(estimate.sieve(), 0);
            } else if (state.wanted() == most(state)) {
                run.note(obstacle + "; searching instead");
            }
            return new Estimate.Idle(obstacle);
        }
        question.entry().addSteps(state.steps());
        return new Estimate.Timed(
                question.entry().isSearchOver(estimate.seconds()) ? 0 : estimate.seconds(),
                run.options().scheduler().isPresent() ? 0 : estimate.memoryBytes());
    }

    /** An exact sieve's "no" says nothing of higher scores, so it must answer for those beyond what is enough too. */
    private long most(PartState state) {
        return monotone ? state.most() : state.bound();
    }

    private long scoreToAsk(PartState state) {
        if (gain != null) {
            return Scores.ANY;
        }
        if (run.searches()) {
            return monotone ? Math.max(smallest, state.unfound()) : most(state);
        }
        return Math.min(most(state), Math.max(Math.max(smallest, ascent), state.wanted()));
    }

    private double allowedError(long score, PartState state) {
        boolean last = gain != null || (score == most(state) && (monotone || score == state.wanted()));
        return last ? state.lastErrorShare() : state.errorShare();
    }

    private Asked ask(long first, long score, PartState state) {
        double error = allowedError(score, state);
        SievePlan plan = planner.plan(score, error);
        return new Asked(first, score, error, plan, new SearchEntry(run.journal(), plan.journalKey()));
    }

    /** The run that wrote the checkpoint may have asked about a higher score, and its sums are worth more than that. */
    private Asked resumed(long score, PartState state) {
        Asked first = ask(score, score, state);
        long last =
                monotone && gain == null && run.searches() ? Math.min(most(state), score + MOST_SCORES_RESUMED) : score;
        Asked question = first;
        while (!question.entry().hasResults()
                && question.score() < last
                && question.plan().estimate().obstacle() == null) {
            question = ask(score, question.score() + 1, state);
        }
        return question.entry().hasResults() ? question : first;
    }

    @Override
    public void advance(Turn turn) {
        turn.end();
        Asked question = asked;
        if (question == null) {
            // Its turn came before its delay was over, so no other method can go on.
            stepsToReplan = 0;
            return;
        }
        asked = null;
        SievePlan plan = question.plan();
        boolean isUsed = question.score() >= turn.wanted();
        SieveVerdict verdict = question.entry().verdict();
        long score = question.score();
        if (verdict == null) {
            turn.holds(plan.estimate().memoryBytes());
            verdict = plan.decide(gain != null || (isUsed && run.options().witness()));
            turn.budget().charge((long) (plan.estimate().seconds() * Budget.STEPS_PER_SECOND));
        } else if (verdict.answer() == Answer.YES && score > 0) {
            // A stored search may have done better than it was asked to.
            score = verdict.value();
        }
        turn.credit(verdict.method());
        report(verdict, score, turn);
    }

    private void report(SieveVerdict verdict, long score, Turn turn) {
        boolean ascends = !monotone && !run.searches() && turn.wanted() < most(turn.state());
        if (verdict.answer() == Answer.YES) {
            if (verdict.risk() > 0) {
                turn.report(new Finding.RiskTaken(verdict.risk()));
            }
            int[] witness = verdict.witness();
            turn.report(new Finding.Solution(
                    gain == null ? score : gain.applyAsLong(Objects.requireNonNull(witness)), witness));
        } else if (ascends && score < most(turn.state())) {
            turn.report(new Finding.RiskTaken(verdict.risk()));
            ascent = score + 1;
        } else {
            long refuted =
                    ascends || (monotone && score == smallest && turn.wanted() < smallest) ? turn.wanted() : score;
            boolean proved = verdict.risk() == 0 && !(ascends && ascent != Scores.NONE);
            turn.report(
                    proved
                            ? new Finding.Bound(refuted - 1, verdict.reason())
                            : new Finding.Refutation(refuted, verdict.risk()));
        }
    }

    /** A planned question. {@code first} is the score that the state called for. */
    private record Asked(long first, long score, double error, SievePlan plan, SearchEntry entry) {}
}
