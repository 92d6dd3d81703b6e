package narrowsieve.internal.pack.count;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Knuth's Algorithm X over a model, always on an item with the fewest options. It starts on a {@link SparseState}, moves to
 * a {@link DenseState} once the live options are few, to a narrower one when they have shrunk again, and to a {@link MaskState}
 * once the items fit a word.
 *
 * <p>Several searches can share one tree. All walk its top in the same order, and deal out the subtrees below in turn.
 *
 * <p>It wins on puzzles.
 */
final class CoverSearch {
    private static final int MOST_DENSE_OPTIONS = 4096;
    private static final int MOST_DENSE_ITEMS = 1024;
    private static final int SHRINKAGE = 4;

    /** Copying options costs more than it saves on rows of up to this many words. */
    private static final int NARROWEST = 8;

    private static final int MOST_TIERS = 4;
    private static final int MASKS = MOST_TIERS - 1;
    private static final int SPARSE = -1;

    /** Subtrees are dealt out where the branchings above multiply to this, for each search. */
    private static final double SUBTREES = 2000;

    private final CoverModel model;
    private final boolean constrained;
    private final int share;
    private final int shares;
    private final SparseState sparse;
    private final Subproblem[] tiers = new Subproblem[MOST_TIERS];
    private final int[] candidates;

    /** For each depth: the state and its level, the candidates left, and the option taken, in the model's numbers. */
    private final int[] tierAt;

    private final int[] levelAt;
    private final int[] nextAt;
    private final int[] endAt;
    private final int[] taken;

    /** For each depth: the product of the branchings above, or 0 inside a subtree of this search's own. */
    private final double[] breadth;

    private final long[] scores;
    private final int[] sizes;
    private final long[][] left;
    private @Nullable Consumer<int[]> receiver;
    private int depth = -1;
    private boolean started;
    private long floor;
    private long dealt;
    private long count;
    private long steps;

    /** Takes the subtrees whose number leaves the remainder {@code share}. */
    CoverSearch(CoverModel model, int share, int shares) {
        this.model = model;
        this.share = share;
        this.shares = shares;
        constrained = model.isConstrained();
        floor = model.floor();
        sparse = new SparseState(model);
        // The candidates of one depth are dead below it.
        candidates = new int[model.options().size() + 1];
        int depths = sparse.openCount + 2;
        tierAt = new int[depths];
        levelAt = new int[depths];
        nextAt = new int[depths];
        endAt = new int[depths];
        taken = new int[depths];
        breadth = new double[depths];
        scores = new long[depths];
        sizes = new int[depths];
        left = new long[model.limits().length][depths];
        for (int i = 0; i < left.length; i++) {
            left[i][0] = model.limits()[i];
        }
    }

    /** From now on, lower scores are not wanted. */
    void raiseFloor(long higher) {
        if (floor != CoverModel.ANY_SCORE && higher > floor) {
            long rise = CostLimit.roundedUp(higher, model.shift()) - CostLimit.roundedUp(floor, model.shift());
            Arrays.setAll(left[0], i -> left[0][i] - rise);
            floor = higher;
        }
    }

    long count() {
        return count;
    }

    boolean isFinished() {
        return started && depth < 0;
    }

    /** The share of the tree that is done, if all subtrees of a node were equally large. */
    double progress() {
        double done = 0;
        double weight = 1;
        for (int i = 0; i <= depth && weight > Double.MIN_NORMAL; i++) {
            int first = i == 0 ? 0 : endAt[i - 1];
            weight /= Math.max(1, endAt[i] - first);
            done += weight * Math.max(0, nextAt[i] - first - 1);
        }
        return done;
    }

    /** Searches for about this many steps, and returns how many it took. Either every call has a receiver, or none. */
    long advance(long mostSteps, @Nullable Consumer<int[]> to) {
        receiver = to;
        steps = 0;
        if (!started) {
            started = true;
            breadth[0] = shares == 1 ? 0 : 1;
            enterSparse();
        }
        while (depth >= 0 && steps < mostSteps) {
            if (nextAt[depth] < endAt[depth]) {
                descend(candidates[nextAt[depth]++]);
            } else if (--depth >= 0 && tierAt[depth] == SPARSE) {
                sparse.undo(taken[depth]);
            }
        }
        return steps;
    }

