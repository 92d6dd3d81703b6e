package narrowsieve.internal.formats.sets;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.matrices.Matrix;
import narrowsieve.internal.formats.tables.ColumnNames;
import narrowsieve.internal.formats.tables.Rivals;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.NameTable;
import narrowsieve.internal.formats.text.Text;

/** A 0/1 matrix with a row for each set and a column for each element. */
final class CoverMatrixReader implements PlainFamilies.Reading {
    private final Lines lines;
    private final ReadOptions options;
    private final Matrix matrix;
    private final List<Integer> columns = new ArrayList<>();

    /** The column of the weights, or -1. */
    private final int weights;

    CoverMatrixReader(Lines lines, ReadOptions options, Matrix matrix) throws InputException {
        this.lines = lines;
        this.options = options;
        this.matrix = matrix;
        String given = options.weight();
        this.weights = given != null && SetCollector.needsWeights(options)
                ? matrix.resolve("--weight", given)
                : ColumnNames.find(matrix.columnLabels(), "weight cost");
        for (String name : options.columns()) {
            columns.add(matrix.resolve("--columns", name));
        }
        for (int column = 0; options.columns().isEmpty() && column < matrix.columns(); column++) {
            if (column != weights) {
                columns.add(column);
            }
        }
    }

    /** Rows of nothing but 0 and 1 repeat an element, and so are no lists, unless they are very short. */
    static boolean isMatrix(Lines lines, ReadOptions options, Matrix matrix) throws InputException {
        if (!matrix.isRectangular()
                || matrix.columns() < 2
                || !options.columns().isEmpty()) {
            return false;
        }
        CoverMatrixReader reader;
        try {
            reader = new CoverMatrixReader(lines, options, matrix);
        } catch (InputException noSuchColumn) {
            return false;
        }
        boolean repeats = false;
        for (int row = 0; row < matrix.sampledRows(); row++) {
            int[] counts = new int[2];
            for (int column : reader.columns) {
                String entry = matrix.sampledEntry(row, column);
                int bit = bit(entry);
                if (bit < 0) {
                    // Totals must not hide that the other entries are a matrix.
                    if (repeats && (row == matrix.sampledRows() - 1 || column == matrix.columns() - 1)) {
                        matrix.refuseSampledTotals();
                    }
                    return false;
                }
                repeats |= !entry.isEmpty() && ++counts[bit] > 1;
            }
        }
        return new Rivals<Boolean>()
                .add(true, "a 0/1 matrix", "--format matrix")
                .add(false, "a list of sets", "--format sets")
                .takeIf(repeats, true)
                .ruleOutIf(matrix.sampledRows() < 2 || reader.columns.size() < 2, true)
                .settle(lines, matrix.firstLine(), "this table");
    }

    @Override
    public FamilyInput read() throws InputException {
        NameTable names = new NameTable();
        for (int column : columns) {
            String name = matrix.columnLabels().isEmpty()
                    ? Integer.toString(names.size() + 1)
                    : matrix.columnLabels().get(column);
            if (names.indexOf(name) >= 0) {
                throw lines.errorAt(matrix.firstLine(), "two columns are headed " + Text.quote(name));
            }
            names.add(name);
        }
        SetCollector sets = new SetCollector(lines, options, names);
        matrix.prepare(sets.weights());
        matrix.accept("ignored");
        for (int column : columns) {
            matrix.assign(column, "element, where it is 1");
        }
        if (weights >= 0) {
            matrix.assign(weights, SetCollector.needsWeights(options) ? "weight" : "ignored");
        }
        boolean named = matrix.hasRowNames();
        while (matrix.next()) {
            for (int element = 0; element < columns.size(); element++) {
                String entry = matrix.entry(columns.get(element));
                int bit = matrix.isMissing(entry) ? 0 : bit(entry);
                if (bit < 0) {
                    throw matrix.error("expected 0 or 1 in the matrix, found " + Text.quote(entry)
                            + "; --weight or --columns sets a column of weights aside, and --skip " + matrix.line()
                            + " leaves the row out");
                }
                if (bit == 1) {
                    sets.add(element);
                }
            }
            if (weights >= 0 && SetCollector.needsWeights(options)) {
                sets.weights().set(sets.count(), matrix.entry(weights), matrix.line());
            }
            sets.endSet(matrix.line());
            sets.rows().nameLast(named ? matrix.label() : null);
        }
        lines.note("read a 0/1 matrix, with a row for each set and a column for each element");
        if (weights >= 0 && !SetCollector.needsWeights(options)) {
            lines.note("ignored the column " + Text.quote(matrix.columnLabels().get(weights)));
        }
        return sets.build(Format.MATRIX, new BitSet());
    }

    /** 0, 1, or -1 for anything else. An empty cell is 0. */
    private static int bit(String entry) {
        if (entry.isEmpty() || entry.equals("0")) {
            return 0;
        }
        BigDecimal value = Matrix.value(entry);
        return value == null ? -1 : value.signum() == 0 ? 0 : value.compareTo(BigDecimal.ONE) == 0 ? 1 : -1;
    }
}
