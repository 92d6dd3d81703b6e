package narrowsieve.cli;

import java.util.List;
import narrowsieve.Ends;
import narrowsieve.Graph;
import narrowsieve.GraphBatch;
import narrowsieve.Options;
import narrowsieve.Problem;
import narrowsieve.cli.output.Witness;
import narrowsieve.cli.pipeline.GraphFeed;
import narrowsieve.cli.pipeline.Instance;
import narrowsieve.internal.formats.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Find a simple path on K vertices, a longest one, or a Hamiltonian one.",
        customSynopsis = "narrowsieve path FILE... (-k K | --longest | --hamiltonian) [OPTIONS]",
        footer = {
            "  narrowsieve path graph.col -k 20",
            "  narrowsieve path roads.csv --longest --from Bath --to York --timeout 90s",
            "  narrowsieve path proteins.tsv -k 12 --lightest",
            "  narrowsieve path graph.col -k 28 --method sieve --plan"
        })
final class PathCommand extends RouteCommand {
    @Option(
            names = "--from",
            paramLabel = "V",
            order = QUESTION,
            parameterConsumer = VertexName.class,
            description = "The first vertex.")
    private @Nullable String from;

    @Option(
            names = "--to",
            paramLabel = "V",
            order = QUESTION,
            parameterConsumer = VertexName.class,
            description = "The last vertex.")
    private @Nullable String to;

    PathCommand(Environment environment) {
        super(environment);
    }

    @Override
    @Nullable
    GraphBatch newBatch(Options options) {
        Integer size = batchSize();
        return size == null || from != null || to != null ? null : GraphBatch.paths(size, options);
    }

    @Override
    Instance<?> instance(GraphFeed.NamedGraph input) {
        Names names = input.names();
        Instance<?> instance = input.instance(
                weighed(problem(input.graph(), ends(names))),
                path -> new Witness.Path(Witness.named(path, names), false),
                "vertex");
        boolean closed = from != null && to != null && names.indexOf(from) == names.indexOf(to);
        return closed
                ? instance.withNote("a path with equal ends has one vertex; for a round trip, use 'cycle --through'")
                : instance;
    }

    private Problem<List<Integer>> problem(Graph<Integer> graph, Ends<Integer> ends) {
        Integer size = exactSize(graph);
        if (size != null) {
            return Problem.path(graph, size, ends);
        }
        return isLongest() ? Problem.longestPath(graph, ends) : Problem.anyPath(graph, ends);
    }

    private Ends<Integer> ends(Names names) {
        if (from == null) {
            return to == null ? Ends.free() : Ends.to(VertexName.numberIn(names, to));
        }
        int first = VertexName.numberIn(names, from);
        return to == null ? Ends.from(first) : Ends.between(first, VertexName.numberIn(names, to));
    }
}
