package narrowsieve.internal.formats.graphs;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.Names;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.edges.EdgeCollector;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.edges.Symmetry;
import narrowsieve.internal.formats.edges.WeightChoice;
import narrowsieve.internal.formats.matrices.Grid;
import narrowsieve.internal.formats.matrices.Matrix;
import narrowsieve.internal.formats.tables.ColumnNames;
import narrowsieve.internal.formats.tables.Rivals;
import narrowsieve.internal.formats.text.Flags;
import narrowsieve.internal.formats.text.IntList;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.NameTable;
import narrowsieve.internal.formats.text.Text;

/** A table whose entry (i, j) is an arc from i to j, or an edge if the matrix is symmetric or has two sides. */
final class AdjacencyMatrixReader implements PlainGraphs.Reading {
    private final Lines lines;
    private final ReadOptions options;
    private final Matrix matrix;
    private final EdgeCollector edges;

    AdjacencyMatrixReader(Lines lines, ReadOptions options, Matrix matrix) throws InputException {
        this.lines = lines;
        this.options = options;
        this.matrix = matrix;
        this.edges = new EdgeCollector(lines, options);
        if (!options.columns().isEmpty() || options.split() != null) {
            throw lines.errorAt(0, "--columns and --split do not apply to an adjacency matrix");
        }
        if (!Flags.weightChoice(options).isEmpty()
                && !Flags.weightChoice(options).equals("edges")) {
            throw Flags.noSuchWeight(lines, options, "only edges");
        }
        matrix.accept("matrix entries");
    }

    @Override
    public GraphInput read() throws InputException {
        Grid grid = new Grid(lines, options, matrix, "edge");
        return options.bipartite() ? twoSided(grid) : square(grid);
    }

    private void settle(Grid grid, int[] diagonal) throws InputException {
        grid.settle(diagonal, false);
        lines.note(
                grid.zerosCount()
                        ? "read each finite matrix entry as an edge"
                        : "read each matrix entry other than 0 as an edge");
    }

    private GraphInput twoSided(Grid grid) throws InputException {
        settle(grid, new int[0]);
        TwoSides sides = new TwoSides();
        for (int side = 0; side < 2; side++) {
            Names labels = Grid.distinct(lines, side == 0 ? grid.rowLabels() : grid.columnLabels());
            for (int i = 0; i < labels.size(); i++) {
                sides.add(side, labels.name(i));
            }
        }
        IntList places = grid.places();
        for (int i = 0; i < grid.values().length; i++) {
            add(places.get(2 * i), grid.rowLabels().size() + places.get(2 * i + 1), grid.values()[i], grid.line(i));
        }
        return edges.build(sides.names(lines, "row", "column"), Format.MATRIX);
    }

    private GraphInput square(Grid grid) throws InputException {
        List<String> rowLabels = grid.rowLabels();
        List<String> columnLabels = grid.columnLabels();
        int size = columnLabels.size();
        if (rowLabels.size() != size) {
            throw lines.errorAt(
                    0,
                    "the matrix is " + rowLabels.size() + " by " + size
                            + "; if it is whole, give --bipartite to read its" + " rows and columns as two sides");
        }
        boolean byRows = matrix.columnLabels().isEmpty()
                || (ColumnNames.areDefaults(columnLabels) && !Text.isDigits(rowLabels.get(0)));
        NameTable names = Grid.distinct(lines, byRows ? rowLabels : columnLabels);
        int[] vertexOfRow = vertexOfRow(rowLabels, names, byRows);
        settle(grid, vertexOfRow);
        IntList entries = grid.places();
        BigDecimal[] weights = grid.values();
        IntList arcs = new IntList();
        boolean above = false;
        boolean below = false;
        for (int i = 0; i < entries.size(); i += 2) {
            arcs.add(vertexOfRow[entries.get(i)]);
            arcs.add(entries.get(i + 1));
            above |= arcs.get(i) < arcs.get(i + 1);
            below |= arcs.get(i) > arcs.get(i + 1);
        }
        boolean valuesMatter = options.weighted() || Boolean.TRUE.equals(options.multigraph());
        boolean symmetric = Symmetry.isSymmetric(size, arcs, valuesMatter ? weights : null);
        boolean directed = !symmetric
                && new Rivals<Boolean>()
                        .add(true, "arcs", "--directed")
                        .add(false, "one half of a symmetric matrix", "--undirected")
                        .takeIf(above && below, true)
                        .takeIf(!edges.needsDirection() || grid.hasBlanks(vertexOfRow), false)
                        .settle(lines, 0, "all entries lie on one side of the diagonal, and");
        for (int i = 0; i < weights.length; i++) {
            if (!symmetric || arcs.get(2 * i) <= arcs.get(2 * i + 1)) {
                add(arcs.get(2 * i), arcs.get(2 * i + 1), weights[i], grid.line(i));
            }
        }
        if (directed || symmetric) {
            edges.declare(directed);
        }
        if (directed && edges.needsDirection()) {
            lines.note("read as directed, from row to column, since the matrix is not symmetric");
        }
        return edges.build(names, Format.MATRIX);
    }

    /** Rows go by their labels if the columns have the same ones, and else by their order. */
    private int[] vertexOfRow(List<String> rowLabels, NameTable names, boolean byRows) throws InputException {
        int[] vertices = new int[rowLabels.size()];
        BitSet found = new BitSet();
        boolean numbered = true;
        boolean mangled = true;
        for (int row = 0; row < vertices.length; row++) {
            String label = rowLabels.get(row);
            vertices[row] = byRows || !matrix.hasRowLabels() ? row : names.indexOf(label);
            found.set(vertices[row] < 0 ? vertices.length : vertices[row]);
            numbered &= Text.wholeNumber(label) - row == Text.wholeNumber(rowLabels.get(0)) && Text.isDigits(label);
            mangled &= MatrixShape.mayBeSameLabel(label, names.name(row));
        }
        if (found.nextClearBit(0) >= vertices.length) {
            return vertices;
        }
        if (!numbered && !mangled) {
            throw lines.errorAt(
                    0,
                    "the rows and columns of the matrix have different labels; give --bipartite if they are two sides");
        }
        for (int row = 0; row < vertices.length; row++) {
            vertices[row] = row;
        }
        return vertices;
    }

    /** Under --multigraph an entry is a number of parallel edges. */
    private void add(int from, int to, BigDecimal value, long line) throws InputException {
        if (Boolean.TRUE.equals(options.multigraph())) {
            edges.addCopies(from, to, value, line);
            return;
        }
        if (options.weighted()) {
            edges.edgeWeights().set(edges.count(), value);
        } else if (value.compareTo(BigDecimal.ONE) != 0) {
            lines.note(WeightChoice.IGNORED
                    + (options.directionless() && EdgeCollector.isCount(value)
                            ? "; for 'color', --multigraph reads an entry as that many edges"
                            : ""));
        }
        edges.pair(from, to, line);
    }
}
