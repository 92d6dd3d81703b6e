package narrowsieve.internal.coordinator;

import narrowsieve.Answer;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.run.Stopped;
import org.jspecify.annotations.Nullable;

/**
 * How a question ended.
 *
 * @param solution the best solution that reaches the target's least score; its witness has been checked
 * @param bound no solution scores more. In an unknown outcome that is proved; otherwise it holds but for the risk.
 * @param risk the chance that a "no" or a claim of optimality is wrong
 */
public record Outcome(
        Answer answer,
        Finding.@Nullable Solution solution,
        long bound,
        double risk,
        String method,
        @Nullable String reason) {

    /** For a question that was put together from others, and so has no scores of its own. */
    public static Outcome of(Answer answer, int @Nullable [] witness, String method, @Nullable String reason) {
        return new Outcome(
                answer, witness == null ? null : new Finding.Solution(0, witness), Scores.UNBOUNDED, 0, method, reason);
    }

    /** Itself, if it is not unknown. Else throws {@link Stopped}. */
    public Outcome finished() {
        if (answer == Answer.UNKNOWN) {
            throw new Stopped(String.valueOf(reason));
        }
        return this;
    }

    /** The same, if it also rests on something that has this chance of being wrong. */
    public Outcome risking(double more) {
        return new Outcome(answer, solution, bound, risk + more, method, reason);
    }

    public int @Nullable [] witness() {
        return solution == null ? null : solution.witness();
    }

    /** For a question that could not be finished. It has no error bound, so it keeps only a bound that is proved. */
    public Outcome unfinished(String stage, String why) {
        return new Outcome(Answer.UNKNOWN, solution, risk == 0 ? bound : Scores.UNBOUNDED, 0, stage, why);
    }
}
