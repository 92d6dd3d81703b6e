package narrowsieve.cli.pipeline;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import narrowsieve.Graph;
import narrowsieve.Options;
import narrowsieve.Problem;
import narrowsieve.cli.output.InputSize;
import narrowsieve.cli.output.Place;
import narrowsieve.cli.output.Witness;
import narrowsieve.cli.output.Words;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.Names;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.Rows;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.graphs.Graph6Reader;
import narrowsieve.internal.formats.graphs.GraphStream;
import narrowsieve.internal.formats.text.Source;
import narrowsieve.internal.formats.text.Weights;
import org.jspecify.annotations.Nullable;

/** The graphs of one file, each turned into an instance by a command's question. */
public final class GraphFeed implements Feed {
    /** Chunks start small and grow, so that a short file of hard graphs is shared among the threads too. */
    private static final int FIRST_CHUNK_BYTES = 1 << 13;

    private final Source source;
    private final String file;
    private final GraphStream stream;
    private final ReadOptions options;
    private final boolean bySize;
    private final boolean drawn;
    private final Use use;
    private final Question question;
    private long chunks;

    /** What a question makes of a graph. */
    public enum Use {
        /** Walks along its arcs. */
        ARCS,
        /** Copies of a directed pattern. */
        DIRECTED_COPIES,
        /** Copies of an undirected pattern. */
        ADJACENCY,
        /** Copies that share no edge. */
        EDGE_DISJOINT_COPIES,
        /** Each undirected edge as such, so that parallel edges matter. */
        EDGES;

        boolean isDirected() {
            return this == ARCS || this == DIRECTED_COPIES;
        }

        boolean isPacking() {
            return this != ARCS && this != EDGES;
        }
    }

    public interface Question {
        Instance<?> about(NamedGraph graph, Options options);
    }

    /** A graph with its file's names, and what there is to say about reading it. */
    public record NamedGraph(Graph<Integer> graph, Names names, Rows rows, List<String> notes) {
        public NamedGraph withCopies(int copies) {
            List<String> more = new ArrayList<>(notes);
            more.add("listed " + Words.count(copies, "copy") + " of the pattern");
            return new NamedGraph(graph, names, rows, more);
        }

        public <W> Instance<W> instance(Problem<W> problem, Function<W, Witness> naming, String noun) {
            return new Instance<>(
                            problem, naming, rows, noun, InputSize.ofGraph(names.size(), graph.edgeCount()), notes)
                    .withRepeats(graph.droppedRepeats());
        }
    }

    public GraphFeed(Source source, ReadOptions options, boolean drawn, Use use, Question question)
            throws InputException {
        if (use == Use.EDGES && Boolean.TRUE.equals(options.directed())) {
            throw new IllegalArgumentException("edges are coloured whatever their direction, so leave out --directed;"
                    + " --multigraph counts two opposite arcs as two edges");
        }
        this.source = source;
        this.file = source.name();
        this.options = options;
        this.bySize = use.isPacking() && options.weighted() && "size".equals(options.weight());
        ReadOptions reading = options.withDirectionless(!use.isDirected())
                .withMultigraph(use == Use.EDGES ? options.multigraph() : Boolean.FALSE);
        this.stream =
                GraphStream.open(source, bySize ? reading.withWeighted(false).withWeight(null) : reading);
        this.drawn = drawn;
        this.use = use;
        this.question = question;
    }

    @Override
    public @Nullable Task next(int chunkBytes) throws InputException {
        if (stream.isCollection()) {
            Graph6Reader lines =
                    stream.nextChunk(Math.min(chunkBytes, FIRST_CHUNK_BYTES << Math.min(chunks++ / 16, 8)));
            return lines == null ? null : new GraphChunk(this, lines);
        }
        GraphInput input = stream.next();
        if (input == null) {
            return null;
        }
        PositiveWeights.require(input, source, options);
        return built(input, "");
    }

    String file() {
        return file;
    }

    /** For the graph that a chunk's reader is at. A short line can mean a large graph, so that is not built yet. */
    public ReadInstance instance(GraphInput input, Graph6Reader lines) {
        if (drawn) {
            return built(input, lines.text());
        }
        Place place = new Place(file, input.line());
        return new ReadInstance(
                place,
                solving -> question.about(named(input), solving),
                null,
                input.names().size(),
                lines.text());
    }

    /** Lets go of the input's arrays before the solving starts. */
    private ReadInstance built(GraphInput input, String line) {
        NamedGraph named = named(input);
        return new ReadInstance(
                new Place(file, input.line()),
                solving -> question.about(named, solving),
                drawn ? named : null,
                input.names().size(),
                line);
    }

    /** Whether the question is about a multigraph. */
    boolean hasParallelEdges(GraphInput input) {
        return use == Use.EDGES && input.parallel() && simpleGraph(input).droppedRepeats() > 0;
    }

    @Override
    public boolean isCollection() {
        return stream.isCollection();
    }

    @Override
    public boolean holdsJustOne() {
        return stream.holdsJustOne();
    }

    @Override
    public void close() {
        stream.close();
    }

    private NamedGraph named(GraphInput input) {
        Graph<Integer> simple = simpleGraph(input);
        int repeats = simple.droppedRepeats();
        boolean parallel = use == Use.EDGES && input.parallel() && repeats > 0;
        Graph<Integer> graph = parallel ? Graph.numberedMultigraph(input.names().size(), input.ends()) : simple;
        String link = input.directed() ? "arc" : "edge";
        List<String> notes = new ArrayList<>();
        if (input.line() <= 1) {
            notes.add((stream.isCollection() ? "the first graph has " : "read ")
                    + Words.count(input.names().size(), "vertex") + " and "
                    + Words.count(graph.edgeCount(), link) + " ("
                    + input.format().flagName() + ")");
        }
        notes.addAll(input.notes());
        if (graph.droppedLoops() > 0) {
            notes.add("dropped " + Words.count(graph.droppedLoops(), "loop"));
        }
        if (parallel) {
            notes.add("kept " + Words.count(repeats, "repeated edge") + " as parallel"
                    + (options.multigraph() == null ? "; --simple drops repeats" : ""));
        } else if (repeats > 0) {
            notes.add("dropped " + Words.count(repeats, "repeated " + link) + aboutRepeats(input));
        }
        return new NamedGraph(graph, input.names(), input.rows(), notes);
    }

    private Graph<Integer> simpleGraph(GraphInput input) {
        int vertices = input.names().size();
        List<BigDecimal> onEdges = Weights.listed(input.edgeWeights());
        List<BigDecimal> onVertices = Weights.listed(input.vertexWeights());
        if (bySize && use == Use.EDGE_DISJOINT_COPIES) {
            onEdges = Collections.nCopies(input.ends().length / 2, BigDecimal.ONE);
        } else if (bySize) {
            onVertices = Collections.nCopies(vertices, BigDecimal.ONE);
        }
        return Graph.numbered(vertices, input.ends(), input.directed(), onEdges, onVertices);
    }

    private String aboutRepeats(GraphInput input) {
        if (input.edgeWeights() != null) {
            return InputWeights.BEST_COUNTS;
        }
        return use == Use.EDGES && options.multigraph() == null
                ? ", which is right if edges are listed both ways; --multigraph colours them as parallel edges"
                : "";
    }
}
