package narrowsieve.internal.formats.graphs;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.audit.NameCells;
import narrowsieve.internal.formats.edges.EdgeCollector;
import narrowsieve.internal.formats.edges.Entries;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.tables.Cells;
import narrowsieve.internal.formats.tables.ColumnValues;
import narrowsieve.internal.formats.tables.EndNames;
import narrowsieve.internal.formats.tables.NameColumn;
import narrowsieve.internal.formats.tables.Row;
import narrowsieve.internal.formats.tables.Table;
import narrowsieve.internal.formats.text.Limits;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.NameTable;
import narrowsieve.internal.formats.text.Text;
import narrowsieve.internal.formats.text.Weights;
import org.jspecify.annotations.Nullable;

/** One edge a row, as in SNAP, CSV and TSV files. The constructor settles the columns, and reading checks each row. */
final class EdgeListReader implements PlainGraphs.Reading {
    private final Lines lines;
    private final ReadOptions options;
    private final Table table;
    private final Cells cells;
    private final EdgeListComments comments;
    private final @Nullable Konect konect;
    private final @Nullable DirectionColumn direction;
    private final int source;
    private final int target;

    /** The end that a root's row leaves empty, or -1. */
    private final int parent;

    private final @Nullable EdgeWeightCells weights;

    /** The column that names the edges, or -1. */
    private final int label;

    private final NameCells names;
    private final TableVertices vertices;
    private final VertexRows vertexRows;
    private final RowWidths widths;
    private final EdgeCollector edges;

    /** How many edges join each pair, if the rows say that rather than being edges. */
    private final @Nullable Entries counts;

    private int rows;

    /** {@code ends} is null unless the caller knows them. */
    EdgeListReader(Lines lines, ReadOptions options, Table table, EndNames.@Nullable Pair ends) throws InputException {
        this.lines = lines;
        this.options = options;
        this.table = table;
        this.cells = table.cells();
        this.edges = new EdgeCollector(lines, options);
        this.comments = new EdgeListComments(table.comments());
        this.konect = Konect.of(table.comments());
        DirectionColumn found = DirectionColumn.find(table);
        EndNames.Pair pair = ends != null
                ? ends
                : new EndColumns(lines, options, table, found == null ? -1 : found.column()).choose();
        this.direction = found == null || pair.has(found.column()) ? null : found;
        this.source = pair.first();
        this.target = pair.second();
        this.parent = EndNames.isParent(table.heading(target))
                ? target
                : EndNames.isParent(table.heading(source)) ? source : -1;
        BitSet taken = new BitSet();
        taken.set(source);
        taken.set(target);
        taken.set(direction == null ? source : direction.column());
        table.assign(direction == null ? source : direction.column(), "direction");
        table.assign(source, "first end");
        table.assign(target, "second end");
        this.names = new NameCells(lines, options, table, List.of(source, target), Format.EDGE_LIST, (char) 0);
        boolean dynamic = konect != null && konect.isDynamic();
        if (dynamic && options.weighted()) {
            throw Weights.absent(lines, "KONECT's dynamic networks add and remove edges instead");
        }
        this.weights = options.weighted() ? new EdgeWeightCells(lines, options, table, taken, konect != null) : null;
        this.counts = dynamic || (konect != null && konect.countsEdges(options)) ? new Entries(lines) : null;
        taken.set(weights == null ? source : weights.column());
        this.label = counts == null ? NameColumn.find(table, taken) : -1;
        if (label >= 0) {
            table.assign(label, "name of the edge");
        }
        boolean shown = (konect != null && konect.hasTwoSides())
                || (TwoSides.areShownBy(table.heading(source), table.heading(target))
                        && table.values(source).isNumeric()
                        && table.values(target).isNumeric());
        this.vertices =
                new TableVertices(names, options.bipartite() || (shown && options.format() != Format.EDGE_LIST));
        if (options.columns().isEmpty() && !options.takesNamesAsWritten()) {
            OtherColumns.refuse(lines, table, pair);
        }
        this.vertexRows = new VertexRows(lines, table, pair);
        this.widths = new RowWidths(table, source + target == 1, weights != null || konect != null);
    }

