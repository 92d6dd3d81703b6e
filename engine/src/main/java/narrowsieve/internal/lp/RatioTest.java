package narrowsieve.internal.lp;

import java.util.Arrays;

/**
 * Chooses the entering variable by the bound-flipping ratio test, with Harris's tolerance.
 *
 * <p>As the dual step t grows, a variable's reduced gain d - t a changes sign at its breakpoint d / a. Passing it flips
 * the variable to its other bound, which removes |a| times its range from the leaving variable's infeasibility. The step
 * ends where none is left. Breakpoints within the tolerance of each other form a group, whose largest |a| may enter.
 */
final class RatioTest {
    private static final double ZERO = 1e-11;
    private static final double LEAST_PIVOT = 1e-7;

    /** The first {@link #flips} of these are passed. */
    int[] candidates = {};

    int flips;
    /** The entering variable's entry in the pivot row. */
    double pivot;

    long steps;

    private final Matrix matrix;
    private final Variables variables;

    /** The pivot row's entries at the variables that can move, negated if the leaving variable is too low. */
    private final PackedVectors row = new PackedVectors();

    /** If the row is dense, its entries at all the columns are here instead. */
    private final double[] sums;

    private boolean isDense;
    private double[] sizes = {};
    private double[] slacks = {};
    private int count;

    RatioTest(Matrix matrix, Variables variables) {
        this.matrix = matrix;
        this.variables = variables;
        sums = new double[matrix.columnCount];
    }

    /** Multiplies a row of the basis's inverse with the matrix. */
    void price(SparseVector inverseRow, int[] rowAt, double sign) {
        if (candidates.length < variables.values.length) {
            candidates = new int[variables.values.length];
            sizes = new double[candidates.length];
            slacks = new double[candidates.length];
        }
        row.truncate(0);
        if (isDense) {
            Arrays.fill(sums, 0);
        }
        count = 0;
        long work = 0;
        for (int k = inverseRow.after(-1); k >= 0; k = inverseRow.after(k)) {
            double value = sign * inverseRow.values[k];
            matrix.rows[rowAt[k]].addTo(sums, value);
            work += matrix.rows[rowAt[k]].size() + 4;
            collect(matrix.columnCount + rowAt[k], -value);
        }
        isDense = 2 * work > sums.length;
        if (isDense) {
            collectAll();
        } else {
            for (int k = inverseRow.after(-1); k >= 0; k = inverseRow.after(k)) {
                collectFrom(matrix.rows[rowAt[k]].columns);
            }
        }
        steps += work / 2 + Math.min(work, sums.length) + 3L * Math.max(row.size, count);
    }

    /** The signs follow no pattern, so this takes no branch on them. */
    private void collectAll() {
        byte[] directions = variables.directions;
        int first = count;
        int end = first;
        for (int j = 0; j < sums.length; j++) {
            candidates[end] = j;
            end += (int) (Double.doubleToRawLongBits(LEAST_PIVOT - sums[j] * directions[j]) >>> 63);
        }
        for (int k = first; k < end; k++) {
            int j = candidates[k];
            sizes[k] = Math.abs(sums[j]);
            slacks[k] = -variables.reducedGains[j] * directions[j];
        }
        count = end;
    }

    /** Subtracts a multiple of the pivot row from the reduced gains. */
    void subtractRow(double multiple) {
        double[] reduced = variables.reducedGains;
        for (int k = 0; k < row.size; k++) {
            reduced[row.indices[k]] -= multiple * row.values[k];
        }
        if (isDense) {
            for (int j = 0; j < sums.length; j++) {
                reduced[j] -= multiple * sums[j];
            }
        }
    }

    private void collectFrom(int[] columns) {
        for (int j : columns) {
            collect(j, sums[j]);
            sums[j] = 0;
        }
    }

    private void collect(int j, double entry) {
        double size = entry * variables.directions[j];
        if (Math.abs(size) > ZERO) {
            row.add(j, entry);
            candidates[count] = j;
            sizes[count] = size;
            slacks[count] = -variables.reducedGains[j] * variables.directions[j];
            count += size > LEAST_PIVOT ? 1 : 0;
        }
    }

    /** The entering variable, or -1 if flipping all candidates leaves the row infeasible. */
    int choose(double infeasibility, double tolerance) {
        narrow(infeasibility, tolerance);
        double left = infeasibility;
        int best = -1;
        int passed = 0;
        while (passed < count) {
            int first = passed;
            passed = gather(first, harrisStep(first, tolerance));
            int largest = first;
            for (int k = first; k < passed; k++) {
                left -= sizes[k] * range(k);
                largest = sizes[k] > sizes[largest] ? k : largest;
            }
            // A longer step is not worth a much smaller pivot.
            if (best < 0 || sizes[largest] > Math.min(0.1, 0.1 * sizes[best])) {
                best = largest;
                flips = first;
            }
            if (left <= DualSimplex.FEASIBILITY / 2) {
                pivot = sizes[best] * variables.directions[candidates[best]];
                return candidates[best];
            }
        }
        return -1;
    }

    /** Discards breakpoints far beyond the step, so that the groups are found among few. */
    private void narrow(double infeasibility, double tolerance) {
        double left = infeasibility;
        int kept = 0;
        while (kept < count && left > 0) {
            int first = kept;
            kept = gather(first, 3 * harrisStep(first, tolerance));
            for (int k = first; k < kept; k++) {
                left -= sizes[k] * range(k);
            }
        }
        count = kept;
    }

    private double range(int k) {
        return variables.upper[candidates[k]] - variables.lower[candidates[k]];
    }

    /** The longest step that takes no reduced gain further than the tolerance past 0. It passes a breakpoint. */
    private double harrisStep(int first, double tolerance) {
        double step = Double.MAX_VALUE;
        for (int k = first; k < count; k++) {
            double room = slacks[k] + tolerance;
            if (room < step * sizes[k]) {
                step = room / sizes[k];
            }
        }
        return Math.max(0, step) * (1 + 1e-12);
    }

    /** Moves the candidates whose breakpoints the step reaches to the front, and returns their end. */
    private int gather(int first, double step) {
        int end = first;
        for (int k = first; k < count; k++) {
            if (!(slacks[k] > step * sizes[k])) {
                int candidate = candidates[k];
                double size = sizes[k];
                double slack = slacks[k];
                candidates[k] = candidates[end];
                sizes[k] = sizes[end];
                slacks[k] = slacks[end];
                candidates[end] = candidate;
                sizes[end] = size;
                slacks[end++] = slack;
            }
        }
        steps += count - first;
        return end;
    }
}
