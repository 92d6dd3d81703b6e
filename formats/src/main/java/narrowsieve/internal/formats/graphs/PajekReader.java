package narrowsieve.internal.formats.graphs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.edges.EdgeCollector;
import narrowsieve.internal.formats.edges.Entries;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.edges.Labels;
import narrowsieve.internal.formats.edges.WeightChoice;
import narrowsieve.internal.formats.text.Limits;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.NameTable;
import narrowsieve.internal.formats.text.NumberedNames;
import narrowsieve.internal.formats.text.Text;
import org.jspecify.annotations.Nullable;

/** Pajek: {@code *Vertices} with optional labels, then sections of arcs, edges, adjacency lists or a matrix. */
final class PajekReader {
    private static final String COMMENTS = "%#";
    private static final String DRAWING = "w c p s a ap l lp lr lphi lc la fos font h1 h2 a1 a2 k1 k2";

    private final Lines lines;
    private final EdgeCollector edges;
    private final List<@Nullable String> labels = new ArrayList<>();
    private final NameTable labelled = new NameTable();

    /** The vertex of each label, or -1 if several have it. */
    private final List<Integer> owners = new ArrayList<>();

    private final BitSet listed = new BitSet();
    private final WeightChoice weights;
    private int vertices = -1;

    /** In a two-mode network, how many vertices the first mode has; else 0. */
    private int firstMode;

    private boolean hasEdgeSection;
    private boolean pastNetwork;

    /** How many values of a *Vector have been taken as the weights of vertices, or -1 before it. */
    private int vectorValues = -1;

    PajekReader(Lines lines, ReadOptions options) throws InputException {
        this.weights = WeightChoice.of(lines, options, false);
        this.lines = lines;
        this.edges = new EdgeCollector(lines, options);
    }

    GraphInput read() throws InputException {
        String section = "";
        while (lines.nextContent(COMMENTS)) {
            if (lines.peek() == '*') {
                section = startSection(section);
                continue;
            }
            switch (section) {
                case "*vertices" -> readVertex();
                case "*arcs", "*edges" -> readPair(section.equals("*arcs"));
                case "*arcslist", "*edgeslist" -> readList(section.equals("*arcslist"));
                case "*vector" -> readVector();
                case "ignored" -> {}
                default -> throw lines.expected(vertices < 0 ? "*Vertices" : "a section such as *Edges");
            }
        }
        if (vertices < 0) {
            throw lines.errorAt(0, "has no *Vertices line");
        }
        if (!hasEdgeSection && !listed.isEmpty() && listed.cardinality() < vertices) {
            throw lines.endedEarly(listed.cardinality(), vertices, "vertices");
        }
        edges.edgeWeights().defaultToOne(edges.count());
        return edges.build(Labels.orIds(lines, new NumberedNames(1, vertices), labels), Format.PAJEK);
    }

    private String startSection(String previous) throws InputException {
        String section = Text.lower(lines.word());
        if (Text.isOneOf(section, "*description *title *info")) {
            return previous;
        }
        if (previous.equals("*vector") && section.equals("*vertices")) {
            return previous;
        }
        // A vector often holds coordinates or results, so it gives weights only on request or for want of others.
        if (section.equals("*vector")
                && vertices >= 0
                && weights.vertices()
                && edges.edgeWeights().isEmpty()) {
            if (vectorValues >= 0) {
                throw lines.error("a second vector starts here; keep only the one that holds the weights");
            }
            lines.note("took the weights of the vertices from the vector");
            vectorValues = 0;
            pastNetwork = true;
            return section;
        }
        if (vertices >= 0 && (section.equals("*network") || (section.equals("*vertices") && !pastNetwork))) {
            throw lines.error("a second network starts here; put each in a file of its own");
        }
        if (vertices >= 0 && Text.isOneOf(section, "*partition *vector *permutation *cluster *hierarchy *vertices")) {
            lines.note("ignored the partitions and vectors after the network");
            pastNetwork = true;
            return "ignored";
        }
        if (section.equals("*vertices")) {
            vertices = Limits.names(lines, lines.wholeNumber("the number of vertices"), "vertices");
            firstMode = lines.hasWord() ? lines.index("the size of the first mode", vertices) + 1 : 0;
        } else if (!section.equals("*network")) {
            if (vertices < 0 || !Text.isOneOf(section, "*arcs *edges *arcslist *edgeslist *matrix")) {
                throw lines.error("expected " + (vertices < 0 ? "*Vertices" : "a section such as *Edges") + ", found "
                        + Text.quote(section));
            }
            hasEdgeSection = true;
            if (section.equals("*matrix")) {
                readMatrix();
            }
        }
        return section;
    }

