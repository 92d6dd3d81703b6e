package narrowsieve.simd.internal;

import java.util.Arrays;

/**
 * Gaussian elimination with a different matrix in each lane. Lanes cannot swap rows apart from each other, so a zero
 * pivot is repaired by adding a later column in just the lanes that need it. Entries that are zero in every lane are
 * skipped, which makes sparse matrices cheap without a pattern from the caller. Positions are array offsets.
 */
final class Elimination {
    /** Smaller matrices are done in well under a millisecond. */
    private static final int POLLED_ORDER = 32;

    private final Kernel kernel;
    private final long[] memory;
    private final int bits;
    private final int words;
    private final int stride;
    private final Runnable poll;
    private final Blanks blanks;

    private final int zero;
    private final int product;
    private final int inverse;
    private final int power;
    private final int shifted;

    /** Planes of lane flags: no zero pivot so far; pivot still zero; to be repaired by the column at hand. */
    private final int regular;

    private final int needy;
    private final int mask;

    private int[] rowEnds = new int[0];
    private int[] firstRuns = new int[0];
    private int[] secondRuns = new int[0];

    /** Owns eight batches from {@code spare} on, of which the first stays zero. */
    Elimination(Kernel kernel, long[] memory, int bits, int words, int spare, Runnable poll) {
        this.kernel = kernel;
        this.memory = memory;
        this.bits = bits;
        this.words = words;
        this.poll = poll;
        stride = bits * words;
        blanks = new Blanks(memory, stride);
        zero = spare;
        product = spare + stride;
        inverse = spare + 2 * stride;
        power = spare + 3 * stride;
        shifted = spare + 4 * stride;
        regular = spare + 5 * stride;
        needy = spare + 6 * stride;
        mask = spare + 7 * stride;
    }

    /** Itoh-Tsujii: builds a^(2^n - 1) along the binary digits of b - 1, and squares it. */
    void invert(int to, int from) {
        int known = from;
        int n = 1;
        for (int digit = Integer.highestOneBit(bits - 1) >> 1; digit > 0; digit >>= 1) {
            for (int i = 0; i < n; i++) {
                kernel.square(memory, shifted, i == 0 ? known : shifted);
            }
            multiply(power, known, shifted, 1);
            known = power;
            n *= 2;
            if (((bits - 1) & digit) != 0) {
                kernel.square(memory, power, power);
                multiply(power, from, power, 1);
                n++;
            }
        }
        kernel.square(memory, to, known);
    }

    /** Works row by row, so that the row being changed stays in the first-level cache while the others stream past. */
    void determinant(int to, int matrix, int order) {
        begin(order);
        int rowStride = order * stride;
        for (int r = 0; r < order; r++) {
            pollIfLarge(order);
            int row = matrix + r * rowStride;
            for (int c = 0; c < r; c++) {
                int factor = row + c * stride;
                if (rowEnds[c] > c + 1 && !isZero(factor)) {
                    multiplyAdd(factor + stride, factor, matrix + c * rowStride + (c + 1) * stride, rowEnds[c] - c - 1);
                }
            }
            int pivot = row + r * stride;
            boolean repairing = findNeedy(pivot);
            for (int c = r + 1; repairing && c < order; c++) {
                if (takeNeedy(row + c * stride)) {
                    for (int other = matrix; other < matrix + order * rowStride; other += rowStride) {
                        kernel.addMasked(memory, other + r * stride, other + c * stride, mask);
                    }
                    repairing = !isEmpty(needy);
                }
            }
            if (!acceptPivot(pivot)) {
                break;
            }
            int end = order;
            while (end > r + 1 && isZero(row + (end - 1) * stride)) {
                end--;
            }
            rowEnds[r] = end;
            if (end > r + 1) {
                invert(inverse, pivot);
                multiply(pivot + stride, inverse, pivot + stride, end - r - 1);
            }
        }
        System.arraycopy(memory, product, memory, to, stride);
    }

    void pfaffian(int to, int matrix, int order) {
        blanks.none();
        eliminatePairs(to, matrix, order);
    }

    void sparsePfaffian(int to, int matrix, int order, int[] entries) {
        blanks.allBut(entries, matrix, order);
        eliminatePairs(to, matrix, order);
    }

    /** Removes two rows and columns a step, touching only the upper triangle. */
    private void eliminatePairs(int to, int matrix, int order) {
        if (order % 2 != 0) {
            kernel.fill(memory, to, 0);
            return;
        }
        begin(order);
        for (int r = 0; r < order; r += 2) {
            pollIfLarge(order);
            int first = matrix + r * order * stride;
            int second = first + order * stride;
            int pivot = first + (r + 1) * stride;
            repairPair(matrix, order, r);
            if (!acceptPivot(pivot)) {
                break;
            }
            int firstEnd = findRuns(firstRuns, matrix, order, r, r + 2);
            int secondEnd = findRuns(secondRuns, matrix, order, r + 1, r + 2);
            if (firstEnd > 0 && secondEnd > 0) {
                invert(inverse, pivot);
                for (int run = 0; run < firstEnd; run += 2) {
                    int start = first + firstRuns[run] * stride;
                    multiply(start, inverse, start, firstRuns[run + 1] - firstRuns[run]);
                }
                addOuterProduct(matrix, order, first, firstRuns, firstEnd, second, secondRuns, secondEnd);
                addOuterProduct(matrix, order, second, secondRuns, secondEnd, first, firstRuns, firstEnd);
            }
        }
        System.arraycopy(memory, product, memory, to, stride);
    }

