package narrowsieve.internal.formats.sets;

import java.util.BitSet;
import java.util.List;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.audit.ListCells;
import narrowsieve.internal.formats.audit.NameCells;
import narrowsieve.internal.formats.tables.Cells;
import narrowsieve.internal.formats.tables.CountRow;
import narrowsieve.internal.formats.tables.Rivals;
import narrowsieve.internal.formats.tables.Row;
import narrowsieve.internal.formats.tables.Table;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.NameTable;
import narrowsieve.internal.formats.text.NearNames;
import narrowsieve.internal.formats.text.Text;

/** One set a row. The constructor settles the columns, and reading checks each row. */
final class SetListReader implements PlainFamilies.Reading {
    private static final char NO_LIST = 0;

    private final Lines lines;
    private final ReadOptions options;
    private final Table table;
    private final Cells cells;
    private final ElementColumns columns;
    private final NameTable names = new NameTable();
    private final SetCollector sets;

    private final NameCells elements;

    /** R fills the rest of a short row with NA. */
    private final boolean padded;

    SetListReader(Lines lines, ReadOptions options, Table table) throws InputException {
        this.lines = lines;
        this.options = options;
        this.table = table;
        this.cells = table.cells();
        this.columns = new ElementColumns(lines, options, table, false);
        this.sets = new SetCollector(lines, options, names);
        this.padded = options.missing() == null && options.format() != Format.SETS && isFromR();
        this.elements = new NameCells(lines, options, table, columns.elements(), Format.SETS, listSeparator());
    }

    @Override
    public FamilyInput read() throws InputException {
        table.start(columns.given());
        table.prepare(sets.weights());
        NameTable labels = new NameTable();
        int[] given = columns.given();
        while (table.next()) {
            int label = columns.label();
            int known = labels.size();
            if (label >= 0 && !cells.isEmpty(label) && elements.addLabel(label, labels) < known) {
                throw table.error("the set " + Text.quote(cells.get(label)) + " has a second row; write one set a row");
            }

            int weight = columns.weightCell(cells.count());
            for (int i = 0; i < (given.length > 0 ? given.length : cells.count()); i++) {
                if (given.length > 0 || (i != weight && columns.holdsElements(i))) {
                    addElements(given.length > 0 ? given[i] : i);
                }
            }
            if (weight >= 0) {
                cells.putWeight(weight, sets.weights(), sets.count(), table.line());
            }
            sets.endSet(table.line());
            cells.putName(columns.rowNames(), sets.rows());
            if (sets.set(sets.count() - 1).length == 0) {
                elements.refuseNamelessTotal();
            }
            elements.endRow();
            columns.seeRow();
        }
        columns.finish();
        elements.finish();
        settleCounts();
        NearNames.note(lines, names);
        FamilyInput family = sets.build(table.format(Format.SETS), new BitSet());
        if (options.format() == null
                && !options.describesTable()
                && !table.isKeyed()
                && lines.formatOfName() != Format.SETS
                && table.isByBlanks()
                && startsWithAllElements(family)) {
            throw new Rivals<Format>()
                    .add(Format.SETS, "a set", "--format sets")
                    .add(Format.DLX, "DLX's line of items", "--format dlx")
                    .refusal(lines, table.sample().get(0).line(), "the first row has every element, so it");
        }
        return family;
    }

    private void addElements(int cell) throws InputException {
        if (elements.isAbsent(cell)) {
            return;
        }
        if (padded && !cells.isQuoted(cell) && cells.get(cell).equals("NA")) {
            lines.note("read NA as an empty cell");
        } else if (!elements.areLists()) {
            sets.add(elements.add(cell, names));
        } else {
            for (int element : elements.addAll(cell, names)) {
                sets.add(element);
            }
        }
    }

    /** A single column of elements, beside the names or weights of the sets, lists them in its cells. */
    private char listSeparator() {
        List<Integer> only = columns.elements();
        return only.size() != 1 || table.header().isEmpty()
                ? NO_LIST
                : ListCells.separator(table.values(only.get(0)).values(), table.heading(only.get(0)));
    }

    /** R quotes the name "NA", writes a missing value without quotes, and has none before an element. */
    private boolean isFromR() {
        boolean bare = false;
        boolean onlyAtEnds = true;
        boolean quotesWords = true;
        for (Row row : table.sample()) {
            boolean afterNa = false;
            for (int cell = 0; cell < Math.min(row.width(), Table.MOST_COLUMNS_JUDGED); cell++) {
                boolean na = row.cell(cell).equals("NA") && !row.isQuoted(cell);
                if (columns.holdsElements(cell)) {
                    onlyAtEnds &= na || !afterNa;
                    afterNa |= na;
                }
                quotesWords &= na || row.isQuoted(cell) || Text.isNumber(row.cell(cell));
            }
            bare |= afterNa;
            onlyAtEnds &= row.width() == table.width();
        }
        return quotesWords
                && (table.sample().get(0).quoted() != 0
                        || (bare && onlyAtEnds && !table.header().isEmpty()));
    }

    /** A first row that counts the sets is never taken for one of them, and under --header it declares the elements. */
    private void settleCounts() throws InputException {
        int declared = CountRow.declaredNames(CountRow.numbers(table.header()), sets.count(), names.size());
        if (declared >= 0 && options.saysHeader()) {
            CountRow.addUnused(lines, names, declared, "element");
        }
        Row first = table.sample().get(0);
        int[] numbers = CountRow.numbers(first.cells());
        int following = sets.count() - 1;
        if (numbers.length == 0
                || following < 2
                || !table.header().isEmpty()
                || options.header() != null
                || options.format() == Format.SETS
                || lines.formatOfName() == Format.SETS) {
            return;
        }
        BitSet used = new BitSet();
        int smallest = Integer.MAX_VALUE;
        for (int set = 1; set <= following; set++) {
            smallest = Math.min(smallest, sets.set(set).length);
            for (int element : sets.set(set)) {
                used.set(element);
            }
        }
        boolean alone = numbers.length == 1
                && (numbers[0] == following || numbers[0] == used.cardinality())
                && (smallest > 1 || !used.get(0));
        if (alone || CountRow.declaredNames(numbers, following, used.cardinality()) >= 0) {
            throw CountRow.refusal(lines, first, "a set", following);
        }
    }

    /** Read as a set, a line of items would be an exact cover by itself. */
    private static boolean startsWithAllElements(FamilyInput family) {
        int[][] sets = family.sets();
        for (int set = 1; set < sets.length; set++) {
            if (sets[set].length == family.names().size()) {
                return false;
            }
        }
        return sets.length > 2 && sets[0].length == family.names().size();
    }
}
