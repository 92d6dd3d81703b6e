package narrowsieve.internal.search;

import java.util.Arrays;

/** Numbers distinct longs from 0, in the order of their arrival. */
public final class LongIndex {
    private long[] keys = new long[8];
    private int[] numbersPlusOne = new int[32];
    private int size;

    /** The key's number, which is the old {@link #size()} if the key is new. */
    public int add(long key) {
        int cell = cell(key);
        if (numbersPlusOne[cell] != 0) {
            return numbersPlusOne[cell] - 1;
        }
        keys[size] = key;
        numbersPlusOne[cell] = ++size;
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            numbersPlusOne = new int[4 * size];
            for (int i = 0; i < size; i++) {
                numbersPlusOne[cell(keys[i])] = i + 1;
            }
        }
        return size - 1;
    }

    /** The key's number, or -1. */
    public int indexOf(long key) {
        return numbersPlusOne[cell(key)] - 1;
    }

    public boolean contains(long key) {
        return numbersPlusOne[cell(key)] != 0;
    }

    public int size() {
        return size;
    }

    public long bytes() {
        return 8L * keys.length + 4L * numbersPlusOne.length;
    }

    private int cell(long key) {
        int mask = numbersPlusOne.length - 1;
        int cell = hash(key) & mask;
        while (numbersPlusOne[cell] != 0 && keys[numbersPlusOne[cell] - 1] != key) {
            cell = (cell + 1) & mask;
        }
        return cell;
    }

    public static int hash(long key) {
        long mixed = key * 0x9E3779B97F4A7C15L;
        return (int) (((mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L) >>> 32);
    }
}
