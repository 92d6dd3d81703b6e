package narrowsieve.internal.lp;

import java.util.function.Consumer;
import narrowsieve.internal.run.Budget;

/** The dual simplex method for boxed variables, with Forrest and Goldfarb's dual steepest edge. It maximises. */
final class DualSimplex {
    static final double FEASIBILITY = 1e-7;

    enum Status {
        OPTIMAL,
        /** The objective has fallen below the cut-off. */
        CUT_OFF,
        /** {@link DualSimplex#ray} should show it. */
        INFEASIBLE,
        /** Far too many pivots have been made, as when rounding errors make the method cycle. */
        STUCK,
        /** The budget or the pivots ran out. The duals are feasible, and a later call carries on. */
        UNFINISHED
    }

    private final Basis basis;
    private final Variables variables;
    private final Variables saved = new Variables();
    private final RatioTest ratioTest;
    private SparseVector inverseRow = new SparseVector(0);
    private SparseVector column = inverseRow;
    private SparseVector work = inverseRow;
    private boolean inaccurate;
    private long unfinishedPivots;

    DualSimplex(Basis basis) {
        this.basis = basis;
        variables = basis.variables;
        ratioTest = new RatioTest(basis.matrix, variables);
    }

    /** Pivots at least once if there is a need, however small the budget. */
    Status solve(double cutOff, Budget budget) {
        Status status;
        do {
            if (inaccurate || basis.inverse.isStale()) {
                basis.invalidate();
            }
            prepare();
            status = unfinishedPivots > 1000 + 50L * basis.matrix.variableCount() ? Status.STUCK : iterate(cutOff);
            unfinishedPivots = status == Status.UNFINISHED ? unfinishedPivots + 1 : 0;
        } while (charge(budget) && status == Status.UNFINISHED);
        return status;
    }

    /**
     * Pivots a few times with a basic column fixed, shows the outcome, and returns to the present solution. The factors
     * are not renewed in between, so that their updates can be undone.
     */
    void probe(int fixed, int value, double cutOff, int pivotLimit, Budget budget, Consumer<Status> outcome) {
        if (basis.inverse.updates() + pivotLimit > Factors.MAX_UPDATES || basis.inverse.isStale()) {
            basis.invalidate();
        }
        prepare();
        int count = basis.matrix.variableCount();
        saved.reserve(count);
        saved.copy(variables, 0, 0, count);
        long[] suspects = basis.suspects.clone();
        double objective = basis.objective;
        int updates = basis.inverse.updates();

        variables.lower[fixed] = value;
        variables.upper[fixed] = value;
        basis.suspectAll();
        Status status = Status.UNFINISHED;
        for (int i = 0; i < pivotLimit && status == Status.UNFINISHED && !inaccurate; i++) {
            status = iterate(cutOff);
        }
        outcome.accept(status);

        variables.copy(saved, 0, 0, count);
        basis.suspects = suspects;
        basis.objective = objective;
        basis.inverse.rollBack(updates);
        inaccurate = false;
        basis.inverse.steps += 2L * count;
        charge(budget);
    }

    /** After {@link Status#INFEASIBLE}, multipliers of the rows whose sum cannot be met, up to their sign. */
    double[] ray() {
        return basis.byRow(inverseRow, 1);
    }

    private void prepare() {
        basis.refresh();
        inaccurate = false;
        if (column.values.length <= basis.inverse.factors.variableAt.length) {
            inverseRow = basis.inverse.newVector();
            column = basis.inverse.newVector();
            work = basis.inverse.newVector();
        }
    }

    private boolean charge(Budget budget) {
        long steps = basis.inverse.steps + ratioTest.steps + 100;
        basis.inverse.steps = 0;
        ratioTest.steps = 0;
        return budget.spend(steps);
    }

