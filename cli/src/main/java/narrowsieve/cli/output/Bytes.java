package narrowsieve.cli.output;

import java.util.Arrays;

/** Output that is built as bytes, in an array that is used again. */
public final class Bytes {
    private byte[] bytes = new byte[1 << 12];
    private int length;

    /** The appends that follow must not add more than this, unless they make room themselves. */
    void makeRoom(int more) {
        if (more > bytes.length - length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + more));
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

    /** Returns what was appended, and starts again. */
    public byte[] take() {
        byte[] taken = Arrays.copyOf(bytes, length);
        length = 0;
        return taken;
    }
}
