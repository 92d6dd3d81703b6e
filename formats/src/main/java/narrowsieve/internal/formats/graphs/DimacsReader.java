package narrowsieve.internal.formats.graphs;

import java.util.Arrays;
import java.util.List;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.edges.EdgeCollector;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.edges.Symmetry;
import narrowsieve.internal.formats.edges.WeightChoice;
import narrowsieve.internal.formats.text.IntList;
import narrowsieve.internal.formats.text.Limits;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.NumberedNames;
import narrowsieve.internal.formats.text.Text;

/** DIMACS and PACE graphs: a {@code p} line with the counts, then {@code e}, {@code a} or bare pairs. */
public final class DimacsReader {
    /** The problem names of {@code p} lines whose edges start with a letter. */
    static final String DIMACS_PROBLEMS = "edge edges col clq graph sp max min asn mat";

    static final String PACE_PROBLEMS = "tw td tdp ds vc cep tww";

    private static final String COMMENTS = "c#%";

    /** A file of so many edges is not cut exactly in half by chance. */
    private static final int CONVINCING_EDGES = 20;

    private final Lines lines;
    private final ReadOptions options;
    private final EdgeCollector edges;
    private final WeightChoice weights;
    private String problem = "";
    private int vertices;
    private int arcs;
    private int bare;
    private boolean geometric;
    private boolean ignoredWeights;

    public DimacsReader(Lines lines, ReadOptions options) throws InputException {
        this.lines = lines;
        this.options = options;
        this.edges = new EdgeCollector(lines, options);
        this.weights = WeightChoice.of(lines, options, true);
    }

    public GraphInput read() throws InputException {
        problem = problem(lines, "p edge VERTICES EDGES");
        if (Text.isOneOf(problem, "cnf wcnf hs ec")) {
            throw lines.error("'p " + problem + "' does not start a graph");
        }
        vertices = Limits.names(lines, lines.wholeNumber("the number of vertices"), "vertices");
        int promised = Limits.records(lines, lines.wholeNumber("the number of edges"), "edges");
        lines.expectEnd();
        while (lines.nextContent(COMMENTS)) {
            readLine();
        }
        checkCount(promised);
        if (ignoredWeights) {
            lines.note(WeightChoice.IGNORED);
        }
        edges.vertexWeights().defaultToOne(vertices);
        if (arcs > 0) {
            settleDirection();
        }
        boolean pace = bare > 0 || Text.isOneOf(problem, PACE_PROBLEMS);
        return edges.build(new NumberedNames(1, vertices), pace ? Format.PACE : Format.DIMACS);
    }

    /** Reads the start of the {@code p} line, and returns its problem name, or "" if the counts follow at once. */
    public static String problem(Lines lines, String example) throws InputException {
        if (!lines.nextContent(COMMENTS)) {
            throw lines.errorAt(0, "has no line '" + example + "'");
        }
        String line = lines.rest();
        if (!lines.word().equals("p")) {
            throw lines.error("expected '" + example + "', found " + Text.quote(line)
                    + "; if the format is another, give --format");
        }
        return lines.hasWord() && Text.isDigit(lines.peek()) ? "" : Text.lower(lines.word());
    }

    private void readLine() throws InputException {
        byte kind = lines.peek();
        int after = lines.position + 1;
        boolean lettered = after < lines.end && Text.isBlank(lines.bytes[after]);
        if (Text.isDigit(kind)) {
            bare++;
            readEdge();
        } else if (lettered && (kind == 'e' || kind == 'a')) {
            arcs += kind == 'a' ? 1 : 0;
            lines.position = after;
            readEdge();
        } else if (lettered && isDescriptor(kind, Text.words(lines.rest()))) {
            geometric |= kind == 'd';
            lines.note("ignored the lines that describe how the graph was made ('d', 'v' and 'x')");
        } else if (lettered && (kind == 'n' || kind == 'v')) {
            lines.position = after;
            readVertex();
        } else {
            throw lines.expected("an edge such as 'e 1 2'");
        }
    }

    /** {@code d DIMENSION METRIC}, {@code x PARAMETER VALUE}, and {@code v} with coordinates. */
    private boolean isDescriptor(byte kind, List<String> words) {
        if (words.size() < 2) {
            return false;
        }
        return switch (kind) {
            case 'd' -> words.size() == 2 || !Text.isDigits(words.get(2));
            case 'x' -> words.size() > 2 && !Text.isNumber(words.get(1));
            case 'v' -> geometric || !Text.isDigits(words.get(1)) || words.size() > 3;
            default -> false;
        };
    }

    private void readEdge() throws InputException {
        edges.pair(lines.index("a vertex", vertices), lines.index("a vertex", vertices), lines.number());
        if (weights.edges()) {
            // Positions count from the first end, as in an edge list.
            for (int position = 3; position < weights.position(); position++) {
                lines.skipWord();
            }
            edges.edgeWeights().read(edges.count() - 1);
            if (weights.position() == 0 ? lines.hasWord() : weights.position() < 3) {
                throw lines.error("choose among the numbers after the ends with --weight 3, --weight 4 and so on");
            }
        }
        while (lines.hasWord()) {
            lines.skipNumber("a weight or the end of the line");
            ignoredWeights |= !weights.edges();
        }
    }

    /** In flow and assignment problems these lines mark sources, sinks and supplies. */
    private void readVertex() throws InputException {
        int vertex = lines.index("a vertex", vertices);
        if (!weights.vertices() || Text.isOneOf(problem, "max min asn")) {
            ignoredWeights = true;
        } else if (edges.vertexWeights().has(vertex)) {
            throw lines.error("vertex " + (vertex + 1) + " has a second weight");
        } else {
            edges.vertexWeights().read(vertex);
            lines.expectEnd();
        }
    }

    private void checkCount(int promised) throws InputException {
        if (edges.count() > promised) {
            lines.note(
                    "read all " + Text.count(edges.count(), "edge line") + ", though the header promises " + promised);
        } else if (edges.count() < promised) {
            if (2L * edges.count() != promised || arcs > 0 || !looksWhole()) {
                throw lines.endedEarly(edges.count(), promised, "edges");
            }
            lines.note("the header promises " + promised + " edges and the file has " + edges.count()
                    + "; took it to count each edge from both ends");
        }
    }

    /** The first half of a file that lists each edge twice has repeats, and that of a small file lacks vertices. */
    private boolean looksWhole() {
        IntList ends = edges.ends();
        long[] pairs = new long[edges.count()];
        boolean hasLastVertex = false;
        for (int i = 0; i < pairs.length; i++) {
            int upper = Math.max(ends.get(2 * i), ends.get(2 * i + 1));
            pairs[i] = (long) upper << 32 | Math.min(ends.get(2 * i), ends.get(2 * i + 1));
            hasLastVertex |= upper == vertices - 1;
        }
        Arrays.sort(pairs);
        for (int i = 1; i < pairs.length; i++) {
            if (pairs[i] == pairs[i - 1]) {
                return false;
            }
        }
        return hasLastVertex || pairs.length >= CONVINCING_EDGES;
    }

    /** The shortest-path dialect has only arcs, so it writes an undirected graph with each arc in both directions. */
    private void settleDirection() throws InputException {
        if (arcs < edges.count() && edges.needsDirection()) {
            throw lines.errorAt(
                    0, "mixes arcs ('a') with edges; give --directed to read every line as an arc, or --undirected");
        }
        if (options.directed() == null && Symmetry.isSymmetric(vertices, edges)) {
            lines.note("read as undirected, since every arc has its reverse; --directed keeps the arcs");
        } else {
            edges.declare(true);
        }
    }
}
