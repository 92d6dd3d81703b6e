package narrowsieve.internal.formats.matrices;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.tables.Rivals;
import narrowsieve.internal.formats.text.IntList;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.NameTable;
import narrowsieve.internal.formats.text.Text;
import narrowsieve.internal.formats.text.Weights;

/**
 * All the entries of a matrix. One that is empty, infinite or given by {@code --missing} is absent. A zero is absent in
 * a sparse matrix and a weight in a full one, and where the matrix does not show which it is, it is refused.
 */
public final class Grid {
    /** A matrix in which at most one entry in so many is zero is a full one. */
    private static final int FULL = 4;

    private final Lines lines;
    private final ReadOptions options;
    private final Matrix matrix;
    private final List<String> rowLabels = new ArrayList<>();
    private final List<Long> rowLines = new ArrayList<>();
    private final List<String> columnLabels;
    private final List<BigDecimal> missingNumbers = new ArrayList<>();

    /** For each row, the columns of its zeros, and of its cells without a number. */
    private final List<BitSet> zeros = new ArrayList<>();

    private final List<BitSet> gaps = new ArrayList<>();
    private final List<BitSet> infinities = new ArrayList<>();

    /** The entries that count, as row and column, and their values. */
    private IntList places = new IntList();

    private BigDecimal[] values;
    private boolean zerosCount;

    /** How many cells of each kind a part of the matrix has, and the first zero among them. */
    private static final class Tally {
        long numbers;
        long zeros;
        long gaps;
        int zeroRow;
        int zeroColumn;
    }

    /** Reads the matrix. {@code owner} is what an entry is the weight of. */
    public Grid(Lines lines, ReadOptions options, Matrix matrix, String owner) throws InputException {
        this.lines = lines;
        this.options = options;
        this.matrix = matrix;
        List<String> missing = options.missing();
        for (String text : missing == null ? List.<String>of() : missing) {
            BigDecimal number = Weights.parse(text);
            missingNumbers.addAll(number == null ? List.of() : List.of(number.stripTrailingZeros()));
        }
        Weights weights = matrix.prepare(new Weights(lines, owner));
        while (matrix.next()) {
            readRow(weights);
            rowLabels.add(matrix.hasRowLabels() ? matrix.label() : Integer.toString(rowLabels.size() + 1));
            rowLines.add(matrix.line());
        }
        matrix.refuseTotals(rowLabels.get(rowLabels.size() - 1), rowLines.get(rowLines.size() - 1));
        this.values = weights.toArray(places.size() / 2, null);
        this.columnLabels = new ArrayList<>(matrix.columnLabels());
        for (int column = columnLabels.size(); column < matrix.columns(); column++) {
            columnLabels.add(Integer.toString(column + 1));
        }
    }

    /** Numbers some labels, of which none may come twice. */
    public static NameTable distinct(Lines lines, List<String> labels) throws InputException {
        NameTable names = new NameTable();
        for (int i = 0; i < labels.size(); i++) {
            if (names.add(labels.get(i)) != i) {
                throw lines.errorAt(0, "the matrix has the label " + Text.quote(labels.get(i)) + " twice");
            }
        }
        return names;
    }

    public List<String> rowLabels() {
        return rowLabels;
    }

    public List<String> columnLabels() {
        return columnLabels;
    }

    /** Entry i is in row {@code places().get(2 * i)}, and in the column that follows. */
    public IntList places() {
        return places;
    }

    /** The line of an entry's row. */
    public long line(int entry) {
        return rowLines.get(places.get(2 * entry));
    }

    public BigDecimal[] values() {
        return values;
    }

    public boolean zerosCount() {
        return zerosCount;
    }

    /** Whether cells off the diagonal are left blank, as in the unwritten half of a matrix, and none is infinite. */
    public boolean hasBlanks(int[] diagonal) {
        return hasAny(gaps, diagonal) && !hasAny(infinities, diagonal) && missingNumbers.isEmpty();
    }

    /**
     * Settles which entries count. Call it once, before asking for them.
     *
     * @param diagonal each row's own column, in a matrix with the same things on both sides; else empty
     * @param fullByNature whether a few zeros are weights without asking, as they are among costs
     */
    public void settle(int[] diagonal, boolean fullByNature) throws InputException {
        boolean square = diagonal.length > 0;
        Tally above = new Tally();
        Tally below = square ? new Tally() : above;
        boolean binary = true;
        for (int i = 0; i < values.length; i++) {
            int side = square ? places.get(2 * i + 1) - diagonal[places.get(2 * i)] : 1;
            (side > 0 ? above : below).numbers += side == 0 ? 0 : 1;
            binary &= side == 0 || values[i].compareTo(BigDecimal.ONE) == 0;
        }
        for (int row = 0; row < rowLabels.size(); row++) {
            int own = square ? diagonal[row] : -1;
            count(row, own + 1, matrix.columns(), above);
            count(row, 0, Math.max(own, 0), below);
        }
        boolean infinite = hasAny(infinities, diagonal);
        // A half without numbers is not written, whatever fills it.
        boolean usesAbove = infinite || above.numbers > 0 || below.numbers == 0 || above.zeros + above.gaps < 3;
        boolean usesBelow =
                square && (infinite || below.numbers > 0 || above.numbers == 0 || below.zeros + below.gaps < 3);
        Tally used = usesAbove && usesBelow ? joined(above, below) : usesAbove ? above : below;
        if (options.missing() != null || infinite || used.zeros == 0 || Boolean.TRUE.equals(options.multigraph())) {
            zerosCount = options.missing() == null ? infinite : !missingNumbers.contains(BigDecimal.ZERO);
        } else {
            zerosCount = judgeZeros(used, binary, fullByNature);
        }
        if (options.missing() == null) {
            refuseMinusOnes(diagonal, used.zeros > 0 && !zerosCount);
        }
        if (zerosCount) {
            addZeros(diagonal, usesAbove, usesBelow);
        }
    }

