package narrowsieve.internal.pack.count;

import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Turn;

/** Lists a model's covers in the order of one search. */
public final class CoverLister implements Subsolver {
    private final CoverSearch search;

    public CoverLister(CoverModel model) {
        search = new CoverSearch(model, 0, 1);
    }

    @Override
    public void advance(Turn turn) {
        search.raiseFloor(turn.wanted());
        turn.budget().charge(search.advance(turn.budget().remaining(), turn::listed));
        if (search.isFinished()) {
            turn.exhausted();
        }
    }
}
