package narrowsieve.internal.formats.tsplib;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.edges.EdgeCollector;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.edges.WeightChoice;
import narrowsieve.internal.formats.text.IntList;
import narrowsieve.internal.formats.text.Limits;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.NumberedNames;
import narrowsieve.internal.formats.text.RowLog;
import narrowsieve.internal.formats.text.Text;
import narrowsieve.internal.formats.text.Weights;
import org.jspecify.annotations.Nullable;

/** TSPLIB: {@code KEY : value} lines, then sections. HCP lists its edges, and TSP and ATSP are complete unless they do. */
public final class TsplibReader {
    /** An edge's ends and weight, in the reader and then in the engine. */
    private static final int BYTES_PER_EDGE = 100;

    private final Lines lines;
    private final ReadOptions options;
    private final boolean weighted;
    private final EdgeCollector edges;
    private final Map<String, String> keys = new HashMap<>();
    private final RowLog listedLines = new RowLog();
    private int vertices = -1;
    private @Nullable IntList listed;
    private double @Nullable [][] points;
    private @Nullable TsplibMatrix matrix;

    public TsplibReader(Lines lines, ReadOptions options) throws InputException {
        this.lines = lines;
        this.options = options;
        this.weighted = WeightChoice.of(lines, options, false).edges();
        this.edges = new EdgeCollector(lines, options);
        edges.knowDirection();
    }

    public GraphInput read() throws InputException {
        while (lines.seekWord("#%")) {
            readEntry();
        }
        IntList pairs = listed;
        if (pairs == null && matrix == null && points == null) {
            throw lines.error("the file ends before its EDGE_DATA_SECTION, EDGE_WEIGHT_SECTION or NODE_COORD_SECTION");
        }
        if (!isTour()) {
            if (pairs == null) {
                throw lines.error("the file ends before EDGE_DATA_SECTION");
            }
            for (int i = 0; i < pairs.size(); i += 2) {
                edges.pair(pairs.get(i), pairs.get(i + 1), listedLines.line(i / 2));
            }
            return edges.build(new NumberedNames(1, vertices), Format.HCP);
        }
        addTourEdges(pairs);
        return edges.build(new NumberedNames(1, vertices), Format.TSPLIB);
    }

    private boolean isTour() {
        return keys.containsKey("type") ? !key("type").equals("hcp") : keys.containsKey("edge_weight_type");
    }

    private String key(String name) {
        return keys.getOrDefault(name, "");
    }

    private void readEntry() throws InputException {
        String line = lines.rest();
        int start = lines.position;
        String word = Text.lower(lines.word());
        String section = word.endsWith(":") ? word.substring(0, word.length() - 1) : word;
        int colon = line.indexOf(':');
        if (section.endsWith("_section") || section.equals("fixed_edges")) {
            if (lines.hasWord() && lines.peek() == ':') {
                lines.position++;
            }
            readSection(section);
        } else if (colon > 0) {
            readKey(Text.lower(line.substring(0, colon)).trim(), start + colon + 1);
        } else if (!word.equals("eof") && !word.equals("-1")) {
            lines.position = start;
            throw lines.expected(
                    listed == null && matrix == null && points == null
                            ? "'KEY : value' or a section"
                            : "EOF or a section after the data");
        }
    }

    private void readKey(String key, int valueStart) throws InputException {

        if (Text.isOneOf(key, "type dimension edge_weight_type edge_weight_format edge_data_format")) {
            if (keys.containsKey(key)) {
                throw lines.error(key.toUpperCase(Locale.ROOT) + " comes again; put each problem in a file of its own");
            }
            lines.position = valueStart;
            if (key.equals("dimension")) {
                vertices = Limits.names(lines, lines.wholeNumber("the number of vertices"), "vertices");
                lines.expectEnd();
            }
            keys.put(key, Text.lower(lines.word()));
        }
        lines.position = lines.end;
        if (key("type").equals("tour")) {
            throw isSolution();
        }
        if (key.equals("type") && !Text.isOneOf(key("type"), "tsp atsp hcp")) {
            throw lines.error("of TSPLIB's types TSP, ATSP and HCP are read, not "
                    + Text.quote(key("type").toUpperCase(Locale.ROOT)) + ", which has constraints of its own");
        }
    }

