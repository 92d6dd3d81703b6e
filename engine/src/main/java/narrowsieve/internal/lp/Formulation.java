package narrowsieve.internal.lp;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import narrowsieve.internal.run.Budget;
import org.jspecify.annotations.Nullable;

/** What a problem knows beyond its first rows. The methods charge the budget for their work, but always finish. */
public interface Formulation {
    /**
     * Hands over rows that {@code x} violates and that hold for every solution, at any node. An integral {@code x} that
     * satisfies the first rows and gets no violated row here counts as a solution.
     */
    default void separate(Relaxation x, Consumer<Row> cuts, Budget budget) {}

    /** Whether to look for {0, 1/2}-cuts among the tight rows as well. */
    default boolean wantsZeroHalfCuts() {
        return false;
    }

    /** The columns at 1 of a solution suggested by {@code x}, or null. One that scores below {@code wanted} is ignored. */
    default int @Nullable [] round(Relaxation x, long wanted, Budget budget) {
        return null;
    }

    /** A column that is not fixed and must be branched on now, or -1 to leave the choice open. */
    default int branchColumn(Relaxation x) {
        return -1;
    }

    /** Only the fractional columns of the highest priority are candidates for branching. */
    default int priority(int column) {
        return 0;
    }

    /** For a list: the other columns that a solution can have if it has all of this solution's. */
    default int[] additions(int[] columns, Budget budget) {
        return new int[0];
    }

    /** The problem's witness for a solution's columns at 1. */
    default int[] witness(int[] columns) {
        return columns;
    }

    /** The same for another thread, which may share with this one only what neither changes. */
    default Formulation forHelper(SplittableRandom random) {
        return this;
    }

    /** Hears of the best solution of any method, which the rounding may improve. */
    default void suggest(int[] witness, long score) {}
}
