package narrowsieve.internal.formats.graphs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.audit.NameCells;
import narrowsieve.internal.formats.edges.EdgeCollector;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.edges.Symmetry;
import narrowsieve.internal.formats.tables.Cells;
import narrowsieve.internal.formats.tables.Rivals;
import narrowsieve.internal.formats.tables.Table;
import narrowsieve.internal.formats.text.IntList;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.NameTable;
import narrowsieve.internal.formats.text.Text;

/** A vertex and its neighbours on each row: an adjacency list, or SIF, which has an interaction type between. */
final class NeighbourListReader implements PlainGraphs.Reading {
    private final Lines lines;
    private final ReadOptions options;
    private final Table table;
    private final Format format;
    private final boolean sif;
    private final NameCells names;
    private final TableVertices vertices;
    private final EdgeCollector edges;

    /** The vertices that have had a row. */
    private final BitSet heads = new BitSet();

    NeighbourListReader(Lines lines, ReadOptions options, Table table, Format format) throws InputException {
        this.lines = lines;
        this.options = options;
        this.table = table;
        this.format = format;
        this.sif = format == Format.SIF;
        if (!options.columns().isEmpty()) {
            throw lines.errorAt(
                    0, "--columns does not apply to " + format.flagName() + "; give --format edgelist with it");
        }
        List<Integer> columns = new ArrayList<>();
        for (int column = 0; column < table.width(); column++) {
            table.assign(column, column == 0 ? "vertex" : sif && column == 1 ? "type" : "neighbour");
            if (!sif || column != 1) {
                columns.add(column);
            }
        }
        this.names = new NameCells(lines, options, table, columns, format, (char) 0);
        this.vertices = new TableVertices(names, options.bipartite());
        this.edges = new EdgeCollector(lines, options);
    }

    @Override
    public GraphInput read() throws InputException {
        table.start();
        while (table.next()) {
            readRow(table.cells());
            names.endRow();
        }
        NameTable all = vertices.names(lines, "", "");
        if (sif) {
            lines.note("read the second column as the type of an edge, not as a vertex");
            return edges.build(all, format);
        }
        if (table.isKeyed() && !vertices.hasTwoSides()) {
            refuseWeights(all);
        }
        boolean symmetric = !vertices.hasTwoSides() && Symmetry.oneWayArc(all.size(), edges.ends()) < 0;
        if (!symmetric && !vertices.hasTwoSides() && edges.needsDirection()) {
            new Rivals<Boolean>()
                    .add(true, "arcs", "--directed")
                    .add(false, "undirected", "--undirected")
                    .ruleOutIf(!table.isKeyed() || !Symmetry.hasOppositeArcs(edges.ends()), true)
                    .settle(lines, 0, "some pairs are listed from both ends and others from one, so the lists");
            lines.note("read as undirected; --directed reads arcs from each vertex to its neighbours");
        }
        return (symmetric && Boolean.TRUE.equals(options.multigraph()) ? onceEach(edges.ends()) : edges)
                .build(all, format);
    }

    private void readRow(Cells cells) throws InputException {
        if (names.isAbsent(0) || (sif && cells.count() == 2)) {
            throw table.strayRow("expected " + (sif ? "a vertex alone, or with a type and neighbours" : "a vertex")
                    + ", found " + table.excerpt());
        }
        int vertex = vertices.one(0, 0);
        if (table.isKeyed() && table.isAfterBreak() && vertex == 0 && heads.get(0) && !options.saysNoSkip()) {
            throw NameCells.secondTable(lines, table.line(), "the first vertex has a second list, so what starts here");
        }
        heads.set(vertex);
        String type = sif ? cells.get(1) : "";
        for (int cell = sif ? 2 : 1; cell < cells.count(); cell++) {
            if (sif
                    && cell > 2
                    && Text.isNumber(cells.get(cell))
                    && !Text.isNumber(cells.get(2))
                    && options.format() == null) {
                throw table.error(Text.quote(cells.get(cell))
                        + " may be a weight or a vertex; remove weights, or give --format sif for a vertex");
            }
            for (int neighbour : vertices.all(cell, 1)) {
                switch (type) {
                    case "->" -> edges.arc(vertex, neighbour, table.line());
                    case "<-" -> edges.arc(neighbour, vertex, table.line());
                    case "--", "<->" -> edges.edge(vertex, neighbour, table.line());
                    default -> edges.pair(vertex, neighbour, table.line());
                }
            }
        }
    }

    /** As in {@code a: b(3) c(4)} or {@code 1: 2 0.5 3 0.7}. */
    private void refuseWeights(NameTable all) throws InputException {
        for (int vertex = heads.nextClearBit(0); vertex < all.size(); vertex = heads.nextClearBit(vertex + 1)) {
            String name = all.name(vertex);
            boolean number = Text.isNumber(name) && !(Text.isDigits(name) && Text.isDigits(all.name(0)));
            if (number || (Text.hasDigit(name) && (name.endsWith(")") || name.contains("=") || name.contains(",")))) {
                throw lines.errorAt(
                        0,
                        "the neighbour " + Text.quote(name)
                                + " has no list of its own, and may hold a weight; lists with weights are"
                                + " not read, so write one edge a row, or give the vertex a list");
            }
        }
    }

    /** Lists that name every edge from both its ends do not double it. */
    private EdgeCollector onceEach(IntList arcs) {
        EdgeCollector halved = new EdgeCollector(lines, options);
        for (int i = 0; i < arcs.size(); i += 2) {
            if (arcs.get(i) <= arcs.get(i + 1)) {
                halved.edge(arcs.get(i), arcs.get(i + 1), edges.rows().line(i / 2));
            }
        }
        return halved;
    }
}
