package narrowsieve.internal.search;

import java.util.Arrays;

/**
 * A binary heap of numbers, the one with the least key first. Unlike an {@link ItemHeap}, it grows, and may hold a
 * number several times.
 */
public final class LongHeap {
    private long[] keys = new long[16];
    private int[] items = new int[16];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        size = 0;
    }

    public long firstKey() {
        return keys[0];
    }

    public void add(long key, int item) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            items = Arrays.copyOf(items, 2 * size);
        }
        int at = size++;
        for (; at > 0 && keys[(at - 1) / 2] > key; at = (at - 1) / 2) {
            put(at, (at - 1) / 2);
        }
        keys[at] = key;
        items[at] = item;
    }

    public int removeFirst() {
        int first = items[0];
        size--;
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
            if (keys[child] >= keys[size]) {
                break;
            }
            put(at, child);
            at = child;
        }
        put(at, size);
        return first;
    }

    private void put(int to, int from) {
        keys[to] = keys[from];
        items[to] = items[from];
    }
}
