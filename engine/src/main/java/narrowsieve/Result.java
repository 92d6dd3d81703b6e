package narrowsieve;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import narrowsieve.internal.run.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * What a run found. Immutable.
 *
 * @param <W> the witness type
 */
public final class Result<W> {
    private final Verdict verdict;
    private final @Nullable W witness;
    private final double errorBound;
    private final long seed;

    Result(Verdict verdict, @Nullable W witness, double errorBound, long seed) {
        this.verdict = verdict;
        this.witness = witness;
        this.errorBound = errorBound;
        this.seed = seed;
    }

    /** {@return yes, no or unknown} */
    public Answer answer() {
        return verdict.answer();
    }

    /** {@return the solution's number of vertices, sets or colours; the best so far for an unfinished optimisation} */
    public OptionalInt value() {
        return verdict.hasValue() ? OptionalInt.of(verdict.value()) : OptionalInt.empty();
    }

    /** {@return a solution of that value, checked against the input, unless witnesses were turned off} */
    public Optional<W> witness() {
        return Optional.ofNullable(witness);
    }

    /** {@return the largest chance that a "no" or a claim of optimality is wrong: 0 when proved, absent if unknown} */
    public OptionalDouble errorBound() {
        return answer() == Answer.UNKNOWN ? OptionalDouble.empty() : OptionalDouble.of(errorBound);
    }

    /** {@return the method that answered, such as {@code reduction}, {@code search} or {@code narrow-sieve}} */
    public String method() {
        return verdict.method();
    }

    /** {@return the argument behind a cheap answer, or the limit behind an unknown one} */
    public Optional<String> reason() {
        return Optional.ofNullable(verdict.reason());
    }

    /** {@return the seed that repeats this run} */
    public long seed() {
        return seed;
    }

    @Override
    public String toString() {
        return answer() + (verdict.hasValue() ? " " + verdict.value() : "") + " by " + method()
                + reason().map(reason -> ": " + reason).orElse("");
    }
}
