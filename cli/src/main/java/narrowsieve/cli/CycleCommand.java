package narrowsieve.cli;

import java.util.List;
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
        description = "Find a cycle on K vertices, a longest one, or a Hamiltonian one.",
        customSynopsis = "narrowsieve cycle FILE... (-k K | --longest | --hamiltonian) [--through V] [OPTIONS]",
        footer = {
            "  narrowsieve cycle graph.hcp --hamiltonian",
            "  narrowsieve cycle roads.csv --longest --through Bath",
            "  narrowsieve cycle graph.col -k 5 --count",
            "  nauty-geng -C 9 | narrowsieve cycle - --hamiltonian --keep no"
        })
final class CycleCommand extends RouteCommand {
    @Option(
            names = "--through",
            paramLabel = "V",
            order = QUESTION,
            parameterConsumer = VertexName.class,
            description = "A vertex that the cycle must pass.")
    private @Nullable String through;

    CycleCommand(Environment environment) {
        super(environment);
    }

    @Override
    @Nullable
    GraphBatch newBatch(Options options) {
        Integer size = batchSize();
        return size == null || through != null ? null : GraphBatch.cycles(size, options);
    }

    @Override
    Instance<?> instance(GraphFeed.NamedGraph input) {
        Names names = input.names();
        Problem<List<Integer>> problem =
                through == null ? anywhere(input.graph()) : through(input.graph(), VertexName.numberIn(names, through));
        return input.instance(weighed(problem), cycle -> new Witness.Path(Witness.named(cycle, names), true), "vertex");
    }

    private Problem<List<Integer>> anywhere(Graph<Integer> graph) {
        Integer size = exactSize(graph);
        if (size != null) {
            return Problem.cycle(graph, size);
        }
        return isLongest() ? Problem.longestCycle(graph) : Problem.anyCycle(graph);
    }

    private Problem<List<Integer>> through(Graph<Integer> graph, Integer vertex) {
        Integer size = exactSize(graph);
        if (size != null) {
            return Problem.cycle(graph, size, vertex);
        }
        return isLongest() ? Problem.longestCycle(graph, vertex) : Problem.anyCycle(graph, vertex);
    }
}
