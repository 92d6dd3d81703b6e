package narrowsieve.internal.pack.count;

import java.util.Objects;
import narrowsieve.internal.coordinator.Estimate;
import narrowsieve.internal.coordinator.PartState;
import narrowsieve.internal.coordinator.Subsolver;
import narrowsieve.internal.coordinator.Turn;
import narrowsieve.internal.run.MethodNames;
import org.jspecify.annotations.Nullable;

/** Lists a model's covers in the order of one search. */
final class CoverLister implements Subsolver {
    private @Nullable CoverSearch search;

    @Override
    public String name() {
        return MethodNames.SEARCH;
    }

    @Override
    public Estimate estimate(PartState state) {
        return state.hint(CoverModel.class) == null ? Estimate.IDLE : Estimate.EVEN;
    }

    @Override
    public void advance(Turn turn) {
        if (search == null) {
            search = new CoverSearch(Objects.requireNonNull(turn.state().hint(CoverModel.class)), 0, 1);
        }
        turn.budget().charge(search.advance(turn.budget().remaining(), turn::listed));
        if (search.isFinished()) {
            turn.exhausted();
        }
    }
}
