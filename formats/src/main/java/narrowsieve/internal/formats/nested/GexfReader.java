package narrowsieve.internal.formats.nested;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.Names;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.edges.Attributes;
import narrowsieve.internal.formats.edges.DeclaredNodes;
import narrowsieve.internal.formats.edges.EdgeCollector;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.edges.Labels;
import narrowsieve.internal.formats.edges.NamesWithAliases;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.Text;
import org.jspecify.annotations.Nullable;

/** Gephi's GEXF. Nested nodes are flattened, and a graph that changes in time has all that it ever had. */
final class GexfReader implements XmlGraph.Dialect {
    private static final int EDGE = -1;

    private final Lines lines;
    private final XmlGraph xml;
    private final EdgeCollector edges;
    private final DeclaredNodes nodes;
    private final Attributes attributes;
    private final List<@Nullable String> labels = new ArrayList<>();

    /** The titles of the declared attributes, by their class and id. */
    private final Map<String, String> titles = new HashMap<>();

    /** The open nodes and edges, innermost first: a node's number, or EDGE. */
    private final Deque<Integer> owners = new ArrayDeque<>();

    /** The attributes that the innermost of those has been given. */
    private final Set<String> given = new HashSet<>();

    private @Nullable String defaultType;
    private String declaredClass = "node";
    private String declaredTitle = "";

    GexfReader(Lines lines, ReadOptions options, XmlGraph xml) {
        this.lines = lines;
        this.xml = xml;
        this.edges = new EdgeCollector(lines, options);
        this.nodes = new DeclaredNodes(lines);
        this.attributes = new Attributes(lines, options);
        attributes.defaultWeightToOne();
    }

    @Override
    public boolean start(String element) throws InputException {
        switch (element) {
            case "graph" -> startGraph();
            case "attributes" -> declaredClass = Objects.requireNonNullElse(xml.attribute("class"), "node");
            case "attribute" -> {
                declaredTitle = Objects.requireNonNullElse(xml.attribute("title"), xml.required("id"));
                titles.put(declaredClass + " " + xml.required("id"), declaredTitle);
            }
            case "default" -> {
                xml.keepText();
                return false;
            }
            case "node" -> readNode();
            case "edge" -> readEdge();
            case "attvalue" -> readValue();
            case "spell" -> noteTime();
            case "nodes", "edges", "attvalues", "spells" -> {}
            default -> {
                return false;
            }
        }
        return true;
    }

    @Override
    public void end(String element, @Nullable String text) {
        if (text != null && Text.isOneOf(declaredClass, "node edge")) {
            (declaredClass.equals("node") ? attributes.ofVertices() : attributes.ofEdges())
                    .putDefault(declaredTitle, text, xml.line());
        } else if (element.equals("node") || element.equals("edge")) {
            owners.pop();
        }
    }

    @Override
    public GraphInput finish() throws InputException {
        if (defaultType == null) {
            throw lines.errorAt(0, "has no <graph> element");
        }
        Names ids = nodes.finish();
        attributes.giveWeights(edges, ids.size());
        edges.declareParallel(!edges.hasArcs());
        return edges.build(new NamesWithAliases(Labels.orIds(lines, ids, labels), ids), Format.GEXF);
    }

    private void startGraph() throws InputException {
        if (defaultType != null) {
            throw xml.error("a second graph starts here; put each in a file of its own");
        }
        defaultType = Objects.requireNonNullElse(xml.attribute("defaultedgetype"), "undirected");
    }

    private void readNode() throws InputException {
        int node = nodes.declare(xml.required("id"), xml.line());
        if (!owners.isEmpty()) {
            lines.note("flattened nested nodes; a node that holds others is a vertex too");
        }
        String label = xml.attribute("label");
        if (label != null) {
            Labels.put(labels, node, label);
        }
        open(node, attributes.ofVertices(), node);
    }

    private void readEdge() throws InputException {
        int from = nodes.mention(xml.required("source"), xml.line());
        int to = nodes.mention(xml.required("target"), xml.line());
        String stated = xml.attribute("type");
        String type = Text.lower(stated != null ? stated : String.valueOf(defaultType));
        if (!Text.isOneOf(type, "directed undirected mutual")) {
            throw xml.error("expected the edge's type to be directed, undirected or mutual, found " + Text.quote(type));
        }
        open(EDGE, attributes.ofEdges(), edges.count());
        edges.add(from, to, type.equals("directed"), xml.firstLine());
        edges.rows().nameLast(xml.attribute("id"));
        for (String name : List.of("weight", "label")) {
            String value = xml.attribute(name);
            if (value != null) {
                put(name, value);
            }
        }
    }

    private void open(int owner, Attributes.Owners kind, int number) {
        owners.push(owner);
        given.clear();
        if (attributes.areWanted()) {
            kind.declare(number, xml.line());
        }
        if (xml.attribute("start") != null || xml.attribute("end") != null) {
            noteTime();
        }
    }

    private void readValue() throws InputException {
        if (!owners.isEmpty()) {
            String id = xml.attribute("for") != null ? xml.required("for") : xml.required("id");
            String title = titles.getOrDefault((owners.element() == EDGE ? "edge " : "node ") + id, id);
            // A value that changes in time is no number, and so an error if it is to be a weight.
            put(title, (given.add(title) ? "" : "several, such as ") + xml.required("value"));
        }
    }

    private void put(String name, String value) {
        attributes.noteIgnored();
        if (attributes.areWanted() && owners.element() == EDGE) {
            attributes.ofEdges().put(edges.count() - 1, name, value, xml.line());
        } else if (attributes.areWanted()) {
            attributes.ofVertices().put(owners.element(), name, value, xml.line());
        }
    }

    private void noteTime() {
        lines.note("read the nodes and edges of all times as one graph");
    }
}
