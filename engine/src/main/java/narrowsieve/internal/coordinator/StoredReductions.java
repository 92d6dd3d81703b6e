package narrowsieve.internal.coordinator;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import narrowsieve.internal.run.Journal;
import narrowsieve.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * A checkpoint's record of what a question's reductions left, as some lists of numbers. A sieve's sums belong to one
 * part, numbering included. With this record a resumed run gets the same parts, however the reductions have changed.
 *
 * <p>The entry's array has each list's length, and then pairs of a difference between neighbours and how often it occurs
 * in a row. The first number's neighbour is 0.
 */
public final class StoredReductions {
    private final Journal journal;
    private final long key;

    public StoredReductions(Question question, Run run) {
        journal = run.journal();
        key = StoredOutcome.key("reductions", question, run);
    }

    /** Null if nothing is stored. */
    public @Nullable List<int[]> read() {
        Journal.Progress entry = journal.progress(key);
        if (entry == null) {
            return null;
        }
        List<int[]> lists = new ArrayList<>();
        for (IntBuffer values = IntBuffer.wrap(entry.nonzeroSums()); values.hasRemaining(); ) {
            int[] list = new int[values.get()];
            for (int i = 0; i < list.length; ) {
                int difference = values.get();
                for (int end = i + values.get(); i < end; i++) {
                    list[i] = (i == 0 ? 0 : list[i - 1]) + difference;
                }
            }
            lists.add(list);
        }
        return lists;
    }

    public void write(List<int[]> lists) {
        if (!journal.isKept()) {
            return;
        }
        IntStream.Builder values = IntStream.builder();
        for (int[] list : lists) {
            values.add(list.length);
            for (int start = 0, end = 1; start < list.length; start = end++) {
                int difference = list[start] - (start == 0 ? 0 : list[start - 1]);
                while (end < list.length && list[end] - list[end - 1] == difference) {
                    end++;
                }
                values.add(difference).add(end - start);
            }
        }
        journal.put(key, new Journal.Progress(0, 0, values.build().toArray()));
    }
}
