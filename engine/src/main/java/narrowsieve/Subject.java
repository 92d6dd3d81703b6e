package narrowsieve;

import java.util.function.UnaryOperator;
import narrowsieve.internal.coordinator.Question;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.search.SizeRange;
import narrowsieve.internal.weights.Weighing;
import narrowsieve.internal.weights.WeightedQuestion;
import narrowsieve.internal.weights.Weights;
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

    Weighed<W> weighed(Weighing weighing) {
        throw new IllegalArgumentException("edge colourings have no weights");
    }

    /** Whether a question about the size asks for the smallest. */
    boolean prefersFewer() {
        return false;
    }

    /** Throws if the input was made for another question. */
    void requireAnswerable(boolean counts) {}

    /** Why no sieve can answer the question, beyond weights and counts; or null. */
    @Nullable
    String whyNoSieve() {
        return null;
    }

    /** What to count, once the question has its answer. */
    Counting<W> counting(Weighing weighing, Run run) {
        return new Counting<>(UnaryOperator.identity(), this, UnaryOperator.identity());
    }

    /**
     * How to tell more solutions apart than the solved question does.
     *
     * @param question makes the question that has all solutions of a solved one, and those too
     * @param subject translates its witnesses
     * @param asSolved turns one of those into a witness of the solved question, with the same weight
     */
    record Counting<W>(UnaryOperator<Question> question, Subject<W> subject, UnaryOperator<int[]> asSolved) {}

    /**
     * A subject with its weights.
     *
     * @param subject the same subject, in which the best of repeated edges or sets count
     * @param questions makes the weighted question for that subject, or for one with only some of its sizes
     * @param items a witness's items
     */
    record Weighed<W>(Subject<W> subject, Weights weights, Questions<W> questions, UnaryOperator<int[]> items) {
        WeightedQuestion question(Subject<W> sized, int @Nullable [] extreme) {
            return new WeightedQuestion(
                    weights, gains -> questions.of(sized, gains, extreme), items, sized.question()::canonical);
        }
    }

    interface Questions<W> {
        /** {@code extreme} is null, or a solution of the best size, which the question then keeps to. */
        Question of(Subject<W> sized, long[] gains, int @Nullable [] extreme);
    }
}
