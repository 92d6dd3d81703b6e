package narrowsieve.internal.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import narrowsieve.internal.run.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Finds {0, 1/2}-cuts (Caprara and Fischetti): add up some rows, make every coefficient even with the help of the
 * columns' bounds, halve, and round an odd side down.
 *
 * <p>The cut is violated if the rows are tight and the bounds used have a total slack below 1. Elimination over GF(2) on
 * the fractional columns, those furthest from a bound first, proposes such sums. Any sum gives a valid cut.
 */
final class ZeroHalfCuts {
    private static final double MOST_SLACK = 0.7;
    private static final int MOST_COLUMNS = 5000;
    private static final int MOST_CUTS = 60;
    private static final int GREATEST_COEFFICIENT = 50;

    /** Some tight rows, with the fractional columns that are odd in their sum, and whether its side is. */
    private static final class Sum {
        final BitSet rows = new BitSet();
        final BitSet odd = new BitSet();
        boolean oddSide;
        int size = 1;
    }

    private final int[] originals;
    private final Matrix matrix;
    private final double[] values;
    private final Budget budget;
    /** The fractional columns' distances from their nearer bounds, greatest first. */
    private final double[] distances;
    /** Each column's place among those, or -1. */
    private final int[] places;

    private final int[] tightRows;

    ZeroHalfCuts(NodeProgram program, Budget budget) {
        this.budget = budget;
        originals = program.columns;
        matrix = program.basis().matrix;
        values = new double[originals.length];
        long[] order = new long[values.length];
        int count = 0;
        for (int j = 0; j < values.length; j++) {
            values[j] = program.point[originals[j]];
            if (NodeProgram.isFractional(values[j])) {
                order[count++] = ((long) (1e6 * Math.abs(values[j] - 0.5)) << 32) | j;
            }
        }
        Arrays.sort(order, 0, count);
        distances = new double[count];
        places = new int[values.length];
        Arrays.fill(places, -1);
        for (int place = 0; place < count; place++) {
            int j = (int) order[place];
            places[j] = place;
            distances[place] = Math.min(values[j], 1 - values[j]);
        }
        tightRows = new int[matrix.rowCount];
        budget.spend(3L * values.length + 20L * count);
    }

    void separate(Consumer<Row> cuts) {
        if (distances.length == 0 || distances.length > MOST_COLUMNS) {
            return;
        }
        List<Sum> sums = tightRows();
        List<Sum> violated = new ArrayList<>();
        for (int place = 0; place < distances.length; place++) {
            Sum pivot = eliminate(sums, place);
            if (pivot != null && isViolated(pivot)) {
                violated.add(pivot);
            }
        }
        for (Sum sum : sums) {
            if (isViolated(sum)) {
                violated.add(sum);
            }
        }
        violated.sort((a, b) -> Integer.compare(a.size, b.size));
        for (Sum sum : violated.subList(0, Math.min(MOST_CUTS, violated.size()))) {
            offer(sum, cuts);
        }
    }

    private List<Sum> tightRows() {
        List<Sum> sums = new ArrayList<>();
        for (int i = 0; i < matrix.rowCount; i++) {
            Row row = matrix.rows[i];
            if (row.violation(values) > -1e-6) {
                Sum sum = new Sum();
                long side = isAtUpper(row) ? row.upper : row.lower;
                for (int k = 0; k < row.size(); k++) {
                    int j = row.columns[k];
                    side += values[j] > 0.5 ? row.coefficients[k] : 0;
                    if (places[j] >= 0 && (row.coefficients[k] & 1) != 0) {
                        sum.odd.set(places[j]);
                    }
                }
                sum.oddSide = (side & 1) != 0;
                if (sum.oddSide || !sum.odd.isEmpty()) {
                    tightRows[sums.size()] = i;
                    sum.rows.set(sums.size());
                    sums.add(sum);
                }
            }
        }
        budget.spend(2 * matrix.nonzeros + 20L * matrix.rowCount);
        return sums;
    }

    private boolean isAtUpper(Row row) {
        return row.lower == row.upper || row.sum(values) > row.upper - 0.5;
    }

    /** Takes out the shortest sum that is odd in a column, and adds it to the others that are. */
    private @Nullable Sum eliminate(List<Sum> sums, int place) {
        List<Sum> odd = new ArrayList<>();
        int shortest = -1;
        for (int i = 0; i < sums.size(); i++) {
            if (sums.get(i).odd.get(place)) {
                odd.add(sums.get(i));
                shortest = shortest < 0 || sums.get(i).size < sums.get(shortest).size ? i : shortest;
            }
        }
        budget.spend(sums.size() + odd.size() * (20L + sums.size() / 16));
        if (shortest < 0) {
            return null;
        }
        Sum pivot = sums.remove(shortest);
        for (Sum sum : odd) {
            if (sum != pivot) {
                sum.rows.xor(pivot.rows);
                sum.odd.xor(pivot.odd);
                sum.oddSide ^= pivot.oddSide;
                sum.size = sum.rows.cardinality();
            }
        }
        return pivot;
    }

    private boolean isViolated(Sum sum) {
        double slack = 0;
        for (int place = sum.odd.nextSetBit(0); place >= 0 && slack < 1; place = sum.odd.nextSetBit(place + 1)) {
            slack += distances[place];
        }
        return sum.oddSide && slack < MOST_SLACK;
    }

    private void offer(Sum sum, Consumer<Row> cuts) {
        long[] total = new long[values.length];
        long side = 0;
        for (int i = sum.rows.nextSetBit(0); i >= 0; i = sum.rows.nextSetBit(i + 1)) {
            Row row = matrix.rows[tightRows[i]];
            boolean atUpper = isAtUpper(row);
            side += atUpper ? row.upper : -row.lower;
            for (int k = 0; k < row.size(); k++) {
                total[row.columns[k]] += atUpper ? row.coefficients[k] : -(long) row.coefficients[k];
            }
            budget.spend(2L * row.size());
        }
        int[] columns = new int[values.length];
        int[] coefficients = new int[values.length];
        int count = 0;
        for (int j = 0; j < values.length; j++) {
            // An odd coefficient rises by x <= 1, or falls by -x <= 0.
            long raise = values[j] > 0.5 ? total[j] & 1 : 0;
            long half = (total[j] + raise) >> 1;
            side += raise;
            if (Math.abs(half) > GREATEST_COEFFICIENT) {
                return;
            }
            columns[count] = originals[j];
            coefficients[count] = (int) half;
            count += half == 0 ? 0 : 1;
        }
        budget.spend(3L * values.length);
        cuts.accept(Row.atMost(Arrays.copyOf(columns, count), Arrays.copyOf(coefficients, count), side >> 1));
    }
}
