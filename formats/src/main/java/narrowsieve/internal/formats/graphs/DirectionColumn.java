package narrowsieve.internal.formats.graphs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.edges.EdgeCollector;
import narrowsieve.internal.formats.tables.ColumnNames;
import narrowsieve.internal.formats.tables.Row;
import narrowsieve.internal.formats.tables.Table;
import narrowsieve.internal.formats.text.Text;
import org.jspecify.annotations.Nullable;

/** A column that states each edge's direction, as Gephi's "Type", OmniPath's "is_directed" or one of arrows does. */
final class DirectionColumn {
    private static final String ARCS = "directed -> --> => \u2192"
            // Gephi writes these in its user's language.
            + " orient\u00e9 orient\u00e9e dirig\u00e9 gerichtet dirigido dirigida direcionado direcionada orientato orientata diretto gericht"
            + " skierowany skierowana orientovan\u00fd orientovan\u00e1 \u043e\u0440\u0438\u0435\u043d\u0442\u0438\u0440\u043e\u0432\u0430\u043d\u043d\u043e\u0435 \u043d\u0430\u043f\u0440\u0430\u0432\u043b\u0435\u043d\u043d\u043e\u0435 \u6709\u5411 \u6709\u5411\u7684";

    /** What turns such a word into its opposite. */
    private static final String NEGATIONS = "un on non no n\u00e3o nie ne \u043d\u0435";

    private static final String REVERSED = "<- <-- <= \u2190";
    private static final String EDGES =
            "undirected mutual bidirectional bidirected -- <-> <--> <=> \u2194 \u65e0\u5411 \u65e0\u5411\u7684 \u7121\u5411 indiretto indirecionado";
    private static final String FLAG_HEADINGS = "directed isdirected oneway isoneway directional directionality";
    private static final String NEGATED_HEADINGS = "undirected isundirected bidirectional twoway";

    private enum Way {
        FORWARD,
        BACKWARD,
        BOTH,
        UNKNOWN
    }

    private final int column;
    private final String heading;
    private final Map<String, Way> known = new HashMap<>();

    private DirectionColumn(int column, String heading) {
        this.column = column;
        this.heading = String.join("", ColumnNames.words(heading));
    }

    /** The column whose heading says so or whose values do, if there is one. */
    static @Nullable DirectionColumn find(Table table) {
        int width = Math.min(table.width(), Table.MOST_COLUMNS_JUDGED);
        for (int column = 0; width > 2 && column < width; column++) {
            DirectionColumn candidate = new DirectionColumn(column, table.heading(column));
            if (Text.isOneOf(candidate.heading, FLAG_HEADINGS + " " + NEGATED_HEADINGS)) {
                return candidate;
            }
            if ((column > 0 || !table.header().isEmpty()) && candidate.isShownBy(table.sample())) {
                return candidate;
            }
        }
        return null;
    }

    /** Under a heading such as "Type" one direction is enough, so that a slip in another row is an error. */
    private boolean isShownBy(List<Row> rows) {
        boolean headed = Text.isOneOf(heading, "type direction");
        boolean stated = false;
        for (Row row : rows) {
            if (way(row.cell(column)) != Way.UNKNOWN) {
                stated = true;
            } else if (!headed && !row.cell(column).isEmpty()) {
                return false;
            }
        }
        return stated;
    }

    int column() {
        return column;
    }

    /** Adds the edge of the table's current row. */
    void addEdge(Table table, EdgeCollector edges, int from, int to) throws InputException {
        String value = table.cells().get(column);
        Way way = known.get(value);
        if (way == null) {
            way = way(value);
            known.put(value, way);
        }
        switch (way) {
            case FORWARD -> edges.arc(from, to, table.line());
            case BACKWARD -> edges.arc(to, from, table.line());
            case BOTH -> edges.edge(from, to, table.line());
            case UNKNOWN -> {
                if (edges.needsDirection()) {
                    throw table.error("expected a direction in column " + table.describe(column) + ", found "
                            + Text.quote(value) + "; give --directed or --undirected");
                }
                edges.pair(from, to, table.line());
            }
        }
    }

    private static boolean isNegated(String word) {
        for (String negation : Text.words(NEGATIONS)) {
            if (word.startsWith(negation)
                    && Text.isOneOf(
                            word.substring(negation.length()).replace('-', ' ').trim(), ARCS)) {
                return true;
            }
        }
        return false;
    }

    private Way way(String value) {
        String word = Text.lower(value);
        boolean flag = Text.isOneOf(heading, FLAG_HEADINGS);
        boolean worded = flag || heading.equals("direction");
        if (Text.isOneOf(word, ARCS) || (worded && Text.isOneOf(word, "forward oneway one-way unidirectional"))) {
            return Way.FORWARD;
        }
        if (Text.isOneOf(word, REVERSED) || (worded && Text.isOneOf(word, "backward back reverse reversed"))) {
            return Way.BACKWARD;
        }
        if (Text.isOneOf(word, EDGES) || isNegated(word) || (worded && Text.isOneOf(word, "both twoway two-way"))) {
            return Way.BOTH;
        }
        boolean yes = Text.isOneOf(word, "1 1.0 true t yes y");
        if ((yes || Text.isOneOf(word, "0 0.0 false f no n")) && (flag || Text.isOneOf(heading, NEGATED_HEADINGS))) {
            return yes == flag ? Way.FORWARD : Way.BOTH;
        }
        return Way.UNKNOWN;
    }
}
