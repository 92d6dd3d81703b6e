package narrowsieve;

import java.math.BigDecimal;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import narrowsieve.internal.coordinator.Question;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.search.SizeRange;
import narrowsieve.internal.weights.Scale;
import org.jspecify.annotations.Nullable;

/** What a {@link Problem} is about: it makes the questions, and puts their witnesses into the caller's objects. */
abstract class Subject<W> {
    /** The question without weights. If it leaves the size open, it asks for the largest. */
    abstract Question question();

    abstract W translate(int[] witness);

    /** As {@link Solution#indices}. */
    abstract int[] indices(int[] witness);

    /** A question that any of the solutions answers. */
    Question indifferent() {
        throw new UnsupportedOperationException();
    }

    /** The score that every solution reaches, if the size is open. */
    long leastScore() {
        throw new UnsupportedOperationException();
    }

    /** The same with only some of its sizes. With {@code anyOfThem}, it no longer asks for the largest. */
    Subject<W> within(SizeRange sizes, boolean anyOfThem) {
        throw new IllegalArgumentException("an edge colouring has no size to limit");
    }

    Weighed<W> weighed(boolean heaviest) {
        throw new IllegalArgumentException("edge colourings have no weights");
    }

    /** Throws if the input was made for another question. */
    void requireAnswerable(boolean counts) {}

    /** Why no sieve can answer the question, beyond weights and counts; or null. */
    @Nullable
    String whyNoSieve() {
        return null;
    }

    /** What to count, once {@code solved} has its answer. {@code scale} is that of its weights, if it has any. */
    Counting<W> counting(Question solved, @Nullable Scale scale, Run run) {
        return new Counting<>(solved, this, UnaryOperator.identity());
    }

    /**
     * A question that has all the solutions of a solved one, and may tell more of them apart.
     *
     * @param subject translates its witnesses
     * @param asSolved turns one of those into a witness of the solved question, with the same weight
     */
    record Counting<W>(Question question, Subject<W> subject, UnaryOperator<int[]> asSolved) {}

    /**
     * A subject with its weights.
     *
     * @param question makes the weighted question, among the solutions of the size of a given one if there is one
     * @param weight adds up a witness's weights as the caller gave them
     * @param mostGain a bound that holds before any work is done
     * @param subject the same subject, in which the best of repeated edges or sets count
     */
    record Weighed<W>(
            Function<int @Nullable [], Question> question,
            Scale scale,
            Function<int[], BigDecimal> weight,
            long mostGain,
            Subject<W> subject) {}

    static long sumOfPositive(long[] gains) {
        long sum = 0;
        for (long gain : gains) {
            sum += Math.max(0, gain);
        }
        return sum;
    }
}
