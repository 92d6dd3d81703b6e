package narrowsieve.internal.coordinator;

import java.util.function.Supplier;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.method.Scores;
import org.jspecify.annotations.Nullable;

/** A piece of a question that the rewrites and reductions left. It has its own numbers, scores and methods. */
public interface Part {
    static Part of(long bound, Supplier<Portfolio> portfolio) {
        return new Part() {
            @Override
            public Finding.Bound bound() {
                return new Finding.Bound(bound, null);
            }

            @Override
            public Portfolio portfolio() {
                return portfolio.get();
            }
        };
    }

    /** The bound to start from. Unless the part is to be counted, it must be a real score or {@link Scores#NONE}. */
    Finding.Bound bound();

    /** A solution to start from. */
    default Finding.@Nullable Solution start() {
        return null;
    }

    /** Lists the methods. It is called at most once, and only for an open part. */
    Portfolio portfolio();

    default ScoreMap scores() {
        return ScoreMap.SAME;
    }

    /** Whether other parts hold the same piece of the input. Only a few such parts are worked on at a time. */
    default boolean overlaps() {
        return false;
    }

    /** Puts a witness of this part into the form that the {@link Assembly} takes. It must not change the array. */
    default int[] lift(int[] witness) {
        return witness;
    }
}
