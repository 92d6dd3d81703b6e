package narrowsieve.cli.input;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;

/** Numbers names in order of first appearance. They lie end to end in one byte array, with no object for each. */
final class NameTable implements Names {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    /** Varies between runs, so that no file makes names collide every time. It does not affect the numbering. */
    private final long salt = System.nanoTime() * GOLDEN_RATIO;

    /** Open addressing: a name's key in the high half, its index plus one in the low half, 0 when free. */
    private long[] slots = new long[64];

    private byte[] text = new byte[256];
    private int[] starts = new int[32];
    private int size;

    /** The index of the name in {@code bytes[from, to)}, which is added if it is new. */
    int add(byte[] bytes, int from, int to) {
        int key = key(bytes, from, to);
        int slot = find(key, bytes, from, to);
        if (slots[slot] != 0) {
            return (int) slots[slot] - 1;
        }
        append(bytes, from, to);
        slots[slot] = (long) key << 32 | size;
        if (size > slots.length / 2) {
            rehash();
        }
        return size - 1;
    }

    int add(String name) {
        byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
        return add(bytes, 0, bytes.length);
    }

    int indexOf(byte[] bytes, int from, int to) {
        return (int) slots[find(key(bytes, from, to), bytes, from, to)] - 1;
    }

    @Override
    public int indexOf(String name) {
        byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
        int index = indexOf(bytes, 0, bytes.length);
        if (index >= 0) {
            return index;
        }
        bytes = LineCleaner.composed(name).getBytes(StandardCharsets.UTF_8);
        return indexOf(bytes, 0, bytes.length);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public String name(int index) {
        Objects.checkIndex(index, size);
        return Text.decode(text, starts[index], starts[index + 1]);
    }

    /** The value of a name that is a plain whole number, or -1. */
    int number(int index) {
        return Text.wholeNumber(text, starts[index], starts[index + 1]);
    }

    /** A plain number is its own key, which spares comparing bytes. Any other name has a negative hash. */
    private int key(byte[] bytes, int from, int to) {
        int number = Text.wholeNumber(bytes, from, to);
        if (number >= 0) {
            return number;
        }
        long hash = salt;
        for (int i = from; i < to; i++) {
            hash = Long.rotateLeft((hash ^ bytes[i]) * GOLDEN_RATIO, 29);
        }
        return (int) (hash * GOLDEN_RATIO >>> 32) | Integer.MIN_VALUE;
    }

    private int home(int key) {
        long mixed = (key + salt) * GOLDEN_RATIO;
        return (int) ((mixed ^ mixed >>> 32) * GOLDEN_RATIO >>> 32) & (slots.length - 1);
    }

    private int find(int key, byte[] bytes, int from, int to) {
        int slot = home(key);
        for (long entry = slots[slot]; entry != 0; entry = slots[slot]) {
            int next = (int) entry;
            if ((int) (entry >> 32) == key
                    && (key >= 0 || Arrays.equals(text, starts[next - 1], starts[next], bytes, from, to))) {
                break;
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private void append(byte[] bytes, int from, int to) {
        int start = starts[size];
        long end = (long) start + to - from;
        if (end > text.length) {
            text = Arrays.copyOf(text, Limits.grown(text.length, end));
        }
        if (size + 1 == starts.length) {
            starts = Arrays.copyOf(starts, Limits.grown(starts.length, size + 2L));
        }
        System.arraycopy(bytes, from, text, start, to - from);
        starts[++size] = (int) end;
    }

    private void rehash() {
        long[] old = slots;
        slots = new long[Limits.grown(old.length, 2L * old.length)];
        for (long entry : old) {
            if (entry != 0) {
                int slot = home((int) (entry >> 32));
                while (slots[slot] != 0) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = entry;
            }
        }
    }
}
