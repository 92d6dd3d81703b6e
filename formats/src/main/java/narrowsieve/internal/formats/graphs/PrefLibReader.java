package narrowsieve.internal.formats.graphs;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.Names;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.edges.EdgeCollector;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.edges.Labels;
import narrowsieve.internal.formats.edges.NamesWithAliases;
import narrowsieve.internal.formats.edges.WeightChoice;
import narrowsieve.internal.formats.tables.Split;
import narrowsieve.internal.formats.text.Flags;
import narrowsieve.internal.formats.text.Limits;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.NumberedNames;
import narrowsieve.internal.formats.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * PrefLib's weighted matching data, which holds its kidney pools: one arc a line, as {@code from,to,weight}. The counts
 * and names are in comments. In the layout before 2022 they are rows, and the arcs number the vertices from 0.
 */
final class PrefLibReader {
    private final Lines lines;
    private final EdgeCollector edges;
    private final boolean weighted;
    private final List<@Nullable String> labels = new ArrayList<>();
    private int vertices = -1;
    private int promised = -1;

    PrefLibReader(Lines lines, ReadOptions options) throws InputException {
        this.lines = lines;
        this.edges = new EdgeCollector(lines, options);
        String choice = Flags.weightChoice(options);
        this.weighted =
                choice.equals("3") || WeightChoice.of(lines, options, false).edges();
        edges.knowDirection();
    }

    GraphInput read() throws InputException {
        boolean more = lines.nextContent("");
        for (; more && lines.peek() == '#'; more = lines.nextContent("")) {
            readComment(lines.rest().substring(1));
        }
        boolean old = vertices < 0;
        if (old) {
            readOldHeader(more);
            more = lines.nextContent("#");
        }
        for (; more; more = lines.nextContent("#")) {
            readArc(old ? 0 : 1);
        }
        if (edges.count() < promised) {
            throw lines.endedEarly(edges.count(), promised, "arcs");
        }
        if (promised >= 0 && edges.count() > promised) {
            throw lines.error("there are more arcs than the " + promised + " that the header promises");
        }
        if (!weighted) {
            lines.note(WeightChoice.IGNORED);
        }
        edges.declare(true);
        Names numbers = new NumberedNames(1, vertices);
        return edges.build(
                new NamesWithAliases(numbers, Objects.requireNonNullElse(Labels.distinct(numbers, labels), numbers)),
                Format.PREFLIB);
    }

    private void readComment(String comment) throws InputException {
        int colon = comment.indexOf(':');
        String key = Text.lower(comment.substring(0, Math.max(colon, 0))).trim();
        String value = comment.substring(colon + 1).trim();
        if (key.equals("data type") && !value.equals("wmd")) {
            throw lines.error("of PrefLib's types only wmd is a graph, not " + Text.quote(value));
        } else if (key.equals("number alternatives")) {
            vertices = Limits.names(lines, number(value, "the number of vertices"), "vertices");
        } else if (key.equals("number edges")) {
            promised = number(value, "the number of arcs");
        } else if (key.startsWith("alternative name ") && vertices >= 0) {
            Labels.put(labels, vertex(key.substring("alternative name ".length()), 1), value);
        }
    }

    private void readOldHeader(boolean hasLine) throws InputException {
        List<String> counts = hasLine ? Split.cells(lines.rest(), ',') : List.of();
        if (counts.size() != 2) {
            throw lines.expected("'# NUMBER ALTERNATIVES: n' above the arcs");
        }
        vertices = Limits.names(lines, number(counts.get(0), "the number of vertices"), "vertices");
        promised = number(counts.get(1), "the number of arcs");
        for (int vertex = 0; vertex < vertices; vertex++) {
            if (!lines.nextContent("#")) {
                throw lines.endedEarly(vertex, vertices, "names");
            }
            String row = lines.rest();
            if (!row.startsWith(vertex + 1 + ",")) {
                throw lines.expected("the name of vertex " + (vertex + 1));
            }
            Labels.put(labels, vertex, row.substring(row.indexOf(',') + 1).trim());
        }
        lines.note("the arcs number the vertices from 0, and are named here as in the file's list, from 1");
    }

    private void readArc(int first) throws InputException {
        List<String> cells = Split.cells(lines.rest(), ',');
        if (cells.size() != 3) {
            throw lines.expected("an arc such as '1,2,1.0'");
        }
        if (weighted) {
            edges.edgeWeights().set(edges.count(), cells.get(2), lines.number());
        }
        edges.pair(vertex(cells.get(0), first), vertex(cells.get(1), first), lines.number());
    }

    private int vertex(String text, int first) throws InputException {
        int vertex = Text.wholeNumber(text) - first;
        if (vertex < 0 || vertex >= vertices) {
            throw lines.error("expected a vertex from " + first + " to " + (vertices - 1 + first) + ", found "
                    + Text.quote(text));
        }
        return vertex;
    }

    private int number(String text, String what) throws InputException {
        int number = Text.wholeNumber(text);
        if (number < 0) {
            throw lines.error("expected " + what + ", found " + Text.quote(text));
        }
        return number;
    }
}
