package narrowsieve.internal.weights;

import java.math.BigDecimal;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import narrowsieve.internal.coordinator.Question;

/**
 * A question with exact weights, which can be put to the coordinator with any gains.
 *
 * @param withGains the question, for gains by item
 * @param items a witness's items
 * @param canonical as {@link Question#canonical}
 */
public record WeightedQuestion(
        Weights weights,
        Function<long[], Question> withGains,
        UnaryOperator<int[]> items,
        UnaryOperator<int[]> canonical) {
    Question with(long[] gains) {
        return withGains.apply(gains);
    }

    int[] itemsOf(int[] witness) {
        return items.apply(witness);
    }

    long gainOf(int[] witness, long[] gains) {
        return IntStream.of(itemsOf(witness)).mapToLong(item -> gains[item]).sum();
    }

    public BigDecimal weightOf(int[] witness) {
        return weights.total(itemsOf(witness));
    }

    /** The same with more solutions, each of which {@code asSolved} turns into one of these. */
    public WeightedQuestion widened(UnaryOperator<Question> widening, UnaryOperator<int[]> asSolved) {
        return new WeightedQuestion(
                weights, withGains.andThen(widening), witness -> itemsOf(asSolved.apply(witness)), canonical);
    }

    /** The question by which a checkpoint names its input. */
    public Question forCheckpoint(Direction direction) {
        return with(weights.checkpointGains(direction));
    }
}
