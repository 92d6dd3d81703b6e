package narrowsieve.formats;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import narrowsieve.Graph;
import narrowsieve.SetFamily;
import narrowsieve.Tuples;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.Names;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.graphs.GraphStream;
import narrowsieve.internal.formats.sets.Families;
import narrowsieve.internal.formats.sets.FamilyInput;
import narrowsieve.internal.formats.sets.TupleInput;
import narrowsieve.internal.formats.text.Source;
import narrowsieve.internal.formats.text.Weights;

/**
 * A file or stream, read as the command line reads it. The format is detected, and gzip is undone. Where two readings are
 * plausible, reading fails with a message that names a flag; the {@code with} method of that name settles it. Immutable.
 */
public final class Input {
    private final Source source;
    private final ReadOptions options;
    private final Consumer<? super String> notes;

    /**
     * The sets of a file.
     *
     * @param sets the sets, on the file's own names
     * @param secondary the elements that an exact cover may leave uncovered, as DLX files have them
     */
    public record Family(SetFamily<String> sets, List<String> secondary) {}

    private Input(Source source, ReadOptions options, Consumer<? super String> notes) {
        this.source = source;
        this.options = options;
        this.notes = notes;
    }

    /**
     * {@return a file, which is opened when it is read}
     *
     * @param file the path, on any file system
     */
    public static Input of(Path file) {
        return new Input(Source.file(file), ReadOptions.DETECT, note -> {});
    }

    /**
     * {@return a stream, which can be read once and is not closed}
     *
     * @param stream the bytes
     * @param name the name in messages, whose extension helps to detect the format
     */
    public static Input of(InputStream stream, String name) {
        Source source = Source.stream(Objects.requireNonNull(name), Objects.requireNonNull(stream));
        return new Input(source, ReadOptions.DETECT, note -> {});
    }

    /**
     * {@return this input, in a given format}
     *
     * @param name as for {@code --format}
     * @throws IllegalArgumentException if there is no such format
     */
    public Input withFormat(String name) {
        return with(options.withFormat(Format.required(name)));
    }

    /**
     * {@return this input, as with {@code --directed} or {@code --undirected}}
     *
     * @param directed whether each pair is an arc
     */
    public Input withDirected(boolean directed) {
        return with(options.withDirected(directed));
    }

    /**
     * {@return this input, as with {@code --multigraph} or {@code --simple}}
     *
     * @param parallel whether a repeated edge is a parallel edge. That matters to colouring alone, so either way the graph is
     *     read without its directions, and two opposite arcs are a repeat
     */
    public Input withMultigraph(boolean parallel) {
        return with(options.withMultigraph(parallel).withDirectionless(true));
    }

    /** {@return this input, with the two columns of an edge list as separate name spaces} */
    public Input withBipartite() {
        return with(options.withBipartite(true));
    }

    /**
     * {@return this input, as with {@code --header} or {@code --no-header}}
     *
     * @param header whether a table's first row is a header
     */
    public Input withHeader(boolean header) {
        return with(options.withHeader(header));
    }

    /**
     * {@return this input, with only some columns of a table as its ends or elements}
     *
     * @param columns their names, or positions from 1
     */
    public Input withColumns(String... columns) {
        return with(options.withColumns(List.of(columns)));
    }

    /**
     * {@return this input, with a given separator between a table's cells}
     *
     * @param delimiter an ASCII character; a space stands for any run of spaces and tabs
     * @throws IllegalArgumentException if it is another character
     */
    public Input withDelimiter(char delimiter) {
        if (delimiter > '~') {
            throw new IllegalArgumentException("a delimiter must be an ASCII character");
        }
        return with(options.withDelimiter(delimiter));
    }

    /**
     * {@return this input, in a given character set}
     *
     * @param encoding the character set
     */
    public Input withEncoding(Charset encoding) {
        return with(options.withEncoding(Objects.requireNonNull(encoding)));
    }

    /**
     * {@return this input, with a given decimal mark in its weights}
     *
     * @param mark a point or a comma; the other then parts thousands
     * @throws IllegalArgumentException if it is another character
     */
    public Input withDecimal(char mark) {
        return with(options.withDecimal(mark));
    }

    /**
     * {@return this input, with cells that list several names}
     *
     * @param separator what parts the names in a cell
     */
    public Input withSplit(char separator) {
        return with(options.withSplit(separator));
    }

    /**
     * {@return this input, with given texts for a missing name or matrix entry}
     *
     * @param texts all of them; none is as {@code --no-missing}
     */
    public Input withMissing(String... texts) {
        return with(options.withMissing(List.of(texts)));
    }

