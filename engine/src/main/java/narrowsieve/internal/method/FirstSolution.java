package narrowsieve.internal.method;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import narrowsieve.internal.run.MethodNames;

/**
 * Lends a method to a part that it does not support, by way of a yes-or-no question that it does. The answer gives the
 * part one solution or one bound, and the method then retires.
 *
 * @param question settled by a solution that is enough, or by a bound below that
 * @param lift turns the question's witness into the part's solution
 * @param refuted turns the question's bound into the part's
 */
public record FirstSolution(
        NestedRun question, Function<int[], Finding.Solution> lift, UnaryOperator<Finding.Bound> refuted)
        implements Subsolver {
    @Override
    public void advance(Turn turn) {
        question.advance(turn.budget(), turn.budget().remaining(), turn.state().memoryBytes());
        turn.holds(question.tableBytes());
        int[] witness = question.enough();
        if (witness != null) {
            turn.report(lift.apply(witness));
        } else if (question.isSettled()) {
            Finding.Bound bound = refuted.apply(question.bound());
            if (bound.argument() != null) {
                turn.credit(MethodNames.REDUCTION);
            }
            turn.report(bound);
        }
        if (question.isOver()) {
            turn.retire();
        }
    }
}