    private void readVertex() throws InputException {
        int vertex = lines.index("a vertex", vertices);
        if (listed.get(vertex)) {
            throw lines.error("vertex " + (vertex + 1) + " is listed twice");
        }
        listed.set(vertex);
        if (!lines.hasWord()) {
            return;
        }
        Labels.put(labels, vertex, label());
    }

    /** Passes a word, or a text in quotes. */
    private String label() throws InputException {
        if (lines.peek() != '"') {
            return lines.word();
        }
        int start = ++lines.position;
        while (lines.position < lines.end && lines.peek() != '"') {
            lines.position++;
        }
        if (lines.position == lines.end) {
            throw lines.error("a quote is never closed");
        }
        return Text.decode(lines.bytes, start, lines.position++);
    }

    /** An end is a vertex's number, or else its label. */
    private int end() throws InputException {
        return !lines.hasWord() || (Text.isDigit(lines.peek()) && (labels.isEmpty() || isNumber()))
                ? lines.index("a vertex", vertices)
                : endByLabel();
    }

    private boolean isNumber() {
        int end = lines.position;
        while (end < lines.end && Text.isDigit(lines.bytes[end])) {
            end++;
        }
        return end == lines.end || Text.isBlank(lines.bytes[end]);
    }

    private int endByLabel() throws InputException {
        for (int vertex = labelled.size() == 0 ? 0 : labels.size(); vertex < labels.size(); vertex++) {
            String label = labels.get(vertex);
            int index = label == null ? -1 : labelled.add(label);
            if (index == owners.size()) {
                owners.add(vertex);
            } else if (index >= 0) {
                owners.set(index, -1);
            }
        }
        String label = label();
        int index = labelled.indexOf(label);
        if (index < 0 || owners.get(index) < 0) {
            throw lines.error("expected a vertex, found " + Text.quote(label) + ", which is the label of "
                    + (index < 0 ? "none" : "several"));
        }
        return owners.get(index);
    }

    private void readPair(boolean directed) throws InputException {
        int start = lines.skipWord();
        if (lines.bytes[lines.position - 1] == ':') {
            lines.note("ignored which relation each edge belongs to");
        } else {
            lines.position = start;
        }
        edges.add(end(), end(), directed, lines.number());
        // Without a value, the words that say how to draw the line follow at once.
        boolean valued = lines.hasWord()
                && (Text.isDigit(lines.peek())
                        || !Text.isOneOf(Text.lower(Text.words(lines.rest()).get(0)), DRAWING));
        if (valued && weights.edges()) {
            edges.edgeWeights().read(edges.count() - 1);
        } else if (valued) {
            lines.note(WeightChoice.IGNORED);
        }
    }

    private void readVector() throws InputException {
        while (lines.hasWord()) {
            if (vectorValues == vertices) {
                throw lines.error("the vector has more values than there are vertices");
            }
            edges.vertexWeights().read(vectorValues++);
        }
    }

    private void readList(boolean directed) throws InputException {
        int from = end();
        while (lines.hasWord()) {
            edges.add(from, end(), directed, lines.number());
        }
    }

    /** A two-mode matrix has the first mode as rows and the second as columns, and its entries are edges. */
    private void readMatrix() throws InputException {
        lines.position = lines.end;
        int rows = firstMode == 0 ? vertices : firstMode;
        Entries counts = edges.countsEntries() ? new Entries(lines) : null;
        for (int row = 0; row < rows; row++) {
            for (int column = firstMode; column < vertices; column++) {
                if (!lines.seekWord(COMMENTS)) {
                    throw lines.endedEarly(row, rows, "matrix rows");
                }
                int start = lines.position;
                boolean isEdge = lines.skipNumber("a matrix entry");
                if (isEdge && counts != null) {
                    lines.position = start;
                    counts.values().read(counts.add(row, column, lines.number()));
                } else if (isEdge) {
                    if (weights.edges()) {
                        lines.position = start;
                        edges.edgeWeights().read(edges.count());
                    }
                    edges.add(row, column, firstMode == 0, lines.number());
                }
            }
        }
        lines.expectEnd();
        if (counts != null) {
            counts.addUp();
            counts.addAsCounts(edges, vertices);
        }
        lines.note(
                counts != null
                        ? "read each matrix entry as that many edges"
                        : "read each matrix entry other than 0 as " + (firstMode == 0 ? "an arc" : "an edge"));
    }
}
