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

    private static final String EDGES = "edges: ";

    private WitnessText() {}

    /** {@code labels} has one for each row of the witness, or none. */
    static void appendLines(Witness witness, List<String> labels, boolean byColor, StringBuilder text) {
        if (witness instanceof Witness.Path path) {
            appendRow(path.vertices(), false, text).append('\n');
        } else if (witness instanceof Witness.Sets sets) {
            for (int i = 0; i < sets.sets().size(); i++) {
                appendRow(sets.sets().get(i), false, text.append(sets.copies() ? "" : prefix(labels, i)))
                        .append('\n');
            }
        } else if (witness instanceof Witness.Coloring coloring && byColor) {
            classes(coloring)
                    .forEach((color, edges) -> appendEdges(
                                    coloring, edges, labels, text.append(color).append(": "))
                            .append('\n'));
        } else if (witness instanceof Witness.Coloring coloring) {
            for (int i = 0; i < coloring.edges().size(); i++) {
                ColoredEdge<String> edge = coloring.edges().get(i);
                appendRow(
                                List.of(edge.u(), edge.v(), Integer.toString(edge.color())),
                                false,
                                text.append(prefix(labels, i)))
                        .append('\n');
            }
        }
        if (hasEdgesApart(witness, labels)) {
            text.append(EDGES).append(String.join(" ", labels)).append('\n');
        }
    }

    private static String prefix(List<String> labels, int row) {
        return labels.isEmpty() ? "" : labels.get(row) + ": ";
    }

    /** A witness that is written as vertices has no place for its edges' names, so they follow it. */
    private static boolean hasEdgesApart(Witness witness, List<String> labels) {
        return !labels.isEmpty()
                && (witness instanceof Witness.Path || (witness instanceof Witness.Sets sets && sets.copies()));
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
    static StringBuilder appendOneLine(Witness witness, List<String> labels, StringBuilder text) {
        if (witness instanceof Witness.Path path) {
            appendRow(path.vertices(), !labels.isEmpty(), text);
        } else if (witness instanceof Witness.Sets sets) {
            for (int i = 0; i < sets.sets().size(); i++) {
                text.append(i == 0 ? "" : BETWEEN_GROUPS).append(sets.copies() ? "" : prefix(labels, i));
                appendRow(sets.sets().get(i), true, text);
            }
        } else if (witness instanceof Witness.Coloring coloring) {
            String separator = "";
            for (List<Integer> edges : classes(coloring).values()) {
                appendEdges(coloring, edges, labels, text.append(separator));
                separator = BETWEEN_GROUPS;
            }
        }
        if (hasEdgesApart(witness, labels)) {
            text.append(BETWEEN_GROUPS).append(EDGES).append(String.join(" ", labels));
        }
        return text.append('\n');
    }

    /** The places in the witness of each colour's edges. */
    private static Map<Integer, List<Integer>> classes(Witness.Coloring coloring) {
        Map<Integer, List<Integer>> classes = new TreeMap<>();
        for (int i = 0; i < coloring.edges().size(); i++) {
            classes.computeIfAbsent(coloring.edges().get(i).color(), color -> new ArrayList<>())
                    .add(i);
        }
        return classes;
    }

    private static StringBuilder appendEdges(
            Witness.Coloring coloring, List<Integer> places, List<String> labels, StringBuilder text) {
        String separator = "";
        for (int place : places) {
            ColoredEdge<String> edge = coloring.edges().get(place);
            appendRow(List.of(edge.u(), edge.v()), true, text.append(separator).append(prefix(labels, place)));
            separator = BETWEEN_EDGES;
        }
        return text;
    }

    /** A {@code shared} line has several rows. */
    private static StringBuilder appendRow(List<String> names, boolean shared, StringBuilder text) {
        for (int i = 0; i < names.size(); i++) {
            text.append(i == 0 ? "" : " ").append(shared ? beside(names.get(i)) : Words.name(names.get(i)));
        }
        return text.append(names.isEmpty() ? "{}" : "");
    }

    /** A name as it is written beside separators, for which it must not be taken. */
    static String beside(String name) {
        return name.equals("|") || name.endsWith(",")
                ? JsonObject.quote(name, new StringBuilder()).toString()
                : Words.name(name);
    }
}
