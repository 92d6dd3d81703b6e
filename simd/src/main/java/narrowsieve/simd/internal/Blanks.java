package narrowsieve.simd.internal;

import java.util.Arrays;

/** The entries of a matrix that count as zero whatever they hold. A sparse matrix is thus neither cleared nor scanned. */
final class Blanks {
    private final long[] memory;
    private final int stride;

    private boolean[] blank = new boolean[0];
    private boolean sparse;
    private int matrix;

    Blanks(long[] memory, int stride) {
        this.memory = memory;
        this.stride = stride;
    }

    void none() {
        sparse = false;
    }

    void allBut(int[] entries, int newMatrix, int order) {
        if (blank.length < order * order) {
            blank = new boolean[order * order];
        }
        Arrays.fill(blank, true);
        for (int entry : entries) {
            blank[entry] = false;
        }
        matrix = newMatrix;
        sparse = true;
    }

    boolean has(int entry) {
        return sparse && blank[entry];
    }

    /** Makes some entries ordinary ones, so that they can be read and added to. */
    void open(int first, int count) {
        for (int entry = first; sparse && entry < first + count; entry++) {
            if (blank[entry]) {
                blank[entry] = false;
                Arrays.fill(memory, matrix + entry * stride, matrix + (entry + 1) * stride, 0);
            }
        }
    }
}