    @Override
    public GraphInput read() throws InputException {
        table.start(source, target);
        table.prepare(edges.edgeWeights());
        List<Row> sample = table.sample();
        boolean firstMayBeCounts = options.header() == null
                && table.header().isEmpty()
                && table.counts().isEmpty()
                && konect == null
                && sample.size() > 1;
        boolean mayHaveCounts =
                firstMayBeCounts && DeclaredCounts.mayBeCounts(sample.get(0).cells());
        readRows(mayHaveCounts);
        NameTable all = vertices.names(lines, table.heading(source), table.heading(target));
        refuseVertexRows(all.size());
        if (counts != null) {
            addCounted(counts);
        }
        settleDirection(all.size());
        boolean plain = direction == null && !vertices.hasTwoSides() && !options.saysNoHeader();
        if (plain && comments.edges() < 0 && DeclaredCounts.mayBeCounts(table.header())) {
            DeclaredCounts.addUnnamed(lines, all, edges, table.header());
        }
        GraphInput graph = edges.build(all, table.format(Format.EDGE_LIST));
        DeclaredCounts declared = new DeclaredCounts(lines, graph, all, rows);
        if (!table.counts().isEmpty()) {
            return declared.applyLoneCounts(table.counts(), options.saysHeader());
        }
        if (plain && comments.edges() >= 0) {
            return declared.apply(comments.vertices(), comments.edges());
        }
        if (konect != null && !options.saysNoHeader()) {
            declared.apply(0, konect.lines());
            return plain ? declared.applyIfNumbered(konect.vertices()) : graph;
        }
        if (plain && DeclaredCounts.mayBeCounts(table.header())) {
            return declared.applyHeader(table.header());
        }
        if (!firstMayBeCounts || direction != null) {
            return graph;
        }
        boolean narrow = mayHaveCounts
                && (weights != null
                        || (options.format() == null
                                && Text.isDigits(sample.get(1).cell(2))));
        return vertices.hasTwoSides()
                ? declared.refuseCounts(sample.get(0), narrow)
                : declared.settleFirstRow(sample.get(0), narrow);
    }

    private void readRows(boolean mayHaveCounts) throws InputException {
        int used = 2 + (direction == null ? 0 : 1) + (weights == null && counts == null ? 0 : 1) + (label < 0 ? 0 : 1);
        // An unquoted 1,250 makes a row too long, and would leave it the weight 1.
        boolean checksWidth = (options.format() == null && options.columns().isEmpty())
                || (weights != null && !options.takesNamesAsWritten() && widths.areHeaded());
        boolean mayLackEnds = parent >= 0 || options.missing() != null;
        boolean extraColumns = false;
        int alone = 0;
        for (; table.next(); rows++) {
            boolean mayBeCounts = rows == 0 && mayHaveCounts;
            if (table.isAfterBreak()) {
                vertexRows.seeBreak(edges.count());
            }
            if (mayLackEnds ? lacksEnd(source) || lacksEnd(target) : cells.isEmpty(source) || cells.isEmpty(target)) {
                addAlone();
                alone++;
            } else {
                if (checksWidth && !mayBeCounts) {
                    widths.check();
                }
                extraColumns |= cells.count() > used;
                addRow(mayBeCounts);
            }
            names.endRow();
        }
        if (extraColumns || source + target > 1) {
            lines.note("took the ends from columns " + (source + 1) + " and " + (target + 1)
                    + (extraColumns
                            ? ", and ignored the others" + (weights == null ? " (weights or labels)" : "")
                            : ""));
        }
        if (weights != null) {
            lines.note("took the weights from " + weights.describe());
        }
        if (label >= 0) {
            lines.note("took the names of the edges from column " + table.describe(label));
        }
        if (alone > 0) {
            lines.note("read " + Text.count(alone, "row") + " without a " + (parent >= 0 ? "parent" : "second end")
                    + " as a vertex alone");
        }
    }

