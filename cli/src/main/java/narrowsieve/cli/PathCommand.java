package narrowsieve.cli;

import java.util.Set;
import narrowsieve.GraphBatch;
import narrowsieve.Options;
import narrowsieve.Routes;
import narrowsieve.cli.pipeline.GraphFeed;
import narrowsieve.cli.pipeline.Instance;
import narrowsieve.internal.formats.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Find a simple path on K vertices, a longest or shortest one, or a Hamiltonian one.",
        customSynopsis = "narrowsieve path FILE... [-k K] [--longest | --shortest | --hamiltonian] [OPTIONS]",
        footer = {
            "  narrowsieve path graph.col -k 20",
            "  narrowsieve path roads.csv --longest --from Bath --to York --timeout 90s",
            "  narrowsieve path proteins.tsv -k 6..10 --lightest --from-list receptors.txt",
            "  narrowsieve path graph.col -k 28 --method sieve --plan"
        })
final class PathCommand extends RouteCommand {
    @Mixin
    private final VertexFlags.From fromFlags = new VertexFlags.From();

    @Mixin
    private final VertexFlags.To toFlags = new VertexFlags.To();

    private VertexChoice from = VertexChoice.NONE;
    private VertexChoice to = VertexChoice.NONE;

    PathCommand(Environment environment) {
        super(environment);
    }

    @Override
    Options prepare(Options options) throws InputException {
        Options prepared = super.prepare(options);
        from = fromFlags.read(this);
        to = toFlags.read(this);
        return prepared;
    }

    @Override
    @Nullable
    GraphBatch newBatch(Options options) {
        Integer size = batchSize();
        return size == null || from.isGiven() || to.isGiven() ? null : GraphBatch.paths(size, options);
    }

    @Override
    Instance<?> instance(GraphFeed.NamedGraph input) {
        Set<Integer> starts = from.in(input.names());
        Set<Integer> stops = to.in(input.names());
        Routes<Integer> paths = Routes.paths(input.graph());
        paths = from.isGiven() ? paths.from(starts) : paths;
        Instance<?> instance = instance(input, to.isGiven() ? paths.to(stops) : paths, false);
        return starts.size() == 1 && starts.equals(stops)
                ? instance.withNote("a path with equal ends has one vertex; for a round trip, use 'cycle --through'")
                : instance;
    }
}
