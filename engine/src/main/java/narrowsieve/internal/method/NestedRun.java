package narrowsieve.internal.method;

import narrowsieve.internal.run.Budget;
import org.jspecify.annotations.Nullable;

/** A run inside a run: one method on a question of its own, paid for from another method's turns. */
public final class NestedRun {
    private final Subsolver method;
    private final long enough;
    private Finding.@Nullable Solution best;
    private Finding.Bound bound = new Finding.Bound(Scores.UNBOUNDED, null);
    private long wanted;
    private long steps;
    private @Nullable Turn latest;

    public NestedRun(Subsolver method, Target target) {
        this.method = method;
        wanted = target.least();
        enough = target.enough();
    }

    /** From now on, lower scores are of no interest. */
    public void want(long score) {
        wanted = Math.max(wanted, score);
    }

    /** Takes a solution or a bound, whoever found it. */
    public NestedRun learn(Finding finding) {
        if (finding instanceof Finding.Solution solution && (best == null || solution.score() > best.score())) {
            best = solution;
            want(solution.score() + 1);
        } else if (finding instanceof Finding.Bound proved && proved.score() < bound.score()) {
            bound = proved;
        }
        return this;
    }

    /** Gives the method a turn of so many steps, unless it is over, and charges them to the outer budget. */
    public void advance(Budget outer, long turnSteps, long memoryBytes) {
        if (isOver()) {
            return;
        }
        PartState state = PartState.of(best, wanted, Math.min(enough, bound.score()), steps, memoryBytes);
        Turn turn = new Turn(state, outer.portion(turnSteps));
        latest = turn;
        turn.give(method);
        turn.findings().forEach(this::learn);
        steps += turn.budget().spent();
        outer.charge(turn.budget().spent());
    }

    /** Whether it has found enough, or proved that nothing more is to be found. */
    public boolean isSettled() {
        return wanted > Math.min(enough, bound.score());
    }

    /** Whether it is settled, or its method has retired. */
    public boolean isOver() {
        return isSettled() || (latest != null && latest.hasRetired());
    }

    public Finding.@Nullable Solution best() {
        return best;
    }

    /** The witness of a solution whose score is enough, if there is one. */
    public int @Nullable [] enough() {
        return best != null && best.score() >= enough ? best.witness() : null;
    }

    public Finding.Bound bound() {
        return bound;
    }

    public long tableBytes() {
        return latest == null ? 0 : latest.tableBytes();
    }

    /** See {@link Turn#expects}. It is infinite while the method cannot tell. */
    public double forecast() {
        return latest == null ? Double.POSITIVE_INFINITY : latest.forecast();
    }
}
