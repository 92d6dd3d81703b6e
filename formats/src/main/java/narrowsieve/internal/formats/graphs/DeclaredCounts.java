package narrowsieve.internal.formats.graphs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.Names;
import narrowsieve.internal.formats.Rows;
import narrowsieve.internal.formats.edges.EdgeCollector;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.tables.CountRow;
import narrowsieve.internal.formats.tables.Rivals;
import narrowsieve.internal.formats.tables.Row;
import narrowsieve.internal.formats.text.Limits;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.NameTable;
import narrowsieve.internal.formats.text.NumberedNames;
import narrowsieve.internal.formats.text.Text;
import org.jspecify.annotations.Nullable;

/** Holds an edge list against counts that it declares, in a first row {@code n m} or in a comment. */
final class DeclaredCounts {
    /** From this many edges on, a first row above all their vertices is unlikely to be an edge itself. */
    private static final int EDGES_FOR_SUSPICION = 8;

    private final Lines lines;
    private final GraphInput graph;
    private final NameTable names;
    private final int rows;

    /** The graph has an edge for each of the {@code rows}, the first included. */
    DeclaredCounts(Lines lines, GraphInput graph, NameTable names, int rows) {
        this.lines = lines;
        this.graph = graph;
        this.names = names;
        this.rows = rows;
    }

    /** Whether a row is two whole numbers, and so may be counts. */
    static boolean mayBeCounts(List<String> cells) {
        return cells.size() == 2
                && Text.isDigits(cells.get(0))
                && Text.isDigits(cells.get(1))
                && cells.get(0).length() <= 18
                && cells.get(1).length() <= 18;
    }

    /** If a header counts the edges, and more vertices than they name, adds the rest where they have no numbers. */
    static void addUnnamed(Lines lines, NameTable names, EdgeCollector edges, List<String> header)
            throws InputException {
        int[] numbers = CountRow.numbers(header);
        int declared = CountRow.declaredNames(numbers, edges.count(), names.size());
        boolean renumbered = declared >= 0
                && numbers[1] == edges.count()
                && firstNumber(names, edges.ends().toArray(), 0, declared) >= 0;
        if (declared > names.size() && !renumbered) {
            CountRow.addUnused(lines, names, declared, "vertex");
        }
    }

    /**
     * Decides whether the first row, which was read as an edge, gives the counts. If so, takes it out.
     *
     * @param certain whether the row cannot be an edge
     */
    GraphInput settleFirstRow(Row row, boolean certain) throws InputException {
        if (!mayBeCounts(row.cells())) {
            return refuseCounts(row, false);
        }
        long vertices = Long.parseLong(row.cell(0));
        long promised = Long.parseLong(row.cell(1));
        int found = rows - 1;
        int first = found == 0 ? -1 : firstNumber(names, graph.ends(), 2, vertices);
        boolean apart = promised > vertices + 1;
        if (first >= 0 && found == promised && (certain || apart)) {
            return numbered(
                    1,
                    first,
                    vertices,
                    "read line " + row.line()
                            + " as the numbers of vertices and edges; --no-header reads it as an edge");
        }
        if (first >= 0 && !certain && apart && found >= EDGES_FOR_SUSPICION) {
            throw CountRow.refusal(lines, row, "an edge", found);
        }
        return refuseCounts(row, certain);
    }

    /** Refuses a first row that counts the others, as n m, m n or n n m, and notes one that might. */
    GraphInput refuseCounts(Row row, boolean certain) throws InputException {
        int[] numbers = CountRow.numbers(row.cells());
        int found = rows - 1;
        boolean counted = false;
        for (int number : numbers) {
            counted |= number == found || 2L * number == found;
        }
        boolean overWords = numbers.length == 2 && graph.names().size() > 3 && !hasNumbersBeyond(2);
        if (!counted && !certain && !overWords) {
            return graph;
        }
        BitSet others = new BitSet();
        for (int i = 2; i < graph.ends().length; i++) {
            others.set(graph.ends()[i]);
        }
        int used = others.cardinality();
        boolean foreign = !others.get(graph.ends()[0]) || !others.get(graph.ends()[1]);
        if (numbers.length == 3
                && numbers[2] == found
                && (long) numbers[0] + numbers[1] >= used
                && (numbers[0] == numbers[1] ? numbers[0] >= used : found >= EDGES_FOR_SUSPICION && foreign)) {
            throw CountRow.refusal(lines, row, "an edge", found);
        }
        boolean fits = numbers.length == 2
                && (CountRow.declaredNames(numbers, found, used) >= 0
                        || (2L * numbers[1] == found && numbers[0] >= used));
        boolean usual = fits && (numbers[1] == found && numbers[0] >= used);
        if (usual
                || (fits && foreign && found > 2 && (numbers[0] == used || numbers[1] == used))
                || (overWords && foreign)) {
            throw CountRow.refusal(lines, row, "an edge", found);
        }
        if (certain) {
            throw lines.errorAt(
                    row.line(),
                    "the first row has two numbers and the next has more, but they do not count the vertices and the "
                            + Text.count(found, "edge") + "; the file is cut short, lacks a weight, holds sets, or"
                            + " needs --format (edgelist, adjlist or metis)");
        }
        return fits
                ? with(
                        graph.names(),
                        graph.ends(),
                        0,
                        "read " + row.excerpt() + " on line " + row.line() + " as an edge; --header skips it as counts")
                : graph;
    }

    /** Applies a header row of two numbers, unless the vertices show that they are no counts. */
    GraphInput applyHeader(List<String> header) throws InputException {
        long vertices = Long.parseLong(header.get(0));
        long edges = Long.parseLong(header.get(1));
        boolean swapped = vertices == rows && edges != rows && edges == names.size();
        return swapped || firstNumber(names, graph.ends(), 0, vertices) < 0 ? graph : apply(vertices, edges);
    }

