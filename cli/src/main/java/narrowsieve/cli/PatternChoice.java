package narrowsieve.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import narrowsieve.Graph;
import narrowsieve.Patterns;
import narrowsieve.cli.pipeline.GraphFeed;
import narrowsieve.cli.pipeline.Range;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.graphs.GraphStream;
import narrowsieve.internal.formats.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * The values of {@code --pattern}, and the flags that go with them.
 *
 * @param starts where a path may start
 */
record PatternChoice(
        List<Graph<Integer>> graphs,
        List<Range> cycles,
        List<Range> paths,
        boolean edgeDisjoint,
        VertexChoice starts,
        VertexChoice avoided) {
    private static final String EDGE_TRIANGLE = "edge-triangle";
    private static final String CYCLE = "cycle:";
    private static final String PATH = "path:";
    private static final String STAR = "star:";
    private static final int LARGEST_STAR = 10_000;

    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return List.of("edge", "triangle", EDGE_TRIANGLE, "p3", STAR, CYCLE, PATH)
                    .iterator();
        }
    }

    GraphFeed.Use use() {
        if (edgeDisjoint) {
            return GraphFeed.Use.EDGE_DISJOINT_COPIES;
        }
        boolean followsArcs =
                !cycles.isEmpty() || !paths.isEmpty() || graphs.stream().anyMatch(Graph::isDirected);
        return followsArcs ? GraphFeed.Use.DIRECTED_COPIES : GraphFeed.Use.ADJACENCY;
    }

    /** {@code files} hears of each file that is read. */
    static PatternChoice named(
            List<String> names,
            @Nullable Boolean directed,
            VertexChoice starts,
            VertexChoice avoided,
            Consumer<String> files)
            throws InputException {
        PatternChoice choice = new PatternChoice(
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                names.contains(EDGE_TRIANGLE),
                starts,
                avoided);
        for (String name : names) {
            if (name.startsWith(CYCLE)) {
                choice.cycles.add(Range.ofSizes(name.substring(CYCLE.length()), 2, "in cycle:K, K"));
            } else if (name.startsWith(PATH)) {
                choice.paths.add(Range.ofSizes(name.substring(PATH.length()), 1, "in path:K, K"));
            } else {
                choice.graphs.add(graph(name, directed, files));
            }
        }
        if (choice.edgeDisjoint && Boolean.TRUE.equals(directed)) {
            throw new IllegalArgumentException("--pattern edge-triangle packs undirected edges; leave out --directed");
        }
        if (choice.edgeDisjoint && (names.size() > 1 || avoided.isGiven())) {
            throw new IllegalArgumentException(
                    "--pattern edge-triangle packs edges, so it cannot go with another pattern or --avoid");
        }
        if (starts.isGiven() && choice.paths.isEmpty()) {
            throw new IllegalArgumentException(
                    "--from and --from-list say where a path starts, and so need --pattern path:K");
        }
        return choice;
    }

    /** The patterns for one graph. */
    Patterns.Builder<Integer> in(GraphFeed.NamedGraph input) {
        Patterns.Builder<Integer> builder = Patterns.in(input.graph()).avoiding(avoided.in(input.names()));
        graphs.forEach(builder::add);
        cycles.forEach(sizes -> builder.addCycles(sizes.least(), sizes.most()));
        for (Range sizes : paths) {
            if (starts.isGiven()) {
                builder.addPaths(sizes.least(), sizes.most(), starts.in(input.names()));
            } else {
                builder.addPaths(sizes.least(), sizes.most());
            }
        }
        return builder;
    }

    /** Under {@code --directed} a triangle is a cycle of arcs, p3 a path of arcs, and a star's arcs leave its centre. */
    private static Graph<Integer> graph(String name, @Nullable Boolean directed, Consumer<String> files)
            throws InputException {
        boolean arcs = Boolean.TRUE.equals(directed);
        return switch (name) {
            case "triangle", EDGE_TRIANGLE -> Graph.numbered(3, new int[] {0, 1, 1, 2, 2, 0}, arcs);
            case "edge" -> Graph.numbered(2, new int[] {0, 1}, arcs);
            case "p3" -> Graph.numbered(3, new int[] {0, 1, 1, 2}, arcs);
            default -> {
                if (name.startsWith(STAR)) {
                    yield star(name, arcs);
                }
                files.accept(name);
                yield read(Path.of(name), directed);
            }
        };
    }

    /** The centre comes first. */
    private static Graph<Integer> star(String name, boolean directed) {
        String digits = name.substring(STAR.length());
        int vertices = digits.matches("\\d{1,9}") ? Integer.parseInt(digits) : 0;
        if (vertices < 2 || vertices > LARGEST_STAR) {
            throw new IllegalArgumentException(
                    "in star:Q, Q counts the centre and the leaves, from 2 to " + LARGEST_STAR);
        }
        return Graph.numbered(
                vertices,
                IntStream.range(1, vertices)
                        .flatMap(leaf -> IntStream.of(0, leaf))
                        .toArray(),
                directed);
    }

    private static Graph<Integer> read(Path file, @Nullable Boolean directed) throws InputException {
        if (Files.notExists(file)) {
            throw new IllegalArgumentException(
                    "--pattern takes edge, triangle, edge-triangle, p3, star:Q, cycle:K, path:K or a graph file, and there is no file "
                            + file);
        }
        try (GraphStream stream = GraphStream.open(Source.file(file), ReadOptions.DETECT.withDirected(directed))) {
            GraphInput input = stream.next();
            if (input == null || stream.next() != null) {
                throw new IllegalArgumentException(file + ": a pattern file must hold exactly one graph");
            }
            return Graph.numbered(input.names().size(), input.ends(), input.directed());
        }
    }
}
