package narrowsieve.internal.pack.search;

import java.util.BitSet;
import narrowsieve.internal.coordinator.Estimate;
import narrowsieve.internal.coordinator.PartState;
import narrowsieve.internal.coordinator.Subsolver;
import narrowsieve.internal.coordinator.Turn;
import narrowsieve.internal.pack.Incidence;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.search.Locality;
import org.jspecify.annotations.Nullable;

/** {@link BranchAndBound} as a method. Before it branches, it starts again with {@link CliqueCuts} a few times. */
final class PricedTree implements Subsolver {
    private static final int CUT_ROUNDS = 8;
    private static final String PRICES = "the linear relaxation";

    private final Sets sets;
    private final int weight;
    private final Estimate estimate;
    private BitSet hittingSet = new BitSet();
    private @Nullable BranchAndBound tree;
    private int cutRoundsLeft = CUT_ROUNDS;

    PricedTree(Sets sets) {
        this.sets = sets;
        weight = Locality.stepWeight(sets.size());
        estimate = Estimate.share(1, 20L * weight * sets.total());
    }

    @Override
    public String name() {
        return MethodNames.SEARCH;
    }

    @Override
    public String description() {
        return "search: branch and bound on prices";
    }

    @Override
    public Estimate estimate(PartState state) {
        return estimate;
    }

    @Override
    public void advance(Turn turn) {
        if (tree == null) {
            hittingSet = PackBounds.hittingSet(sets, new Incidence(sets));
            tree = new BranchAndBound(sets, hittingSet);
            turn.budget().spend(20 * sets.total());
        }
        while (!tree.exhausted() && tree.rootBound() >= turn.wanted() && turn.goesOn()) {
            if (tree.branching() && cutRoundsLeft > 0) {
                tree = tightened(tree, turn);
            }
            turn.budget().spend(weight * tree.step((int) Math.max(0, turn.wanted())));
            if (tree.best().length >= turn.wanted()) {
                turn.found(tree.best().length, tree.best());
            }
        }
        turn.bounded(tree.rootBound(), PRICES);
        if (tree.exhausted()) {
            turn.exhausted();
        }
    }

    /** Starts again with more elements, if that promises better prices. */
    private BranchAndBound tightened(BranchAndBound loose, Turn turn) {
        turn.bounded(loose.rootBound(), PRICES);
        Sets tighter = CliqueCuts.added(loose.sets(), loose.shares(), turn.budget());
        boolean changed = tighter.elementCount() > loose.sets().elementCount();
        cutRoundsLeft = changed ? cutRoundsLeft - 1 : 0;
        return changed ? new BranchAndBound(tighter, hittingSet) : loose;
    }
}
