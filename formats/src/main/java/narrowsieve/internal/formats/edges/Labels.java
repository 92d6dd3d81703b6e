package narrowsieve.internal.formats.edges;

import java.util.List;
import narrowsieve.internal.formats.Names;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.NameTable;
import narrowsieve.internal.formats.text.Text;
import org.jspecify.annotations.Nullable;

/** The labels that a format gives its vertices beside their ids. They are the names if they tell the vertices apart. */
public final class Labels {
    private Labels() {}

    /** Names each vertex by its label, or by its id if it has none. If two would share a name, all go by id. */
    public static Names orIds(Lines lines, Names ids, List<@Nullable String> labels) {
        if (labels.isEmpty()) {
            return ids;
        }
        NameTable names = new NameTable();
        String repeated = fill(names, ids, labels);
        if (repeated != null) {
            lines.note("named the vertices by their ids, since the label " + Text.quote(repeated) + " is not unique");
            return ids;
        }
        return names;
    }

    /** The labels as names, or null if two are the same. */
    public static @Nullable Names distinct(Names ids, List<@Nullable String> labels) {
        NameTable names = new NameTable();
        return fill(names, ids, labels) == null ? names : null;
    }

    /** Stops at the first name that comes twice, and returns it. */
    private static @Nullable String fill(NameTable names, Names ids, List<@Nullable String> labels) {
        for (int vertex = 0; vertex < ids.size(); vertex++) {
            String label = vertex < labels.size() ? labels.get(vertex) : null;
            String name = label == null || label.isEmpty() ? ids.name(vertex) : label;
            if (names.add(name) != vertex) {
                return name;
            }
        }
        return null;
    }

    public static void put(List<@Nullable String> labels, int vertex, String label) {
        while (labels.size() <= vertex) {
            labels.add(null);
        }
        labels.set(vertex, label);
    }
}
