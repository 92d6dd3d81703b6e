package narrowsieve.internal.weights;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import narrowsieve.internal.run.Stopped;

/** The best few distinct solutions so far, by their exact weights. */
final class Leaders {
    /** {@code form} is the witness's canonical form. */
    @SuppressWarnings("ArrayRecordComponent") // compared only by the set's order
    record Entry(int[] witness, int[] form, BigDecimal weight) {}

    private final WeightedQuestion question;
    private final Direction direction;
    private final long memoryLimit;
    private final NavigableSet<Entry> entries;
    private int capacity = 1;
    private long bytes;

    Leaders(WeightedQuestion question, Direction direction, long memoryLimit) {
        this.question = question;
        this.direction = direction;
        this.memoryLimit = memoryLimit;
        entries = new TreeSet<>(
                Comparator.comparing(Entry::weight, direction.reversed()).thenComparing(Entry::form, Arrays::compare));
    }

    /** At first there is room for one. */
    void makeRoomFor(int count) {
        capacity = count;
    }

    /** Takes a solution in a range if it is new, and there is room or it beats the last. Returns whether it did. */
    boolean offer(int[] witness, WeightRange range) {
        BigDecimal weight = question.weightOf(witness);
        boolean isWanted = range.contains(weight) && (!isFull() || direction.compare(weight, last().weight()) > 0);
        if (!isWanted || !entries.add(new Entry(witness, question.canonical().apply(witness), weight))) {
            return false;
        }
        if (entries.size() > capacity) {
            entries.pollLast();
        } else if (capacity > 1) {
            // The caller gets each in its own objects too.
            bytes += 400 + 40L * witness.length + weight.precision();
            if (bytes > memoryLimit) {
                throw new Stopped("so many solutions do not fit in the memory limit");
            }
        }
        return true;
    }

    boolean isFull() {
        return entries.size() == capacity;
    }

    int size() {
        return entries.size();
    }

    Entry first() {
        return entries.first();
    }

    Entry last() {
        return entries.last();
    }

    /** How many are at least as good as a weight. */
    int countDownTo(BigDecimal weight) {
        return (int) entries.stream()
                .takeWhile(entry -> direction.compare(entry.weight(), weight) >= 0)
                .count();
    }

    /** The best first. */
    List<int[]> witnesses() {
        return entries.stream().map(Entry::witness).toList();
    }
}
