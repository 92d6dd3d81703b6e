package narrowsieve.cli;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import narrowsieve.GraphBatch;
import narrowsieve.Options;
import narrowsieve.Partitions;
import narrowsieve.Problem;
import narrowsieve.Routes;
import narrowsieve.cli.output.Witness;
import narrowsieve.cli.pipeline.Feed;
import narrowsieve.cli.pipeline.GraphFeed;
import narrowsieve.cli.pipeline.Instance;
import narrowsieve.cli.pipeline.Range;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.Names;
import narrowsieve.internal.formats.text.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the commands for paths and cycles share. */
abstract class RouteCommand extends SolveCommand {
    @Option(
            names = "-k",
            paramLabel = "K",
            order = QUESTION,
            description = "The number of vertices, or a range such as 4..7, ..7 or 4..")
    private @Nullable String k;

    @Option(names = "--longest", order = QUESTION, description = "Use as many vertices as possible.")
    private boolean longest;

    @Option(names = "--shortest", order = QUESTION, description = "Use as few vertices as possible.")
    private boolean shortest;

    @Option(names = "--hamiltonian", order = QUESTION, description = "Use every vertex that is not avoided.")
    private boolean hamiltonian;

    @Mixin
    private final VertexFlags.Through throughFlags = new VertexFlags.Through();

    @Mixin
    private final VertexFlags.Avoid avoidFlags = new VertexFlags.Avoid();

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

    private @Nullable Range sizes;
    private VertexChoice through = VertexChoice.NONE;
    private VertexChoice avoided = VertexChoice.NONE;

    RouteCommand(Environment environment) {
        super(environment);
    }

    @Override
    Options prepare(Options options) throws InputException {
        // A range can go with the longest or the shortest, and then is not the question.
        requireOneOf(
                "-k, --longest, --shortest and --hamiltonian",
                weightFlags.given() || counts(),
                k != null && !longest && !shortest,
                longest,
                shortest,
                hamiltonian);
        sizes = k == null ? null : Range.ofSizes(k, 1, "-k");
        through = throughFlags.read(this);
        avoided = avoidFlags.read(this);
        return options.withPartitions(partitions);
    }

    @Override
    @Nullable
    Path dot() {
        return graphFlags.dot();
    }

    @Override
    WeightFlags weightFlags() {
        return weightFlags;
    }

    @Override
    Feed open(Source source) throws InputException {
        return new GraphFeed(
                source,
                graphReading(graphFlags.directed()),
                dot() != null,
                GraphFeed.Use.ARCS,
                (input, options) -> instance(input));
    }

    abstract Instance<?> instance(GraphFeed.NamedGraph input);

    /** The instance for some routes, under the flags that paths and cycles share. */
    Instance<?> instance(GraphFeed.NamedGraph input, Routes<Integer> all, boolean closed) {
        Names names = input.names();
        Routes<Integer> routes = through.isGiven() ? all.through(through.in(names)) : all;
        routes = avoided.isGiven() ? routes.avoiding(avoided.in(names)) : routes;
        Problem<List<Integer>> problem = hamiltonian
                ? routes.hamiltonian()
                : longest ? routes.longest() : shortest ? routes.shortest() : routes.any();
        return input.instance(
                weightFlags.applyTo(sizes == null ? problem : sizes.applyTo(problem)),
                route -> new Witness.Path(Witness.named(route, names), closed),
                "vertex");
    }

    /** The size as a batch takes it, or null if a batch cannot take the question. */
    @Nullable
    Integer batchSize() {
        if (weightFlags.given() || through.isGiven() || avoided.isGiven()) {
            return null;
        }
        if (sizes != null) {
            return sizes.isExact() ? sizes.least() : null;
        }
        return shortest ? null : Integer.valueOf(longest ? GraphBatch.OPTIMAL : GraphBatch.HAMILTONIAN);
    }

    static final class Kinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return List.of("random", "covering").iterator();
        }
    }
}
