package narrowsieve.internal.formats.matrices;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.audit.Totals;
import narrowsieve.internal.formats.tables.Cells;
import narrowsieve.internal.formats.tables.ColumnFlags;
import narrowsieve.internal.formats.tables.ColumnNames;
import narrowsieve.internal.formats.tables.ColumnValues;
import narrowsieve.internal.formats.tables.CountRow;
import narrowsieve.internal.formats.tables.Row;
import narrowsieve.internal.formats.tables.RowReader;
import narrowsieve.internal.formats.tables.Sample;
import narrowsieve.internal.formats.text.IntList;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.Numeral;
import narrowsieve.internal.formats.text.Text;
import narrowsieve.internal.formats.text.Weights;
import org.jspecify.annotations.Nullable;

/** A table of numbers, with or without labels above its columns and before its rows. */
public final class Matrix {
    private final Lines lines;
    private final Sample sample;
    private final RowReader reader;
    private final long titlesEnd;
    private final @Nullable Row first;
    private final List<Row> body;
    private final List<String> header;
    private final List<String> columnLabels = new ArrayList<>();

    /** How many cells of a row come before its entries, and which of them is its label. */
    private final int offset;

    private final int labelCell;

    /** How many entries a whole row has in the file, and those of them that {@code --skip} leaves. */
    private final int written;

    private final int[] kept;
    private final boolean unspaced;
    private final @Nullable Triangle triangle;

    /** The one or two numbers above the matrix that give its size, or none. */
    private final int[] size;

    private int rowsRead;
    private int markedComments;

    /** Takes the sampled rows for a matrix. Whether they are one is for the caller to judge. */
    public Matrix(Sample sample) {
        this.lines = sample.lines();
        this.sample = sample;
        this.reader = sample.reader();
        List<Row> rows = MatrixLabels.withMarkedLabels(sample);
        int titles = sample.options().saysNoHeader() ? 0 : MatrixLabels.titles(rows, sample.isByBlanks());
        this.titlesEnd = titles == 0 ? 0 : rows.get(titles - 1).line();
        rows = rows.subList(titles, rows.size());
        this.first = rows.isEmpty() ? null : rows.get(0);
        boolean stated = sample.options().format() == Format.MATRIX;
        boolean sized = !sample.options().saysNoHeader() && MatrixLabels.startsWithSize(rows);
        this.size = sized ? CountRow.numbers(rows.get(0).cells()) : new int[0];
        rows = sized ? rows.subList(1, rows.size()) : rows;
        Boolean flag = sample.options().header();
        boolean headed = !sized && rows.size() > 1 && (flag != null ? flag : MatrixLabels.startsWithLabels(rows));
        this.body = headed ? rows.subList(1, rows.size()) : rows;
        List<String> top = headed ? rows.get(0).cells() : List.of();
        int widest = widest(body);
        boolean oneShort = headed && top.size() + 1 == widest && !top.get(0).isEmpty();
        boolean rowLabels = oneShort
                || MatrixLabels.hasWords(body)
                || (headed && (ColumnNames.isUnnamed(top.get(0)) || MatrixLabels.isCorner(top, body)));
        int labels = oneShort ? 0 : MatrixLabels.labelColumns(body);
        this.offset = labels > 1 && labels < (headed ? top.size() : widest) && (stated || hasZeroDiagonal(labels))
                ? labels
                : rowLabels ? 1 : 0;
        this.triangle = Triangle.of(body, offset);
        int headings =
                headed && triangle != null && top.size() == triangle.size() ? 0 : oneShort || !headed ? 0 : offset;
        List<String> all = top.subList(headings, top.size());
        this.header = new ArrayList<>(Collections.nCopies(headed ? offset - headings : 0, ""));
        header.addAll(top);
        this.labelCell = offset > 1 ? MatrixLabels.labelColumn(body, offset, all) : 0;
        this.unspaced = stated && !headed && !body.isEmpty() && widest == 1;
        this.written = headed
                ? all.size()
                : triangle != null
                        ? triangle.size()
                        : unspaced ? body.get(0).cell(0).length() : widest - offset;
        IntList columns = new IntList();
        for (int column = 0; column < written; column++) {
            if (!headed) {
                columns.add(column);
            } else if (!lines.skipped().hasLabel(all.get(column))) {
                columns.add(column);
                columnLabels.add(all.get(column));
            }
        }
        this.kept = columns.toArray();
    }

    /** The value of an entry, where true is 1 and false is 0; null if it is no number. */
    public static @Nullable BigDecimal value(String entry) {
        if (entry.equalsIgnoreCase("true") || entry.equalsIgnoreCase("false")) {
            return entry.length() == "true".length() ? BigDecimal.ONE : BigDecimal.ZERO;
        }
        BigDecimal plain = Weights.parse(entry);
        return plain != null || !Numeral.isAmount(entry)
                ? plain
                : Objects.requireNonNull(Numeral.parse(entry, (char) 0)).value();
    }