    private InputException isSolution() {
        return lines.error("this is a tour, not a graph; give the file that it solves");
    }

    private void readSection(String section) throws InputException {
        if (section.equals("tour_section")) {
            throw isSolution();
        }
        if (vertices < 0) {
            throw lines.error("DIMENSION must come before the data");
        }
        if (keys.put(section, "") != null) {
            throw lines.error(section.toUpperCase(Locale.ROOT) + " comes again");
        }
        TsplibDistance distance = section.equals("node_coord_section") && isTour() ? distance() : null;
        if (distance != null) {
            readPoints(distance.dimensions());
        } else if (Text.isOneOf(section, "node_coord_section display_data_section")) {
            lines.note("ignored the coordinates for drawing");
            skipNumbers();
        } else if (section.equals("edge_data_section")) {
            readEdges();
        } else if (section.equals("edge_weight_section")) {
            if (!Text.isOneOf(key("edge_weight_format"), TsplibMatrix.LAYOUTS)) {
                throw lines.error("the weights need an EDGE_WEIGHT_FORMAT before them: "
                        + TsplibMatrix.LAYOUTS.toUpperCase(Locale.ROOT).replace(" ", ", "));
            }
            matrix = new TsplibMatrix(lines, key("edge_weight_format"), vertices);
        } else if (section.startsWith("fixed_edges")) {
            readFixedEdges();
        } else {
            throw lines.error(Text.quote(section.toUpperCase(Locale.ROOT)) + " is not read");
        }
    }

    /** Null if the weights are explicit. */
    private @Nullable TsplibDistance distance() throws InputException {
        String type = key("edge_weight_type").toUpperCase(Locale.ROOT);
        for (TsplibDistance distance : TsplibDistance.values()) {
            if (distance.name().equals(type)) {
                return distance;
            }
        }
        if (type.equals("EXPLICIT")) {
            return null;
        }
        throw lines.errorAt(
                0,
                (type.isEmpty()
                                ? "gives no EDGE_WEIGHT_TYPE before its data"
                                : "TSPLIB does not define the distances of " + Text.quote(type))
                        + "; write EXPLICIT weights, or one of " + Arrays.toString(TsplibDistance.values()));
    }

    private void readPoints(int dimensions) throws InputException {
        double[][] read = new double[vertices][];
        for (int count = 0; count < vertices; count++) {
            if (!lines.seekWord("") || Character.isLetter(lines.peek())) {
                throw lines.endedEarly(count, vertices, "points");
            }
            int vertex = lines.index("a vertex", vertices);
            if (read[vertex] != null) {
                throw lines.error("vertex " + (vertex + 1) + " is listed twice");
            }
            read[vertex] = new double[3];
            for (int axis = 0; axis < dimensions; axis++) {
                String word = lines.word();
                BigDecimal value = word.contains(",") ? null : Weights.parse(word);
                // Up to here a double holds every whole distance.
                if (value == null || Math.abs(value.doubleValue()) > 1e12) {
                    throw lines.error(
                            "expected " + dimensions + " coordinates of at most 1e12, found " + Text.quote(word));
                }
                read[vertex][axis] = Double.parseDouble(value.toString());
            }
            lines.expectEnd();
        }
        points = read;
    }

    /** The published optima of such tours keep these edges, and no question here can. */
    private void readFixedEdges() throws InputException {
        long first = lines.number();
        int count = 0;
        for (; lines.seekWord("") && !accept("-1"); count++) {
            lines.index("a vertex", vertices);
        }
        if (count > 0 && isTour()) {
            throw lines.errorAt(
                    first,
                    "a tour cannot be made to keep fixed edges; --skip " + first + ".." + lines.number()
                            + " solves it without them");
        } else if (count > 0) {
            lines.note("ignored that some edges are fixed");
        }
    }

