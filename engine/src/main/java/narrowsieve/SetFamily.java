package narrowsieve;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.pack.Twins;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.search.SizeRange;
import narrowsieve.internal.weights.Direction;
import narrowsieve.internal.weights.Weighing;
import narrowsieve.internal.weights.Weights;
import org.jspecify.annotations.Nullable;

/**
 * An immutable family of sets over the caller's own elements, which are told apart by {@code equals}. Sets may differ
 * in size. A repeat of a set is dropped and counted, except that every empty set is kept, since each counts in a
 * packing; an exact cover has none. Sets may have weights; of a set's repeats, the best then counts.
 *
 * @param <E> the element type
 */
public final class SetFamily<E> {
    /** In place of the most sets that a family is enough for. */
    static final int WHOLE = SizeRange.NO_LIMIT;

    static final TwinFinder NO_TWINS = (weighing, run) -> new Traced<>(Twins.NONE, set -> new int[0]);

    private final List<E> elements;
    private final Traced<Sets> sets;
    private final int droppedRepeats;
    private final @Nullable Weigher weigher;
    private final TwinFinder twinFinder;
    private final int enoughFor;

    record WeightedFamily(Sets sets, List<BigDecimal> weights) {}

    /** Which repeat of a set is the best depends on the direction, so weights are settled only once that is known. */
    @FunctionalInterface
    interface Weigher {
        Traced<WeightedFamily> weigh(Weighing weighing);
    }

    /** Finds a pattern's further copies on the same vertices, once a count needs them. */
    interface TwinFinder {
        Traced<Twins> find(Weighing weighing, Run run);
    }

    /** For the copies of patterns. */
    SetFamily(List<E> elements, Traced<Sets> sets, Weigher weigher, TwinFinder twinFinder, int enoughFor) {
        this(elements, sets, 0, weigher, twinFinder, enoughFor);
    }

    private SetFamily(
            List<E> elements,
            Traced<Sets> sets,
            int droppedRepeats,
            @Nullable Weigher weigher,
            TwinFinder twinFinder,
            int enoughFor) {
        this.elements = elements;
        this.sets = sets;
        this.droppedRepeats = droppedRepeats;
        this.weigher = weigher;
        this.twinFinder = twinFinder;
        this.enoughFor = enoughFor;
    }

    /**
     * Makes a family whose elements are those that occur in its sets.
     *
     * @param <E> the element type
     * @param sets the sets; witnesses keep the order of each one's elements
     * @return the family
     * @throws IllegalArgumentException if a set repeats an element
     */
    public static <E> SetFamily<E> of(Collection<? extends Collection<? extends E>> sets) {
        return of(List.of(), sets);
    }

    /**
     * Makes a family that may have elements in no set, which matters to an exact cover.
     *
     * @param <E> the element type
     * @param elements elements that belong to the family even if no set has them
     * @param sets the sets; witnesses keep the order of each one's elements
     * @return the family
     * @throws IllegalArgumentException if a set repeats an element
     */
    public static <E> SetFamily<E> of(
            Collection<? extends E> elements, Collection<? extends Collection<? extends E>> sets) {
        return weighted(elements, sets, List.of());
    }

    /**
     * Makes a family of weighted sets.
     *
     * @param <E> the element type
     * @param elements elements that belong to the family even if no set has them; often none
     * @param sets the sets; witnesses keep the order of each one's elements
     * @param weights one for each set, in the same order
     * @return the family
     * @throws IllegalArgumentException if a set repeats an element, or a weight is missing
     */
    public static <E> SetFamily<E> weighted(
            Collection<? extends E> elements,
            Collection<? extends Collection<? extends E>> sets,
            List<BigDecimal> weights) {
        Numbering<E> numbering = new Numbering<>();
        elements.forEach(numbering::numberOf);
        int[][] numbered = sets.stream()
                .map(set -> set.stream().mapToInt(numbering::numberOf).toArray())
                .toArray(int[][]::new);
        return distinct(numbering.objects(), numbered, weights);
    }

    /**
     * Makes a family over the numbers below {@code elementCount}, without an object for each element.
     *
     * @param elementCount the number of elements
     * @param sets the sets; the arrays are not kept
     * @return the family
     * @throws IllegalArgumentException if a set repeats an element, or has one out of range
     */
    public static SetFamily<Integer> numbered(int elementCount, int[][] sets) {
        return numbered(elementCount, sets, List.of());
    }

    /**
     * Makes a family of weighted sets over the numbers below {@code elementCount}.
     *
     * @param elementCount the number of elements
     * @param sets the sets; the arrays are not kept
     * @param weights one for each set, or none
     * @return the family
     * @throws IllegalArgumentException if a set repeats an element or has one out of range, or a weight is missing
     */
    public static SetFamily<Integer> numbered(int elementCount, int[][] sets, List<BigDecimal> weights) {
        if (elementCount < 0) {
            throw new IllegalArgumentException("the element count must be 0 or more");
        }
        return distinct(Numbering.identity(elementCount), sets, weights);
    }

    static <E> SetFamily<E> distinct(List<E> elements, int[][] sets, List<BigDecimal> weights) {
        int[] classes = Sets.classes(elements.size(), sets);
        int[] firsts = bestOfEach(classes, (one, other) -> 0);
        Sets distinct = new Sets(
                elements.size(),
                IntStream.of(firsts).mapToObj(set -> sets[set].clone()).toArray(int[][]::new));
        Weigher weigher = null;
        if (!weights.isEmpty() || sets.length == 0) {
            List<BigDecimal> given = Weights.checked(weights, sets.length, "sets");
            weigher = weighing -> {
                Direction preference = weighing.preference();
                int[] best = bestOfEach(classes, (one, other) -> preference.compare(given.get(one), given.get(other)));
                return new Traced<>(
                        new WeightedFamily(distinct, Numbering.select(given, best)), set -> new int[] {best[set]});
            };
        }
        return new SetFamily<>(
                elements,
                new Traced<>(distinct, set -> new int[] {firsts[set]}),
                sets.length - firsts.length,
                weigher,
                NO_TWINS,
                WHOLE);
    }

    /** For each class of equal sets, the index of the first of its best. */
    private static int[] bestOfEach(int[] classes, IntBinaryOperator comparison) {
        int[] best = new int[classes.length];
        int count = 0;
        for (int set = 0; set < classes.length; set++) {
            if (classes[set] == count) {
                best[count++] = set;
            } else if (comparison.applyAsInt(set, best[classes[set]]) > 0) {
                best[classes[set]] = set;
            }
        }
        return Arrays.copyOf(best, count);
    }

    /** {@return the number of elements} */
    public int elementCount() {
        return elements.size();
    }

    /** {@return the number of sets} */
    public int size() {
        return sets.value().size();
    }

    /** {@return how many repeats of a set were dropped} */
    public int droppedRepeats() {
        return droppedRepeats;
    }

    List<E> elements() {
        return elements;
    }

    Traced<Sets> sets() {
        return sets;
    }

    Traced<Twins> twins(Weighing weighing, Run run) {
        return twinFinder.find(weighing, run);
    }

    Traced<WeightedFamily> weights(Weighing weighing) {
        if (weigher == null) {
            throw new IllegalArgumentException("the sets have no weights");
        }
        return weigher.weigh(weighing);
    }

    int enoughFor() {
        return enoughFor;
    }
}