    /** Where entry (r, r + 1) is zero, adds a later row and column to row and column r + 1. */
    private void repairPair(int matrix, int order, int r) {
        int first = r * order;
        blanks.open(first + r + 1, 1);
        boolean repairing = findNeedy(matrix + (first + r + 1) * stride);
        for (int c = r + 2; repairing && c < order; c++) {
            if (!blanks.has(first + c) && takeNeedy(matrix + (first + c) * stride)) {
                addEntryMasked(matrix, first + r + 1, first + c);
                for (int j = r + 2; j < order; j++) {
                    if (j != c) {
                        addEntryMasked(matrix, first + order + j, Math.min(c, j) * order + Math.max(c, j));
                    }
                }
                repairing = !isEmpty(needy);
            }
        }
    }

    private void addEntryMasked(int matrix, int to, int from) {
        if (!blanks.has(from)) {
            blanks.open(to, 1);
            kernel.addMasked(memory, matrix + to * stride, matrix + from * stride, mask);
        }
    }

    /** Entry (i, j) += left[i] * right[j], for i below j. */
    private void addOuterProduct(
            int matrix, int order, int left, int[] leftRuns, int leftEnd, int right, int[] rightRuns, int rightEnd) {
        for (int leftRun = 0; leftRun < leftEnd; leftRun += 2) {
            for (int i = leftRuns[leftRun]; i < leftRuns[leftRun + 1]; i++) {
                for (int run = rightEnd - 2; run >= 0 && rightRuns[run + 1] > i + 1; run -= 2) {
                    int j = Math.max(rightRuns[run], i + 1);
                    int count = rightRuns[run + 1] - j;
                    blanks.open(i * order + j, count);
                    multiplyAdd(matrix + (i * order + j) * stride, left + i * stride, right + j * stride, count);
                }
            }
        }
    }

    /** Lists the runs of nonzero entries in a row as start, end pairs, and returns the ints written. */
    private int findRuns(int[] runs, int matrix, int order, int row, int from) {
        int end = 0;
        for (int c = from; c < order; c++) {
            int entry = row * order + c;
            if (!blanks.has(entry) && !isZero(matrix + entry * stride)) {
                if (end == 0 || runs[end - 1] != c) {
                    runs[end] = c;
                    end += 2;
                }
                runs[end - 1] = c + 1;
            }
        }
        return end;
    }

    private void begin(int order) {
        if (rowEnds.length < order) {
            rowEnds = new int[order];
            firstRuns = new int[order + 1];
            secondRuns = new int[order + 1];
        }
        kernel.fill(memory, product, 1);
        Arrays.fill(memory, regular, regular + words, -1);
    }

    /** Flags the lanes whose pivot is zero, apart from those already known to be singular. */
    private boolean findNeedy(int pivot) {
        for (int word = 0; word < words; word++) {
            memory[needy + word] = memory[regular + word] & ~nonzeroLanes(pivot + word);
        }
        return !isEmpty(needy);
    }

    /** Moves the needy lanes that {@code entry} can repair into the mask. */
    private boolean takeNeedy(int entry) {
        for (int word = 0; word < words; word++) {
            long lanes = memory[needy + word];
            memory[mask + word] = lanes == 0 ? 0 : lanes & nonzeroLanes(entry + word);
            memory[needy + word] ^= memory[mask + word];
        }
        return !isEmpty(mask);
    }

    /** Multiplies the pivot in, and says whether any lane is still regular. */
    private boolean acceptPivot(int pivot) {
        multiply(product, pivot, product, 1);
        for (int word = 0; word < words; word++) {
            memory[regular + word] &= ~memory[needy + word];
        }
        return !isEmpty(regular);
    }

    private long nonzeroLanes(int word) {
        long lanes = 0;
        for (int at = word; at < word + stride; at += words) {
            lanes |= memory[at];
        }
        return lanes;
    }

    private boolean isEmpty(int plane) {
        long lanes = 0;
        for (int word = 0; word < words; word++) {
            lanes |= memory[plane + word];
        }
        return lanes == 0;
    }

    private boolean isZero(int batch) {
        return memory[batch] == 0 && Arrays.equals(memory, batch, batch + stride, memory, zero, zero + stride);
    }

    private void multiply(int to, int factor, int from, int count) {
        kernel.multiplyAdd(memory, to, zero, 0, factor, from, count);
    }

    private void multiplyAdd(int to, int factor, int from, int count) {
        kernel.multiplyAdd(memory, to, to, stride, factor, from, count);
    }

    private void pollIfLarge(int order) {
        if (order > POLLED_ORDER) {
            poll.run();
        }
    }
}
