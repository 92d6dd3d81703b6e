package narrowsieve.simd.internal;

import java.util.Arrays;

/** Evaluates forms on subsets that are not a block, by a table for each byte of the labels. */
final class SampleLoader implements FormLoader {
    private static final int ROWS = 1 << Byte.SIZE;

    private final Workspace space;
    private final int bits;
    private final int words;
    private final int tables;
    private final long[] parities;
    private final long[] planes;

    SampleLoader(Workspace space, int labels) {
        this.space = space;
        bits = space.field().bits();
        words = space.lanes() / Long.SIZE;
        tables = (labels + Byte.SIZE - 1) / Byte.SIZE;
        parities = new long[tables * ROWS * words];
        planes = new long[bits * words];
    }

    /** Gives lane i the subset number {@code first + i}. */
    void select(SmallSubsets subsets, int first, int count) {
        Arrays.fill(parities, 0);
        for (int lane = 0; lane < count; lane++) {
            for (long left = subsets.get(first + lane); left != 0; left &= left - 1) {
                int label = Long.numberOfTrailingZeros(left);
                parities[row(label / Byte.SIZE, 1 << (label % Byte.SIZE)) + lane / Long.SIZE] |= 1L << lane;
            }
        }
        for (int table = 0; table < tables; table++) {
            for (int labels = 1; labels < ROWS; labels++) {
                int lowest = row(table, Integer.lowestOneBit(labels));
                int others = row(table, labels & (labels - 1));
                for (int word = 0; word < words; word++) {
                    parities[row(table, labels) + word] = parities[lowest + word] ^ parities[others + word];
                }
            }
        }
    }

    @Override
    public void load(int to, Forms forms, int form) {
        for (int plane = 0; plane < bits; plane++) {
            long labels = forms.planes()[form * bits + plane];
            int at = plane * words;
            Arrays.fill(planes, at, at + words, labels >> (Long.SIZE - 1));
            labels &= ~Forms.CONSTANT_TERM;
            for (int table = 0; table < tables; table++) {
                int row = row(table, (int) (labels >>> (table * Byte.SIZE)) & (ROWS - 1));
                for (int word = 0; word < words; word++) {
                    planes[at + word] ^= parities[row + word];
                }
            }
        }
        space.loadPlanes(to, planes);
    }

    private int row(int table, int labels) {
        return (table * ROWS + labels) * words;
    }
}