    static boolean isInfinite(String entry) {
        return Text.isOneOf(Text.lower(entry), "inf +inf infinity \u221e");
    }

    /** Whether a cell is a number, or one of the ways to leave an entry out. */
    public static boolean isEntry(String cell) {
        return value(cell) != null || ColumnValues.isMissing(cell) || isInfinite(cell);
    }

    public static boolean isZeroOrNone(String entry) {
        BigDecimal value = value(entry);
        return value == null || value.signum() == 0;
    }

    public int columns() {
        return kept.length;
    }

    /** One for each column, or none. */
    public List<String> columnLabels() {
        return columnLabels;
    }

    public boolean hasRowLabels() {
        return offset > 0;
    }

    /** Whether the rows have labels other than the running count that R and pandas write under no heading. */
    public boolean hasRowNames() {
        boolean unheaded = header.isEmpty() || ColumnNames.isUnnamed(header.get(labelCell));
        return hasRowLabels() && !(unheaded && new ColumnValues(body, labelCell).isCounting());
    }

    /** Whether the rows have labels, of which the first could be no entry. */
    public boolean hasWordLabels() {
        return hasRowLabels() && !isEntry(sampledLabel(0));
    }

    /** Whether the rows have an address or the like beside their label, and a diagonal of zeros after those. */
    public boolean hasFurtherLabels() {
        return offset > 1;
    }

    /** Whether a row above the matrix gives its size. */
    public boolean isSized() {
        return size.length > 0;
    }

    /** Whether only one half is written, in rows of different lengths. */
    public boolean isTriangle() {
        return triangle != null;
    }

    /** Whether the row labels have no heading, as in a table of two ways. */
    public boolean hasEmptyCorner() {
        return first != null && (first.cell(0).isEmpty() || first.width() == written);
    }

    public int sampledRows() {
        return body.size();
    }

    /** Whether the file may have more rows than the sample. */
    public boolean isCut() {
        return sample.isCut();
    }

    /** Whether no sampled row has more cells than there are columns, or fewer. */
    public boolean isRectangular() {
        for (Row row : body) {
            if (row.width() > offset + written || row.total() < offset + written) {
                return false;
            }
        }
        return !body.isEmpty();
    }

    /** Whether the sampled cells are entries, but for a few slips, which reading will name. */
    public boolean isMostlyEntries() {
        long allowed = 1 + (long) body.size() * columns() / 8;
        for (int column = 0; column < columns(); column++) {
            int slips = 0;
            for (int row = 0; row < body.size(); row++) {
                String entry = sampledEntry(row, column);
                slips += isEntry(entry) || isMissing(entry) || isDiagonal(sampledLabel(row), column) ? 0 : 1;
            }
            allowed -= slips;
            if (allowed < 0 || 2 * slips >= body.size()) {
                return false;
            }
        }
        return true;
    }

    /** Whether a row and a column have the same label. Anything may cross out such a cell. */
    boolean isDiagonal(String rowLabel, int column) {
        return offset > 0 && !columnLabels.isEmpty() && rowLabel.equals(columnLabels.get(column));
    }

    /** Whether {@code --missing} gives this text. */
    public boolean isMissing(String entry) {
        List<String> missing = sample.options().missing();
        return missing != null && missing.contains(entry);
    }

    public String sampledLabel(int row) {
        return body.get(row).cell(labelCell);
    }

    public String sampledEntry(int row, int column) {
        int cell = cellOf(row, column);
        return cell < 0 ? "" : body.get(row).cell(cell);
    }

    public long firstLine() {
        return first == null ? 0 : first.line();
    }

    /** The column that a flag gives, whose positions count the row labels too. */
    public int resolve(String flag, String name) throws InputException {
        int column =
                Arrays.binarySearch(kept, ColumnFlags.resolve(lines, flag, name, header, offset + written) - offset);
        if (column < 0) {
            throw lines.errorAt(0, flag + " gives the column of the row labels, or one that is skipped");
        }
        return column;
    }

    /** Prepares weights for this table's way of writing numbers. */
    public Weights prepare(Weights weights) {
        weights.expectTable(sample.separator() == ';');
        return weights;
    }

    /** Takes the table for a matrix, and says what its columns are read as. */
    public void accept(String role) {
        sample.show(header, body);
        for (int cell = 0; cell < offset; cell++) {
            sample.assign(cell, cell == labelCell ? "labels of the rows" : "ignored");
        }
        for (int column = 0; column < columns(); column++) {
            assign(column, role);
        }
    }

