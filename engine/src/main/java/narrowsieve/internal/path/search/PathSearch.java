package narrowsieve.internal.path.search;

import narrowsieve.internal.method.Finding;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Purpose;

/** A method that works towards a {@link Goal} in small steps, to find the best solution or to count or list them. */
public abstract class PathSearch implements Subsolver {
    protected final Goal goal;

    protected PathSearch(Goal goal) {
        this.goal = goal;
    }

    /** Does a little work, and returns the steps taken. */
    public abstract long step();

    /** Whether it has come to every solution that is wanted, which a heuristic never has. */
    public boolean finished() {
        return false;
    }

    /** No solution that is still wanted scores more than this. */
    protected long bound() {
        return Scores.UNBOUNDED;
    }

    /** Hears of the best solution of any method, before each turn. It must not change the array. */
    protected void learn(long score, int[] best) {}

    protected long tableBytes() {
        return 0;
    }

    /** Whether it must give up when its tables outgrow their memory, rather than only get slower. */
    protected boolean needsItsTables() {
        return false;
    }

    @Override
    public final void advance(Turn turn) {
        Finding.Solution best = turn.state().best();
        if (best != null && best.witness() != null) {
            learn(best.score(), best.witness());
        }
        goal.begin(turn);
        try {
            Budget budget = turn.budget();
            while (budget.remaining() > 0 && goal.wanted() <= turn.most() && !goal.met() && !finished()) {
                budget.spend(step());
            }
        } finally {
            goal.report(turn);
        }
        turn.holds(tableBytes());
        if (goal.met() && goal.purpose == Purpose.BEST) {
            // Its sizes may have been cut to what is enough, so this proves nothing.
            turn.retire();
        } else if (goal.met() || finished()) {
            turn.exhausted();
        } else {
            turn.bounded(goal.purpose == Purpose.BEST ? Math.max(bound(), turn.wanted() - 1) : Scores.UNBOUNDED, null);
            // Tables double when they grow.
            if (needsItsTables() && 2 * tableBytes() > turn.state().memoryBytes()) {
                turn.giveUp("the search does not fit in the memory limit");
            }
        }
    }
}
