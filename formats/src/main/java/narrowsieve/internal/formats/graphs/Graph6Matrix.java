package narrowsieve.internal.formats.graphs;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import narrowsieve.internal.formats.edges.EdgeCollector;

/** The adjacency matrix of one graph6 or digraph6 line, as bits in an array that the next line uses again. */
final class Graph6Matrix {
    private static final long ONES = 0x0101_0101_0101_0101L;
    private static final long INVALID = 0xC0C0_C0C0_C0C0_C0C0L;

    private long[] matrix = new long[1];
    private int words;

    /** digraph6 has a square, and graph6 a triangle. */
    static long bits(boolean square, long vertices) {
        return square ? vertices * vertices : vertices * (vertices - 1) / 2;
    }

    long[] words() {
        return matrix;
    }

    /** Empties the matrix, with room for a triangle and its diagonal. */
    long[] cleared(int vertices) {
        reserve(vertices * (vertices + 1) / 2 / Long.SIZE + 1);
        Arrays.fill(matrix, 0, words, 0);
        return matrix;
    }

    /** Returns false if a character is invalid, or a bit is set after the first {@code bits}. */
    boolean read(byte[] text, int from, int to, long bits) {
        reserve((int) ((to - from) * 6L / Long.SIZE) + 1);
        return unpack(inWords(text, text.length), from, to - from, matrix, 0) == 0
                && (text[to - 1] - Graph6Reader.BIAS & padding(to - from, bits)) == 0;
    }

    /**
     * Reads the lines after the one in {@code text[start, end)} for as long as they are valid, have its length and its part
     * before {@code body}, and have no loop. Returns how many.
     */
    static int readAlike(ByteBuffer text, int start, int body, int end, int vertices, boolean square, long[] matrices) {
        int bits = (int) bits(square, vertices);
        int size = (bits + Long.SIZE - 1) / Long.SIZE;
        int step = end - start + 1;
        int padding = padding(end - body, bits);
        // A matrix's last characters may spill into one more word.
        int most = Math.min((matrices.length - 1) / Math.max(1, size), (text.limit() - Long.BYTES - end) / step);
        long headMask = -1L >>> (Long.SIZE - Byte.SIZE * (body - start));
        long head = most > 0 ? text.getLong(start) : 0;
        int count = 0;
        for (int shift = step; count < most; count++, shift += step) {
            long faults = ((text.getLong(start + shift) ^ head) & headMask)
                    | (text.get(end + shift) ^ '\n')
                    | ((text.get(end + shift - 1) - Graph6Reader.BIAS) & padding)
                    | unpack(text, body + shift, end - body, matrices, count * size);
            if (faults != 0 || (square && hasLoop(matrices, count * size, vertices))) {
                break;
            }
        }
        return count;
    }

    static ByteBuffer inWords(byte[] text, int length) {
        return ByteBuffer.wrap(text, 0, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The bits of the last character that stand for no edge. */
    private static int padding(int characters, long bits) {
        return (1 << (int) (characters * 6L - bits)) - 1;
    }

    /** Takes eight characters at a time. Returns 0 if they are all valid. */
    private static long unpack(ByteBuffer text, int from, int characters, long[] out, int firstWord) {
        if (characters <= Long.BYTES) {
            long sixes = characters == 0 ? 0 : sixes(text, from, characters);
            out[firstWord] = firstBitLowest(sixes);
            return sixes & INVALID;
        }
        long faults = 0;
        long word = 0;
        int index = firstWord;
        int filled = 0;
        for (int left = characters, at = from; left > 0; left -= Long.BYTES, at += Long.BYTES) {
            int taken = Math.min(left, Long.BYTES);
            long sixes = sixes(text, at, taken);
            faults |= sixes & INVALID;
            long bits = firstBitLowest(sixes);
            word |= bits << filled;
            filled += 6 * taken;
            if (filled >= Long.SIZE) {
                out[index++] = word;
                filled -= Long.SIZE;
                word = bits >>> (6 * taken - filled);
            }
        }
        out[index] = word;
        return faults;
    }

    /** The values of one to eight characters, a byte for each. Plus one, the valid ones start with the bits 01. */
    private static long sixes(ByteBuffer text, int at, int count) {
        return (eightBytes(text, at) + ONES ^ 0x40 * ONES) & -1L >>> (Long.SIZE - Byte.SIZE * count);
    }

    private static long eightBytes(ByteBuffer text, int at) {
        if (at + Long.BYTES <= text.limit()) {
            return text.getLong(at);
        }
        long bytes = 0;
        for (int i = text.limit() - 1; i >= at; i--) {
            bytes = bytes << Byte.SIZE | (text.get(i) & 0xFF);
        }
        return bytes;
    }

    /** Reverses the six bits in each byte, and closes the gaps between the bytes. */
    private static long firstBitLowest(long sixes) {
        long x = (sixes & 0x07 * ONES) << 3 | (sixes >>> 3 & 0x07 * ONES);
        x = (x & 0x09 * ONES) << 2 | (x & 0x12 * ONES) | (x >>> 2 & 0x09 * ONES);
        x = (x & 0x003F_003F_003F_003FL) | (x >>> 2 & 0x0FC0_0FC0_0FC0_0FC0L);
        x = (x & 0x0000_0FFF_0000_0FFFL) | (x >>> 4 & 0x00FF_F000_00FF_F000L);
        return (x & 0xFF_FFFFL) | (x >>> 8 & 0xFFFF_FF00_0000L);
    }

    private void reserve(int length) {
        words = length;
        if (length > matrix.length) {
            matrix = new long[length];
        }
    }

    boolean hasLoop(int vertices) {
        return hasLoop(matrix, 0, vertices);
    }

    private static boolean hasLoop(long[] square, int firstWord, int vertices) {
        long loops = 0;
        for (int bit = 0; bit < vertices * vertices; bit += vertices + 1) {
            loops |= square[firstWord + (bit >> 6)] >>> bit;
        }
        return (loops & 1) != 0;
    }

    /** digraph6 has the whole matrix by rows, and graph6 the upper triangle by columns. */
    void list(EdgeCollector edges, int vertices, boolean square) {
        int major = 0;
        long majorStart = 0;
        for (int index = 0; index < words; index++) {
            for (long word = matrix[index]; word != 0; word &= word - 1) {
                long bit = (long) index * Long.SIZE + Long.numberOfTrailingZeros(word);
                while (bit - majorStart >= (square ? vertices : major)) {
                    majorStart += square ? vertices : major;
                    major++;
                }
                int minor = (int) (bit - majorStart);
                edges.pair(square ? major : minor, square ? minor : major, 0);
            }
        }
    }
}
