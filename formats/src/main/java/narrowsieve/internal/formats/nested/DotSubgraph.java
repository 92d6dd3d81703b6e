package narrowsieve.internal.formats.nested;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import narrowsieve.internal.formats.text.IntList;
import org.jspecify.annotations.Nullable;

/** A DOT graph or subgraph. One with a name can be opened again, and keeps its nodes and its default attributes. */
final class DotSubgraph {
    private final @Nullable DotSubgraph parent;
    private final Map<String, DotSubgraph> children = new HashMap<>();
    private final Map<String, String> nodeDefaults = new LinkedHashMap<>();
    private final Map<String, String> edgeDefaults = new LinkedHashMap<>();

    /** The nodes that were named in it, with repeats. A subgraph's own are added when it is closed. */
    private final IntList mentions = new IntList();

    /** How many of those the parent has been given. */
    private int handedOver;

    DotSubgraph(@Nullable DotSubgraph parent) {
        this.parent = parent;
    }

    DotSubgraph open(@Nullable String name) {
        DotSubgraph child = name == null ? null : children.get(name);
        child = child == null ? new DotSubgraph(this) : child;
        if (name != null) {
            children.put(name, child);
        }
        return child;
    }

    /** Returns the graph around it. */
    DotSubgraph close() {
        DotSubgraph outer = Objects.requireNonNull(parent);
        while (handedOver < mentions.size()) {
            outer.mention(mentions.get(handedOver++));
        }
        return outer;
    }

    void mention(int node) {
        // No edge can lead to the whole graph.
        if (parent != null) {
            mentions.add(node);
        }
    }

    /** Its nodes, each once, in the order in which the file first named them. */
    int[] nodes() {
        int[] nodes = mentions.toArray();
        Arrays.sort(nodes);
        int count = 0;
        for (int node : nodes) {
            if (count == 0 || node != nodes[count - 1]) {
                nodes[count++] = node;
            }
        }
        return Arrays.copyOf(nodes, count);
    }

    void setDefaults(boolean ofNodes, Map<String, String> given) {
        (ofNodes ? nodeDefaults : edgeDefaults).putAll(given);
    }

    /** What a node or an edge starts with if it is made here now. */
    Map<String, String> defaults(boolean ofNodes) {
        Map<String, String> own = ofNodes ? nodeDefaults : edgeDefaults;
        if (parent == null) {
            return own;
        }
        Map<String, String> all = new LinkedHashMap<>(parent.defaults(ofNodes));
        all.putAll(own);
        return all;
    }
}
