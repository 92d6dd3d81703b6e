package narrowsieve.internal.formats.graphs;

import java.util.List;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.edges.EdgeCollector;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.text.Limits;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.NumberedNames;
import narrowsieve.internal.formats.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * graph6, sparse6 and digraph6: one graph a line, six bits a character, vertices numbered from 0. It is a cursor, which
 * allocates nothing for a graph until {@link #input} is asked for.
 */
public final class Graph6Reader {
    static final int BIAS = 63;
    private static final int ALL_ONES = 63;

    private final Lines lines;
    private final ReadOptions options;
    private final Graph6Matrix matrix = new Graph6Matrix();
    private final Sparse6Edges sparse = new Sparse6Edges();
    private Format format = Format.GRAPH6;
    private int vertices;
    private int textStart;
    private int textEnd;

    /** Where the edges start, after the mark of the format and the number of vertices. */
    private int bodyStart;

    Graph6Reader(Lines lines, ReadOptions options) {
        this.lines = lines;
        this.options = options;
    }

    /** The format of the current line if it is a well-formed graph or has a banner, else null. Moves the cursor. */
    static @Nullable Format formatOfLine(Lines lines) {
        boolean banner = skipBanner(lines);
        Format format = lines.hasWord() ? kind(lines) : Format.GRAPH6;
        if (banner) {
            return format;
        }
        int start = lines.skipWord();
        int end = lines.position;
        if (lines.hasWord() || firstInvalid(lines.bytes, start, end) >= 0) {
            return null;
        }
        lines.position = start;
        long vertices = size(lines, end);
        if (vertices < 0) {
            return null;
        }
        boolean fits = vertices <= Limits.MAX_NAMES && end - lines.position == characters(format, vertices);
        return format == Format.SPARSE6 || fits ? format : null;
    }

    /** Moves to the text of the next graph, and returns false if there is none. */
    static boolean seekGraph(Lines lines) throws InputException {
        do {
            if (!lines.nextContent("#")) {
                return false;
            }
            skipBanner(lines);
        } while (!lines.hasWord());
        return true;
    }

    /** Moves to the next graph and decodes it. Returns false after the last. */
    public boolean advance() throws InputException {
        if (!seekGraph(lines)) {
            return false;
        }
        if (lines.peek() == ';') {
            throw lines.error("incremental sparse6 is not read; convert it with nauty's copyg -s");
        }
        decode();
        return true;
    }

    private void decode() throws InputException {
        textStart = lines.position;
        format = kind(lines);
        int end = lines.end;
        while (Text.isBlank(lines.bytes[end - 1])) {
            end--;
        }
        textEnd = end;
        int invalid = firstInvalid(lines.bytes, lines.position, end);
        if (invalid >= 0) {
            throw lines.error("expected " + format.flagName() + " characters from '?' to '~', found "
                    + Text.quote(Text.decode(lines.bytes, invalid, end)));
        }
        long size = size(lines, end);
        if (size < 0) {
            throw lines.error("the line ends inside the number of vertices");
        }
        // Asking for the heap's size would take longer than reading a small graph.
        vertices = size < 1 << 16 ? (int) size : Limits.names(lines, size, "vertices");
        bodyStart = lines.position;
        if (format == Format.SPARSE6) {
            String damage = sparse.read(lines.bytes, lines.position, end, vertices);
            if (damage != null) {
                throw lines.error(damage);
            }
            return;
        }
        long needed = characters(format, vertices);
        if (end - lines.position != needed) {
            throw lines.error(format.flagName() + " needs " + Text.count(needed, "character") + " for the edges of "
                    + vertices + " vertices, but the line has " + (end - lines.position));
        }
        if (!matrix.read(lines.bytes, lines.position, end, Graph6Matrix.bits(isDirected(), vertices))) {
            throw lines.error("the padding after the last edge is not zero, so the line is damaged");
        }
    }

    public int vertices() {
        return vertices;
    }

    public boolean isDirected() {
        return format == Format.DIGRAPH6;
    }

    public long line() {
        return lines.number();
    }

    /**
     * The adjacency matrix, if it is all there is to say about the graph: no loop, no repeat, no note and no flag that
     * changes it. Otherwise null. Bit i is {@code matrix[i / 64] >> i % 64}, in the order of graph6 or digraph6. The array
     * is the reader's, and may be longer. Call this once for a graph, and not for a large one.
     */
    public long @Nullable [] plainMatrix() {
        Boolean flag = options.directed();
        boolean asWritten = options.directionless() ? !isDirected() : flag == null || flag == isDirected();
        boolean simple = format == Format.SPARSE6
                ? sparse.addTo(matrix.cleared(vertices))
                : !isDirected() || !matrix.hasLoop(vertices);
        boolean unremarkable = !options.weighted() && !lines.hasNotes() && lines.bytes == lines.buffer();
        return asWritten && simple && unremarkable ? matrix.words() : null;
    }

    /**
     * In a chunk, after a {@link #plainMatrix}: passes the next lines that have its format, order and length and are as plain,
     * and returns how many. Their matrices go into the array, each starting on a new word. Most lines of most streams come
     * this way, which spares them all scanning.
     */
    public int readAlike(long[] matrices) {
        byte[] text = lines.buffer();
        if (format == Format.SPARSE6
                || bodyStart - textStart > Long.BYTES
                || textEnd == lines.filled()
                || text[textEnd] != '\n') {
            return 0;
        }
        int count = Graph6Matrix.readAlike(
                Graph6Matrix.inWords(text, lines.filled()),
                textStart,
                bodyStart,
                textEnd,
                vertices,
                isDirected(),
                matrices);
        lines.skipLines(count, textEnd + count * (textEnd - textStart + 1));
        return count;
    }

    /** The graph's line, without a banner or blanks. */
    public String text() {
        return Text.decode(lines.bytes, textStart, textEnd);
    }

    /** A chunk's bytes. A graph with a {@link #plainMatrix} is in them, from {@link #textStart} to {@link #textEnd}. */
    public byte[] allText() {
        return lines.buffer();
    }

    public int textStart() {
        return textStart;
    }

    public int textEnd() {
        return textEnd;
    }

    /** Ends the use of a chunk, so that a later one can have its memory. */
    public void handBack() {
        lines.handBack();
    }

    public GraphInput input() throws InputException {
        return input(lines.number());
    }

    /** An earlier graph of a chunk, by its place in {@link #allText}. The cursor's own graph is lost, but not its place. */
    public GraphInput inputAt(int start, int end, long line) throws InputException {
        lines.bytes = lines.buffer();
        lines.position = start;
        lines.end = end;
        decode();
        return input(line);
    }

    private GraphInput input(long line) throws InputException {
        EdgeCollector edges = new EdgeCollector(lines, options);
        if (format == Format.SPARSE6) {
            sparse.list(edges);
        } else {
            matrix.list(edges, vertices, isDirected());
        }
        edges.declareParallel(format == Format.SPARSE6);
        edges.declare(isDirected());
        return edges.build(new NumberedNames(0, vertices), format, line);
    }

    private static boolean skipBanner(Lines lines) {
        if (lines.peek() == '>') {
            String line = lines.rest();
            for (String banner : List.of(">>graph6<<", ">>sparse6<<", ">>digraph6<<")) {
                if (line.startsWith(banner)) {
                    lines.position += banner.length();
                    return true;
                }
            }
        }
        return false;
    }

    private static Format kind(Lines lines) {
        byte first = lines.peek();
        if (first != ':' && first != '&') {
            return Format.GRAPH6;
        }
        lines.position++;
        return first == ':' ? Format.SPARSE6 : Format.DIGRAPH6;
    }

    private static int firstInvalid(byte[] bytes, int from, int to) {
        for (int i = from; i < to; i++) {
            if (bytes[i] < BIAS || bytes[i] > BIAS + ALL_ONES) {
                return i;
            }
        }
        return -1;
    }

    /** Reads the number of vertices, which takes 1, 3 or 6 characters after 0, 1 or 2 markers; -1 if it is cut. */
    private static long size(Lines lines, int end) {
        int markers = 0;
        while (markers < 2 && lines.position < end && lines.peek() == BIAS + ALL_ONES) {
            markers++;
            lines.position++;
        }
        int length = Math.max(1, 3 * markers);
        if (end - lines.position < length) {
            return -1;
        }
        long size = 0;
        for (int i = 0; i < length; i++) {
            size = size << 6 | (lines.bytes[lines.position++] - BIAS);
        }
        return size;
    }

    private static long characters(Format format, long vertices) {
        return (Graph6Matrix.bits(format == Format.DIGRAPH6, vertices) + 5) / 6;
    }
}