    /**
     * {@return this input, without some of its rows}
     *
     * @param rows each a line, a range of lines such as {@code 1..6}, or the first cell of a row; none is as {@code --no-skip}
     */
    public Input withSkip(String... rows) {
        return with(options.withSkip(List.of(rows)));
    }

    /** {@return this input with its weights, which are otherwise left out} It is an error if it has none. */
    public Input withWeights() {
        return with(options.withWeighted(true));
    }

    /**
     * {@return this input, with the weights that {@code --weight} would pick}
     *
     * @param name the column or attribute that holds them; for sets also {@code size}
     */
    public Input withWeight(String name) {
        return with(options.withWeighted(true).withWeight(Objects.requireNonNull(name)));
    }

    /**
     * {@return this input, telling what reading it ignores or assumes}
     *
     * @param receiver takes each note
     */
    public Input withNotes(Consumer<? super String> receiver) {
        return new Input(source, options, Objects.requireNonNull(receiver));
    }

    /**
     * {@return the graph, on the file's own names}
     *
     * @throws IOException if the input is unreadable, malformed or ambiguous, or has several graphs; the message has the
     *     file, line and cause
     * @throws IllegalStateException if it is to be both directed and a multigraph
     */
    public Graph<String> graph() throws IOException {
        if (options.directionless() && Boolean.TRUE.equals(options.directed())) {
            throw new IllegalStateException("withMultigraph is for undirected graphs, so leave out withDirected(true)");
        }
        try (GraphStream stream = GraphStream.open(source, options)) {
            GraphInput input = stream.next();
            if (input == null) {
                throw source.error(0, "holds no graph");
            }
            GraphInput second = stream.next();
            if (second != null) {
                throw source.error(second.line(), "a second graph; only one can be read");
            }
            input.notes().forEach(notes);
            Graph<String> graph = named(input);
            noteDropped("loops", graph.droppedLoops());
            noteDropped(graph.isDirected() ? "repeated arcs" : "repeated edges", graph.droppedRepeats());
            return graph;
        } catch (InputException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /**
     * {@return the sets}
     *
     * @throws IOException as {@link #graph} does
     */
    public Family family() throws IOException {
        try {
            FamilyInput input = Families.read(source, options);
            input.notes().forEach(notes);
            List<String> names = listed(input.names());
            List<List<String>> sets = Arrays.stream(input.sets())
                    .map(set -> Arrays.stream(set).mapToObj(names::get).toList())
                    .toList();
            SetFamily<String> family = SetFamily.weighted(names, sets, Weights.listed(input.weights()));
            noteDropped("repeated sets", family.droppedRepeats());
            return new Family(
                    family, input.secondary().stream().mapToObj(names::get).toList());
        } catch (InputException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /**
     * {@return the tuples, for a matching}
     *
     * @throws IOException as {@link #graph} does
     */
    public Tuples<String> tuples() throws IOException {
        try {
            TupleInput input = Families.readTuples(source, options);
            input.notes().forEach(notes);
            Tuples<String> tuples = Tuples.weighted(input.tuples(), Weights.listed(input.weights()));
            noteDropped("repeated tuples", tuples.droppedRepeats());
            return tuples;
        } catch (InputException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private void noteDropped(String what, int count) {
        if (count > 0) {
            notes.accept(what + " dropped: " + count);
        }
    }

    private Input with(ReadOptions changed) {
        return new Input(source, changed, notes);
    }

    private static Graph<String> named(GraphInput input) {
        Graph.Builder<String> graph =
                input.directed() ? Graph.directed() : input.parallel() ? Graph.multigraph() : Graph.undirected();
        List<String> names = listed(input.names());
        BigDecimal[] vertexWeights = input.vertexWeights();
        for (int vertex = 0; vertex < names.size(); vertex++) {
            if (vertexWeights == null) {
                graph.addVertex(names.get(vertex));
            } else {
                graph.addVertex(names.get(vertex), vertexWeights[vertex]);
            }
        }
        int[] ends = input.ends();
        BigDecimal[] edgeWeights = input.edgeWeights();
        for (int edge = 0; edge < ends.length / 2; edge++) {
            String from = names.get(ends[2 * edge]);
            String to = names.get(ends[2 * edge + 1]);
            if (edgeWeights == null) {
                graph.addEdge(from, to);
            } else {
                graph.addEdge(from, to, edgeWeights[edge]);
            }
        }
        return graph.build();
    }

    private static List<String> listed(Names names) {
        return IntStream.range(0, names.size()).mapToObj(names::name).toList();
    }
}
