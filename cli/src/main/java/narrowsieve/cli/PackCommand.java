package narrowsieve.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import narrowsieve.Options;
import narrowsieve.Patterns;
import narrowsieve.Problem;
import narrowsieve.SetFamily;
import narrowsieve.cli.output.Witness;
import narrowsieve.cli.output.Words;
import narrowsieve.cli.pipeline.Feed;
import narrowsieve.cli.pipeline.GraphFeed;
import narrowsieve.cli.pipeline.InputKind;
import narrowsieve.cli.pipeline.Instance;
import narrowsieve.cli.pipeline.Range;
import narrowsieve.cli.pipeline.ReadInstance;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.Names;
import narrowsieve.internal.formats.text.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Find P disjoint sets, as many as possible, or an exact cover. With --pattern, the sets are the"
                + " copies of small graphs.",
        customSynopsis = "narrowsieve pack FILE... [-p P] [--max | --exact-cover] [--pattern PATTERN]... [OPTIONS]",
        footer = {
            "  narrowsieve pack sets.txt -p 10",
            "  narrowsieve pack pentominoes.dlx --exact-cover --count",
            "  narrowsieve pack crews.txt --exact-cover --lightest",
            "  narrowsieve pack pool.csv --directed --pattern cycle:2..3 --heaviest",
            "  narrowsieve pack graph.gml --pattern triangle --max --dot triangles.dot"
        })
final class PackCommand extends SolveCommand {
    @Option(
            names = "-p",
            paramLabel = "P",
            order = QUESTION,
            description = "The number of sets, or a range such as 4..7, ..7 or 4..")
    private @Nullable String p;

    @Option(names = "--max", order = QUESTION, description = "Find as many sets as possible.")
    private boolean max;

    @Option(names = "--exact-cover", order = QUESTION, description = "Cover every element exactly once.")
    private boolean exactCover;

    @Option(
            names = "--pattern",
            paramLabel = "PATTERN",
            completionCandidates = PatternChoice.Names.class,
            order = QUESTION,
            description =
                    "Read a graph, and pack copies of: edge (a matching), triangle, edge-triangle (edge-disjoint),"
                            + " p3, star:Q (on Q vertices), cycle:K or path:K (K may be a range), or the graph in a file. If it is repeated, of any of them.")
    private List<String> patternNames = new ArrayList<>();

    @Mixin
    private final VertexFlags.From fromFlags = new VertexFlags.From();

    @Mixin
    private final VertexFlags.Avoid avoidFlags = new VertexFlags.Avoid();

    @Mixin
    private final GraphFlags graphFlags = new GraphFlags();

    @Mixin
    private final WeightFlags weightFlags = new WeightFlags();

    private @Nullable Range sizes;
    private @Nullable PatternChoice pattern;

    PackCommand(Environment environment) {
        super(environment);
    }

    @Override
    Options prepare(Options options) throws InputException {
        requireOneOf("-p, --max and --exact-cover", weightFlags.given() || counts(), p != null || max, exactCover);
        sizes = p == null ? null : Range.ofSizes(p, 0, "-p");
        // Any packing holds one of each smaller size.
        sizes = sizes == null || max || weightFlags.given() || counts() ? sizes : Range.exactly(sizes.least());
        VertexChoice starts = fromFlags.read(this);
        VertexChoice avoided = avoidFlags.read(this);
        if (!patternNames.isEmpty()) {
            pattern = PatternChoice.named(patternNames, graphFlags.directed(), starts, avoided, this::alsoReads);
        } else if (dot() != null || graphFlags.directed() != null) {
            throw new IllegalArgumentException("--dot, --directed and --undirected need a graph, and so --pattern");
        } else if (starts.isGiven() || avoided.isGiven()) {
            throw new IllegalArgumentException("--from, --avoid and their lists name vertices, and so need --pattern");
        }
        return options;
    }

    @Override
    @Nullable
    Path dot() {
        return graphFlags.dot();
    }

    @Override
    InputKind reads() {
        return pattern == null ? InputKind.SETS : InputKind.GRAPH;
    }

    @Override
    WeightFlags weightFlags() {
        return weightFlags;
    }

    @Override
    Feed open(Source source) throws InputException {
        PatternChoice chosen = pattern;
        if (chosen != null) {
            return new GraphFeed(
                    source,
                    graphReading(graphFlags.directed()),
                    dot() != null,
                    chosen.use(),
                    (input, options) ->
                            chosen.edgeDisjoint() ? edgeTriangles(input, options) : copies(input, chosen, options));
        }
        NamedFamily input = NamedFamily.read(source, inputFlags.options(null, weightFlags));
        Instance<?> instance = new Instance<>(
                        problem(input.family(), input.secondary()),
                        sets -> witness(sets, input.names(), false),
                        input.rows(),
                        "set",
                        input.size(),
                        input.notes())
                .withRepeats(input.family().droppedRepeats());
        if (input.emptySets() > 0) {
            instance = instance.withNote(
                    exactCover
                            ? "left out " + Words.count(input.emptySets(), "empty set")
                                    + ", since an exact cover has none"
                            : "kept " + Words.count(input.emptySets(), "empty set") + "; any packing can have each");
        }
        return Feed.of(ReadInstance.of(source.name(), instance));
    }

    private Instance<?> copies(GraphFeed.NamedGraph input, PatternChoice chosen, Options options) {
        Patterns.Builder<Integer> patterns = chosen.in(input);
        SetFamily<Integer> family = sizes == null || counts() || weightFlags.limitsWeight()
                ? patterns.copies(options)
                : patterns.enoughCopies(sizes.most(), options);
        return input.withCopies(family.size())
                .instance(
                        problem(family, chosen.avoided().in(input.names())),
                        sets -> witness(sets, input.names(), true),
                        "copy");
    }

    private Instance<?> edgeTriangles(GraphFeed.NamedGraph input, Options options) {
        SetFamily<List<Integer>> family = Patterns.edgeTriangles(input.graph(), options);
        return input.withCopies(family.size())
                .instance(
                        problem(family, List.of()),
                        triangles -> witness(
                                triangles.stream().map(PackCommand::corners).toList(), input.names(), true),
                        "triangle")
                .restingOnDropped(input.graph().droppedRepeats());
    }

    private static List<Integer> corners(List<List<Integer>> edges) {
        return edges.stream().flatMap(List::stream).distinct().toList();
    }

    private <E> Problem<List<List<E>>> problem(SetFamily<E> family, Collection<E> secondary) {
        return weightFlags.applyTo(unweighted(family, secondary));
    }

    private <E> Problem<List<List<E>>> unweighted(SetFamily<E> family, Collection<E> secondary) {
        if (exactCover) {
            return Problem.exactCover(family, secondary);
        }
        Problem<List<List<E>>> problem = max ? Problem.maximumPacking(family) : Problem.anyPacking(family);
        return sizes == null ? problem : sizes.applyTo(problem);
    }

    private static Witness witness(List<List<Integer>> sets, Names names, boolean copies) {
        return new Witness.Sets(
                sets.stream().map(set -> Witness.named(set, names)).toList(), copies);
    }
}