    private void skipNumbers() throws InputException {
        while (lines.seekWord("") && !Character.isLetter(lines.peek())) {
            lines.skipNumber("a coordinate");
        }
    }

    private void readEdges() throws InputException {
        if (!key("edge_data_format").isEmpty() && !Text.isOneOf(key("edge_data_format"), "edge_list adj_list")) {
            throw lines.error("expected the EDGE_DATA_FORMAT EDGE_LIST or ADJ_LIST, found "
                    + Text.quote(key("edge_data_format")));
        }
        boolean lists = key("edge_data_format").equals("adj_list");
        IntList pairs = new IntList();
        listed = pairs;
        while (lines.seekWord("")) {
            if (accept("-1") || accept("EOF")) {
                return;
            }
            int from = lines.index("a vertex", vertices);
            long line = lines.number();
            if (!lists) {
                listedLines.add(line);
                pairs.add(from);
                pairs.add(lines.index("a vertex", vertices));
                if (accept("-1")) {
                    return;
                }
                lines.expectEnd();
            }
            while (lists && !endsList()) {
                listedLines.add(line);
                pairs.add(from);
                pairs.add(lines.index("a vertex", vertices));
            }
        }
        lines.note("the edges end with neither -1 nor EOF, so a file cut short would look the same");
    }

    private boolean endsList() throws InputException {
        if (!lines.seekWord("")) {
            throw lines.error("the file ends inside an adjacency list");
        }
        return accept("-1");
    }

    private void addTourEdges(@Nullable IntList pairs) throws InputException {
        TsplibDistance distance = distance();
        if (distance == null ? matrix == null : points == null) {
            throw lines.error(
                    "the file ends before its " + (distance == null ? "EDGE_WEIGHT_SECTION" : "NODE_COORD_SECTION"));
        }
        boolean directed = key("type").equals("atsp") || (distance == null && isUneven());
        if (pairs == null) {
            Limits.edges(lines, vertices * (vertices - 1L) / (directed ? 1 : 2), BYTES_PER_EDGE);
        }
        TsplibMatrix explicit = distance == null ? matrix : null;
        for (int from = 0; pairs == null && from < vertices; from++) {
            for (int to = directed ? 0 : from + 1; to < vertices; to++) {
                add(from, to, distance, explicit == null || from == to ? 0 : explicit.line(from, to));
            }
        }
        for (int i = 0; pairs != null && i < pairs.size(); i += 2) {
            add(pairs.get(i), pairs.get(i + 1), distance, listedLines.line(i / 2));
        }
        edges.declare(directed);
    }

    /** Whether a matrix that should be symmetric is not, which only a flag can settle. */
    private boolean isUneven() throws InputException {
        TsplibMatrix weights = Objects.requireNonNull(matrix);
        for (int from = 0; weighted && weights.isFull() && from < vertices; from++) {
            for (int to = 0; to < from; to++) {
                if (weights.between(from, to).compareTo(weights.between(to, from)) == 0) {
                    continue;
                }
                if (options.directed() != null) {
                    return true;
                }
                throw EdgeCollector.uneven(
                        lines,
                        0,
                        "the type is TSP, but " + (from + 1) + " to " + (to + 1) + " weighs "
                                + weights.between(from, to) + ", and the other way " + weights.between(to, from));
            }
        }
        return false;
    }

    private void add(int from, int to, @Nullable TsplibDistance distance, long line) {
        if (from == to) {
            return;
        }
        if (weighted) {
            double[][] at = points;
            edges.edgeWeights()
                    .set(
                            edges.count(),
                            distance == null || at == null
                                    ? Objects.requireNonNull(matrix).between(from, to)
                                    : BigDecimal.valueOf(distance.between(at[from], at[to])));
        }
        edges.pair(from, to, line);
    }

    /** Passes the next word if it is the given mark. */
    private boolean accept(String mark) {
        if (!lines.hasWord() || lines.peek() != mark.charAt(0)) {
            return false;
        }
        int start = lines.position;
        boolean found = lines.word().equals(mark);
        lines.position = found ? lines.position : start;
        return found;
    }
}
