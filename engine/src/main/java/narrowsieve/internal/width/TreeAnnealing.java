package narrowsieve.internal.width;

import java.util.SplittableRandom;
import narrowsieve.internal.run.Budget;

/**
 * Lowers a branch tree's work by simulated annealing. A move rotates ((A, B), C) into ((A, C), B), which changes two
 * joins. It is judged by the ratio of their work before and after, so cheap parts of the tree stay as fluid as dear ones.
 */
final class TreeAnnealing {
    private static final double LAST_COLDNESS = 14;
    private static final int STEPS_PER_MOVE = 12;

    private final BranchTree tree;
    private final SplittableRandom random;
    private final long sweeps;
    private final double firstColdness;
    private final BranchTree.Union lower = new BranchTree.Union();
    private final BranchTree.Union upper = new BranchTree.Union();
    private long sweep;
    private int node;

    /** Changes the tree in place. Coldness is the inverse of the temperature. */
    TreeAnnealing(BranchTree tree, long sweeps, double firstColdness, SplittableRandom random) {
        this.tree = tree;
        this.sweeps = sweeps;
        this.firstColdness = firstColdness;
        this.random = random;
        node = tree.edgeCount();
    }

    BranchTree tree() {
        return tree;
    }

    /** Returns whether the last sweep is over. */
    boolean advance(Budget budget) {
        for (; sweep < sweeps; sweep++) {
            double coldness = firstColdness + (LAST_COLDNESS - firstColdness) * (sweep + 1) / sweeps;
            while (node <= tree.root()) {
                if (!budget.spend(STEPS_PER_MOVE + rotate(node++, coldness))) {
                    return false;
                }
            }
            node = tree.edgeCount();
        }
        return true;
    }

    /** Tries one rotation, and returns its steps. */
    private int rotate(int parent, double coldness) {
        long bits = random.nextLong();
        int child = (bits & 1) == 0 ? tree.left(parent) : tree.right(parent);
        int uncle = tree.left(parent) + tree.right(parent) - child;
        if (tree.isLeaf(child)) {
            int leaf = child;
            child = uncle;
            uncle = leaf;
        }
        if (tree.isLeaf(child)) {
            return 0;
        }
        int stays = (bits & 2) == 0 ? tree.left(child) : tree.right(child);
        int rises = tree.left(child) + tree.right(child) - stays;
        long[] ofUncle = tree.boundary(uncle);
        if (tree.unite(tree.boundary(stays), ofUncle, ofUncle.length, lower)
                && tree.unite(tree.boundary(rises), lower.entries, lower.size, upper)) {
            double ratio = (lower.work + upper.work) / (tree.work(child) + tree.work(parent));
            if (ratio <= 1 || coldness * roughLog(ratio) < -roughLog((bits >>> 11) * 0x1p-53)) {
                tree.set(child, stays, uncle, lower);
                tree.regroup(parent, child, rises, upper.work);
            }
        }
        return lower.size + upper.size;
    }

    /** A multiple of the logarithm, exact at powers of two and linear between them. */
    private static double roughLog(double x) {
        return (double) (Double.doubleToRawLongBits(x) - Double.doubleToRawLongBits(1));
    }
}
