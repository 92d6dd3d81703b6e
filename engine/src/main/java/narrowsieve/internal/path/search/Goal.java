package narrowsieve.internal.path.search;

import static narrowsieve.internal.path.PathQuestion.FREE;

import java.util.Arrays;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.PathQuestion;
import org.jspecify.annotations.Nullable;

/** What the searches look for, and the best path that they have found. Each find raises the size that is wanted. */
final class Goal {
    final Adjacency graph;
    final int from;
    final int to;

    /** No larger path is of interest. */
    final int most;

    /** Whether larger paths may exist and yet be useless, since they cannot be cut short. */
    final boolean exact;

    private int wanted;
    private int @Nullable [] best;

    private Goal(PathQuestion question, int most, boolean exact) {
        graph = question.graph();
        from = question.from();
        to = question.to();
        wanted = question.k();
        this.most = most;
        this.exact = exact;
    }

    static Goal exactly(PathQuestion question) {
        return new Goal(question, question.k(), question.to() != FREE);
    }

    /** A longest path, if it has at least k vertices. No such path may have more than {@code most}. */
    static Goal longest(PathQuestion question, int most) {
        return new Goal(question, most, false);
    }

    int wanted() {
        return wanted;
    }

    boolean met() {
        return wanted > most;
    }

    int @Nullable [] best() {
        return best;
    }

    /** Takes a path with the right ends, if it is of use. */
    void offer(int[] path, int size) {
        int usable = to == FREE ? Math.min(size, most) : size;
        if (usable >= wanted && usable <= most) {
            best = Arrays.copyOf(path, usable);
            wanted = usable + 1;
        }
    }

    /** Records that a path of this size was found by other means. */
    void surpass(int size) {
        wanted = Math.max(wanted, size + 1);
    }
}
