package narrowsieve;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One solution of a {@link Problem}, which has been checked against the input. Immutable.
 *
 * @param <W> the witness type
 */
public final class Solution<W> {
    private final Subject<W> subject;
    private final int[] numbers;
    private final W witness;
    private final int size;
    private final @Nullable BigDecimal weight;

    Solution(Subject<W> subject, int[] numbers, int size, @Nullable BigDecimal weight) {
        this.subject = subject;
        this.numbers = numbers;
        this.size = size;
        this.weight = weight;
        witness = subject.translate(numbers);
    }

    /** {@return the solution, in the caller's own objects} */
    public W witness() {
        return witness;
    }

    /** {@return its number of vertices, sets or colours} */
    public int size() {
        return size;
    }

    /** {@return its total weight, added up from the input, if weights were asked for} */
    public Optional<BigDecimal> weight() {
        return Optional.ofNullable(weight);
    }

    /**
     * Says which of the input's sets, tuples or edges the solution is made of. They are counted from 0, in the order in
     * which they were given, loops and repeats included. Of repeats, this names the one whose weight counts, and else the
     * first.
     *
     * @return an index for each set, tuple or edge, in the witness's order. A cycle's last edge leads back to its first
     *     vertex. For a packing of {@link Patterns}, they are the graph's edges, one copy after another.
     */
    public int[] indices() {
        return subject.indices(numbers);
    }

    @Override
    public String toString() {
        return witness + (weight == null ? "" : ", weight " + weight.toPlainString());
    }
}
