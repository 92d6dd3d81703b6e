package narrowsieve.internal.formats.sets;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.tables.ColumnFlags;
import narrowsieve.internal.formats.tables.ColumnNames;
import narrowsieve.internal.formats.tables.ColumnValues;
import narrowsieve.internal.formats.tables.NameColumn;
import narrowsieve.internal.formats.tables.Rivals;
import narrowsieve.internal.formats.tables.Row;
import narrowsieve.internal.formats.tables.Table;
import narrowsieve.internal.formats.tables.WeightColumn;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.Numeral;
import narrowsieve.internal.formats.text.Text;

/** Settles which columns of a table of sets or tuples hold elements, and which one the weights. */
final class ElementColumns {
    private static final String LABELS = "set set_id id name label index";
    private static final String GROUPS = "set subset bid bundle order basket transaction team group cluster committee";
    private static final String REMARKS = "note notes comment comments description remark remarks";

    /** Things that are used once each, and go by numbers. */
    private static final String NUMBERED_THINGS =
            "id no nr number slot timeslot period hour time day date week month year"
                    + " round shift session room class group team table seat desk lane court pitch gate bed machine job task"
                    + " project course row col column symbol digit item element member second third fourth colour color";

    private final Lines lines;
    private final ReadOptions options;
    private final Table table;
    private final boolean tuples;
    private final BitSet ignored = new BitSet();

    /** The columns of elements that have had one value so far. With it, no two rows could be chosen together. */
    private final BitSet constant = new BitSet();

    private final int[] given;
    private final int rowNames;
    private int label = -1;
    private int weights = -1;

    /** In rows of different lengths, whether the last cell of each is its weight. */
    private boolean weightsLast;

    ElementColumns(Lines lines, ReadOptions options, Table table, boolean tuples) throws InputException {
        this.lines = lines;
        this.options = options;
        this.table = table;
        this.tuples = tuples;
        this.given = ColumnFlags.columns(lines, options, table.headerForFlags(), table.width());
        boolean weighted = tuples ? options.weighted() : SetCollector.needsWeights(options);
        if (table.isKeyed()) {
            label = 0;
            ignored.set(0);
        } else if (given.length == 0) {
            ignoreByHeader();
        }
        if (weighted) {
            findWeights();
        }
        List<Integer> elements = elements();
        if (given.length == 0 && options.format() == null) {
            refuseDoubtfulColumns();
        }
        for (int column : elements) {
            table.assign(column, weightsLast ? "element, or the weight if it ends its row" : "element");
        }
        this.rowNames = label >= 0 ? label : findRowNames(elements);
        if (rowNames >= 0) {
            table.assign(rowNames, tuples ? "name of the tuple" : "name of the set");
        }
        if (weights >= 0) {
            table.assign(weights, "weight");
        }
        boolean spare = given.length == 0 && !options.takesNamesAsWritten() && elements.size() > (tuples ? 2 : 1);
        for (int i = 0; spare && i < Math.min(elements.size(), Table.MOST_COLUMNS_JUDGED); i++) {
            constant.set(elements.get(i), mayBeConstant(elements.get(i), elements));
        }
    }

    /** The columns that {@code --columns} gives, or none. */
    int[] given() {
        return given;
    }

    /** Whether a column holds elements, if {@code --columns} gives none. */
    boolean holdsElements(int column) {
        return !ignored.get(column) && column != weights;
    }

    /** The column that gives each set a name of its own, or -1. */
    int label() {
        return label;
    }

    /** The {@link #label}, or another column whose names may repeat, or -1. */
    int rowNames() {
        return rowNames;
    }

    /** The cell of a row of {@code width} cells that holds its weight, or -1 if weights are not read from a cell. */
    int weightCell(int width) {
        return weightsLast ? width - 1 : weights;
    }

    /** Call this after the last row. */
    void finish() throws InputException {
        if (!constant.isEmpty()) {
            int column = constant.nextSetBit(0);
            throw refusal(
                    column,
                    "every row has " + Text.quote(table.sample().get(0).cell(column)) + " in column "
                            + table.describe(column) + ", so that no two are disjoint; it",
                    "a remark");
        }
        for (int column = ignored.nextSetBit(0); column >= 0; column = ignored.nextSetBit(column + 1)) {
            if (column == label) {
                lines.note("read the first column as the names of the sets, not as elements");
            } else if (column == rowNames) {
                lines.note("took the names of the " + (tuples ? "tuples" : "sets") + " from column "
                        + table.describe(column));
            } else if (column != weights) {
                lines.note("ignored column " + table.describe(column)
                        + (table.isIndex(column) ? ", which numbers the rows" : ""));
            }
        }
        if (weightsLast || weights >= 0) {
            lines.note("took the weights from "
                    + (weightsLast ? "the end of each row" : "column " + table.describe(weights)));
        }
    }

