package narrowsieve.internal.formats.nested;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import narrowsieve.internal.formats.text.IntList;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.NameTable;
import narrowsieve.internal.formats.text.RowLog;
import narrowsieve.internal.formats.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Node-link JSON: a list "nodes" and a list "links" or "edges". NetworkX and D3 write those at the top, and Cytoscape and
 * the JSON Graph Format one level down, with each item's fields in an object of their own.
 */
public final class JsonReader {
    private static final String CONTAINERS = "graph elements options";
    private static final String WRAPPERS = "data attributes metadata";
    private static final String STRUCTURAL = "id source target from to directed undirected";

    private final Lines lines;
    private final ParserText text;
    private final EdgeCollector edges;
    private final Attributes attributes;
    private final DeclaredNodes nodes;
    private final List<@Nullable String> labels = new ArrayList<>();

    /** The ends as the links name them, since the nodes may come later, and the line that first has each. */
    private final NameTable endNames = new NameTable();

    private final List<Long> endLines = new ArrayList<>();
    private final IntList ends = new IntList();
    private final RowLog links = new RowLog();
    private final BitSet statedArcs = new BitSet();
    private final BitSet statedEdges = new BitSet();
    private @Nullable Boolean directed;
    private int nodeCount = -1;
    private boolean hasLinks;
    private boolean hasIds = true;
    private boolean endsAreNumbers = true;

    public JsonReader(Lines lines, ReadOptions options) {
        this.lines = lines;
        this.text = new ParserText(lines);
        this.edges = new EdgeCollector(lines, options);
        this.attributes = new Attributes(lines, options);
        this.nodes = new DeclaredNodes(lines);
    }

    public GraphInput read() throws InputException {
        // Python writes NaN and Infinity.
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .build();
        try (JsonParser json = factory.createParser(text)) {
            if (json.nextToken() == JsonToken.START_OBJECT) {
                readGraph(json);
            }
            if (!hasLinks) {
                throw lines.errorAt(
                        0,
                        "of JSON only node-link graphs are read, with the lists \"nodes\" and \"links\" or \"edges\"; write one, as NetworkX does with node_link_data, or a CSV table");
            }
            if (json.nextToken() != null) {
                throw error(json, "a second graph starts here; put each in a file of its own");
            }
        } catch (IOException e) {
            InputException failure = text.failure();
            throw failure != null ? failure : malformed(e);
        }
        return build();
    }

