package narrowsieve.cli.output;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import narrowsieve.Answer;

/** How many instances had each order, answer and value. */
public final class Tally {
    private final SortedMap<Row, Long> counts = new TreeMap<>();
    private String orderName = "vertices";

    /** The value is negative if there is none. */
    record Row(int order, Answer answer, int value) implements Comparable<Row> {
        @Override
        public int compareTo(Row other) {
            if (order != other.order) {
                return Integer.compare(order, other.order);
            }
            return answer != other.answer ? answer.compareTo(other.answer) : Integer.compare(value, other.value);
        }
    }

    /** The value is negative if there is none. The best so far does not count as one. */
    public Tally add(InputSize size, Answer answer, int value, long count) {
        orderName = size.pointName();
        add(new Row(size.points(), answer, answer == Answer.YES ? value : -1), count);
        return this;
    }

    public void addAll(Tally other) {
        orderName = other.orderName;
        for (Map.Entry<Row, Long> row : other.counts.entrySet()) {
            add(row.getKey(), row.getValue());
        }
    }

    private void add(Row row, long count) {
        counts.put(row, counts.getOrDefault(row, 0L) + count);
    }

    String orderName() {
        return orderName;
    }

    Map<Row, Long> counts() {
        return Collections.unmodifiableMap(counts);
    }
}
