package narrowsieve.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import narrowsieve.cli.output.Diagnostics;
import narrowsieve.cli.output.Reading;
import narrowsieve.cli.output.Results;
import narrowsieve.cli.pipeline.ExitCode;
import narrowsieve.cli.pipeline.InputKind;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.text.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Show how a file is read, and solve nothing: its format, direction, columns, counts, weights and first rows.",
        customSynopsis = "narrowsieve inspect FILE [--as graph|sets|tuples] [OPTIONS]",
        footer = {"  narrowsieve inspect roads.csv", "  narrowsieve inspect bids.csv --as sets --skip Total"})
final class InspectCommand implements Callable<Integer> {

    @Parameters(paramLabel = "FILE", description = "The input file, gzipped or not; - is standard input.")
    private String file = "";

    @Option(
            names = "--as",
            paramLabel = "KIND",
            description = "graph, sets (for pack) or tuples (for match). By default, the first that the file can be.")
    private @Nullable InputKind kind;

    @Mixin
    private final DirectionFlags directionFlags = new DirectionFlags();

    @Mixin
    private final RepeatFlags repeatFlags = new RepeatFlags();

    @Mixin
    private final InputFlags inputFlags = new InputFlags();

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    private final Environment environment;

    InspectCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() throws InputException, IOException {
        ReadOptions options = repeatFlags.applyTo(inputFlags.options(directionFlags.directed(), true));
        boolean forGraphs = options.directed() != null || options.multigraph() != null;
        if (forGraphs && kind != null && kind != InputKind.GRAPH) {
            throw new IllegalArgumentException("--directed, --undirected, --multigraph and --simple need a graph");
        }
        Inspector inspector = new Inspector(
                rereadable(environment.source(file)), options.withDirectionless(options.multigraph() != null));
        Reading reading = inspector.firstOf(
                kind != null ? List.of(kind) : forGraphs ? List.of(InputKind.GRAPH) : List.of(InputKind.values()));
        int exitCode = Results.printAll(environment.out(), json ? reading.json() : reading.text());
        if (reading.content() == null) {
            new Diagnostics(environment.err(), false, false)
                    .error(Objects.requireNonNull(reading.refusals().get(reading.kind())));
        }
        return reading.content() == null && exitCode == ExitCode.ANSWERED ? ExitCode.BAD_USAGE : exitCode;
    }

    /** A file is read several times, which a pipe does not allow. */
    private static Source rereadable(Source source) throws InputException, IOException {
        Path path = source.path();
        if (path != null && Files.isRegularFile(path)) {
            return source;
        }
        try (InputStream in = source.open()) {
            byte[] bytes = in.readAllBytes();
            return Source.remote(source.name(), () -> new ByteArrayInputStream(bytes));
        }
    }
}
