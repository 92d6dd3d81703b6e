package narrowsieve.internal.lp;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import narrowsieve.internal.lp.DualSimplex.Status;
import narrowsieve.internal.run.Budget;

/**
 * The linear program of the present node, and what it proves. Its callers use the problem's column numbers. Inside,
 * columns that are 0 in every wanted solution are taken out from time to time, and the rest renumbered.
 */
final class NodeProgram implements Relaxation {
    private static final byte FREE = -1;
    private static final double CUT_OFF_MARGIN = 0.02;

    /** The latest solution, by the problem's columns. */
    final double[] point;
    /** The problem's numbers of the columns that remain. */
    int[] columns;

    private final long[] gains;
    private final SplittableRandom random;
    private final UnaryOperator<double[]> distortion;
    private final int[] numbers;
    /** Each column's value in every wanted solution, or FREE. */
    private final byte[] settled;

    private final long[] rootBoundsAgainst;
    private final byte[] rootValues;
    private Basis basis;
    private DualSimplex simplex;
    private ExactBound exact;
    private int depth;

    NodeProgram(long[] gains, SplittableRandom random, UnaryOperator<double[]> distortion) {
        this.distortion = distortion;
        this.gains = gains;
        this.random = random;
        point = new double[gains.length];
        numbers = new int[gains.length];
        Arrays.setAll(numbers, j -> j);
        columns = numbers.clone();
        settled = new byte[gains.length];
        Arrays.fill(settled, FREE);
        rootBoundsAgainst = new long[gains.length];
        Arrays.fill(rootBoundsAgainst, ExactBound.INFINITE);
        rootValues = new byte[gains.length];
        basis = new Basis(gains, random);
        simplex = new DualSimplex(basis);
        exact = new ExactBound(gains, basis.matrix, basis.variables);
    }

    /** A copy that shares only what never changes. */
    NodeProgram(NodeProgram other, SplittableRandom random) {
        this.random = random;
        distortion = other.distortion;
        gains = other.gains;
        point = other.point.clone();
        numbers = other.numbers.clone();
        columns = other.columns;
        settled = other.settled.clone();
        rootBoundsAgainst = other.rootBoundsAgainst.clone();
        rootValues = other.rootValues.clone();
        long[] keptGains =
                IntStream.of(columns).mapToLong(column -> gains[column]).toArray();
        basis = other.basis.renumbered(IntStream.range(0, columns.length).toArray(), keptGains, random);
        simplex = new DualSimplex(basis);
        exact = new ExactBound(keptGains, basis.matrix, basis.variables);
    }

    @Override
    public double value(int column) {
        return point[column];
    }

    @Override
    public double reducedGain(int column) {
        return numbers[column] < 0 ? -basis.scale : basis.variables.reducedGains[numbers[column]] * basis.scale;
    }

    @Override
    public boolean isFixed(int column) {
        return numbers[column] < 0 || basis.variables.isFixed(numbers[column]);
    }

    @Override
    public int depth() {
        return depth;
    }

    Basis basis() {
        return basis;
    }

    void addRow(Row row) {
        basis.addRow(columns.length == gains.length ? row : row.renumbered(numbers));
    }

    /** Takes a node's bounds. False if they contradict what holds for all wanted solutions. */
    boolean moveTo(Node node, long wanted, Budget budget) {
        depth = node.depth;
        for (int j = 0; j < columns.length; j++) {
            int column = columns[j];
            if (settled[column] == FREE && rootBoundsAgainst[column] < wanted) {
                settled[column] = rootValues[column];
            }
            basis.setBounds(j, settled[column] == 1 ? 1 : 0, settled[column] == 0 ? 0 : 1);
        }
        budget.spend(3L * columns.length);
        compact();
        for (Node above = node; above != null; above = above.parent) {
            if (!fix(above.literals)) {
                return false;
            }
        }
        return true;
    }

    /** Fixes columns for this node, and at the root for good. False if one already has the other value. */
    boolean fix(int[] literals) {
        for (int literal : literals) {
            int j = numbers[literal >> 1];
            int value = literal & 1;
            if (j < 0 ? value == 1 : value < basis.variables.lower[j] || value > basis.variables.upper[j]) {
                return false;
            }
            if (j >= 0) {
                basis.setBounds(j, value, value);
            }
            if (depth == 0) {
                settled[literal >> 1] = (byte) value;
            }
        }
        return true;
    }

