package narrowsieve.simd.internal;

import java.util.Arrays;

/**
 * The lanes of a block that count in sums. The lanes may be cut into equal <em>slots</em> of whole words, each of which
 * holds the same subsets for a trial of its own.
 */
final class SummedLanes {
    private final long[] masks;
    private final int slotWords;
    private long first;
    private boolean all = true;

    SummedLanes(int words, int slots) {
        masks = new long[words];
        slotWords = words / slots;
        Arrays.fill(masks, -1);
    }

    /** Of the subsets from {@code newFirst} on, those from {@code from} up to {@code to}. */
    void select(long newFirst, long from, long to) {
        first = newFirst;
        all = slotWords == masks.length && from <= first && to >= first + (long) Long.SIZE * slotWords;
        for (int word = 0; word < slotWords; word++) {
            masks[word] = lanesBelow(to, word) & ~lanesBelow(from, word);
        }
    }

    /** Says whether any lanes are left. */
    boolean dropBelow(long subset) {
        all &= subset <= first;
        long left = 0;
        for (int word = 0; word < slotWords; word++) {
            masks[word] &= ~lanesBelow(subset, word);
            left |= masks[word];
        }
        return left != 0;
    }

    boolean areAll() {
        return all;
    }

    /** Of one slot of the batch at an array offset. */
    int sum(long[] memory, int batch, int bits, int slot) {
        int sum = 0;
        for (int plane = 0; plane < bits; plane++) {
            int at = batch + plane * masks.length + slot * slotWords;
            long folded = 0;
            for (int word = 0; word < slotWords; word++) {
                folded ^= memory[at + word] & masks[word];
            }
            sum |= (Long.bitCount(folded) & 1) << plane;
        }
        return sum;
    }

    private long lanesBelow(long subset, int word) {
        long howMany = subset - first - (long) Long.SIZE * word;
        return howMany <= 0 ? 0 : howMany >= Long.SIZE ? -1 : (1L << howMany) - 1;
    }
}
