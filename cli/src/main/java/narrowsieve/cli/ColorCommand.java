package narrowsieve.cli;

import java.nio.file.Path;
import java.util.List;
import narrowsieve.ColoredEdge;
import narrowsieve.GraphBatch;
import narrowsieve.Options;
import narrowsieve.Problem;
import narrowsieve.cli.output.Witness;
import narrowsieve.cli.pipeline.Feed;
import narrowsieve.cli.pipeline.GraphFeed;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.Names;
import narrowsieve.internal.formats.text.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Colour the edges with as few colours as possible, or with at most C.",
        customSynopsis = "narrowsieve color FILE... [--colors C] [OPTIONS]",
        footer = {
            "  narrowsieve color graph.col --dot coloured.dot",
            "  narrowsieve color fixtures.csv --multigraph --by-color",
            "  narrowsieve color snarks.g6 --colors 3 --no-witness",
            "  nauty-geng -c 9 | narrowsieve color - --json"
        })
final class ColorCommand extends SolveCommand {
    @Option(names = "--colors", paramLabel = "C", order = QUESTION, description = "The most colours allowed.")
    private @Nullable Integer colors;

    @Option(names = "--by-color", description = "In text, print one line for each colour, with its edges.")
    private boolean byColor;

    @Mixin
    private final GraphFlags graphFlags = new GraphFlags();

    @Mixin
    private final RepeatFlags repeatFlags = new RepeatFlags();

    ColorCommand(Environment environment) {
        super(environment);
    }

    @Override
    Options prepare(Options options) {
        requireAtLeast(0, colors, "--colors");
        return options;
    }

    @Override
    @Nullable
    Path dot() {
        return graphFlags.dot();
    }

    @Override
    boolean colorsEdges() {
        return true;
    }

    @Override
    boolean groupsByColor() {
        return byColor;
    }

    @Override
    GraphBatch newBatch(Options options) {
        return GraphBatch.colorings(colors == null ? GraphBatch.OPTIMAL : colors, options);
    }

    @Override
    Feed open(Source source) throws InputException {
        return new GraphFeed(
                source,
                repeatFlags.applyTo(graphReading(graphFlags.directed())),
                dot() != null,
                GraphFeed.Use.EDGES,
                (input, options) -> input.instance(
                                colors == null
                                        ? Problem.chromaticIndex(input.graph())
                                        : Problem.edgeColoring(input.graph(), colors),
                                edges -> witness(edges, input.names()),
                                "colour")
                        .restingOnDropped(
                                input.graph().droppedRepeats() + input.graph().droppedLoops()));
    }

    private static Witness witness(List<ColoredEdge<Integer>> edges, Names names) {
        return new Witness.Coloring(edges.stream()
                .map(edge -> new ColoredEdge<>(names.name(edge.u()), names.name(edge.v()), edge.color()))
                .toList());
    }
}