    private Status iterate(double cutOff) {
        if (basis.objective * basis.scale < cutOff) {
            return Status.CUT_OFF;
        }
        int position = chooseLeaving();
        if (position < 0) {
            return Status.OPTIMAL;
        }
        BasisInverse inverse = basis.inverse;
        int leaving = inverse.factors.variableAt[position];
        boolean tooHigh = variables.values[leaving] > variables.upper[leaving];
        double target = tooHigh ? variables.upper[leaving] : variables.lower[leaving];
        double sign = tooHigh ? 1 : -1;
        inverseRow.clear();
        inverseRow.add(position, 1);
        inverse.solveTransposed(inverseRow, true);
        ratioTest.price(inverseRow, inverse.factors.rowAt, sign);
        int entering = ratioTest.choose(Math.abs(variables.values[leaving] - target), basis.tolerance());
        if (entering < 0) {
            return Status.INFEASIBLE;
        }
        column.clear();
        inverse.addColumn(column, entering, 1);
        inverse.solve(column, true);
        double pivot = column.values[position];
        // The pivot has now been computed twice, from its row and from its column.
        if (!(Math.abs(pivot - sign * ratioTest.pivot) <= 1e-7 * Math.abs(pivot))) {
            inaccurate = true;
            if (inverse.updates() > 0) {
                return Status.UNFINISHED;
            }
            pivot = sign * ratioTest.pivot;
        }

        flip();
        double change = (variables.values[leaving] - target) / pivot;
        double dualStep = updateReducedGains(entering);
        basis.objective += dualStep * ratioTest.pivot * change;
        updateValuesAndWeights(entering, change, pivot);
        variables.values[entering] += change;
        variables.directions[entering] = 0;
        variables.basic[entering] = true;
        variables.basic[leaving] = false;
        variables.reducedGains[leaving] = -sign * dualStep;
        variables.rest(leaving, tooHigh);
        int appended = inverse.update(position, entering, pivot);
        basis.suspects[position >> 6] &= ~(1L << position);
        basis.suspects[appended >> 6] |= 1L << appended;
        return Status.UNFINISHED;
    }

    /** The position whose squared infeasibility is greatest for its weight, or -1. */
    private int chooseLeaving() {
        long[] suspects = basis.suspects;
        int[] variableAt = basis.inverse.factors.variableAt;
        int best = -1;
        double bestMerit = 0;
        int visits = 0;
        for (int word = 0; word < suspects.length; word++) {
            for (long bits = suspects[word]; bits != 0; bits &= bits - 1, visits++) {
                int position = (word << 6) + Long.numberOfTrailingZeros(bits);
                int j = variableAt[position];
                double below = variables.lower[j] - variables.values[j];
                double excess = below > 0 ? below : variables.values[j] - variables.upper[j];
                if (!(excess > FEASIBILITY)) {
                    suspects[word] &= ~(1L << position);
                } else if (best < 0 || excess * excess > bestMerit * variables.weights[j]) {
                    bestMerit = excess * excess / variables.weights[j];
                    best = position;
                }
            }
        }
        basis.inverse.steps += 2L * visits + suspects.length;
        return best;
    }

    private void flip() {
        if (ratioTest.flips == 0) {
            return;
        }
        work.clear();
        for (int k = 0; k < ratioTest.flips; k++) {
            int j = ratioTest.candidates[k];
            double change = variables.directions[j] * (variables.upper[j] - variables.lower[j]);
            variables.rest(j, change > 0);
            basis.objective += variables.reducedGains[j] * change;
            basis.inverse.addColumn(work, j, change);
        }
        basis.inverse.solve(work, false);
        for (int k = work.after(-1); k >= 0; k = work.after(k)) {
            variables.values[basis.inverse.factors.variableAt[k]] -= work.values[k];
            basis.suspects[k >> 6] |= 1L << k;
        }
    }

    /** Subtracts the multiple of the pivot row that makes the entering variable's reduced gain 0, and returns it. */
    private double updateReducedGains(int entering) {
        double[] reduced = variables.reducedGains;
        // A step of 0 could cycle, and one backwards would raise the objective.
        double least = 1e-3 * basis.tolerance();
        if (reduced[entering] * variables.directions[entering] > -least) {
            variables.shift(entering, -least * variables.directions[entering]);
        }
        double step = reduced[entering] / ratioTest.pivot;
        ratioTest.subtractRow(step);
        reduced[entering] = 0;
        return step;
    }

    /** With r the leaving row of B^-1 and c the column over the pivot, w_k becomes w_k - 2 c_k (B^-1 r)_k + c_k^2 |r|^2. */
    private void updateValuesAndWeights(int entering, double change, double pivot) {
        work.clear();
        double length = 0;
        for (int k = inverseRow.after(-1); k >= 0; k = inverseRow.after(k)) {
            length += inverseRow.values[k] * inverseRow.values[k];
            work.add(k, inverseRow.values[k]);
        }
        basis.inverse.solve(work, false);
        int[] variableAt = basis.inverse.factors.variableAt;
        int visits = 0;
        for (int k = column.after(-1); k >= 0; k = column.after(k), visits++) {
            int j = variableAt[k];
            double ratio = column.values[k] / pivot;
            double weight = variables.weights[j] + ratio * (ratio * length - 2 * work.values[k]);
            variables.weights[j] = weight > 1e-4 ? weight : 1e-4;
            variables.values[j] -= change * column.values[k];
            basis.suspects[k >> 6] |= 1L << k;
        }
        variables.weights[entering] = length / (pivot * pivot);
        basis.inverse.steps += 6L * visits;
    }
}