    private void readGraph(JsonParser json) throws IOException, InputException {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            JsonToken value = json.nextToken();
            if (Text.isOneOf(key, "nodes links edges") && value.isStructStart()) {
                readList(json, key.equals("nodes"));
            } else if (Text.isOneOf(key, CONTAINERS) && value == JsonToken.START_OBJECT) {
                readGraph(json);
            } else if (key.equals("directed")
                    || (key.equals("type") && Text.isOneOf(json.getText(), "directed undirected"))) {
                boolean arcs = key.equals("type") ? json.getText().equals("directed") : truth(json, json.getText());
                directed = directed == null ? Boolean.valueOf(arcs) : directed;
            } else if (Text.isOneOf(key, "multigraph multi")) {
                edges.declareParallel(truth(json, json.getText()));
            } else {
                json.skipChildren();
            }
        }
    }

    /** The items may be in an object, whose keys are then their ids. */
    private void readList(JsonParser json, boolean ofNodes) throws IOException, InputException {
        if (ofNodes ? nodeCount >= 0 : hasLinks) {
            throw error(json, "a second list of " + (ofNodes ? "nodes" : "edges") + " starts here; keep one");
        }
        nodeCount = ofNodes ? 0 : nodeCount;
        hasLinks |= !ofNodes;
        Map<String, String> fields = new LinkedHashMap<>();
        while (!json.nextToken().isStructEnd()) {
            fields.clear();
            if (json.currentToken() == JsonToken.FIELD_NAME) {
                fields.put("id", json.currentName());
                json.nextToken();
            }
            long line = line(json);
            if (json.currentToken() == JsonToken.START_OBJECT) {
                readFields(json, fields);
            } else if (ofNodes) {
                fields.putIfAbsent("id", name(json));
            } else {
                throw error(
                        json, "expected an edge with a \"source\" and a \"target\", found " + Text.quote(name(json)));
            }
            if (ofNodes) {
                addNode(fields, line);
            } else {
                addLink(json, fields, line);
            }
        }
    }

    private void readFields(JsonParser json, Map<String, String> fields) throws IOException {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            JsonToken value = json.nextToken();
            boolean end = key.equals("source") || key.equals("target");
            endsAreNumbers &= !end || value == JsonToken.VALUE_NUMBER_INT;
            if (value == JsonToken.START_OBJECT && Text.isOneOf(key, WRAPPERS)) {
                Map<String, String> inner = new LinkedHashMap<>();
                readFields(json, inner);
                inner.keySet().removeAll(fields.keySet());
                fields.putAll(inner);
            } else if (value == JsonToken.START_OBJECT || (value.isStructStart() && !end && !key.equals("id"))) {
                json.skipChildren();
            } else if (value != JsonToken.VALUE_NULL) {
                fields.put(key, name(json));
            }
        }
    }

    /** A list is a tuple, and is spelled as NetworkX spells one of numbers in an edge list. */
    private static String name(JsonParser json) throws IOException {
        if (json.currentToken() != JsonToken.START_ARRAY) {
            return json.skipChildren().getText();
        }
        List<String> parts = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            parts.add(name(json));
        }
        return "(" + String.join(", ", parts) + ")";
    }

    private void addNode(Map<String, String> fields, long line) throws InputException {
        String id = fields.getOrDefault("id", fields.get("key"));
        if (nodeCount > 0 && hasIds != (id != null)) {
            throw lines.errorAt(line, "only some of the nodes have an \"id\"");
        }
        hasIds = id != null;
        nodes.declare(id != null ? id : Integer.toString(nodeCount), line);
        String label = fields.getOrDefault("name", fields.get("label"));
        if (label != null) {
            Labels.put(labels, nodeCount, label);
        }
        keep(attributes.ofVertices(), nodeCount++, fields, line);
    }

    private void addLink(JsonParser json, Map<String, String> fields, long line) throws InputException {
        int link = ends.size() / 2;
        for (String key : fields.containsKey("source") || !fields.containsKey("from")
                ? List.of("source", "target")
                : List.of("from", "to")) {
            String name = fields.get(key);
            if (name == null) {
                throw lines.errorAt(line, "this edge has no \"" + key + "\"");
            }
            ends.add(endNames.add(name));
            if (endNames.size() > endLines.size()) {
                endLines.add(line);
            }
        }
        String arc = fields.get("directed");
        String stated = arc != null ? arc : fields.get("undirected");
        if (stated != null) {
            (truth(json, stated) == (arc != null) ? statedArcs : statedEdges).set(link);
        }
        links.add(line);
        links.nameLast(fields.get("id"));
        keep(attributes.ofEdges(), link, fields, line);
    }

    private void keep(Attributes.Owners owners, int owner, Map<String, String> fields, long line) {
        for (Map.Entry<String, String> field : fields.entrySet()) {
            if (!Text.isOneOf(field.getKey(), STRUCTURAL)) {
                attributes.noteIgnored();
                if (attributes.areWanted()) {
                    owners.put(owner, field.getKey(), field.getValue(), line);
                }
            }
        }
        if (attributes.areWanted()) {
            owners.declare(owner, line);
        }
    }

    private GraphInput build() throws InputException {
        Names ids = nodeCount < 0 ? endNames : nodes.finish();
        Names labelled = Objects.requireNonNullElse(Labels.distinct(ids, labels), ids);
        int[] vertices = vertexOfEnd(ids, hasIds ? ids : labelled);
        for (int link = 0; link < ends.size() / 2; link++) {
            int from = vertices[ends.get(2 * link)];
            int to = vertices[ends.get(2 * link + 1)];
            if (statedArcs.get(link) || statedEdges.get(link)) {
                edges.add(from, to, statedArcs.get(link), links.line(link));
            } else {
                edges.pair(from, to, links.line(link));
            }
            edges.rows().nameLast(links.name(link));
        }
        if (directed != null) {
            edges.declare(directed);
        }
        if (edges.isUndirectedByDefault()) {
            lines.note("read as undirected, since the file does not say; --directed reads arcs from source to target");
        }
        attributes.giveWeights(edges, ids.size());
        return edges.build(hasIds ? new NamesWithAliases(ids, labelled) : labelled, Format.JSON);
    }

    /** Links name their ends. D3 and early NetworkX give their places in the list of nodes instead. */
    private int[] vertexOfEnd(Names ids, Names named) throws InputException {
        boolean byPlace = nodeCount > 0 && endsAreNumbers && endNames.size() > 0;
        boolean allNamed = hasIds;
        for (int end = 0; end < endNames.size(); end++) {
            byPlace &= endNames.number(end) >= 0 && endNames.number(end) < nodeCount;
            allNamed &= named.indexOf(endNames.name(end)) >= 0;
        }
        for (int node = 0; byPlace && hasIds && node < ids.size(); node++) {
            byPlace = !allNamed && Text.wholeNumber(ids.name(node)) < 0;
        }
        int[] vertices = new int[endNames.size()];
        for (int end = 0; end < vertices.length; end++) {
            vertices[end] = byPlace ? endNames.number(end) : named.indexOf(endNames.name(end));
            if (vertices[end] < 0) {
                throw lines.errorAt(
                        endLines.get(end), "an edge names " + Text.quote(endNames.name(end)) + ", which is not a node");
            }
        }
        return vertices;
    }

    private boolean truth(JsonParser json, String value) throws InputException {
        if (!Text.isOneOf(Text.lower(value), "true false 1 0")) {
            throw error(json, "expected true or false, found " + Text.quote(value));
        }
        return Text.isOneOf(Text.lower(value), "true 1");
    }

    private long line(JsonParser json) {
        return text.fileLine(json.currentTokenLocation().getLineNr());
    }

    private InputException error(JsonParser json, String cause) {
        return lines.errorAt(line(json), cause);
    }

    private InputException malformed(IOException e) {
        String message =
                e instanceof JsonProcessingException json ? json.getOriginalMessage() : String.valueOf(e.getMessage());
        int position = message.indexOf(" (start marker");
        return lines.error("malformed JSON: " + Text.escape(position < 0 ? message : message.substring(0, position)));
    }
}
