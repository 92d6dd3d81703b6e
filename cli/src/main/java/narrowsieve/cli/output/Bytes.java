package narrowsieve.cli.output;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Output as bytes. Large amounts are printed from the array that they were built in, which then goes back to its builder.
 * Copies would outlive the young generation while a slow reader is waited for, and fill the heap.
 */
public final class Bytes {
    private static final int WORTH_COPYING = 1 << 14;

    private final @Nullable Queue<Bytes> spares;
    private byte[] bytes;
    private int length;

    private Bytes(byte[] bytes, int length, @Nullable Queue<Bytes> spares) {
        this.bytes = bytes;
        this.length = length;
        this.spares = spares;
    }

    public static Bytes of(String text) {
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        return new Bytes(encoded, encoded.length, null);
    }

    /** Something to append to, which is one of the spares if there are any. */
    public static Bytes empty(Queue<Bytes> spares) {
        Bytes spare = spares.poll();
        return spare != null ? spare : new Bytes(new byte[0], 0, spares);
    }

    /** The appends that follow must not add more than this, unless they make room themselves. */
    void makeRoom(int more) {
        if (more > bytes.length - length) {
            bytes = Arrays.copyOf(bytes, length + length / 2 + more);
        }
    }

    /** Makes room, and for one more character. */
    public Bytes append(byte[] text, int start, int count) {
        makeRoom(count + 1);
        System.arraycopy(text, start, bytes, length, count);
        length += count;
        return this;
    }

    /** The character is ASCII. */
    public Bytes append(char c) {
        bytes[length++] = (byte) c;
        return this;
    }

    /** The number is not negative. */
    Bytes number(long number) {
        if (number < 10) {
            bytes[length++] = (byte) ('0' + number);
            return this;
        }
        int end = length;
        for (long left = number; left > 0; left /= 10) {
            end++;
        }
        long left = number;
        for (int at = end - 1; at >= length; at--, left /= 10) {
            bytes[at] = (byte) ('0' + left % 10);
        }
        length = end;
        return this;
    }

    /** Ends the appending, and returns the output. */
    public Bytes finish() {
        if (length > WORTH_COPYING) {
            return this;
        }
        Bytes copy = new Bytes(Arrays.copyOf(bytes, length), length, null);
        handBack();
        return copy;
    }

    public int memory() {
        return bytes.length;
    }

    /** Prints the output, which cannot be used afterwards. */
    public void printTo(Results results) {
        results.print(bytes, length);
        handBack();
    }

    private void handBack() {
        if (spares != null) {
            length = 0;
            spares.add(this);
        }
    }
}