    private boolean judgeZeros(Tally used, boolean binary, boolean fullByNature) throws InputException {
        boolean few = FULL * used.zeros <= used.numbers + used.zeros;
        boolean weighted = options.weighted();
        return new Rivals<Boolean>()
                .add(true, "a weight", "--no-missing")
                .add(false, fullByNature ? "a pair that is not allowed" : "no edge", "--missing 0")
                .takeIf(binary && !(fullByNature && weighted), false)
                .takeIf(used.gaps == 0 && fullByNature && weighted && few && !binary, true)
                .takeIf(used.gaps == 0 && !fullByNature && !(weighted && few), false)
                .settle(lines, rowLines.get(used.zeroRow), "the 0 " + place(used.zeroRow, used.zeroColumn));
    }

    /** Among weights that are otherwise positive, -1 is a usual way to write that there is none. */
    private void refuseMinusOnes(int[] diagonal, boolean sparse) throws InputException {
        int found = -1;
        boolean larger = false;
        for (int i = values.length - 1; i >= 0; i--) {
            if (diagonal.length > 0 && diagonal[places.get(2 * i)] == places.get(2 * i + 1)) {
                continue;
            }
            if (values[i].signum() < 0 && values[i].negate().compareTo(BigDecimal.ONE) != 0) {
                return;
            }
            found = values[i].signum() < 0 ? i : found;
            larger |= values[i].compareTo(BigDecimal.ONE) > 0;
        }
        if (found >= 0 && larger) {
            throw new Rivals<Boolean>()
                    .add(true, "a weight", sparse ? "--missing 0" : "--no-missing")
                    .add(false, "a missing value", "--missing -1")
                    .refusal(lines, line(found), "the -1 " + place(places.get(2 * found), places.get(2 * found + 1)));
        }
    }

    private String place(int row, int column) {
        return "in row " + Text.quote(rowLabels.get(row)) + " and column " + Text.quote(columnLabels.get(column));
    }

    private void readRow(Weights weights) throws InputException {
        int row = rowLabels.size();
        BitSet rowZeros = new BitSet(0);
        BitSet rowGaps = new BitSet(0);
        BitSet rowInfinities = new BitSet(0);
        for (int column = 0; column < matrix.columns(); column++) {
            String entry = matrix.entry(column);
            BigDecimal value = entry.equals("0") ? BigDecimal.ZERO : Matrix.value(entry);
            if (value == null) {
                requireGap(entry, row, column);
                rowGaps.set(column);
                rowInfinities.set(column, Matrix.isInfinite(entry));
            } else if (value.signum() == 0) {
                rowZeros.set(column);
            } else if (!missingNumbers.isEmpty() && missingNumbers.contains(value.stripTrailingZeros())) {
                rowGaps.set(column);
            } else {
                if (options.weighted() && Text.hasDigit(entry)) {
                    weights.set(places.size() / 2, entry, matrix.line());
                } else {
                    weights.set(places.size() / 2, value);
                }
                places.add(row);
                places.add(column);
            }
        }
        zeros.add(rowZeros);
        gaps.add(rowGaps);
        infinities.add(rowInfinities);
    }

    private void requireGap(String entry, int row, int column) throws InputException {
        boolean undefined = entry.equalsIgnoreCase("nan") && options.weighted() && row != column;

        if ((undefined || !Matrix.isEntry(entry))
                && !matrix.isMissing(entry)
                && !matrix.isDiagonal(matrix.label(), column)) {
            throw matrix.error("expected a number in column " + (column + 1) + " of the matrix, found "
                    + Text.quote(entry) + "; --missing " + Text.argument(entry) + " leaves such entries out");
        }
    }

    private void count(int row, int from, int to, Tally tally) {
        int found = zeros.get(row).get(from, to).cardinality();
        if (tally.zeros == 0 && found > 0) {
            tally.zeroRow = row;
            tally.zeroColumn = zeros.get(row).nextSetBit(from);
        }
        tally.zeros += found;
        tally.gaps += gaps.get(row).get(from, to).cardinality();
    }

    private static Tally joined(Tally one, Tally other) {
        Tally first = one.zeros > 0 ? one : other;
        Tally second = first == one ? other : one;
        first.numbers += second.numbers;
        first.zeros += second.zeros;
        first.gaps += second.gaps;
        return first;
    }

    private static boolean hasAny(List<BitSet> cells, int[] diagonal) {
        for (int row = 0; row < cells.size(); row++) {
            if (cells.get(row).cardinality()
                    > (diagonal.length > 0 && cells.get(row).get(diagonal[row]) ? 1 : 0)) {
                return true;
            }
        }
        return false;
    }

    /** Puts the zeros among the other entries, in the order of the file. */
    private void addZeros(int[] diagonal, boolean above, boolean below) {
        IntList all = new IntList();
        List<BigDecimal> allValues = new ArrayList<>();
        int next = 0;
        for (int row = 0; row < rowLabels.size(); row++) {
            int own = diagonal.length > 0 ? diagonal[row] : -1;
            for (int column = 0; column < matrix.columns(); column++) {
                boolean number =
                        next < values.length && places.get(2 * next) == row && places.get(2 * next + 1) == column;
                if (number || (zeros.get(row).get(column) && column != own && (column > own ? above : below))) {
                    all.add(row);
                    all.add(column);
                    allValues.add(number ? values[next++] : BigDecimal.ZERO);
                }
            }
        }
        places = all;
        values = allValues.toArray(new BigDecimal[0]);
    }
}
