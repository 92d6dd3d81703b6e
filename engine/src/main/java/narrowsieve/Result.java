package narrowsieve;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import narrowsieve.internal.coordinator.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * What a run found. Immutable.
 *
 * @param <W> the witness type
 */
public final class Result<W> {
    private final Outcome outcome;
    private final int value;
    private final @Nullable Solution<W> solution;
    private final Top<W> top;
    private final Figures figures;
    private final long seed;

    record Figures(
            @Nullable BigDecimal weight,
            @Nullable BigDecimal bound,
            @Nullable BigInteger count,
            List<MethodStatistics> statistics) {}

    record Top<W>(List<Solution<W>> solutions, int proved) {
        static <W> Top<W> none() {
            return new Top<>(List.of(), 0);
        }
    }

    /** A negative value means that there is none. */
    Result(Outcome outcome, int value, @Nullable Solution<W> solution, Top<W> top, Figures figures, long seed) {
        this.top = top;
        this.outcome = outcome;
        this.value = value;
        this.solution = solution;
        this.figures = figures;
        this.seed = seed;
    }

    Result<Void> withoutWitness() {
        return new Result<>(outcome, value, null, Top.none(), figures, seed);
    }

    /** {@return yes, no or unknown} */
    public Answer answer() {
        return outcome.answer();
    }

    /** {@return the solution's number of vertices, sets or colours; the best so far for an unfinished optimisation} */
    public OptionalInt value() {
        return value >= 0 ? OptionalInt.of(value) : OptionalInt.empty();
    }

    /** {@return a solution of that value, checked against the input, unless witnesses were turned off} */
    public Optional<W> witness() {
        return solution == null ? Optional.empty() : Optional.of(solution.witness());
    }

    /** {@return the witness together with the indices of its sets or edges} */
    public Optional<Solution<W>> solution() {
        return Optional.ofNullable(solution);
    }

    /** {@return after {@link Problem#top}, the solutions, the best first; else none} */
    public List<Solution<W>> ranking() {
        return top.solutions();
    }

    /** {@return how many of the first in the {@link #ranking} are proved to be the best: all, unless the answer is unknown} */
    public int provedRanks() {
        return top.proved();
    }

    /** {@return the solution's total weight, added up from the input, if weights were asked for} */
    public Optional<BigDecimal> weight() {
        return Optional.ofNullable(figures.weight());
    }

    /** {@return in an optimisation, a weight if weights were asked for, or else a value, that no solution beats} */
    public Optional<BigDecimal> bound() {
        return Optional.ofNullable(figures.bound());
    }

    /** {@return after counting, listing or ranking, the number of solutions; if the answer is unknown, of those found} */
    public Optional<BigInteger> count() {
        return Optional.ofNullable(figures.count());
    }

    /** {@return the largest chance that a "no" or a claim of optimality is wrong: 0 when proved, absent if unknown} */
    public OptionalDouble errorBound() {
        return answer() == Answer.UNKNOWN ? OptionalDouble.empty() : OptionalDouble.of(outcome.risk());
    }

    /** {@return the method that answered, such as {@code reduction}, {@code search} or {@code narrow-sieve}} */
    public String method() {
        return outcome.method();
    }

    /** {@return the argument behind a cheap answer, or the limit behind an unknown one} */
    public Optional<String> reason() {
        return Optional.ofNullable(outcome.reason());
    }

    /** {@return the seed that repeats this run} */
    public long seed() {
        return seed;
    }

    /** {@return what each method did; empty for a result from a checkpoint or a {@link GraphBatch}} */
    public List<MethodStatistics> statistics() {
        return figures.statistics();
    }

    @Override
    public String toString() {
        return answer() + (value >= 0 ? " " + value : "") + " by " + method()
                + reason().map(reason -> ": " + reason).orElse("");
    }
}
