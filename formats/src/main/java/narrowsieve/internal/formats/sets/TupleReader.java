package narrowsieve.internal.formats.sets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.Names;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.audit.NameCells;
import narrowsieve.internal.formats.tables.Cells;
import narrowsieve.internal.formats.tables.CountRow;
import narrowsieve.internal.formats.tables.Row;
import narrowsieve.internal.formats.tables.Table;
import narrowsieve.internal.formats.text.Limits;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.NameTable;
import narrowsieve.internal.formats.text.NearNames;
import narrowsieve.internal.formats.text.RowLog;
import narrowsieve.internal.formats.text.Text;
import narrowsieve.internal.formats.text.Weights;

/** One tuple a row. The constructor settles the columns, and reading checks each row. */
final class TupleReader implements Families.TupleReading {
    private final Lines lines;
    private final ReadOptions options;
    private final Table table;
    private final ElementColumns layout;
    private final List<Column> columns = new ArrayList<>();
    private final RowLog rows = new RowLog();
    private final NameCells names;
    private final int width;

    TupleReader(Lines lines, ReadOptions options, Table table) throws InputException {
        this.lines = lines;
        this.options = options;
        this.table = table;
        this.layout = new ElementColumns(lines, options, table, true);
        List<String> header = table.header();
        boolean overlong = layout.given().length > 0 && table.width() > header.size();
        this.width = table.isByBlanks() || header.size() < 2 || overlong ? usualWidth(table.sample()) : header.size();
        for (int cell : layout.given()) {
            columns.add(new Column(cell, new NameTable(), new ArrayList<>()));
        }
        for (int cell = 0; layout.given().length == 0 && cell < width; cell++) {
            if (layout.holdsElements(cell)) {
                columns.add(new Column(cell, new NameTable(), new ArrayList<>()));
            }
        }
        List<Integer> cells = new ArrayList<>();
        for (Column column : columns) {
            cells.add(column.cell());
        }
        this.names = new NameCells(lines, options, table, cells, Format.TUPLES, (char) 0);
    }

    @Override
    public TupleInput read() throws InputException {
        table.start(layout.given());
        Weights weights = table.prepare(new Weights(lines, "tuple"));
        List<List<String>> tuples = new ArrayList<>();
        Cells cells = table.cells();
        int weight = layout.weightCell(width);
        while (table.next()) {
            if (columns.size() < 2) {
                throw table.error("a tuple needs 2 or more names; if the row has them, give --delimiter or --columns");
            }
            boolean lacksOnlyWeight =
                    cells.count() == width - 1 && !table.isByBlanks() && !layout.holdsElements(width - 1);
            if (cells.count() != width && !(cells.total() >= width && cells.count() < width) && !lacksOnlyWeight) {
                throw table.strayRow(
                        "expected a tuple of " + width + " names, found " + cells.count() + ", in " + table.excerpt());
            }
            int before = tuples.size();
            addTuples(tuples, new String[columns.size()], 0);
            for (int tuple = before; weight >= 0 && tuple < tuples.size(); tuple++) {
                cells.putWeight(weight, weights, tuple, table.line());
            }
            if (tuples.size() == before) {
                lines.note("left out the rows that lack a name");
            }
            names.endRow();
            layout.seeRow();
        }
        layout.finish();
        names.finish();
        for (Column column : columns) {
            NearNames.note(lines, column.names());
        }
        if (columns.size() == 2) {
            noteSharedNames(lines, columns.get(0).strings(), columns.get(1).names());
        }
        refuseCounts(tuples);
        return new TupleInput(
                Collections.unmodifiableList(tuples),
                options.weighted() ? weights.toArray(tuples.size(), null) : null,
                rows.finish(),
                table.format(Format.TUPLES),
                lines.takeNotes());
    }

    /** Adds the current row's tuple, or one for each choice from its lists. The names before {@code from} are chosen. */
    private void addTuples(List<List<String>> tuples, String[] tuple, int from) throws InputException {
        for (int i = from; i < tuple.length; i++) {
            Column column = columns.get(i);
            if (table.cells().isEmpty(column.cell()) && options.missing() == null) {
                throw table.strayRow("column " + (column.cell() + 1) + " of the tuple is empty, in " + table.excerpt()
                        + "; --columns leaves a column out");
            }
            if (names.areLists() || names.isAbsent(column.cell())) {
                for (int index : names.addAll(column.cell(), column.names())) {
                    tuple[i] = column.string(index);
                    addTuples(tuples, tuple, i + 1);
                }
                return;
            }
            tuple[i] = column.string(names.add(column.cell(), column.names()));
        }
        Limits.records(lines, tuples.size() + 1L, "tuples");
        tuples.add(List.of(tuple));
        rows.add(table.line());
        table.cells().putName(layout.rowNames(), rows);
    }

    /** Pairs with the same names on both sides are often meant as the edges of one graph. */
    static void noteSharedNames(Lines lines, List<String> first, Names second) {
        for (String name : first) {
            if (second.indexOf(name) >= 0) {
                lines.note(
                        "read " + Text.quote(name)
                                + " as two things, one on each side; for a matching in a graph, which uses each name once, give 'pack --pattern edge'");
                return;
            }
        }
    }

    /** The first row may be counts if one number is that of the other rows, and is no name in its column. */
    private void refuseCounts(List<List<String>> tuples) throws InputException {
        Row first = table.sample().get(0);
        int[] numbers = CountRow.numbers(first.cells());
        if (numbers.length != columns.size()
                || tuples.size() < 3
                || !table.header().isEmpty()
                || options.header() != null) {
            return;
        }
        boolean counted = false;
        boolean foreign = false;
        for (int i = 0; i < numbers.length; i++) {
            boolean again = false;
            for (List<String> tuple : tuples.subList(1, tuples.size())) {
                again |= tuple.get(i).equals(tuples.get(0).get(i));
            }
            if (numbers[i] < columns.get(i).names().size() - (again ? 0 : 1)) {
                return;
            }
            counted |= numbers[i] == tuples.size() - 1;
            foreign |= !again;
        }
        if (counted && foreign) {
            throw CountRow.refusal(lines, first, "a tuple", tuples.size() - 1);
        }
    }

    /** In a tie the first row wins, so that the error names the later one. */
    private static int usualWidth(List<Row> rows) {
        List<Row> reversed = new ArrayList<>(rows);
        Collections.reverse(reversed);
        return Row.usualWidth(reversed);
    }

    /** Keeps one string for each name, however many tuples have it. */
    private record Column(int cell, NameTable names, List<String> strings) {
        String string(int index) {
            while (index >= strings.size()) {
                strings.add(names.name(strings.size()));
            }
            return strings.get(index);
        }
    }
}
