package narrowsieve.internal.formats.graphs;

import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.nested.DotReader;
import narrowsieve.internal.formats.nested.GmlReader;
import narrowsieve.internal.formats.nested.JsonReader;
import narrowsieve.internal.formats.nested.XmlGraph;
import narrowsieve.internal.formats.tables.Separators;
import narrowsieve.internal.formats.text.Flags;
import narrowsieve.internal.formats.text.Limits;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.Source;
import narrowsieve.internal.formats.text.Text;
import narrowsieve.internal.formats.tsplib.TsplibReader;
import org.jspecify.annotations.Nullable;

/** The graphs of a source: one for most formats, and one a line for graph6, sparse6 and digraph6. */
public final class GraphStream implements AutoCloseable {
    private final Source source;
    private final ReadOptions options;
    private final Lines lines;
    private final @Nullable Format format;
    private boolean started;

    private GraphStream(Source source, ReadOptions options, Lines lines) throws InputException {
        this.source = source;
        this.options = options;
        this.lines = lines;
        this.format = options.format() != null ? options.format() : detect(lines, options);
        if (format != null && format.content() == Format.Content.FAMILY) {
            throw lines.errorAt(
                    0,
                    "holds sets (" + format.flagName() + "), not a graph; 'pack' reads it without"
                            + " --pattern, and --format names another format");
        }
        if (format != null && !isTable(format)) {
            Flags.refuseTableFlags(lines, options, format, Format.EDGE_LIST);
        }
        if (isCollection() && lines.skipped().hasLines()) {
            throw lines.errorAt(0, "--skip does not apply to a stream of graphs");
        }
    }

    /**
     * Opens a source and detects its format.
     *
     * @param source the file or stream
     * @param options what the user said about it
     * @return the stream, before its first graph
     * @throws InputException if the source cannot be read, or holds no graph
     */
    public static GraphStream open(Source source, ReadOptions options) throws InputException {
        Lines lines = new Lines(source, options);
        try {
            return new GraphStream(source, options, lines);
        } catch (InputException e) {
            lines.close();
            throw e;
        } catch (OutOfMemoryError e) {
            lines.close();
            throw Limits.outOfMemory(source);
        }
    }

    /**
     * Reads the next graph. In a collection it waits for no more than that graph's line.
     *
     * @return the graph, or null after the last
     * @throws InputException if the graph is malformed, ambiguous or too large
     */
    public @Nullable GraphInput next() throws InputException {
        try {
            if (isCollection()) {
                start();
                Graph6Reader line = new Graph6Reader(lines, options);
                return line.advance() ? line.input() : null;
            }
            if (started) {
                return null;
            }
            started = true;
            return format == null ? PlainGraphs.read(lines, options) : read(format);
        } catch (OutOfMemoryError e) {
            throw Limits.outOfMemory(source);
        }
    }

    /**
     * Takes a collection's next lines, undecoded, for any thread to read. It waits for no more than one line.
     *
     * @param mostBytes about how much to take at most
     * @return a reader of those lines, or null after the last
     * @throws InputException if the source cannot be read
     */
    public @Nullable Graph6Reader nextChunk(int mostBytes) throws InputException {
        start();
        try {
            Lines chunk = lines.takeLines(mostBytes);
            return chunk == null ? null : new Graph6Reader(chunk, options);
        } catch (OutOfMemoryError e) {
            throw Limits.outOfMemory(source);
        }
    }

    private void start() {
        if (!started) {
            lines.commit();
            started = true;
        }
    }

    /** {@return whether the format has one graph a line, and so may hold any number} */
    public boolean isCollection() {
        return format != null && format.isCollection();
    }

    /** {@return whether a collection has exactly one graph} Call it before reading. It waits for a second line. */
    public boolean holdsJustOne() {
        try {
            lines.rewind();
            return Graph6Reader.seekGraph(lines) && !Graph6Reader.seekGraph(lines);
        } catch (InputException e) {
            // Reading will come to it again, after the graphs before it.
            return false;
        }
    }

    /** Closes a file. A stream stays open. */
    @Override
    public void close() {
        lines.close();
    }

    /** The content decides. Where it says nothing, an extension still gets a damaged file its own format's error. */
    private static @Nullable Format detect(Lines lines, ReadOptions options) throws InputException {
        Format format = Signatures.detect(lines);
        Format named = lines.formatOfName();
        // PrefLib's arcs are a table too, so the flags for one still apply.
        if (format != null && !(format == Format.PREFLIB && options.describesTable())) {
            return format;
        }
        lines.rewind();
        if (!lines.nextContent("#%")) {
            return options.mayBeEmpty() ? Format.GRAPH6 : null;
        }
        if (named == null) {
            return null;
        }
        String first = lines.rest();
        boolean damaged = switch (named) {
            case GRAPH6, SPARSE6, DIGRAPH6 -> Text.words(first).size() == 1 && !Separators.hasAny(first);
            case DIMACS, PACE -> first.startsWith("p ") || first.startsWith("c ");
            case PREFLIB, TGF -> !options.describesTable();
            case JSON -> first.startsWith("{") || first.startsWith("[");
            case GML, DOT, GRAPHML, GEXF, HCP, TSPLIB, PAJEK ->
                !Text.isDigit(first.charAt(0)) && Text.words(first).size() != 2 && !Separators.hasAny(first);
            case MATRIX_MARKET -> Text.words(first).size() == 3;
            case SETS, TUPLES, DLX, HMETIS, LIBEXACT -> true;
            default -> false;
        };
        return damaged ? named : null;
    }

    private static boolean isTable(Format format) {
        return format.content() == Format.Content.TABLE
                || format == Format.EDGE_LIST
                || format == Format.SIF
                || format == Format.ADJACENCY_LIST;
    }

    private GraphInput read(Format known) throws InputException {
        if (isTable(known)) {
            return PlainGraphs.readTable(lines, options, known);
        }
        lines.commit();
        return switch (known) {
            case DIMACS, PACE -> new DimacsReader(lines, options).read();
            case METIS -> MetisReader.read(lines, options);
            case MATRIX_MARKET -> new MatrixMarketReader(lines, options).read();
            case HCP, TSPLIB -> new TsplibReader(lines, options).read();
            case PREFLIB -> new PrefLibReader(lines, options).read();
            case TGF -> TgfReader.read(lines, options);
            case JSON -> new JsonReader(lines, options).read();
            case PAJEK -> new PajekReader(lines, options).read();
            case GML -> new GmlReader(lines, options).read();
            case GRAPHML, GEXF -> XmlGraph.read(lines, options);
            case DOT -> new DotReader(lines, options).read();
            default -> throw new IllegalStateException("no reader of one graph for " + known);
        };
    }
}
