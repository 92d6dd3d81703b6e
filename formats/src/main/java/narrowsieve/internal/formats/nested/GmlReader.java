package narrowsieve.internal.formats.nested;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.Names;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.edges.Attributes;
import narrowsieve.internal.formats.edges.DeclaredNodes;
import narrowsieve.internal.formats.edges.EdgeCollector;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.edges.Labels;
import narrowsieve.internal.formats.text.Limits;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.Text;
import org.jspecify.annotations.Nullable;

/** GML: nested lists of keys and values, of which only the graph's own nodes and edges matter. */
public final class GmlReader {
    private final Lines lines;
    private final EdgeCollector edges;
    private final DeclaredNodes nodes;
    private final Attributes attributes;
    private final List<@Nullable String> labels = new ArrayList<>();

    public GmlReader(Lines lines, ReadOptions options) {
        this.lines = lines;
        this.edges = new EdgeCollector(lines, options);
        this.attributes = new Attributes(lines, options);
        this.nodes = new DeclaredNodes(lines);
    }

    public GraphInput read() throws InputException {
        boolean found = false;
        while (lines.seekWord("#")) {
            if (!key().equalsIgnoreCase("graph")) {
                skipValue(0);
            } else if (found) {
                throw lines.error("a second graph starts here; put each in a file of its own");
            } else {
                found = true;
                readGraph();
            }
        }
        if (!found) {
            throw lines.errorAt(0, "has no 'graph [' list");
        }
        Names ids = nodes.finish();
        attributes.giveWeights(edges, ids.size());
        return edges.build(Labels.orIds(lines, ids, labels), Format.GML);
    }

    private void readGraph() throws InputException {
        open();
        String directed = null;
        while (!closes()) {
            switch (Text.lower(key())) {
                case "node" -> readNode();
                case "edge" -> readEdge();
                case "multigraph" -> edges.declareParallel(scalar().equals("1"));
                case "directed" -> {
                    directed = scalar();
                    if (!Text.isOneOf(directed, "0 1")) {
                        throw lines.error("expected 'directed 0' or 'directed 1', found " + Text.quote(directed));
                    }
                }
                default -> skipValue(1);
            }
        }
        if (directed != null) {
            edges.declare(directed.equals("1"));
        }
    }

    private void readNode() throws InputException {
        long line = lines.number();
        Map<String, String> fields = fields("id", "label", "name");
        int node = nodes.declare(required(fields, "id", line), line);
        keep(attributes.ofVertices(), node, fields, line);
        String label = fields.getOrDefault("label", fields.get("name"));
        if (label != null) {
            Labels.put(labels, node, GmlEntities.decode(label));
        }
    }

    private void readEdge() throws InputException {
        long line = lines.number();
        Map<String, String> fields = fields("source", "target", "directed");
        int from = nodes.mention(required(fields, "source", line), line);
        int to = nodes.mention(required(fields, "target", line), line);
        keep(attributes.ofEdges(), edges.count(), fields, line);
        String directed = Text.lower(fields.getOrDefault("directed", ""));
        if (Text.isOneOf(directed, "0 no false 1 yes true")) {
            edges.add(from, to, Text.isOneOf(directed, "1 yes true"), line);
        } else {
            edges.pair(from, to, line);
        }
        edges.rows().nameLast(GmlEntities.decode(fields.getOrDefault("id", "")));
    }

    private void keep(Attributes.Owners owners, int owner, Map<String, String> fields, long line) {
        if (attributes.areWanted()) {
            owners.declare(owner, line);
            for (Map.Entry<String, String> field : fields.entrySet()) {
                if (!Text.isOneOf(Text.lower(field.getKey()), "id source target directed")) {
                    owners.put(owner, field.getKey(), field.getValue(), line);
                }
            }
        }
    }

    /**
     * Reads a list, and keeps the values of three keys and of 'id', or of all if weights are wanted. Keys are case-sensitive, so
     * 'Label' stands for 'label' only where that is absent.
     */
    private Map<String, String> fields(String first, String second, String third) throws InputException {
        Map<String, String> fields = new LinkedHashMap<>(4);
        List<String> otherCase = new ArrayList<>(0);
        open();
        while (!closes()) {
            String key = key();
            String lower = Text.lower(key);
            boolean structural = lower.equals(first) || lower.equals(second) || lower.equals(third);
            if (key.equals("node") || key.equals("edge")) {
                throw lines.error("expected ']' before the next " + key);
            }
            boolean used = structural || key.equals("id");
            if (!used) {
                attributes.noteIgnored();
            }
            if (peek() == '[' || !(used || attributes.areWanted())) {
                skipValue(2);
            } else if (fields.put(key, scalar()) != null) {
                if ((structural || attributes.areWanted()) && Text.isOneOf(key, "id source target")) {
                    throw lines.error(Text.quote(key) + " is given twice");
                }
                // NetworkX writes a list as a repeated key, and a list is neither a name nor a weight.
                fields.put(key, "");
            } else if (structural && !key.equals(lower)) {
                otherCase.add(key);
            }
        }
        for (String key : otherCase) {
            fields.putIfAbsent(Text.lower(key), fields.get(key));
        }
        return fields;
    }

    private String required(Map<String, String> fields, String key, long line) throws InputException {
        String value = fields.get(key);
        if (value == null) {
            throw lines.errorAt(line, "this list has no '" + key + "'");
        }
        return value;
    }

    private void skipValue(int outerDepth) throws InputException {
        int depth = 0;
        do {
            if (depth > 0 && closes()) {
                depth--;
                continue;
            }
            if (depth > 0) {
                key();
            }
            if (peek() == '[') {
                lines.position++;
                Limits.nesting(lines, outerDepth + ++depth);
            } else {
                scalar();
            }
        } while (depth > 0);
    }

    private String key() throws InputException {
        if (!Character.isLetter(peek()) && peek() != '_') {
            throw lines.expected("a key");
        }
        return bare();
    }

    private String scalar() throws InputException {
        if (peek() == '[' || peek() == ']') {
            throw lines.expected("a number or a string");
        }
        if (peek() != '"') {
            return bare();
        }
        long firstLine = lines.number();
        StringBuilder value = new StringBuilder();
        lines.position++;
        while (true) {
            int start = lines.position;
            while (lines.position < lines.end && lines.peek() != '"') {
                lines.position++;
            }
            value.append(Text.decode(lines.bytes, start, lines.position));
            if (lines.position < lines.end) {
                lines.position++;
                return value.toString();
            }
            if (!lines.next()) {
                throw lines.errorAt(firstLine, "a quote is never closed");
            }
            value.append('\n');
        }
    }

    private String bare() {
        int start = lines.position;
        while (lines.position < lines.end && !Text.isBlank(lines.peek()) && "[]\"".indexOf(lines.peek()) < 0) {
            lines.position++;
        }
        return Text.decode(lines.bytes, start, lines.position);
    }

    private void open() throws InputException {
        if (peek() != '[') {
            throw lines.expected("'['");
        }
        lines.position++;
    }

    private boolean closes() throws InputException {
        boolean closes = peek() == ']';
        lines.position += closes ? 1 : 0;
        return closes;
    }

    private byte peek() throws InputException {
        if (lines.hasWord() && lines.peek() == '#') {
            lines.position = lines.end;
        }
        if (!lines.seekWord("#")) {
            throw lines.error("the file ends before its closing ']'");
        }
        return lines.peek();
    }
}
