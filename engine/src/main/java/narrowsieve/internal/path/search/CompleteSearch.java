package narrowsieve.internal.path.search;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import narrowsieve.internal.method.Divisible;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.run.Run;

/** A search that comes to every solution that its goal wants, and that several workers can share. */
public abstract class CompleteSearch extends PathSearch implements Divisible<CompleteSearch> {
    CompleteSearch(Goal goal) {
        super(goal);
    }

    /** Walks need an exact size of at least 2. Each worker's tables may take {@code tableBytes}. */
    public static CompleteSearch of(Goal goal, boolean byWalks, IntUnaryOperator ceilings, long tableBytes, Run run) {
        if (goal.task.cycle()) {
            return new CycleSearch(goal, byWalks, tableBytes, run);
        }
        return byWalks ? new WalkSearch(goal) : new PathBacktracking(goal, goal.graph.reversed(), ceilings, tableBytes);
    }

    /** A worker without subtrees, whose goal is a copy of this one's. */
    abstract CompleteSearch helper(Goal own);

    @Override
    public final CompleteSearch helper(Budget budget) {
        budget.charge(10L * (goal.graph.vertexCount() + goal.graph.arcCount()));
        return helper(goal.copy());
    }

    /** Two workers may each have counted one half of a solution. */
    @Override
    public final void confer(List<CompleteSearch> team, Turn turn) {
        if (goal.purpose == Purpose.COUNT) {
            turn.counted(team.stream()
                    .map(worker -> worker.goal.allHalves())
                    .reduce(BigInteger.ZERO, BigInteger::add)
                    .shiftRight(1));
        }
    }

    /** The last of the places in a range that are still open, the third from last, and so on, in ascending order. */
    static int[] everyOther(int from, int to, IntPredicate isOpen) {
        int[] open = IntStream.range(from, to).filter(isOpen).toArray();
        return IntStream.range(0, open.length)
                .filter(i -> (open.length - i) % 2 == 1)
                .map(i -> open[i])
                .toArray();
    }
}
