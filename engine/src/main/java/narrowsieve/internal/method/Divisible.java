package narrowsieve.internal.method;

import java.util.List;
import narrowsieve.internal.run.Budget;

/**
 * A complete method that can hand some of its open subtrees to another worker of its kind, in a {@link Team}. A worker's
 * bounds are about its own subtrees, and it reports that it is {@linkplain Turn#exhausted exhausted} when it has none.
 *
 * @param <D> the kind
 */
public interface Divisible<D extends Divisible<D>> extends Subsolver {
    int NO_SPARE = Integer.MAX_VALUE;

    /** How deep the largest subtrees lie that it could give away while it keeps some, or {@link #NO_SPARE}. */
    int spareDepth();

    /** A worker for the same part, without any subtree. It is asked only of one that has some to spare. */
    D helper(Budget budget);

    /** Moves about half of those subtrees to a worker that has none. */
    void giveTo(D idle, Budget budget);

    /** Lets all workers share what they have learnt, while none of them works. Counters report their total here. */
    default void confer(List<D> team, Turn turn) {}
}
