package narrowsieve.cli;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import narrowsieve.Graph;
import narrowsieve.GraphBatch;
import narrowsieve.Options;
import narrowsieve.Partitions;
import narrowsieve.Problem;
import narrowsieve.cli.pipeline.Feed;
import narrowsieve.cli.pipeline.GraphFeed;
import narrowsieve.cli.pipeline.Instance;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.text.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the commands for paths and cycles share. */
abstract class RouteCommand extends SolveCommand {
    @Option(names = "-k", paramLabel = "K", order = QUESTION, description = "The number of vertices.")
    private @Nullable Integer k;

    @Option(names = "--longest", order = QUESTION, description = "Use as many vertices as possible.")
    private boolean longest;

    @Option(names = "--hamiltonian", order = QUESTION, description = "Use every vertex.")
    private boolean hamiltonian;

    @Option(
            names = "--partitions",
            paramLabel = "KIND",
            completionCandidates = Kinds.class,
            description = "random or covering: use the narrow sieve, with partitions of that kind.")
    private Partitions partitions = Partitions.AUTO;

    @Mixin
    private final GraphFlags graphFlags = new GraphFlags();

    @Mixin
    private final WeightFlags weightFlags = new WeightFlags();

    RouteCommand(Environment environment) {
        super(environment);
    }

    @Override
    Options prepare(Options options) {
        requireOneOf(
                "-k, --longest and --hamiltonian", weightFlags.given() || counts(), k != null, longest, hamiltonian);
        requireAtLeast(1, k, "-k");
        return options.withPartitions(partitions);
    }

    @Override
    @Nullable
    Path dot() {
        return graphFlags.dot();
    }

    @Override
    Feed open(Source source) throws InputException {
        return new GraphFeed(
                source,
                graphReading(graphFlags.directed(), weightFlags.given()),
                dot() != null,
                GraphFeed.Use.ARCS,
                (input, options) -> instance(input));
    }

    abstract Instance<?> instance(GraphFeed.NamedGraph input);

    /** The number of vertices, unless it is as large as possible or left open. */
    @Nullable
    Integer exactSize(Graph<?> graph) {
        return hamiltonian ? Integer.valueOf(Math.max(1, graph.vertices().size())) : k;
    }

    /** The size as a batch takes it, or null if a batch cannot take the question. */
    @Nullable
    Integer batchSize() {
        if (weightFlags.given()) {
            return null;
        }
        return hamiltonian || longest ? Integer.valueOf(longest ? GraphBatch.OPTIMAL : GraphBatch.HAMILTONIAN) : k;
    }

    boolean isLongest() {
        return longest;
    }

    <W> Problem<W> weighed(Problem<W> problem) {
        return weightFlags.applyTo(problem);
    }

    static final class Kinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return List.of("random", "covering").iterator();
        }
    }
}
