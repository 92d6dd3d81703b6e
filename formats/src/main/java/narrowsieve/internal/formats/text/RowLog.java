package narrowsieve.internal.formats.text;

import java.nio.charset.StandardCharsets;
import java.util.Objects;
import narrowsieve.internal.formats.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Records the lines and names of items as they are read. Lines are kept as runs with one step, so a file with an edge on
 * each line, or on every fourth, is a single run.
 */
public final class RowLog implements Rows {
    /** For each run before the open one: its first index, its first line and its step. */
    private final IntList runs = new IntList();

    private int firstIndex;
    private int firstLine;
    private int step;
    private int nextLine;
    private int size;
    private @Nullable PackedNames names;

    /** Adds an item, whose line is 0 if it has none. */
    public void add(long line) {
        int known = line <= Integer.MAX_VALUE ? (int) line : 0;
        if (known != nextLine) {
            leaveRun(known);
        }
        nextLine = known + step;
        size++;
    }

    /** Names the item that was added last. An empty name is none. */
    public void nameLast(byte[] bytes, int from, int to) {
        if (from < to) {
            if (names == null) {
                names = new PackedNames();
            }
            names.put(size - 1, bytes, from, to);
        }
    }

    public void nameLast(@Nullable String name) {
        if (name != null) {
            byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
            nameLast(bytes, 0, bytes.length);
        }
    }

    public int size() {
        return size;
    }

    /** Call this after the last item. */
    public Rows finish() {
        return isEmpty() ? Rows.NONE : this;
    }

    @Override
    public long line(int index) {
        if (Objects.checkIndex(index, size) >= firstIndex) {
            return firstLine + (long) step * (index - firstIndex);
        }
        int low = 0;
        for (int high = runs.size() / 3 - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (runs.get(3 * middle) <= index) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return runs.get(3 * low + 1) + (long) runs.get(3 * low + 2) * (index - runs.get(3 * low));
    }

    @Override
    public @Nullable String name(int index) {
        Objects.checkIndex(index, size);
        return names == null ? null : names.get(index);
    }

    @Override
    public boolean isEmpty() {
        return names == null && firstIndex == 0 && firstLine == 0 && step == 0;
    }

    @Override
    public boolean hasNames() {
        return names != null;
    }

    /** A run's second item sets its step. */
    private void leaveRun(int line) {
        if (size == firstIndex + 1) {
            step = line - firstLine;
            return;
        }
        if (size > 0) {
            runs.add(firstIndex);
            runs.add(firstLine);
            runs.add(step);
        }
        firstIndex = size;
        firstLine = line;
        step = 0;
    }
}
