package narrowsieve.internal.lp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A subproblem: its parent's, with some more columns fixed. A literal is twice a column, plus its value. */
final class Node {
    final @Nullable Node parent;
    final int depth;
    int[] literals;
    /** Exact: no solution here that is still wanted scores more. */
    long bound;
    /** The relaxation's value as last known. It only guides the search. */
    double estimate;
    /** The literal that made this node, until its effect has been learnt; otherwise -1. */
    int branched = -1;
    /** How far that literal moved its column. */
    double distance;

    /** The parent's basis, while the node waits. */
    @Nullable
    SavedBasis start;

    Node(@Nullable Node parent, int[] literals, long bound, double estimate) {
        this.parent = parent;
        depth = parent == null ? 0 : parent.depth + 1;
        this.literals = literals;
        this.bound = bound;
        this.estimate = estimate;
    }

    Node child(int literal) {
        return new Node(this, new int[] {literal}, bound, estimate);
    }

    void add(int[] more) {
        int count = literals.length;
        literals = Arrays.copyOf(literals, count + more.length);
        System.arraycopy(more, 0, literals, count, more.length);
    }

    /** Counts the parent too, which only its open descendants keep alive. */
    long bytes() {
        return 160
                + 4L * literals.length
                + (parent == null ? 0 : 4L * parent.literals.length)
                + (start == null ? 0 : start.bytes);
    }
}