    private void descend(int candidate) {
        int tier = tierAt[depth];
        int option = tier == SPARSE ? candidate : tiers[tier].option(candidate);
        steps++;
        if ((constrained && !pay(option)) || !isOwn()) {
            return;
        }
        taken[depth] = option;
        if (constrained && sizes[depth + 1] == model.size()) {
            // Only skips can follow. An item that needs a set has one by now, or the sets would be fewer.
            found();
        } else if (tier == SPARSE) {
            sparse.choose(option);
            if (!enterSparse()) {
                sparse.undo(option);
            }
        } else {
            enterDense(tier, levelAt[depth] + 1, tiers[tier].choose(levelAt[depth], candidate, affordable()));
        }
    }

    private boolean pay(int option) {
        scores[depth + 1] = scores[depth] + model.gains()[option];
        sizes[depth + 1] = sizes[depth] + (model.sets()[option] == CoverModel.SKIP ? 0 : 1);
        boolean affordable = model.size() < 0 || sizes[depth + 1] <= model.size();
        for (int i = 0; i < left.length; i++) {
            left[i][depth + 1] = left[i][depth] - model.costs()[i][option];
            affordable &= left[i][depth + 1] >= 0;
        }
        return affordable;
    }

    /** The number of options that the first limit can still pay for, below the present depth. */
    private int affordable() {
        if (left.length == 0) {
            return Integer.MAX_VALUE;
        }
        long[] costs = model.costs()[0];
        int low = 0;
        for (int high = costs.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (costs[middle] <= left[0][depth + 1]) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Whether this search has to visit the next child. */
    private boolean isOwn() {
        double below = breadth[depth] * (endAt[depth] - (depth == 0 ? 0 : endAt[depth - 1]));
        boolean deals = below >= SUBTREES * shares;
        breadth[depth + 1] = deals ? 0 : below;
        return !deals || dealt++ % shares == share;
    }

    /** Opens the node below the present depth, unless it is a leaf. */
    private boolean enterSparse() {
        steps += sparse.steps;
        sparse.steps = 0;
        if (sparse.openCount == 0) {
            found();
            return false;
        }
        if (sparse.liveCount <= MOST_DENSE_OPTIONS && sparse.openCount <= MOST_DENSE_ITEMS) {
            sparse.copyInto(tier(0));
            return enterDense(0, 1, tiers[0].start());
        }
        return push(SPARSE, 0, sparse.candidates(candidates, firstCandidate()));
    }

    private boolean enterDense(int tier, int level, int branches) {
        Subproblem state = tiers[tier];
        steps += state.steps;
        state.steps = 0;
        if (branches <= 0) {
            if (branches == Subproblem.SOLVED) {
                found();
            }
            return false;
        }
        if (branches > 1 && state instanceof DenseState dense) {
            boolean fitsMasks = dense.itemCount(level) <= Long.SIZE;
            if (fitsMasks
                    || (dense.words() > NARROWEST && SHRINKAGE * dense.liveCount(level) <= Long.SIZE * dense.words())) {
                int smaller = fitsMasks ? MASKS : tier + 1;
                dense.copyInto(level, tier(smaller));
                return enterDense(smaller, 1, tiers[smaller].start());
            }
        }
        state.candidates(level, candidates, firstCandidate());
        return push(tier, level, branches);
    }

    private Subproblem tier(int tier) {
        if (tiers[tier] == null) {
            tiers[tier] = tier == MASKS
                    ? new MaskState(model.options(), constrained || receiver != null)
                    : new DenseState(model.options());
        }
        return tiers[tier];
    }

    private int firstCandidate() {
        return depth < 0 ? 0 : endAt[depth];
    }

    private boolean push(int tier, int level, int branches) {
        int first = firstCandidate();
        depth++;
        tierAt[depth] = tier;
        levelAt[depth] = level;
        nextAt[depth] = first;
        endAt[depth] = first + branches;
        return true;
    }

    /** The options taken down to the present depth are a cover. In the shared top, the first search reports it. */
    private void found() {
        if ((share > 0 && breadth[depth + 1] > 0)
                || scores[depth + 1] < floor
                || !model.wants(scores[depth + 1], sizes[depth + 1])) {
            return;
        }
        count++;
        if (receiver != null) {
            int[] sets = new int[depth + 1];
            int size = 0;
            for (int i = 0; i <= depth; i++) {
                sets[size] = model.sets()[taken[i]];
                size += sets[size] == CoverModel.SKIP ? 0 : 1;
            }
            receiver.accept(Arrays.copyOf(sets, size));
            steps += depth + 16L;
        }
    }
}
