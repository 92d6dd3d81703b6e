package narrowsieve.internal.lp;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A linear program with a dual feasible basic solution. Rows and bounds may change at any time; {@link #refresh} then
 * brings the solution up to date, from the same basis.
 */
final class Basis {
    private static final double FIRST_PERTURBATION = 2e-6;
    private static final double LEAST_PERTURBATION = 1e-12;

    final Matrix matrix;
    final Variables variables = new Variables();
    /** The gain that counts as 1 in {@link #variables}. */
    final double scale;

    BasisInverse inverse;
    /** A bit for each position whose variable may be out of its bounds. */
    long[] suspects;
    /** The scaled and perturbed gain of the basic solution. It falls towards the optimum. */
    double objective;

    private final long[] gains;
    private final double[] noise;
    private double perturbation = FIRST_PERTURBATION;
    private SparseVector scratch;
    private int weighedRows;
    private boolean factored;
    private boolean fresh;

    Basis(long[] gains, SplittableRandom random) {
        this.gains = gains;
        matrix = new Matrix(gains.length);
        variables.reserve(gains.length);
        Arrays.fill(variables.upper, 1);
        noise = new double[gains.length];
        long greatest = 1;
        for (int j = 0; j < gains.length; j++) {
            greatest = Math.max(greatest, Math.abs(gains[j]));
            noise[j] = (gains[j] > 0 ? 1 : -1) * (0.1 + random.nextDouble());
        }
        scale = (double) greatest;
        inverse = new BasisInverse(matrix, 0);
        scratch = inverse.newVector();
        suspects = new long[scratch.marks.length];
    }

    /** How far a reduced gain may be on the wrong side of 0. */
    double tolerance() {
        return Math.max(1e-13, 1e-3 * perturbation);
    }

    /** Shrinks the perturbation, which breaks ties but blurs the bound. False if it is as small as can be. */
    boolean sharpen() {
        if (perturbation <= LEAST_PERTURBATION) {
            return false;
        }
        perturbation /= 50;
        fresh = false;
        return true;
    }

    void setBounds(int column, int lower, int upper) {
        variables.lower[column] = lower;
        variables.upper[column] = upper;
        fresh = false;
    }

    /** Adds a row with its slack in the basis. */
    void addRow(Row row) {
        int slack = matrix.variableCount();
        matrix.add(row);
        variables.reserve(slack + 1);
        variables.lower[slack] = (double) row.lower;
        variables.upper[slack] = (double) row.upper;
        variables.basic[slack] = true;
        variables.weights[slack] = 1;
        invalidate();
    }

    /** Deletes the rows that fail the test, whose slacks must be basic. */
    void retainRows(IntPredicate keep) {
        int next = matrix.columnCount;
        for (int i = 0; i < matrix.rowCount; i++) {
            if (keep.test(i)) {
                variables.copy(variables, matrix.columnCount + i, next++, 1);
            }
        }
        weighedRows = Math.max(0, weighedRows - (matrix.variableCount() - next));
        matrix.retainRows(keep);
        inverse.steps += 2 * matrix.nonzeros + 20L * matrix.rowCount;
        invalidate();
    }

    /**
     * The same basis without some nonbasic columns that stay at 0.
     *
     * @param numbers each column's new number, or -1
     */
    Basis renumbered(int[] numbers, long[] keptGains, SplittableRandom random) {
        Basis smaller = new Basis(keptGains, random);
        for (int i = 0; i < matrix.rowCount; i++) {
            smaller.addRow(matrix.rows[i].renumbered(numbers));
        }
        smaller.variables.copy(variables, gains.length, keptGains.length, matrix.rowCount);
        for (int j = 0; j < gains.length; j++) {
            if (numbers[j] >= 0) {
                smaller.variables.copy(variables, j, numbers[j], 1);
                smaller.noise[numbers[j]] = noise[j];
            }
        }
        smaller.perturbation = perturbation;
        smaller.weighedRows = weighedRows;
        smaller.inverse.steps = 4 * matrix.nonzeros + 30L * matrix.variableCount();
        return smaller;
    }

    /** After the basic variables have been set from outside, which may have left too few. */
    void completeWithSlacks() {
        long missing = matrix.rowCount
                - IntStream.range(0, matrix.variableCount())
                        .filter(j -> variables.basic[j])
                        .count();
        for (int slack = matrix.variableCount() - 1; missing > 0; slack--) {
            missing -= variables.basic[slack] ? 0 : 1;
            variables.basic[slack] = true;
        }
        invalidate();
    }

    /** Asks for new factors. */
    void invalidate() {
        factored = false;
        fresh = false;
    }

    void refresh() {
        if (!factored) {
            if (matrix.rowCount > inverse.factors.capacity) {
                long steps = inverse.steps;
                inverse = new BasisInverse(matrix, matrix.rowCount + matrix.rowCount / 2);
                inverse.steps = steps;
                scratch = inverse.newVector();
                suspects = new long[scratch.marks.length];
            }
            inverse.factor(variables.basic);
            factored = true;
            weighNewRows();
        }
        if (!fresh) {
            computeReducedGains();
            computeValues();
            inverse.steps += 4L * matrix.variableCount();
            fresh = true;
        }
    }

    /** The weights of the older basic variables are not changed by a row whose slack is basic. */
    private void weighNewRows() {
        for (; weighedRows < matrix.rowCount; weighedRows++) {
            int slack = matrix.columnCount + weighedRows;
            if (variables.basic[slack] && inverse.factors.slacks < matrix.rowCount) {
                scratch.add(inverse.factors.positionOfRow[weighedRows], 1);
                inverse.solveTransposed(scratch, false);
                variables.weights[slack] = scratch.squaredLength();
                scratch.clear();
            }
        }
    }

    /** Finds the duals, and moves each nonbasic variable to the bound that they favour. */
    private void computeReducedGains() {
        double[] reduced = variables.reducedGains;
        for (int j = 0; j < gains.length; j++) {
            variables.gains[j] = gains[j] / scale + perturbation * noise[j];
        }
        Arrays.fill(variables.gains, gains.length, matrix.variableCount(), 0);
        System.arraycopy(variables.gains, 0, reduced, 0, matrix.variableCount());
        solveForDuals();
        for (int k = scratch.after(-1); k >= 0; k = scratch.after(k)) {
            int i = inverse.factors.rowAt[k];
            reduced[gains.length + i] = scratch.values[k];
            matrix.rows[i].addTo(reduced, -scratch.values[k]);
            inverse.steps += matrix.rows[i].size();
        }
        scratch.clear();
        double slight = 10 * tolerance();
        for (int j = matrix.variableCount() - 1; j >= 0; j--) {
            settle(j, slight);
        }
    }

    private void settle(int j, double slight) {
        double reduced = variables.reducedGains[j];
        if (variables.basic[j]) {
            variables.directions[j] = 0;
            variables.reducedGains[j] = 0;
        } else if (Math.abs(reduced) > slight) {
            variables.rest(j, reduced > 0);
        } else {
            variables.rest(j, variables.values[j] >= variables.upper[j]);
            if (reduced * variables.directions[j] > 0) {
                variables.shift(j, -reduced);
            }
        }
    }

    private void solveForDuals() {
        Factors factors = inverse.factors;
        for (int k = inverse.positions() - 1; k >= 0; k--) {
            if (factors.inverseDiagonal[k] != 0 && variables.gains[factors.variableAt[k]] != 0) {
                scratch.add(k, variables.gains[factors.variableAt[k]]);
            }
        }
        inverse.solveTransposed(scratch, false);
    }

    private void computeValues() {
        double[] values = variables.values;
        objective = 0;
        for (int j = matrix.variableCount() - 1; j >= 0; j--) {
            if (variables.basic[j]) {
                values[j] = 0;
            } else if (values[j] != 0) {
                inverse.addColumn(scratch, j, -values[j]);
                objective += variables.gains[j] * values[j];
            }
        }
        inverse.solve(scratch, false);
        for (int k = scratch.after(-1); k >= 0; k = scratch.after(k)) {
            int j = inverse.factors.variableAt[k];
            values[j] = scratch.values[k];
            objective += variables.gains[j] * values[j];
        }
        scratch.clear();
        suspectAll();
    }

    void suspectAll() {
        Arrays.fill(suspects, 0);
        for (int k = inverse.positions() - 1; k >= 0; k--) {
            suspects[k >> 6] |= inverse.factors.inverseDiagonal[k] == 0 ? 0 : 1L << k;
        }
    }

    /** The dual of each row, in the units of the given gains. */
    double[] duals() {
        solveForDuals();
        double[] duals = byRow(scratch, scale);
        scratch.clear();
        return duals;
    }

    double[] byRow(SparseVector byPosition, double multiple) {
        double[] result = new double[matrix.rowCount];
        for (int k = byPosition.after(-1); k >= 0; k = byPosition.after(k)) {
            result[inverse.factors.rowAt[k]] = multiple * byPosition.values[k];
        }
        return result;
    }

    /** The gain of the basic solution, without the perturbation. */
    double gain() {
        double sum = 0;
        for (int j = 0; j < gains.length; j++) {
            sum += gains[j] * variables.values[j];
        }
        return sum;
    }
}
