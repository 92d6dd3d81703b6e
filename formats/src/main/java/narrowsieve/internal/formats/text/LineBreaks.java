package narrowsieve.internal.formats.text;

import java.nio.ByteBuffer;

/** A line ends at a line feed, a carriage return, or the two together. */
final class LineBreaks {
    private static final long ONES = 0x0101_0101_0101_0101L;
    private static final long LOW_BITS = 0x7F * ONES;

    private LineBreaks() {}

    static boolean isBreak(byte b) {
        return b == '\n' || b == '\r';
    }

    /** One thread counts for all the others, so it takes eight bytes at a time. */
    static int count(byte[] bytes, int length) {
        ByteBuffer words = ByteBuffer.wrap(bytes);
        int wholeWords = length & -Long.BYTES;
        int lineFeeds = 0;
        long returns = 0;
        for (int i = 0; i < wholeWords; i += Long.BYTES) {
            long word = words.getLong(i);
            lineFeeds += Long.bitCount(zeroBytes(word ^ '\n' * ONES));
            returns |= zeroBytes(word ^ '\r' * ONES);
        }
        return returns == 0 ? lineFeeds + countEach(bytes, wholeWords, length) : countEach(bytes, 0, length);
    }

    /** The high bit of each byte that is zero. */
    private static long zeroBytes(long word) {
        return ~((word & LOW_BITS) + LOW_BITS | word | LOW_BITS);
    }

    private static int countEach(byte[] bytes, int from, int to) {
        int breaks = 0;
        for (int i = from; i < to; i++) {
            breaks += bytes[i] == '\r' || (bytes[i] == '\n' && (i == 0 || bytes[i - 1] != '\r')) ? 1 : 0;
        }
        return breaks;
    }
}
