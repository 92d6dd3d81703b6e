package narrowsieve.internal.formats.graphs;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.matrices.Matrix;
import narrowsieve.internal.formats.tables.EndNames;
import narrowsieve.internal.formats.tables.Rivals;
import narrowsieve.internal.formats.tables.Sample;
import narrowsieve.internal.formats.tables.Shape;
import narrowsieve.internal.formats.tables.Table;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads a graph that has no signature: METIS if it agrees with its header, else a table. */
final class PlainGraphs {
    private static final int SAMPLE_LINES = 200;

    /** A settled way to read a table. */
    interface Reading {
        GraphInput read() throws InputException;
    }

    private PlainGraphs() {}

    static GraphInput read(Lines lines, ReadOptions options) throws InputException {
        if (!options.describesTable() && MetisReader.startsWithCounts(lines) && !isKonect(lines)) {
            GraphInput metis = tryMetis(lines, options);
            if (metis != null) {
                return metis;
            }
        }
        return readTable(lines, options, lines.formatOfName() == Format.ADJACENCY_LIST ? Format.ADJACENCY_LIST : null);
    }

    private static boolean isKonect(Lines lines) throws InputException {
        boolean konect = lines.nextContent("") && Konect.of(List.of(lines.rest())) != null;
        lines.rewind();
        return konect;
    }

    /** {@code format} is null if the table is to show it. */
    static GraphInput readTable(Lines lines, ReadOptions options, @Nullable Format format) throws InputException {
        // Rows of any length are data in these formats, as they are among sets.
        boolean lists = format == Format.SIF || format == Format.ADJACENCY_LIST;
        Reading reading = Sample.settle(lines, options, lists ? Shape.SETS : Shape.EDGES, new Sample.Judge<Reading>() {
            @Override
            public Reading judge(Sample sample) throws InputException {
                return format != null && lists
                        ? new NeighbourListReader(lines, options, new Table(sample), format)
                        : choose(lines, options, sample);
            }
        });
        lines.commit();
        return reading.read();
    }

    /** A matrix, SIF or an edge list. */
    private static Reading choose(Lines lines, ReadOptions options, Sample sample) throws InputException {
        Format format = options.format();
        if (sample.isKeyed()) {
            return new NeighbourListReader(lines, options, new Table(sample.as(Shape.SETS)), Format.ADJACENCY_LIST);
        }
        boolean open = format != Format.EDGE_LIST && options.columns().isEmpty() && options.split() == null;
        if (open && format != Format.MATRIX && Konect.of(sample.comments()) != null) {
            return new EdgeListReader(lines, options, new Table(sample), new EndNames.Pair(0, 1));
        }
        if (open || format == Format.MATRIX) {
            Matrix matrix = new Matrix(sample);
            if (format == Format.MATRIX || MatrixShape.isMatrix(lines, matrix, options.bipartite())) {
                return new AdjacencyMatrixReader(lines, options, matrix);
            }
        }
        Table table = new Table(sample);
        if (!open || format != null) {
            return new EdgeListReader(lines, options, table, null);
        }
        if (SifShape.isSif(lines, table)) {
            return SifShape.hasAttributes(lines, options, table)
                    ? new EdgeListReader(lines, options, table, new EndNames.Pair(0, 2))
                    : new NeighbourListReader(lines, options, new Table(sample.as(Shape.SETS)), Format.SIF);
        }
        if (SifShape.mayHaveNumberedVertices(table)) {
            throw new Rivals<Format>()
                    .add(Format.EDGE_LIST, "an end", "--format edgelist")
                    .add(Format.SIF, "the type of an edge between columns 1 and 3", "--format sif")
                    .refusal(lines, table.sample().get(0).line(), "column 2");
        }
        return new EdgeListReader(lines, options, table, null);
    }

    private static @Nullable GraphInput tryMetis(Lines lines, ReadOptions options) throws InputException {
        boolean named = lines.formatOfName() == Format.METIS;
        boolean mayBeEdgeList = hasEvenRows(lines);
        GraphInput graph;
        try {
            graph = MetisReader.read(lines, options.withWeighted(false).withWeight(null));
        } catch (InputException e) {
            if (named && (!mayBeEdgeList || e.recordsBeforeEnd() >= 0)) {
                throw e;
            }
            return null;
        }
        if (named || !mayBeEdgeList) {
            lines.rewind();
            return options.weighted() ? MetisReader.read(lines, options) : graph;
        }
        if (graph.ends().length == 0) {
            return null;
        }
        throw lines.errorAt(0, "is valid both as METIS and as an edge list; give --format metis or --format edgelist");
    }

    private static boolean hasEvenRows(Lines lines) throws InputException {
        Set<Integer> widths = new HashSet<>();
        for (int i = 0; i < SAMPLE_LINES && lines.nextContent("%#"); i++) {
            widths.add(Text.words(lines.rest()).size());
        }
        lines.rewind();
        return widths.size() == 1;
    }
}
