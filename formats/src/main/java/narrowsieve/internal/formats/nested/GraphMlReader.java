package narrowsieve.internal.formats.nested;

import java.util.ArrayDeque;
import java.util.Deque;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.Names;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.edges.Attributes;
import narrowsieve.internal.formats.edges.DeclaredNodes;
import narrowsieve.internal.formats.edges.EdgeCollector;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.Text;
import org.jspecify.annotations.Nullable;

/** GraphML. Nested graphs are flattened. */
final class GraphMlReader implements XmlGraph.Dialect {
    private static final int EDGE = -1;
    private static final int GRAPH = -2;

    private final Lines lines;
    private final XmlGraph xml;
    private final EdgeCollector edges;
    private final DeclaredNodes nodes;
    private final Attributes attributes;
    private final GraphMlData data;

    /** The {@code edgedefault} of each open graph, or "" if it has none. */
    private final Deque<String> edgeDefaults = new ArrayDeque<>();

    /** The open nodes, edges and graphs, innermost first: a node's number, EDGE or GRAPH. */
    private final Deque<Integer> owners = new ArrayDeque<>();

    private String key = "";
    private boolean found;

    GraphMlReader(Lines lines, ReadOptions options, XmlGraph xml) {
        this.lines = lines;
        this.xml = xml;
        this.edges = new EdgeCollector(lines, options);
        this.attributes = new Attributes(lines, options);
        this.data = new GraphMlData(lines, attributes);
        this.nodes = new DeclaredNodes(lines);
    }

    @Override
    public GraphInput finish() throws InputException {
        if (!found) {
            throw lines.errorAt(0, "has no <graph> element");
        }
        Names ids = nodes.finish();
        attributes.giveWeights(edges, ids.size());
        edges.declareParallel(!edges.hasArcs());
        return edges.build(data.names(ids), Format.GRAPHML);
    }

    @Override
    public boolean start(String element) throws InputException {
        switch (element) {
            case "graph" -> startGraph();
            case "node" -> readNode();
            case "edge" -> readEdge();
            case "hyperedge" -> throw xml.error("hyperedges are not supported");
            case "locator", "include" -> throw xml.error("part of the graph is in another file, which is not loaded");
            case "data" -> {
                attributes.noteIgnored();
                key = String.valueOf(xml.attribute("key"));
                int owner = owners.isEmpty() ? GRAPH : owners.element();
                if (owner != GRAPH && data.needs(key, owner >= 0)) {
                    xml.keepText();
                }
                return false;
            }
            case "key" -> {
                key = String.valueOf(xml.attribute("id"));
                data.declareKey(key, xml.attribute("attr.name"), xml.attribute("for"));
            }
            case "default" -> {
                if (attributes.areWanted()) {
                    xml.keepText();
                }
                return false;
            }
            case "desc", "port" -> {
                return false;
            }

            default -> lines.note("ignored elements that GraphML does not define");
        }
        return true;
    }

    @Override
    public void end(String element, @Nullable String text) {
        if (text != null) {
            endContent(element, text);
        }
        if (element.equals("graph")) {
            edgeDefaults.pop();
        }
        if (element.equals("graph") || element.equals("node") || element.equals("edge")) {
            owners.pop();
        }
    }

    private void endContent(String element, String value) {
        long line = xml.line();
        if (element.equals("default")) {
            data.putDefault(key, value, line);
        } else {
            int owner = owners.element();
            data.put(key, owner >= 0, owner >= 0 ? owner : edges.count() - 1, value, line);
        }
    }

    private void readNode() throws InputException {
        long line = xml.line();
        int node = nodes.declare(xml.required("id"), line);
        owners.push(node);
        if (attributes.areWanted()) {
            attributes.ofVertices().declare(node, line);
        }
    }

    private void startGraph() throws InputException {
        String inherited = edgeDefaults.peek();
        if (inherited == null && found) {
            throw xml.error("a second graph starts here; put each in a file of its own");
        }
        if (inherited != null) {
            lines.note("flattened nested graphs; a node that holds one is a vertex too");
        }
        found = true;
        owners.push(GRAPH);
        String stated = xml.attribute("edgedefault");
        if (stated != null && !Text.isOneOf(stated, "directed undirected")) {
            throw xml.error("expected the edgedefault 'directed' or 'undirected', found " + Text.quote(stated));
        }
        edgeDefaults.push(stated != null ? stated : inherited != null ? inherited : "");
    }

    private void readEdge() throws InputException {
        long line = xml.line();
        int from = nodes.mention(xml.required("source"), line);
        int to = nodes.mention(xml.required("target"), line);
        owners.push(EDGE);
        if (attributes.areWanted()) {
            attributes.ofEdges().declare(edges.count(), line);
            String weight = xml.attribute("weight");
            if (weight != null) {
                attributes.ofEdges().put(edges.count(), "weight", weight, line);
            }
        }
        String directed = xml.attribute("directed");
        String edgeDefault = edgeDefaults.peek();
        if (directed != null) {
            if (!Text.isOneOf(Text.lower(directed), "true false 1 0")) {
                throw xml.error("expected directed to be 'true' or 'false', found " + Text.quote(directed));
            }
            edges.add(from, to, Text.isOneOf(Text.lower(directed), "true 1"), xml.firstLine());
        } else if (edgeDefault == null || edgeDefault.isEmpty()) {
            edges.pair(from, to, xml.firstLine());
        } else {
            edges.add(from, to, edgeDefault.equals("directed"), xml.firstLine());
        }
        edges.rows().nameLast(xml.attribute("id"));
    }
}