    public void assign(int column, String role) {
        sample.assign(offset + kept[column], role);
    }

    /** Refuses a last column, or a last row with the given label, that may sum up the others. Line 0 is no row. */
    public void refuseTotals(String lastLabel, long lastLine) throws InputException {
        String lastColumn = columnLabels.isEmpty() ? "" : columnLabels.get(columns() - 1);
        boolean alike = lastLabel.equals(lastColumn);
        boolean inRow = offset > 0 && lastLine > 0 && Margins.isMargin(this, lastLabel, true, alike);
        if ((inRow || Margins.isMargin(this, lastColumn, false, alike))
                && !sample.options().saysNoSkip()) {
            String label = inRow ? lastLabel : lastColumn;
            throw Totals.refusal(
                    lines,
                    inRow ? lastLine : firstLine(),
                    (inRow ? "the row " : "the column ") + (label.isEmpty() ? "without a label" : Text.quote(label)),
                    label.isEmpty() ? Long.toString(lastLine) : label);
        }
    }

    /** As {@link #refuseTotals}, for the sampled rows. */
    public void refuseSampledTotals() throws InputException {
        refuseTotals(
                isCut() ? "" : sampledLabel(body.size() - 1),
                isCut() ? 0 : body.get(body.size() - 1).line());
    }

    /** Moves to the next row, which must have an entry for each column. The lines must be at their start. */
    public boolean next() throws InputException {
        if (body.isEmpty()) {
            throw lines.errorAt(0, "has no data");
        }
        Cells cells = reader.cells();
        while (reader.next()) {
            int length = triangle == null ? written : triangle.length(rowsRead);
            boolean fits = unspaced
                    ? cells.count() == 1 && cells.get(0).length() == written
                    : cells.count() <= offset + length && cells.total() >= offset + length;
            boolean labelled = reader.isMarked()
                    && offset > 0
                    && fits
                    && reader.line() > firstLine()
                    && isEntry(cells.get(offset));
            if (reader.isMarked() && !labelled && reader.line() != firstLine()) {
                markedComments++;
            } else if (reader.line() < body.get(0).line() && !labelled) {
                lines.note("skipped the " + (reader.line() <= titlesEnd ? "title" : "header row") + " on line "
                        + reader.line());
            } else if (fits) {
                rowsRead++;
                return true;
            } else {
                throw error("expected a row of " + length + " entries, found "
                        + Text.quote(String.join(" ", cells.toList())) + "; --skip " + line() + " leaves it out");
            }
        }
        if (size.length == 2 && (long) size[0] * size[1] != (long) rowsRead * written) {
            throw lines.errorAt(
                    firstLine(), "the matrix is " + rowsRead + " by " + written + ", which is not the size given here");
        }
        if (offset > 1) {
            lines.note(
                    "took the labels from column " + (labelCell + 1) + ", and ignored the others before the numbers");
        }
        reader.noteComments(markedComments);
        return false;
    }

    public String label() {
        return reader.cells().get(labelCell);
    }

    public String entry(int column) {
        Cells cells = reader.cells();
        if (unspaced) {
            return cells.get(0).substring(column, column + 1);
        }
        int cell = cellOf(rowsRead - 1, column);
        return cell < 0 ? "" : cells.is(cell, '0') ? "0" : cells.get(cell);
    }

    public long line() {
        return reader.line();
    }

    public InputException error(String cause) {
        return lines.errorAt(reader.line(), cause);
    }

    /** Where an entry stands in its row, or -1 if it is in the half that is not written. */
    private int cellOf(int row, int column) {
        int place = kept[column] - (triangle == null ? 0 : triangle.start(row));
        return place < 0 ? -1 : offset + place;
    }

    private boolean hasZeroDiagonal(int labels) {
        for (int row = 0; row < body.size(); row++) {
            String entry = body.get(row).cell(labels + row);
            if (body.get(row).total() <= labels + row || !isEntry(entry) || !isZeroOrNone(entry)) {
                return false;
            }
        }
        return body.size() > 2;
    }

    /** A separator that ends every row adds no column, but the empty cells of a triangle do. */
    private int widest(List<Row> rows) {
        int width = 0;
        int total = Integer.MAX_VALUE;
        for (Row row : rows) {
            width = Math.max(width, row.width());
            total = Math.min(total, row.total());
        }
        boolean unfinished = sample.isCut() && width >= rows.size() && total > width + 1;
        boolean lacksLast = width + 1 == total && total - (MatrixLabels.hasWords(rows) ? 1 : 0) == rows.size();
        return unfinished || lacksLast || (width + 1 == total && total == rows.size()) ? total : width;
    }
}
