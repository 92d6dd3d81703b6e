package narrowsieve.internal.search;

import java.util.Arrays;
import narrowsieve.internal.run.Fingerprint;

/**
 * Remembers a positive number for states that a search has exhausted. A new state may push out an old one, but whole
 * states are compared, so a hit is never wrong.
 */
public final class StateTable {
    private static final long MOST_BYTES = 32L << 20;

    private final int width;
    private final long mostSlots;
    private long[] states;
    private int[] values;
    private int filled;

    /** Each state is {@code width} words. The table starts small, and grows to at most about {@code bytes}. */
    public StateTable(int width, long bytes) {
        this.width = width;
        mostSlots = Math.min(bytes, MOST_BYTES) / (8L * width + 4);
        values = new int[16];
        states = new long[values.length * width];
    }

    /** The number stored for the state that starts at {@code offset}, or 0. */
    public int get(long[] words, int offset) {
        int slot = slot(words, offset);
        return Arrays.equals(states, slot * width, (slot + 1) * width, words, offset, offset + width)
                ? values[slot]
                : 0;
    }

    public void put(long[] words, int offset, int value) {
        if (3 * filled > values.length && 2L * values.length <= mostSlots) {
            grow();
        }
        store(words, offset, value);
    }

    private void store(long[] words, int offset, int value) {
        int slot = slot(words, offset);
        if (values[slot] == 0) {
            filled++;
        }
        values[slot] = value;
        System.arraycopy(words, offset, states, slot * width, width);
    }

    private void grow() {
        long[] oldStates = states;
        int[] oldValues = values;
        states = new long[2 * oldStates.length];
        values = new int[2 * oldValues.length];
        filled = 0;
        for (int slot = 0; slot < oldValues.length; slot++) {
            if (oldValues[slot] != 0) {
                store(oldStates, slot * width, oldValues[slot]);
            }
        }
    }

    private int slot(long[] words, int offset) {
        long hash = 0;
        for (int i = 0; i < width; i++) {
            hash = Fingerprint.mix(hash + words[offset + i]);
        }
        return (int) hash & (values.length - 1);
    }

    public long bytes() {
        return 8L * states.length + 4L * values.length;
    }
}
