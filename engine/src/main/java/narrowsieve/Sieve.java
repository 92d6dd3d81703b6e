package narrowsieve;

import java.util.SplittableRandom;
import narrowsieve.simd.Batches;
import narrowsieve.simd.Field;

/**
 * A sieve of the caller's own: a polynomial that {@link SubsetDriver} sums over all subsets of some labels.
 *
 * <p>The usual pattern gives each item a random {@linkplain Batches#linearForm linear form} in the labels. If every term
 * of the polynomial has exactly as many such factors as there are labels, the terms that repeat an item cancel in the
 * sum. Terms with fewer factors vanish, and terms with more give false answers.
 */
public interface Sieve {
    /** {@return the field} */
    Field field();

    /** {@return the number of labels, from 0 to 62} */
    int labels();

    /** {@return how many batches an evaluation needs} */
    int batchCount();

    /**
     * Starts a trial on one thread. Several threads call this at the same time.
     *
     * @param random gives the same numbers to every thread in this trial; all random choices must come from it
     * @return the evaluation, which only this thread uses
     */
    Evaluation startTrial(SplittableRandom random);

    /** The polynomial at one random point. */
    interface Evaluation {
        /**
         * Evaluates the polynomial on a block of subsets. Lane i stands for the labels that are the set bits of {@code
         * firstSubset + i}.
         *
         * @param batches this thread's batches, which hold whatever its last evaluation left there
         * @param firstSubset lane 0's subset
         * @return the number of the batch that holds the values
         */
        int evaluate(Batches batches, long firstSubset);
    }
}
