package narrowsieve.internal.pack.count;

import java.util.BitSet;
import narrowsieve.internal.pack.Incidence;
import narrowsieve.internal.pack.Sets;

/**
 * An exact-cover problem whose wanted covers correspond one to one to a task's wanted solutions. An option is one of the
 * task's sets, or a skip: a single item that a solution leaves unused. Every option has a primary item.
 *
 * <p>A cover is wanted if it has {@code size} sets and they gain at least {@code floor}. The limits only prune: a
 * wanted cover's costs stay within each. The options are in ascending order of their first cost.
 *
 * @param sets for each option, the task's set, or {@link #SKIP}
 * @param floor {@link #ANY_SCORE} if every cover gains enough
 * @param size {@code PackTask.ANY}, or the exact number of sets
 * @param costs for each limit, each option's cost, which is never negative
 * @param shift the first limit is in gains times 2^shift, if the floor is not {@link #ANY_SCORE}
 * @param dimensions for tuples, each item's position in them; otherwise empty
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record CoverModel(
        Sets options,
        Incidence incidence,
        BitSet primary,
        int[] sets,
        long[] gains,
        long floor,
        int size,
        long[][] costs,
        long[] limits,
        int shift,
        int[] dimensions) {
    static final int SKIP = -1;
    static final long ANY_SCORE = Long.MIN_VALUE;

    public boolean isSkip(int option) {
        return sets[option] == SKIP;
    }

    boolean isConstrained() {
        return floor != ANY_SCORE || size >= 0;
    }

    boolean wants(long score, long setCount) {
        return score >= floor && (size < 0 || setCount == size);
    }
}