    /** Takes out the columns that are settled at 0, if they are many, and says whether it did. */
    boolean compact() {
        IntPredicate needed = j -> settled[columns[j]] != 0 || basis.variables.basic[j];
        int[] renumbering = new int[columns.length];
        int kept = 0;
        for (int j = 0; j < columns.length; j++) {
            renumbering[j] = needed.test(j) ? kept++ : -1;
        }
        if (kept >= 0.85 * columns.length) {
            return false;
        }
        int[] keptColumns = new int[kept];
        long[] keptGains = new long[kept];
        for (int j = 0; j < columns.length; j++) {
            numbers[columns[j]] = renumbering[j];
            if (renumbering[j] < 0) {
                point[columns[j]] = 0;
            } else {
                keptColumns[renumbering[j]] = columns[j];
                keptGains[renumbering[j]] = gains[columns[j]];
            }
        }
        columns = keptColumns;
        basis = basis.renumbered(renumbering, keptGains, random);
        simplex = new DualSimplex(basis);
        exact = new ExactBound(keptGains, basis.matrix, basis.variables);
        return true;
    }

    /** Carries on solving, and may stop early once the score seems out of reach. */
    Status solve(long wanted, Budget budget) {
        Status status = simplex.solve(wanted - CUT_OFF_MARGIN, budget);
        if (status != Status.UNFINISHED) {
            for (int j = 0; j < columns.length; j++) {
                point[columns[j]] = basis.variables.values[j];
            }
        }
        return status;
    }

    /** What the simplex method's present state proves, exactly. */
    long provenBound(Status status, Budget budget) {
        boolean refuted = status == Status.INFEASIBLE && exact.refutes(distortion.apply(simplex.ray()));
        long bound = refuted ? -ExactBound.INFINITE : exact.evaluate(distortion.apply(basis.duals()));
        budget.spend(exact.steps);
        exact.steps = 0;
        return bound;
    }

    /** After a bound that reaches the wanted score: the literals without which it would not. */
    int[] impliedLiterals(long wanted) {
        int[] literals = new int[columns.length];
        int count = 0;
        for (int j = 0; j < columns.length; j++) {
            if (!basis.variables.isFixed(j)) {
                long against = exact.boundAgainst(j);
                if (against < wanted) {
                    literals[count++] = 2 * columns[j] + exact.favouredValue(j);
                } else if (depth == 0 && against < rootBoundsAgainst[columns[j]]) {
                    rootBoundsAgainst[columns[j]] = against;
                    rootValues[columns[j]] = (byte) exact.favouredValue(j);
                }
            }
        }
        return Arrays.copyOf(literals, count);
    }

    /** About how much a literal on a fractional column lowers the bound. Infinite only if it is proved unwanted. */
    double probe(int literal, long wanted, int pivots, Budget budget) {
        double[] loss = {0};
        basis.refresh();
        double before = basis.objective;
        simplex.probe(numbers[literal >> 1], literal & 1, wanted - CUT_OFF_MARGIN, pivots, budget, status -> {
            boolean hopeless = status == Status.CUT_OFF || status == Status.INFEASIBLE;
            loss[0] = hopeless && provenBound(status, budget) < wanted
                    ? Double.POSITIVE_INFINITY
                    : Math.min(Double.MAX_VALUE, Math.max(0, before - basis.objective) * basis.scale);
        });
        return loss[0];
    }

    /** A column that is not fixed. If there is none, returns -1 and sets the point to the only one left. */
    int freeColumn() {
        int free = -1;
        for (int j = 0; j < columns.length; j++) {
            if (basis.variables.isFixed(j)) {
                point[columns[j]] = basis.variables.lower[j];
            } else if (free < 0 || point[columns[j]] > point[free]) {
                free = columns[j];
            }
        }
        return free;
    }

    /** Whether the point is all but integral. If so it is made exactly so. */
    boolean snapToIntegers() {
        for (int column : columns) {
            if (isFractional(point[column])) {
                return false;
            }
        }
        for (int column : columns) {
            point[column] = point[column] > 0.5 ? 1 : 0;
        }
        return true;
    }

    /** The columns at 1 of an integral point. */
    int[] ones() {
        int[] ones = new int[columns.length];
        int count = 0;
        for (int column : columns) {
            if (point[column] > 0.5) {
                ones[count++] = column;
            }
        }
        return Arrays.copyOf(ones, count);
    }

    static boolean isFractional(double value) {
        return value > 1e-6 && value < 1 - 1e-6;
    }

    /** A column's number in the basis, or -1 if it has been taken out. */
    int number(int column) {
        return numbers[column];
    }
}
