package narrowsieve.internal.coordinator;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a part when a turn starts, in the part's own numbers. From turn to turn {@code wanted} never falls and
 * {@code most} never rises, and a method gets a turn only while {@code wanted <= most}.
 *
 * <p>In counting and listing, {@code wanted} is the floor and stays there, and {@code most} is unbounded.
 *
 * @param best the part's best solution, which may score less than is wanted
 * @param wanted a lower score cannot change the answer; {@link Scores#ANY} while any solution will do
 * @param most the lower of the part's bound and the score that is enough
 * @param unfound the least score that is not yet found, at most {@code wanted}
 * @param steps what the part's methods have spent between them
 * @param memoryBytes what this method's tables may take. It may change as parts open and close.
 * @param errorShare the risk allowed to the next sieve
 * @param lastErrorShare the same, if either answer of that sieve closes the part
 */
public record PartState(
        Finding.@Nullable Solution best,
        long wanted,
        long most,
        long unfound,
        long steps,
        long memoryBytes,
        double errorShare,
        double lastErrorShare,
        Map<Class<?>, Object> hints) {

    /** The best solution's witness, which must not be changed. */
    public int @Nullable [] witness() {
        return best == null ? null : best.witness();
    }

    /** The latest hint of exactly this class. */
    public <T> @Nullable T hint(Class<T> type) {
        return type.cast(hints.get(type));
    }
}
