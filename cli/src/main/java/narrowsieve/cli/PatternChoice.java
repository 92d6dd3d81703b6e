package narrowsieve.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import narrowsieve.Graph;
import narrowsieve.cli.pipeline.GraphFeed;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.graphs.GraphStream;
import narrowsieve.internal.formats.text.Source;
import org.jspecify.annotations.Nullable;

/** The value of {@code --pattern}. */
record PatternChoice(Graph<Integer> graph, boolean edgeDisjoint) {
    private static final String STAR = "star:";
    private static final int LARGEST_STAR = 10_000;

    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return List.of("edge", "triangle", "edge-triangle", "p3", STAR).iterator();
        }
    }

    GraphFeed.Use use() {
        if (edgeDisjoint) {
            return GraphFeed.Use.EDGE_DISJOINT_COPIES;
        }
        return graph.isDirected() ? GraphFeed.Use.DIRECTED_COPIES : GraphFeed.Use.ADJACENCY;
    }

    /** Under {@code --directed} a triangle is a cycle of arcs, p3 a path of arcs, and a star's arcs leave its centre. */
    static PatternChoice named(String name, @Nullable Boolean directed) throws InputException {
        boolean arcs = Boolean.TRUE.equals(directed);
        if (arcs && name.equals("edge-triangle")) {
            throw new IllegalArgumentException("--pattern edge-triangle packs undirected edges; leave out --directed");
        }
        return switch (name) {
            case "triangle", "edge-triangle" ->
                new PatternChoice(Graph.numbered(3, new int[] {0, 1, 1, 2, 2, 0}, arcs), !name.equals("triangle"));
            case "edge" -> new PatternChoice(Graph.numbered(2, new int[] {0, 1}, arcs), false);
            case "p3" -> new PatternChoice(Graph.numbered(3, new int[] {0, 1, 1, 2}, arcs), false);
            default ->
                new PatternChoice(name.startsWith(STAR) ? star(name, arcs) : read(Path.of(name), directed), false);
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
                    "--pattern takes edge, triangle, edge-triangle, p3, star:Q or a graph file, and there is no file "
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
