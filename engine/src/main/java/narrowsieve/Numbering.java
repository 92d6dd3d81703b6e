package narrowsieve;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;

/** Numbers a caller's objects in order of first appearance. */
final class Numbering<T> {
    private final Map<T, Integer> numbers = new HashMap<>();
    private final List<T> objects = new ArrayList<>();

    int numberOf(T object) {
        return numbers.computeIfAbsent(Objects.requireNonNull(object), added -> {
            objects.add(added);
            return objects.size() - 1;
        });
    }

    List<T> objects() {
        return List.copyOf(objects);
    }

    /** The objects with some numbers, as an unmodifiable list. */
    static <T> List<T> select(List<T> objects, int[] numbers) {
        List<T> selected = new ArrayList<>(numbers.length);
        for (int number : numbers) {
            selected.add(objects.get(number));
        }
        return Collections.unmodifiableList(selected);
    }

    /** The numbers below {@code size} as their own names, in constant memory. */
    static List<Integer> identity(int size) {
        return new Range(size);
    }

    static final class Range extends AbstractList<Integer> implements RandomAccess {
        private final int size;

        Range(int size) {
            this.size = size;
        }

        @Override
        public Integer get(int index) {
            return Objects.checkIndex(index, size);
        }

        @Override
        public int indexOf(Object object) {
            return object instanceof Integer number && number >= 0 && number < size ? number : -1;
        }

        @Override
        public int size() {
            return size;
        }
    }
}
