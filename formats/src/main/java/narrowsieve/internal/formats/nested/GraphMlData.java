package narrowsieve.internal.formats.nested;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import narrowsieve.internal.formats.Names;
import narrowsieve.internal.formats.edges.Attributes;
import narrowsieve.internal.formats.edges.Labels;
import narrowsieve.internal.formats.edges.NamesWithAliases;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.Text;
import org.jspecify.annotations.Nullable;

/** GraphML's keys and data: the attributes that give weights, and those that name the nodes. */
final class GraphMlData {
    private final Lines lines;
    private final Attributes attributes;
    private final Map<String, Key> keys = new HashMap<>();
    private final List<@Nullable String> names = new ArrayList<>();
    private final List<@Nullable String> labels = new ArrayList<>();

    private record Key(String name, String domain) {}

    GraphMlData(Lines lines, Attributes attributes) {
        this.lines = lines;
        this.attributes = attributes;
    }

    void declareKey(String id, @Nullable String name, @Nullable String domain) {
        keys.put(id, new Key(name == null ? id : name, domain == null ? "all" : domain));
    }

    /** Whether the text under a key is of any use. */
    boolean needs(String id, boolean ofNode) {
        return attributes.areWanted() || (ofNode && Text.isOneOf(Text.lower(key(id).name()), "name label"));
    }

    void putDefault(String id, String text, long line) {
        Key key = key(id);
        if (Text.isOneOf(key.domain(), "edge all")) {
            attributes.ofEdges().putDefault(key.name(), text, line);
        }
        if (Text.isOneOf(key.domain(), "node all")) {
            attributes.ofVertices().putDefault(key.name(), text, line);
        }
    }

    void put(String id, boolean ofNode, int owner, String text, long line) {
        String name = key(id).name();
        if (ofNode && Text.isOneOf(Text.lower(name), "name label")) {
            Labels.put(name.equalsIgnoreCase("name") ? names : labels, owner, text);
        }
        if (attributes.areWanted()) {
            (ofNode ? attributes.ofVertices() : attributes.ofEdges()).put(owner, name, text, line);
        }
    }

    /**
     * Cytoscape and igraph number the ids and keep the user's names in the attribute 'name', which is then shown. Else
     * the ids are shown. The other of the two, or a 'label', still finds a vertex.
     */
    Names names(Names ids) {
        List<@Nullable String> second = names.isEmpty() ? labels : names;
        Names distinct = second.isEmpty() ? null : Labels.distinct(ids, second);
        if (distinct == null) {
            return ids;
        }
        boolean shown = !names.isEmpty();
        boolean differ = false;
        for (int vertex = 0; shown && vertex < ids.size(); vertex++) {
            String id = ids.name(vertex);
            int namesake = distinct.indexOf(id);
            differ |= namesake < 0;
            shown = Text.isDigits(id.startsWith("n") ? id.substring(1) : id) && (namesake < 0 || namesake == vertex);
        }
        if (!shown || !differ) {
            return new NamesWithAliases(ids, distinct);
        }
        lines.note("named the vertices by their attribute 'name'");
        return new NamesWithAliases(distinct, ids);
    }

    private Key key(String id) {
        Key key = keys.get(id);
        return key != null ? key : new Key(id, "all");
    }
}