    /** Applies the one or two numbers that stand alone above the edges: that of the vertices, of the edges, or both. */
    GraphInput applyLoneCounts(List<Row> counts, boolean flagged) throws InputException {
        Row row = counts.get(0);
        int first = Text.wholeNumber(row.cell(0));
        if (counts.size() == 2) {
            int second = Text.wholeNumber(counts.get(1).cell(0));
            if (second == rows && first >= names.size()) {
                return declare(
                        first,
                        "lines " + row.line() + " and " + counts.get(1).line()
                                + " as the numbers of vertices and edges");
            }
            throw lines.errorAt(
                    row.line(),
                    "the two numbers above the edges do not count the " + names.size() + " vertices and "
                            + Text.count(rows, "edge") + "; the file is cut short, or needs --skip " + row.line() + ".."
                            + counts.get(1).line());
        }
        if (first < names.size() && first != rows && !flagged) {
            throw lines.errorAt(
                    row.line(),
                    row.excerpt() + " counts neither the " + names.size() + " vertices nor the "
                            + Text.count(rows, "edge")
                            + "; --header skips it, and --format adjlist reads it as a vertex");
        }
        boolean ofVertices = new Rivals<Boolean>()
                .add(true, "the number of vertices, of which the edges name " + names.size(), "--header")
                .add(
                        false,
                        (first == rows
                                ? "the number of edges"
                                : "something else, as " + Text.count(rows, "edge") + " follow"),
                        "--skip " + row.line())
                .takeIf(first == names.size() || (flagged && first > names.size()), true)
                .takeIf(first < names.size(), false)
                .settle(lines, row.line(), row.excerpt());
        return declare(
                ofVertices ? first : 0,
                "line " + row.line() + " as the number of " + (ofVertices ? "vertices" : "edges"));
    }

    private GraphInput declare(int vertices, String reading) throws InputException {
        int first = vertices > names.size() ? firstNumber(names, graph.ends(), 0, vertices) : -1;
        if (first >= 0) {
            return numbered(0, first, vertices, "read " + reading);
        }
        if (vertices > names.size()) {
            CountRow.addUnused(lines, names, vertices, "vertex");
        }
        return with(names, graph.ends(), 0, "read " + reading);
    }

    /** Adds the declared vertices that no edge names, if the edges number them. */
    GraphInput applyIfNumbered(long vertices) throws InputException {
        return vertices > names.size() && firstNumber(names, graph.ends(), 0, vertices) >= 0
                ? apply(vertices, 0)
                : graph;
    }

    /** Refuses a file with too few edges, and adds the declared vertices that no edge names. */
    GraphInput apply(long vertices, long edges) throws InputException {
        if (rows < edges) {
            throw lines.error("the file ends after " + rows + " of the " + edges + " edges that its header promises;"
                    + " --no-header reads it as it is");
        }
        if (names.size() >= vertices) {
            return graph;
        }
        int first = firstNumber(names, graph.ends(), 0, vertices);
        if (first < 0) {
            throw lines.errorAt(
                    0,
                    "the header declares " + vertices + " vertices, but the edges name only " + names.size()
                            + "; --no-header leaves the others out");
        }
        return numbered(0, first, vertices, "added the declared vertices that no edge names, numbering from " + first);
    }

    private boolean hasNumbersBeyond(int count) {
        for (int index = count; index < names.size(); index++) {
            if (names.number(index) >= 0
                    || Text.isNumber(names.name(index))
                    || names.name(index).contains(":")) {
                return true;
            }
        }
        return false;
    }

    /** Where a numbering of the vertices that covers the ends from {@code start} on begins: 1, 0, or -1 if none. */
    private static int firstNumber(NameTable names, int[] ends, int start, long vertices) {
        int least = Integer.MAX_VALUE;
        int greatest = 0;
        for (int i = start; i < ends.length && least >= 0 && greatest <= vertices; i++) {
            int number = names.number(ends[i]);
            least = Math.min(least, number);
            greatest = Math.max(greatest, number);
        }
        int first = Math.min(least, 1);
        return first >= 0 && greatest - first < vertices ? first : -1;
    }

    private GraphInput numbered(int skipped, int first, long vertices, String note) throws InputException {
        Names numbers = new NumberedNames(first, Limits.names(lines, vertices, "vertices"));
        int[] ends = Arrays.copyOfRange(graph.ends(), 2 * skipped, graph.ends().length);
        for (int i = 0; i < ends.length; i++) {
            ends[i] = names.number(ends[i]) - first;
        }
        return with(numbers, ends, skipped, note);
    }

    private GraphInput with(Names vertices, int[] ends, int skipped, String note) {
        List<String> notes = new ArrayList<>(graph.notes());
        notes.add(note);
        BigDecimal[] weights = graph.edgeWeights();
        return new GraphInput(
                vertices,
                ends,
                graph.directed(),
                graph.parallel(),
                weights == null ? null : Arrays.copyOfRange(weights, skipped, weights.length),
                null,
                skipped == 0 ? graph.rows() : new LaterRows(graph.rows(), skipped),
                graph.format(),
                0,
                List.copyOf(notes));
    }

    private record LaterRows(Rows all, int skipped) implements Rows {
        @Override
        public long line(int index) {
            return all.line(index + skipped);
        }

        @Override
        public @Nullable String name(int index) {
            return all.name(index + skipped);
        }

        @Override
        public boolean hasNames() {
            return all.hasNames();
        }

        @Override
        public boolean isEmpty() {
            return all.isEmpty();
        }
    }
}
