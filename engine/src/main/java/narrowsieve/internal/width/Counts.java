package narrowsieve.internal.width;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** An array of natural numbers, each in the same number of 63-bit limbs, lowest first. */
final class Counts {
    private static final int LIMB_BITS = 63;
    private static final long LIMB = Long.MAX_VALUE;

    private long[] limbs = {};
    private int stride = 1;

    /** No number is longer than this. */
    private int bits;

    /** Empties the array, and makes each number long enough for a sum of {@code terms} products from a and b. */
    void resetFor(Counts a, Counts b, long terms) {
        stride = (a.bits + b.bits + bitLength(terms)) / LIMB_BITS + 1;
        bits = 0;
    }

    void resetLike(Counts other) {
        stride = other.stride;
        bits = 0;
    }

    void setOnes(int size) {
        stride = 1;
        bits = 1;
        reserve(size);
        Arrays.fill(limbs, 0, size, 1);
    }

    void setZero(int index) {
        reserve(index + 1);
        for (int i = index * stride; i < (index + 1) * stride; i++) {
            limbs[i] = 0;
        }
    }

    /** Adds a[i] b[j] to a number. It must then be passed through {@link #copy} before it serves as a factor. */
    void addProduct(int index, Counts a, int i, Counts b, int j) {
        int target = index * stride;
        if (stride == 1) {
            limbs[target] += a.limbs[i * a.stride] * b.limbs[j * b.stride];
            return;
        }
        int lengthOfA = a.length();
        for (int q = 0; q < b.length(); q++) {
            long factor = b.limbs[j * b.stride + q];
            long carry = 0;
            for (int p = 0; p < lengthOfA || carry != 0; p++) {
                long limb = p < lengthOfA ? a.limbs[i * a.stride + p] : 0;
                long low = limb * factor;
                long high = Math.multiplyHigh(limb, factor) << 1 | low >>> LIMB_BITS;
                long sum = limbs[target + p + q] + (low & LIMB);
                long carried = (sum & LIMB) + carry;
                limbs[target + p + q] = carried & LIMB;
                carry = high + (sum >>> LIMB_BITS) + (carried >>> LIMB_BITS);
            }
        }
    }

    /** The source has the same stride. */
    void copy(int index, Counts source, int from) {
        reserve(index + 1);
        for (int p = 0; p < stride; p++) {
            long limb = source.limbs[from * stride + p];
            limbs[index * stride + p] = limb;
            if (limb != 0) {
                bits = Math.max(bits, p * LIMB_BITS + bitLength(limb));
            }
        }
    }

    /** The pieces have the same stride. */
    void makeRoomFor(List<Counts> pieces, int size) {
        stride = pieces.get(0).stride;
        bits = pieces.stream().mapToInt(piece -> piece.bits).max().orElseThrow();
        limbs = size * stride <= limbs.length ? limbs : new long[(size + size / 4) * stride];
    }

    void copyIn(Counts piece, int first, int size) {
        System.arraycopy(piece.limbs, 0, limbs, first * stride, size * stride);
    }

    BigInteger get(int index) {
        BigInteger value = BigInteger.ZERO;
        for (int p = stride - 1; p >= 0; p--) {
            value = value.shiftLeft(LIMB_BITS).add(BigInteger.valueOf(limbs[index * stride + p]));
        }
        return value;
    }

    /** The limbs that the longest number needs. */
    int length() {
        return (bits + LIMB_BITS - 1) / LIMB_BITS;
    }

    long bytes() {
        return 8L * limbs.length;
    }

    private void reserve(int size) {
        if (size * stride > limbs.length) {
            limbs = Arrays.copyOf(limbs, Math.max(2 * limbs.length, size * stride));
        }
    }

    private static int bitLength(long value) {
        return Long.SIZE - Long.numberOfLeadingZeros(value);
    }
}