    /** Row names, measures and remarks are no elements, as long as enough columns are left. */
    private void ignoreByHeader() {
        int width = table.headings().size();
        for (int column = 0; column < width && width - ignored.cardinality() > (tuples ? 2 : 1); column++) {
            String heading = table.heading(column);
            boolean first = column == 0 || table.isIndex(column - 1);
            if (!tuples && first && !table.isIndex(column) && Text.isOneOf(Text.lower(heading), LABELS)) {
                label = column;
            }
            ignored.set(
                    column,
                    column == label
                            || table.isIndex(column)
                            || Text.isOneOf(Text.lower(heading), "weight cost " + REMARKS)
                            || (ColumnNames.isMeasure(heading)
                                    && table.values(column).holdsAmounts()));
        }
    }

    private int findRowNames(List<Integer> elements) {
        BitSet taken = new BitSet();
        for (int column : elements) {
            taken.set(column);
        }
        if (weights >= 0) {
            taken.set(weights);
        }
        return NameColumn.find(table, taken);
    }

    private void findWeights() throws InputException {
        boolean ragged = !tuples && table.headings().isEmpty() && table.isRagged();
        if (ragged
                && given.length == 0
                && ("last".equals(options.weight()) || (options.weight() == null && endsInWeights()))) {
            weightsLast = true;
            return;
        }
        BitSet names = new BitSet();
        for (int column : given) {
            names.set(column);
        }
        // Without a header, numbers among numbered elements are weights only if they cannot be such.
        boolean numberedElements = given.length == 0 && options.weight() == null;
        int numeric = 0;
        for (int column = 0; numberedElements && column < table.width(); column++) {
            numeric += holdsElements(column) && table.values(column).isMostlyNumeric() ? 1 : 0;
        }
        for (int column = 0; numberedElements && column < table.width(); column++) {
            boolean element = table.values(column).kind() == ColumnValues.Kind.WHOLE_NUMBERS
                    && (numeric > 1 || (tuples && table.width() == 2) || hasMeasure());
            names.set(column, column == label || (holdsElements(column) && element) || (ragged && column > 0));
        }
        weights = WeightColumn.choose(
                lines,
                options,
                table,
                names,
                "--weight names their column" + (tuples ? "" : ", and --weight size weighs a set by its elements"));
    }

    private boolean hasMeasure() {
        for (int column = ignored.nextSetBit(0); column >= 0; column = ignored.nextSetBit(column + 1)) {
            if (ColumnNames.isMeasure(table.heading(column))) {
                return true;
            }
        }
        return false;
    }

    /** Whether the rows end in numbers, but for a slip, and either one is a fraction or nothing else is a number. */
    private boolean endsInWeights() {
        boolean fraction = false;
        boolean otherNumbers = false;
        int slips = 0;
        for (Row row : table.sample()) {
            String last = row.cell(row.width() - 1);
            boolean amount = row.width() > 1 && Numeral.isAmount(last);
            slips += amount ? 0 : 1;
            fraction |= amount && !Text.isDigits(last);
            for (String cell : row.first(row.width() - 1)) {
                if (Text.isNumber(cell) && !Text.isDigits(cell)) {
                    return false;
                }
                otherNumbers |= Text.isDigits(cell);
            }
        }
        return 3 * slips <= table.sample().size() && (fraction || !otherNumbers);
    }

    /** An element too many changes the answer, so a column that may be something else is not taken on trust. */
    private void refuseDoubtfulColumns() throws InputException {
        int width = Math.min(table.width(), Table.MOST_COLUMNS_JUDGED);
        List<Integer> elements = new ArrayList<>();
        int numeric = 0;
        int fractions = 0;
        for (int column = 0; column < width; column++) {
            if (holdsElements(column)) {
                elements.add(column);
                numeric += table.values(column).isMostlyNumeric() ? 1 : 0;
                fractions += table.values(column).kind() == ColumnValues.Kind.FRACTIONS ? 1 : 0;
            }
        }
        if (weightsLast || elements.size() < (tuples ? 3 : 2)) {
            return;
        }
        if (!tuples && elements.size() == 2) {
            refuseMemberships(elements.get(0), elements.get(1));
        }
        for (int column : elements) {
            ColumnValues values = table.values(column);
            boolean last = column == elements.get(elements.size() - 1);
            boolean measure = (fractions == 1 && values.kind() == ColumnValues.Kind.FRACTIONS && !values.hasGaps())
                    || (numeric == 1
                            && values.isMostlyNumeric()
                            && mayMeasure(table.heading(column), last)
                            && (values.isNumeric() || values.values().size() > 2))
                    || (numeric == 0 && values.holdsAmounts() && last && !isNumberedThing(table.heading(column)));
            boolean remark = Text.isOneOf(Text.lower(table.heading(column)), "currency unit units status");
            if (measure || remark || (!tuples && column == elements.get(0) && label < 0 && mayNameSets(elements))) {
                throw refusal(
                        column,
                        "column " + table.describe(column),
                        measure
                                ? (weights < 0 ? "weights" : "a further measure")
                                : remark ? "a remark" : "the names of the sets");
            }
        }
    }

