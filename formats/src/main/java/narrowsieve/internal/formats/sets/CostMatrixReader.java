package narrowsieve.internal.formats.sets;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.Names;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.matrices.Grid;
import narrowsieve.internal.formats.matrices.Matrix;
import narrowsieve.internal.formats.tables.ColumnNames;
import narrowsieve.internal.formats.tables.Rivals;
import narrowsieve.internal.formats.text.Flags;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.RowLog;
import narrowsieve.internal.formats.text.Text;

/** A matrix for an assignment: each entry is the weight of the pair of its row and its column. */
final class CostMatrixReader implements Families.TupleReading {
    /** With three columns, a table of numbers is as likely to be pairs and their weights. */
    private static final int WIDER_THAN_PAIRS = 4;

    private final Lines lines;
    private final ReadOptions options;
    private final Matrix matrix;

    CostMatrixReader(Lines lines, ReadOptions options, Matrix matrix) throws InputException {
        this.lines = lines;
        this.options = options;
        this.matrix = matrix;
        if (!options.columns().isEmpty()
                || options.split() != null
                || !Flags.weightChoice(options).isEmpty()) {
            throw lines.errorAt(0, "--columns, --split and --weight do not apply to a matrix of costs");
        }
        matrix.accept("matrix entries");
    }

    /** A table of tuples has a column that is named or spelled as its weights are, or names that recur down its first. */
    static boolean isMatrix(Lines lines, ReadOptions options, Matrix matrix) throws InputException {
        int columns = matrix.columns();
        int rows = matrix.sampledRows();
        if (columns < 2
                || rows < 2
                || !matrix.isRectangular()
                || !hasDistinctLabels(matrix)
                || hasWeightColumn(matrix)
                || !matrix.isMostlyEntries()) {
            return false;
        }
        boolean words = matrix.hasWordLabels();
        boolean headed = !matrix.columnLabels().isEmpty();
        boolean weighted = options.weighted();
        boolean square = rows == columns && !matrix.isCut();
        boolean bits = areBits(matrix) && columns > 2;
        boolean grid = words
                && headed
                && (matrix.hasEmptyCorner() || bits || (weighted && (columns > 2 || isSeries(matrix.columnLabels()))));
        boolean numberedHeadings = !headed || isSeries(matrix.columnLabels());
        return new Rivals<Boolean>()
                .add(true, "a matrix, whose rows are matched to its columns", "--format matrix")
                .add(
                        false,
                        "a list of tuples",
                        weighted
                                ? "--weight " + (columns + (matrix.hasRowLabels() ? 1 : 0)) + " or another column"
                                : "--format tuples")
                .takeIf(grid && (matrix.hasEmptyCorner() || !hasNumberedThings(matrix)), true)
                .takeIf(matrix.isSized() && square, true)
                .takeIf(
                        weighted
                                && numberedHeadings
                                && (words ? columns > 2 && square : square && columns >= WIDER_THAN_PAIRS),
                        true)
                .takeIf(
                        weighted
                                ? !words && !headed && columns == 2
                                : !(words && columns > 2 && (headed || square))
                                        && !(bits && square && columns >= WIDER_THAN_PAIRS),
                        false)
                .settle(lines, matrix.firstLine(), "this table of numbers");
    }

    private static boolean hasDistinctLabels(Matrix matrix) {
        Set<String> labels = new HashSet<>();
        for (int row = 0; matrix.hasRowLabels() && row < matrix.sampledRows(); row++) {
            if (!labels.add(matrix.sampledLabel(row))) {
                return false;
            }
        }
        return true;
    }

    /** Whether one column alone is headed as a measure, or alone has fractions. */
    private static boolean hasWeightColumn(Matrix matrix) {
        int measures = 0;
        int fractions = 0;
        for (int column = 0; column < matrix.columns(); column++) {
            measures += !matrix.columnLabels().isEmpty()
                            && ColumnNames.isMeasure(matrix.columnLabels().get(column))
                    ? 1
                    : 0;
            boolean fraction = false;
            for (int row = 0; row < matrix.sampledRows(); row++) {
                String entry = matrix.sampledEntry(row, column);
                fraction |= !Text.isDigits(entry)
                        && !entry.startsWith("-")
                        && Matrix.value(entry) != null
                        && Text.hasDigit(entry);
            }
            fractions += fraction ? 1 : 0;
        }
        boolean labelled = matrix.hasWordLabels() && !matrix.columnLabels().isEmpty();
        return measures > 0 ? !isSeries(matrix.columnLabels()) : fractions == 1 && !labelled;
    }

    /** Whether a heading is that of a further side, such as "slot", rather than of one task among others. */
    private static boolean hasNumberedThings(Matrix matrix) {
        for (String heading : isSeries(matrix.columnLabels()) ? List.<String>of() : matrix.columnLabels()) {
            if (ElementColumns.isNumberedThing(heading) || ColumnNames.isAttribute(heading)) {
                return true;
            }
        }
        return false;
    }

    /** As "Task 1" and "Task 2", "cost_a" and "cost_b", or plain numbers. */
    private static boolean isSeries(List<String> headings) {
        Set<String> stems = new HashSet<>();
        for (String heading : headings) {
            List<String> words = ColumnNames.words(heading);
            stems.add(Text.isDigits(heading) ? "" : words.size() < 2 ? heading : words.get(0));
        }
        return stems.size() == 1;
    }

    private static boolean areBits(Matrix matrix) {
        for (int row = 0; row < matrix.sampledRows(); row++) {
            for (int column = 0; column < matrix.columns(); column++) {
                BigDecimal value = Matrix.value(matrix.sampledEntry(row, column));
                if (value != null && value.signum() != 0 && value.compareTo(BigDecimal.ONE) != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public TupleInput read() throws InputException {
        Grid grid = new Grid(lines, options, matrix, "pair");
        grid.settle(new int[0], true);
        Grid.distinct(lines, grid.rowLabels());
        Names columns = Grid.distinct(lines, grid.columnLabels());
        List<List<String>> pairs = new ArrayList<>();
        RowLog rows = new RowLog();
        for (int i = 0; i < grid.places().size(); i += 2) {
            rows.add(grid.line(i / 2));
            pairs.add(List.of(
                    grid.rowLabels().get(grid.places().get(i)),
                    grid.columnLabels().get(grid.places().get(i + 1))));
        }
        lines.note("read each matrix entry " + (grid.zerosCount() ? "that is a number, 0 too," : "other than 0")
                + " as the pair of its row and its column");
        if (matrix.hasRowLabels() && !matrix.columnLabels().isEmpty()) {
            TupleReader.noteSharedNames(lines, grid.rowLabels(), columns);
        }
        return new TupleInput(
                Collections.unmodifiableList(pairs),
                options.weighted() ? grid.values() : null,
                rows.finish(),
                Format.MATRIX,
                lines.takeNotes());
    }
}
