package narrowsieve.internal.method;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** What a method has learnt. Nobody changes an array once it is here. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public sealed interface Finding {
    /** A solution with at least this score. Only a sieve may leave out the witness. */
    record Solution(long score, int @Nullable [] witness) implements Finding {}

    /**
     * A proof that no solution scores more than this.
     *
     * @param argument the reason to show to people, if there is a short one
     */
    record Bound(long score, @Nullable String argument) implements Finding {
        /** A proof that there is no solution at all. */
        public static Bound none(@Nullable String argument) {
            return new Bound(Scores.NONE, argument);
        }
    }

    /** No solution scores this much or more, unless a sieve missed it. */
    record Refutation(long score, double risk) implements Finding {}

    /** A sieve that found a solution had this chance of missing it, which would have ended the run too early. */
    record RiskTaken(double risk) implements Finding {}

    /** The solutions that one counter has counted in all its turns so far. */
    record Count(BigInteger soFar) implements Finding {}

    /** A lister's next solution. */
    record Listed(int[] witness) implements Finding {}
}
