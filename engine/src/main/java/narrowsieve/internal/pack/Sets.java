package narrowsieve.internal.pack;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import narrowsieve.internal.run.Fingerprint;

/** A list of sets over the numbers below {@code elementCount}. Nobody changes the arrays once they are here. */
public final class Sets implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int elementCount;
    private final int[][] sets;

    public Sets(int elementCount, int[][] sets) {
        this.elementCount = elementCount;
        this.sets = sets;
    }

    /**
     * Numbers the distinct sets in the order of their first appearance, and gives each set's number. Empty sets all differ:
     * they are disjoint from each other, so each counts in a packing.
     *
     * @throws IllegalArgumentException if a set repeats an element, or has one out of range
     */
    public static int[] classes(int elementCount, int[][] sets) {
        Map<Content, Integer> seen = new HashMap<>();
        int[] classes = new int[sets.length];
        for (int index = 0, count = 0; index < sets.length; index++) {
            int[] sorted = sets[index].clone();
            Arrays.sort(sorted);
            for (int i = 0; i < sorted.length; i++) {
                if (sorted[i] < 0 || sorted[i] >= elementCount) {
                    throw new IllegalArgumentException("the set at index " + index + " has an element out of range");
                }
                if (i > 0 && sorted[i] == sorted[i - 1]) {
                    throw new IllegalArgumentException("the set at index " + index + " repeats an element");
                }
            }
            Integer earlier = sorted.length == 0 ? null : seen.putIfAbsent(new Content(sorted), count);
            classes[index] = earlier == null ? count++ : earlier;
        }
        return classes;
    }

    public int elementCount() {
        return elementCount;
    }

    public int size() {
        return sets.length;
    }

    public int[] get(int index) {
        return sets[index];
    }

    public int largestSize() {
        int largest = 0;
        for (int[] set : sets) {
            largest = Math.max(largest, set.length);
        }
        return largest;
    }

    /** The sum of the sets' sizes. */
    public long total() {
        long total = 0;
        for (int[] set : sets) {
            total += set.length;
        }
        return total;
    }

    /** The sets at some indices, over the same elements. */
    public Sets select(int[] indices) {
        int[][] selected = new int[indices.length][];
        for (int i = 0; i < indices.length; i++) {
            selected[i] = sets[indices[i]];
        }
        return new Sets(elementCount, selected);
    }

    public Fingerprint addTo(Fingerprint fingerprint) {
        return fingerprint.add(elementCount).add(sets);
    }

    private static final class Content {
        private final int[] sorted;

        Content(int[] sorted) {
            this.sorted = sorted;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Content content && Arrays.equals(sorted, content.sorted);
        }

        @Override
        public int hashCode() {
            return Long.hashCode(new Fingerprint().add(sorted).value());
        }
    }

    /** Whether a set has one of some elements. */
    public boolean meets(int set, BitSet elements) {
        for (int element : get(set)) {
            if (elements.get(element)) {
                return true;
            }
        }
        return false;
    }

    /** No packing has more sets, by the sizes of the smallest. */
    public int mostDisjoint() {
        int count = 0;
        long elements = 0;
        for (int size : Arrays.stream(sets).mapToInt(set -> set.length).sorted().toArray()) {
            elements += size;
            count += elements <= elementCount ? 1 : 0;
        }
        return count;
    }
}