    private boolean lacksEnd(int end) {
        return names.isAbsent(end)
                || (end == parent && options.missing() == null && ColumnValues.isMissing(cells.get(end)));
    }

    /** A root has no parent, and a flag may say that a cell is missing. Any other gap is a fault. */
    private void addAlone() throws InputException {
        for (int end : new int[] {source, target}) {
            boolean declared =
                    names.isMissing(end) || (cells.isEmpty(end) && (names.areLists() || options.missing() != null));
            if (lacksEnd(end) && !declared && (end != parent || cells.isEmpty(source + target - parent))) {
                throw table.strayRow("expected the two ends of an edge, found " + table.excerpt()
                        + "; if the file is whole, give " + (table.width() > 2 ? "--columns" : "--delimiter")
                        + ", or --missing '' for lone vertices");
            }
        }
        if (!lacksEnd(source)) {
            vertices.all(source, 0);
        } else if (!lacksEnd(target)) {
            vertices.all(target, 1);
        }
    }

    private void addRow(boolean mayBeCounts) throws InputException {
        if (!names.areLists()) {
            addEdge(vertices.one(source, 0), vertices.one(target, 1), mayBeCounts);
            return;
        }
        int[] tails = vertices.all(source, 0);
        int[] heads = vertices.all(target, 1);
        Limits.records(lines, edges.count() + (long) tails.length * heads.length, "edges");
        for (int from : tails) {
            for (int to : heads) {
                addEdge(from, to, mayBeCounts);
            }
        }
    }

    private void addEdge(int from, int to, boolean mayBeCounts) throws InputException {
        if (weights != null && mayBeCounts) {
            edges.weighFirstAsCounts();
        } else if (weights != null) {
            weights.read(edges.edgeWeights(), edges.count());
        }
        if (counts != null) {
            Objects.requireNonNull(konect).count(table, counts, from, to);
        } else if (direction == null) {
            edges.pair(from, to, table.line());
        } else {
            direction.addEdge(table, edges, from, to);
        }
        cells.putName(label, edges.rows());
    }

    private void refuseVertexRows(int vertexCount) throws InputException {
        if (options.takesNamesAsWritten() || konect != null || names.areLists() || edges.count() != rows) {
            return;
        }
        if (!options.saysNoSkip()) {
            vertexRows.refuseSections(edges.ends());
        }
        if (options.columns().isEmpty() && !vertices.hasTwoSides()) {
            vertexRows.refuseWholeTable(edges.ends(), vertexCount);
        }
    }

    private void addCounted(Entries entries) throws InputException {
        boolean dynamic = Objects.requireNonNull(konect).isDynamic();
        entries.addUp();
        entries.addPositive(edges);
        table.assign(2, dynamic ? "change" : "number of edges");
        if (dynamic || table.width() > 2) {
            lines.note(
                    dynamic
                            ? "read the edges that are left after all of KONECT's additions and removals"
                            : "read column 3 as a number of parallel edges");
        }
    }

    private void settleDirection(int vertexCount) throws InputException {
        if (direction != null) {
            lines.note("took the directions from column " + table.describe(direction.column()));
        } else if (konect != null) {
            konect.declare(lines, edges);
            if (konect.hasTwoSides() && !vertices.hasTwoSides()) {
                lines.note(
                        "read equal numbers in the two columns as one vertex, in spite of '% bip'; --bipartite does not");
            }
        } else {
            comments.applyDirection(lines, edges, vertexCount);
            if (comments.sayUndirected()) {
                edges.knowDirection();
            } else if (edges.isUndirectedByDefault()
                    && !table.heading(source).isEmpty()
                    && !Text.isDigits(table.heading(source))) {
                HeadingDirection.apply(lines, edges, table.heading(source), table.heading(target));
            }
        }
    }
}
