package narrowsieve.internal.method;

import org.jspecify.annotations.Nullable;

/**
 * What is known of a part when a turn starts, in the part's own numbers. From turn to turn {@code wanted} never falls
 * and {@code bound} never rises, and a method gets a turn only while {@code wanted <= most}.
 *
 * <p>In counting and listing, {@code wanted} is the least score to count, and {@code most} is unbounded. It stays there, except in a list for a ranking.
 *
 * @param best the part's best solution, which may score less than is wanted
 * @param wanted a lower score cannot change the answer; {@link Scores#ANY} while any solution will do
 * @param most the lower of the bound and the score that is enough
 * @param bound no solution scores more, unless a sieve missed it
 * @param unfound the least score that is not yet found, at most {@code wanted}
 * @param steps what the part's methods have spent between them
 * @param memoryBytes what this method's tables may take, beside its set-up. It changes as other methods come and go.
 * @param errorShare the risk allowed to the next sieve
 * @param lastErrorShare the same, if either answer of that sieve closes the part
 */
public record PartState(
        Finding.@Nullable Solution best,
        long wanted,
        long most,
        long bound,
        long unfound,
        long steps,
        long memoryBytes,
        double errorShare,
        double lastErrorShare) {
    /** The state for a method that takes no risk. */
    public static PartState of(Finding.@Nullable Solution best, long wanted, long most, long steps, long memoryBytes) {
        return new PartState(best, wanted, most, Scores.UNBOUNDED, wanted, steps, memoryBytes, 0, 0);
    }

    /** The best solution's witness, which must not be changed. */
    public int @Nullable [] witness() {
        return best == null ? null : best.witness();
    }
}
