package narrowsieve.cli;

import narrowsieve.GraphBatch;
import narrowsieve.Options;
import narrowsieve.Routes;
import narrowsieve.cli.pipeline.GraphFeed;
import narrowsieve.cli.pipeline.Instance;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

@Command(
        description = "Find a cycle on K vertices, a longest or shortest one, or a Hamiltonian one.",
        customSynopsis = "narrowsieve cycle FILE... [-k K] [--longest | --shortest | --hamiltonian] [OPTIONS]",
        footer = {
            "  narrowsieve cycle graph.hcp --hamiltonian",
            "  narrowsieve cycle roads.csv --shortest --through Bath --through York",
            "  narrowsieve cycle payments.csv --directed -k ..6 --count",
            "  nauty-geng -C 9 | narrowsieve cycle - --hamiltonian --keep no"
        })
final class CycleCommand extends RouteCommand {
    CycleCommand(Environment environment) {
        super(environment);
    }

    @Override
    @Nullable
    GraphBatch newBatch(Options options) {
        Integer size = batchSize();
        return size == null ? null : GraphBatch.cycles(size, options);
    }

    @Override
    Instance<?> instance(GraphFeed.NamedGraph input) {
        return instance(input, Routes.cycles(input.graph()), true);
    }
}
