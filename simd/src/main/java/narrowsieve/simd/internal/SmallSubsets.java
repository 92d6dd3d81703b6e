package narrowsieve.simd.internal;

/** The subsets of the labels up to some size, numbered by size and then by their highest labels. */
final class SmallSubsets {
    private final int[][] binomials;
    private final int[] firstOfSize;
    private final long[] subsets;

    SmallSubsets(int labels, int largest) {
        binomials = new int[labels + 1][largest + 1];
        for (int n = 0; n <= labels; n++) {
            binomials[n][0] = 1;
            for (int size = 1; n > 0 && size <= largest; size++) {
                binomials[n][size] = Math.addExact(binomials[n - 1][size - 1], binomials[n - 1][size]);
            }
        }
        firstOfSize = new int[largest + 2];
        for (int size = 0; size <= largest; size++) {
            firstOfSize[size + 1] = Math.addExact(firstOfSize[size], binomials[labels][size]);
        }
        subsets = new long[firstOfSize[largest + 1]];
        for (int size = 1, next = 1; size <= largest; size++) {
            for (int highest = 0; highest < labels; highest++) {
                for (int i = 0; i < binomials[highest][size - 1]; i++) {
                    subsets[next++] = subsets[firstOfSize[size - 1] + i] | 1L << highest;
                }
            }
        }
    }

    static double count(int labels, int largest) {
        double count = 0;
        double ofSize = 1;
        for (int size = 0; size <= Math.min(labels, largest); size++) {
            count += ofSize;
            ofSize = ofSize * (labels - size) / (size + 1);
        }
        return count;
    }

    int count() {
        return subsets.length;
    }

    long get(int number) {
        return subsets[number];
    }

    int numberOf(long subset) {
        int number = firstOfSize(Long.bitCount(subset));
        int size = 1;
        for (long left = subset; left != 0; left &= left - 1) {
            number += countBelow(Long.numberOfTrailingZeros(left), size++);
        }
        return number;
    }

    int firstOfSize(int size) {
        return firstOfSize[size];
    }

    /** How many subsets of a size have only lower labels. They come first among that size. */
    int countBelow(int label, int size) {
        return binomials[label][size];
    }
}
