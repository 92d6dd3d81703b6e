package narrowsieve.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import narrowsieve.ColoredEdge;

/** A witness as text: on lines of its own after a result, or on one line of a listing. */
final class WitnessText {
    private static final String BETWEEN_GROUPS = " | ";
    private static final String BETWEEN_EDGES = ", ";

    private WitnessText() {}

    static void appendLines(Witness witness, boolean byColor, StringBuilder text) {
        if (witness instanceof Witness.Path path) {
            appendRow(path.vertices(), false, text).append('\n');
        } else if (witness instanceof Witness.Sets sets) {
            sets.sets().forEach(set -> appendRow(set, false, text).append('\n'));
        } else if (witness instanceof Witness.Coloring coloring && byColor) {
            classes(coloring)
                    .forEach((color, edges) ->
                            appendEdges(edges, text.append(color).append(": ")).append('\n'));
        } else if (witness instanceof Witness.Coloring coloring) {
            for (ColoredEdge<String> edge : coloring.edges()) {
                appendRow(List.of(edge.u(), edge.v(), Integer.toString(edge.color())), false, text)
                        .append('\n');
            }
        }
    }

    /** Writes as {@link #appendLines} does, for witnesses of this one's kind whose names are numbers. */
    static Template.Filler filler(Witness example, boolean byColor) {
        if (example instanceof Witness.Coloring) {
            return byColor ? WitnessText::writeClasses : (triples, out) -> writeRows(triples, 3, out);
        }
        return (route, out) -> writeRows(route, route.length, out);
    }

    private static void writeRows(int[] numbers, int width, Bytes out) {
        for (int i = 0, rowEnd = width - 1; i < numbers.length; i++) {
            out.number(numbers[i]).append(i == rowEnd ? '\n' : ' ');
            rowEnd += i == rowEnd ? width : 0;
        }
    }

    private static void writeClasses(int[] triples, Bytes out) {
        for (int color = 1, written = 0; written < triples.length; color++) {
            char separator = ':';
            out.number(color);
            for (int i = 0; i < triples.length; i += 3) {
                if (triples[i + 2] == color) {
                    out.append(separator)
                            .append(' ')
                            .number(triples[i])
                            .append(' ')
                            .number(triples[i + 1]);
                    separator = ',';
                    written += 3;
                }
            }
            out.append('\n');
        }
    }

    /** Bars separate the sets or colours. A solution with none is an empty line. */
    static StringBuilder appendOneLine(Witness witness, StringBuilder text) {
        String separator = "";
        if (witness instanceof Witness.Path path) {
            appendRow(path.vertices(), false, text);
        } else if (witness instanceof Witness.Sets sets) {
            for (List<String> set : sets.sets()) {
                appendRow(set, true, text.append(separator));
                separator = BETWEEN_GROUPS;
            }
        } else if (witness instanceof Witness.Coloring coloring) {
            for (List<ColoredEdge<String>> edges : classes(coloring).values()) {
                appendEdges(edges, text.append(separator));
                separator = BETWEEN_GROUPS;
            }
        }
        return text.append('\n');
    }

    private static Map<Integer, List<ColoredEdge<String>>> classes(Witness.Coloring coloring) {
        Map<Integer, List<ColoredEdge<String>>> classes = new TreeMap<>();
        for (ColoredEdge<String> edge : coloring.edges()) {
            classes.computeIfAbsent(edge.color(), color -> new ArrayList<>()).add(edge);
        }
        return classes;
    }

    private static StringBuilder appendEdges(List<ColoredEdge<String>> edges, StringBuilder text) {
        for (int i = 0; i < edges.size(); i++) {
            appendRow(List.of(edges.get(i).u(), edges.get(i).v()), true, text.append(i == 0 ? "" : BETWEEN_EDGES));
        }
        return text;
    }

    /** On a {@code shared} line, a name that could be taken for a separator is quoted too. */
    private static StringBuilder appendRow(List<String> names, boolean shared, StringBuilder text) {
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            text.append(i == 0 ? "" : " ");
            if (shared && (name.equals("|") || name.endsWith(","))) {
                JsonObject.quote(name, text);
            } else {
                text.append(Words.name(name));
            }
        }
        return text.append(names.isEmpty() ? "{}" : "");
    }
}