    /** As under "order" and "product", where each row puts one member in a set. */
    private void refuseMemberships(int first, int second) throws InputException {
        if (ColumnNames.hasWord(table.heading(first), GROUPS)
                && !ColumnNames.hasWord(table.heading(second), GROUPS)
                && !table.values(first).isDistinct()) {
            throw lines.errorAt(
                    0,
                    "column " + table.describe(first)
                            + " may name sets that have a row for each member; write one set a"
                            + " row, or give --format sets if each row is a set of two");
        }
    }

    private InputException refusal(int column, String subject, String otherwise) {
        List<String> others = new ArrayList<>();
        for (int other : elements()) {
            if (other != column) {
                others.add(Integer.toString(other + 1));
            }
        }
        return new Rivals<Boolean>()
                .add(true, "elements", "--format " + (tuples ? "tuples" : "sets"))
                .add(false, otherwise, "--columns " + String.join(",", others))
                .refusal(lines, 0, subject);
    }

    /** Whether a column has one value in all sampled rows, and is not one of a series like the others. */
    private boolean mayBeConstant(int column, List<Integer> elements) {
        ColumnValues values = table.values(column);
        boolean constant = table.sample().size() > 2 && values.values().size() == 1 && !values.hasGaps();
        for (int other : constant ? elements : List.<Integer>of()) {
            boolean alike = table.headings().isEmpty()
                    ? spelling(table.sample().get(0).cell(other))
                            == spelling(table.sample().get(0).cell(column))
                    : Text.withoutDigits(table.heading(other)).equals(Text.withoutDigits(table.heading(column)))
                            || (table.heading(other) + table.heading(column)).length() == 2;
            constant &= other == column || !alike;
        }
        return constant;
    }

    /** Tells numbers, codes with digits, capitals and other words apart. */
    private static int spelling(String name) {
        return Text.isNumber(name)
                ? 0
                : Text.hasDigit(name) ? 1 : name.length() > 1 && name.equals(name.toUpperCase(Locale.ROOT)) ? 2 : 3;
    }

    /** Holds the table's current row against the columns that may be constant. */
    void seeRow() {
        for (int column = constant.nextSetBit(0); column >= 0; column = constant.nextSetBit(column + 1)) {
            constant.set(
                    column,
                    table.cells().get(column).equals(table.sample().get(0).cell(column)));
        }
    }

    /** The columns that hold elements, as far as the sampled rows reach. */
    List<Integer> elements() {
        List<Integer> elements = new ArrayList<>();
        for (int column : given) {
            elements.add(column);
        }
        for (int column = 0, width = given.length == 0 ? table.width() : 0; column < width; column++) {
            if (holdsElements(column)) {
                elements.add(column);
            }
        }
        return elements;
    }

    /** The only numbers among words may be a measure, above all at the end and under a heading that is no resource. */
    private static boolean mayMeasure(String heading, boolean last) {
        return ColumnNames.hasWord(heading, "value rank count priority points")
                || (last && !Text.hasDigit(heading) && heading.length() > 1 && !isNumberedThing(heading));
    }

    static boolean isNumberedThing(String heading) {
        return ColumnNames.hasWord(heading, NUMBERED_THINGS);
    }

    /** As "team" before "member1" and "member2" does, or row numbers before words, if no other column has its values. */
    private boolean mayNameSets(List<Integer> elements) {
        ColumnValues first = table.values(elements.get(0));
        String series = Text.withoutDigits(table.heading(elements.get(1)));
        boolean numberedHeadings =
                elements.size() > 2 && !series.equals(Text.withoutDigits(table.heading(elements.get(0))));
        boolean words = true;
        for (int column : elements.subList(1, elements.size())) {
            String heading = table.heading(column);
            numberedHeadings &=
                    Text.hasDigit(heading) && Text.withoutDigits(heading).equals(series);
            words &= table.values(column).isWords();
            if (first.sharesWith(table.values(column))) {
                return false;
            }
        }
        return table.sample().size() > 2
                && first.isDistinct()
                && (numberedHeadings || (words && first.isCounting() && !table.isByBlanks()));
    }
}
