package narrowsieve.internal.formats.graphs;

import java.math.BigDecimal;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.edges.EdgeCollector;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.edges.Symmetry;
import narrowsieve.internal.formats.edges.WeightChoice;
import narrowsieve.internal.formats.text.IntList;
import narrowsieve.internal.formats.text.Limits;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.NumberedNames;
import narrowsieve.internal.formats.text.RowLog;
import narrowsieve.internal.formats.text.Text;
import narrowsieve.internal.formats.text.Weights;
import org.jspecify.annotations.Nullable;

/** METIS: a header {@code n m [code [weights]]}, then line i lists the neighbours of vertex i. */
public final class MetisReader {
    private MetisReader() {}

    /** Whether the first line that is no comment has 2 to 4 whole numbers, as METIS, hMETIS and OR-Library have. */
    public static boolean startsWithCounts(Lines lines) throws InputException {
        lines.rewind();
        int count = 0;
        if (lines.nextContent("%#")) {
            while (count <= 4 && lines.hasWord()) {
                count += Text.isDigits(lines.word()) ? 1 : 5;
            }
        }
        lines.rewind();
        return count >= 2 && count <= 4;
    }

    public static GraphInput read(Lines lines, ReadOptions options) throws InputException {
        if (!lines.nextContent("%#")) {
            throw lines.errorAt(0, "has no data");
        }
        long headerLine = lines.number();
        int vertices = Limits.names(lines, lines.wholeNumber("the number of vertices"), "vertices");
        int promised = Limits.records(lines, lines.wholeNumber("the number of edges"), "edges");
        long code = lines.hasWord() ? lines.wholeNumber("a format code") : 0;
        if (code > 111 || code / 10 % 10 > 1 || code % 10 > 1) {
            throw lines.error("expected a format code of up to three digits 0 and 1, found " + code);
        }
        long constraints = lines.hasWord() ? lines.wholeNumber("the number of vertex weights") : 1;
        lines.expectEnd();
        long vertexWeights = code / 100 + code / 10 % 10 * Math.max(constraints, 1);

        WeightChoice choice = WeightChoice.of(lines, options, true);
        long weightAt = vertexWeightPosition(lines, choice, code / 100, vertexWeights - code / 100);
        boolean weighted = choice.edges() && code % 10 == 1;

        EdgeCollector edges = new EdgeCollector(lines, options);
        Weights arcWeights = new Weights(lines, "edge");
        IntList arcs = new IntList();
        RowLog lists = new RowLog();
        int vertex = 0;
        while (vertex < vertices && lines.next()) {
            if (lines.hasWord() && lines.peek() == '%') {
                continue;
            }
            for (long i = 0; i < vertexWeights; i++) {
                if (i == weightAt && lines.hasWord()) {
                    edges.vertexWeights().read(vertex);
                } else {
                    lines.skipNumber("a vertex weight");
                }
            }
            while (lines.hasWord()) {
                arcs.add(vertex);
                arcs.add(lines.index("a neighbour", vertices));
                if (weighted && lines.hasWord()) {
                    arcWeights.read(arcs.size() / 2 - 1);
                } else if (code % 10 == 1) {
                    lines.skipNumber("an edge weight");
                }
            }
            lists.add(lines.number());
            vertex++;
        }
        boolean complete = arcs.size() == 4L * promised;
        // The empty line of an isolated last vertex vanishes with the final line end.
        if (vertex < vertices && !(complete && vertex == vertices - 1 && vertexWeights == 0)) {
            throw lines.endedEarly(vertex, vertices, "vertex lines");
        }
        if (lines.nextContent("%")) {
            throw lines.error("the header promises only " + vertices + " vertex lines; a blank line counts as one");
        }
        if (!complete) {
            throw lines.errorAt(
                    headerLine,
                    "the header promises " + promised + " edges, each listed twice, but the" + " lines list "
                            + arcs.size() / 2 + " neighbours");
        }
        if (code != 0 && !options.weighted()) {
            lines.note(WeightChoice.IGNORED);
        }
        joinArcs(lines, edges, vertices, arcs, lists, weighted ? arcWeights.toArray(arcs.size() / 2, null) : null);
        return edges.build(new NumberedNames(1, vertices), Format.METIS);
    }

    /** Which of the numbers before a vertex's neighbours is its weight, or -1. They are its size, then its weights. */
    private static long vertexWeightPosition(Lines lines, WeightChoice choice, long sizes, long weights)
            throws InputException {
        if (choice.position() > weights || (choice.vertices() && weights > 1 && choice.position() == 0)) {
            throw lines.error("each vertex has " + Text.count(weights, "weight")
                    + "; --weight takes the position of one" + " of them, or edges");
        }
        return choice.vertices() && weights > 0 ? sizes + Math.max(choice.position() - 1, 0) : -1;
    }

    private static void joinArcs(
            Lines lines, EdgeCollector edges, int vertices, IntList arcs, RowLog lists, BigDecimal @Nullable [] weights)
            throws InputException {
        int oneWay = Symmetry.oneWayArc(vertices, arcs);
        if (oneWay >= 0) {
            throw lines.errorAt(
                    0,
                    "vertex " + (arcs.get(oneWay) + 1) + " lists " + (arcs.get(oneWay + 1) + 1)
                            + " as a neighbour, but not the other way round");
        }
        int[] pair = weights == null ? new int[0] : Symmetry.unevenPair(arcs, weights, 0);
        if (pair.length > 0) {
            int uneven = pair[0];
            throw lines.errorAt(
                    0,
                    "vertices " + (arcs.get(2 * uneven) + 1) + " and " + (arcs.get(2 * uneven + 1) + 1)
                            + " give their edge different weights");
        }
        for (int i = 0; i < arcs.size(); i += 2) {
            if (arcs.get(i) <= arcs.get(i + 1)) {
                if (weights != null) {
                    edges.edgeWeights().set(edges.count(), weights[i / 2]);
                }
                edges.edge(arcs.get(i), arcs.get(i + 1), lists.line(arcs.get(i)));
            }
        }
    }
}
