package narrowsieve.internal.formats.edges;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.Numeral;
import narrowsieve.internal.formats.text.Text;
import narrowsieve.internal.formats.text.Weights;
import org.jspecify.annotations.Nullable;

/** The named attributes of edges and vertices in the formats that have such, kept only if one of them must give weights. */
public final class Attributes {
    /** These are numbers that identify or draw an edge. */
    private static final String NO_WEIGHTS =
            "id key suid edgeid penwidth width arrowsize fontsize minlen r g b index color fillcolor fontcolor labelfontcolor labeldistance labelangle labelfontsize lp xlp head_lp tail_lp pos layer showboxes constraint decorate labelfloat headclip tailclip samehead sametail headport tailport";

    private final Lines lines;
    private final ReadOptions options;
    private final Owners edges = new Owners();
    private final Owners vertices = new Owners();
    private boolean weightDefaultsToOne;

    private record Value(String text, long line) {}

    /** The attributes of all edges or of all vertices. */
    public static final class Owners {
        private final Map<String, Map<Integer, Value>> values = new LinkedHashMap<>();
        private final Map<String, Value> defaults = new HashMap<>();
        private final Map<Integer, Long> firstLines = new HashMap<>();

        public void declare(int owner, long line) {
            firstLines.putIfAbsent(owner, line);
        }

        public void put(int owner, String name, String text, long line) {
            named(name).put(owner, new Value(text, line));
        }

        /** The value for every owner that gives none. */
        public void putDefault(String name, String text, long line) {
            named(name);
            defaults.put(name, new Value(text, line));
        }

        private Map<Integer, Value> named(String name) {
            Map<Integer, Value> named = values.get(name);
            if (named == null) {
                named = new HashMap<>();
                values.put(name, named);
            }
            return named;
        }

        private @Nullable String find(String wanted) {
            for (String name : values.containsKey(wanted) ? Set.of(wanted) : values.keySet()) {
                if (name.equalsIgnoreCase(wanted)) {
                    return name;
                }
            }
            return null;
        }

        /** The attributes that have a number, for some owner or as their default. If {@code plain}, one without a unit. */
        private List<String> numeric(boolean plain) {
            List<String> names = new ArrayList<>();
            for (Map.Entry<String, Map<Integer, Value>> attribute : values.entrySet()) {
                boolean found = isNumber(defaults.get(attribute.getKey()), plain);
                for (Iterator<Value> each = attribute.getValue().values().iterator(); !found && each.hasNext(); ) {
                    found = isNumber(each.next(), plain);
                }
                if (found && !Text.isOneOf(Text.lower(attribute.getKey()), NO_WEIGHTS)) {
                    names.add(attribute.getKey());
                }
            }
            return names;
        }

        private static boolean isNumber(@Nullable Value value, boolean plain) {
            return value != null && (plain ? Weights.parse(value.text()) != null : Numeral.isAmount(value.text()));
        }

        private void copy(String name, int count, Weights weights) throws InputException {
            Map<Integer, Value> named = named(name);
            for (int owner = 0; owner < count; owner++) {
                Value value = named.getOrDefault(owner, defaults.get(name));
                if (value == null) {
                    weights.set(owner, "", firstLines.getOrDefault(owner, 0L));
                } else {
                    weights.set(owner, value.text(), value.line());
                }
            }
        }
    }

    public Attributes(Lines lines, ReadOptions options) {
        this.lines = lines;
        this.options = options;
    }

    public boolean areWanted() {
        return options.weighted();
    }

    /** Notes that the file has an attribute. */
    public void noteIgnored() {
        lines.note(areWanted() ? "ignored attributes other than the weights" : "ignored weights and other attributes");
    }

    public Owners ofEdges() {
        return edges;
    }

    public Owners ofVertices() {
        return vertices;
    }

    /** Says that an edge without a 'weight' weighs 1, if others have one. */
    public void defaultWeightToOne() {
        weightDefaultsToOne = true;
    }

    /** Takes the attribute that the flag names, or else 'weight', 'cost', or the edges' only one with numbers. */
    public void giveWeights(EdgeCollector graph, int vertexCount) throws InputException {
        if (!areWanted()) {
            return;
        }
        String given = options.weight();
        String name = choose();
        String onEdges = isOnly("vertices") ? null : edges.find(name);
        String onVertices = isOnly("edges") || (given == null && !isUsual(name)) ? null : vertices.find(name);
        if (onEdges != null) {
            edges.copy(onEdges, graph.count(), graph.edgeWeights());
        }
        if (weightDefaultsToOne && onEdges != null && onEdges.equalsIgnoreCase("weight")) {
            if (given == null
                    && edges.named(onEdges).size() < graph.count()
                    && !edges.defaults.containsKey(onEdges)
                    && edges.numeric(false).size() > 1) {
                throw lines.errorAt(0, "only some edges have a 'weight', and there are other numbers" + advice());
            }
            graph.edgeWeights().defaultToOne(graph.count());
        }
        if (onVertices != null) {
            vertices.copy(onVertices, vertexCount, graph.vertexWeights());
        }
        lines.note("took the weights from the attribute " + Text.quote(name));
    }

    /** The key of the weights, for a reader that has shown only its first edges, and reads the weights itself. */
    public String chooseForEdges() throws InputException {
        String name = choose();
        return Objects.requireNonNullElse(edges.find(name), name);
    }

    private String choose() throws InputException {
        String given = options.weight();
        String name = given != null && !isOnly("edges") && !isOnly("vertices")
                ? given
                : unstated(isOnly("edges"), isOnly("vertices"));
        if (!has(name)) {
            throw lines.errorAt(0, "has no attribute " + Text.quote(name) + advice());
        }
        return name;
    }

    private boolean isOnly(String owners) {
        return owners.equals(options.weight()) && !has(owners);
    }

    private boolean has(String name) {
        return edges.find(name) != null || vertices.find(name) != null;
    }

    private static boolean isUsual(String name) {
        return Text.isOneOf(name, "weight cost");
    }

    private String unstated(boolean edgesOnly, boolean verticesOnly) throws InputException {
        for (String usual : List.of("weight", "cost")) {
            if ((!verticesOnly && edges.find(usual) != null) || (!edgesOnly && vertices.find(usual) != null)) {
                return usual;
            }
        }
        Owners owners = verticesOnly ? vertices : edges;
        List<String> numeric = owners.numeric(false);
        // A text such as "7 km" is often only a caption.
        if (numeric.size() == 1 && !owners.numeric(true).isEmpty()) {
            return numeric.get(0);
        }
        throw lines.errorAt(0, (numeric.size() > 1 ? "has several kinds of weights" : "has no weights") + advice());
    }

    private String advice() {
        Set<String> names = new LinkedHashSet<>(edges.numeric(false));
        names.addAll(vertices.numeric(false));
        List<String> quoted = new ArrayList<>();
        for (String name : names) {
            quoted.add(Text.quote(name));
        }
        return names.isEmpty() ? "" : "; give --weight with one of " + String.join(", ", quoted);
    }
}
