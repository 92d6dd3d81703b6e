package narrowsieve;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import narrowsieve.internal.pack.Sets;

/**
 * An immutable family of sets over the caller's own elements, which are told apart by {@code equals}. Sets may differ
 * in size. A repeat of a set is dropped and counted, except that every empty set is kept, since each counts in a
 * packing.
 *
 * @param <E> the element type
 */
public final class SetFamily<E> {
    private final List<E> elements;
    private final Sets sets;
    private final int droppedRepeats;

    SetFamily(List<E> elements, Sets sets, int droppedRepeats) {
        this.elements = elements;
        this.sets = sets;
        this.droppedRepeats = droppedRepeats;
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
        Numbering<E> numbering = new Numbering<>();
        elements.forEach(numbering::numberOf);
        int[][] numbered = sets.stream()
                .map(set -> set.stream().mapToInt(numbering::numberOf).toArray())
                .toArray(int[][]::new);
        return distinct(numbering.objects(), numbered);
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
        if (elementCount < 0) {
            throw new IllegalArgumentException("the element count must be 0 or more");
        }
        return distinct(Numbering.identity(elementCount), sets);
    }

    static <E> SetFamily<E> distinct(List<E> elements, int[][] sets) {
        Sets distinct = Sets.distinct(elements.size(), sets);
        return new SetFamily<>(elements, distinct, sets.length - distinct.size());
    }

    /** {@return the number of elements} */
    public int elementCount() {
        return elements.size();
    }

    /** {@return the number of sets} */
    public int size() {
        return sets.size();
    }

    /** {@return how many repeats of a set were dropped} */
    public int droppedRepeats() {
        return droppedRepeats;
    }

    List<E> elements() {
        return elements;
    }

    Sets sets() {
        return sets;
    }

    List<List<E>> select(int[] indices) {
        return Arrays.stream(indices)
                .sorted()
                .mapToObj(index ->
                        Arrays.stream(sets.get(index)).mapToObj(elements::get).toList())
                .toList();
    }
}
