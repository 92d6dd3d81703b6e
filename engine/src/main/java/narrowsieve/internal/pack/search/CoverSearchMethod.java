package narrowsieve.internal.pack.search;

import java.util.BitSet;
import narrowsieve.internal.coordinator.Estimate;
import narrowsieve.internal.coordinator.PartState;
import narrowsieve.internal.coordinator.Scores;
import narrowsieve.internal.coordinator.Subsolver;
import narrowsieve.internal.coordinator.Turn;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.search.Locality;
import org.jspecify.annotations.Nullable;

/** {@link CoverBacktracking} as a method. Any exact cover scores 0. */
public final class CoverSearchMethod implements Subsolver {
    private static final Estimate SHARE = Estimate.share(2, 0);

    private final Sets sets;
    private final BitSet primary;
    private @Nullable CoverBacktracking search;

    public CoverSearchMethod(Sets sets, BitSet primary) {
        this.sets = sets;
        this.primary = primary;
    }

    @Override
    public String name() {
        return MethodNames.SEARCH;
    }

    @Override
    public String description() {
        return "search: dancing links";
    }

    @Override
    public Estimate estimate(PartState state) {
        return SHARE;
    }

    @Override
    public void advance(Turn turn) {
        if (search == null) {
            search = new CoverBacktracking(sets, primary);
            turn.budget().charge(4 * sets.total());
        }
        int weight = Locality.stepWeight(sets.size());
        while (!search.found() && !search.exhausted() && turn.goesOn()) {
            turn.budget().spend(weight * search.step());
        }
        if (search.found()) {
            turn.found(0, search.cover());
        } else if (search.exhausted()) {
            turn.bounded(Scores.NONE, null);
        }
    }
}
