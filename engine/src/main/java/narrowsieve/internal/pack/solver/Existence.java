package narrowsieve.internal.pack.solver;

import java.util.Arrays;
import java.util.function.ToLongFunction;
import narrowsieve.internal.coordinator.Estimate;
import narrowsieve.internal.coordinator.Finding;
import narrowsieve.internal.coordinator.PartState;
import narrowsieve.internal.coordinator.Scores;
import narrowsieve.internal.coordinator.Subsolver;
import narrowsieve.internal.coordinator.Turn;
import narrowsieve.internal.run.MethodNames;

/**
 * Lends a method to a question with other scores, until that has a solution. The method looks for a packing of the
 * needed size, or for an exact cover if that is 0. So it finds a first solution, or shows that there is none.
 */
final class Existence implements Subsolver {
    private final Subsolver method;
    private final int needed;
    private final ToLongFunction<int[]> score;
    private final double share;
    private final long delay;
    private boolean argued;

    Existence(Subsolver method, int needed, ToLongFunction<int[]> score, double share, long delay) {
        this.method = method;
        this.needed = needed;
        this.score = score;
        this.share = share;
        this.delay = delay;
    }

    static String tooFew(int needed, Finding.Bound bound) {
        return needed + " disjoint sets are needed where at most " + bound.score() + " fit, by " + bound.argument();
    }

    @Override
    public String name() {
        return argued ? MethodNames.REDUCTION : method.name();
    }

    @Override
    public String description() {
        return method.description();
    }

    @Override
    public Estimate estimate(PartState state) {
        return state.best() == null && method.estimate(own(state)) instanceof Estimate.Open open
                ? Estimate.share(share * open.share(), delay + open.delaySteps())
                : Estimate.IDLE;
    }

    private PartState own(PartState outer) {
        return new PartState(null, needed, needed, needed, outer.steps(), outer.memoryBytes(), 0, 0, outer.hints());
    }

    @Override
    public void advance(Turn turn) {
        Turn own = new Turn(own(turn.state()), turn.budget());
        method.advance(own);
        for (Finding finding : own.findings()) {
            if (finding instanceof Finding.Solution found && found.score() >= needed && found.witness() != null) {
                int[] chosen = needed == 0 ? found.witness() : Arrays.copyOf(found.witness(), needed);
                turn.found(score.applyAsLong(chosen), chosen);
                return;
            }
            if (finding instanceof Finding.Bound bound && bound.score() < needed) {
                argued = bound.argument() != null;
                turn.bounded(Scores.NONE, argued ? tooFew(needed, bound) : null);
                return;
            }
        }
    }
}
