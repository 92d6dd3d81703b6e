package narrowsieve;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.GivenEdges;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.pack.Twins;
import narrowsieve.internal.patterns.Copies;
import narrowsieve.internal.patterns.Host;
import narrowsieve.internal.patterns.Shape;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.weights.GraphWeights;
import narrowsieve.internal.weights.Scale;
import narrowsieve.internal.weights.SetWeights;
import org.jspecify.annotations.Nullable;

/** Makes a family of some patterns' copies, which lists them again when a question has weights, or counts. */
final class CopyLister<V> {
    private final Graph<V> graph;
    private final List<Shape> shapes;
    private final Host host;
    private final Options options;

    CopyLister(Graph<V> graph, List<Shape> shapes, int[] avoided, Options options) {
        this.graph = graph;
        this.shapes = shapes;
        this.options = options;
        host = new Host(graph.adjacency(), null, avoided);
    }

    /** The sets are vertices, and are enough for packings of up to {@code most}. */
    SetFamily<V> vertexDisjoint(int most) {
        Function<Copies, Copies.Listing> listing =
                most == SetFamily.WHOLE ? Copies::all : copies -> copies.enoughFor(most);
        Copies.Listing plain = list(null, listing);
        return new SetFamily<>(
                graph.vertices(),
                new Traced<>(plain.sets(), edgesOf(plain, null)),
                heaviest -> {
                    GraphWeights weights = exactWeights(heaviest);
                    Copies.Listing best = list(weights, listing);
                    return new Traced<>(weighed(best.sets(), best, weights.scale()), edgesOf(best, weights.scale()));
                },
                this::twins,
                most);
    }

    /** The sets are the edges of triangles. */
    SetFamily<List<V>> edgeDisjoint() {
        Adjacency undirected = graph.adjacency().undirected();
        int[] ends = undirected.edgeEnds();
        List<V> vertices = graph.vertices();
        List<List<V>> edges = IntStream.range(0, ends.length / 2)
                .mapToObj(edge -> List.of(vertices.get(ends[2 * edge]), vertices.get(ends[2 * edge + 1])))
                .toList();
        Sets plain = asEdges(list(null, Copies::all), undirected);
        return new SetFamily<>(
                edges,
                new Traced<>(plain, placesOf(plain, ends, null)),
                heaviest -> {
                    GraphWeights weights = exactWeights(heaviest);
                    Copies.Listing listing = list(weights, Copies::all);
                    Sets sets = asEdges(listing, undirected);
                    return new Traced<>(weighed(sets, listing, weights.scale()), placesOf(sets, ends, weights.scale()));
                },
                SetFamily.NO_TWINS,
                SetFamily.WHOLE);
    }

    private Copies.Listing list(@Nullable GraphWeights weights, Function<Copies, Copies.Listing> listing) {
        Host weighed = host.withGains(weights == null ? null : weights.gains());
        return Run.withinLimits(
                provingOnly(options), run -> listing.apply(new Copies(weighed, shapes, run.at(options.pace()))));
    }

    /** A copy that a sieve missed would go unnoticed. */
    private static Options provingOnly(Options options) {
        return options.withMethod(Method.SEARCH).withWitness(true);
    }

    private Traced<Twins> twins(@Nullable Scale scale, Run outer) {
        Host weighed = host.withGains(
                scale == null ? null : graph.weights(scale.heaviest(), 1).gains());
        try (Run run = outer.inner(provingOnly(outer.options()))) {
            Copies.Further further = new Copies(weighed, shapes, run).further();
            return new Traced<>(
                    new Twins(further.listing().sets(), further.originals()), edgesOf(further.listing(), scale));
        }
    }

    private Sets asEdges(Copies.Listing triangles, Adjacency undirected) {
        return Run.withinLimits(options, run -> Copies.asEdges(triangles.sets(), undirected, run));
    }

    private GraphWeights exactWeights(boolean heaviest) {
        GraphWeights weights = graph.weights(heaviest, 1);
        if (!weights.scale().exact()) {
            throw new IllegalArgumentException("the weights have too many digits to compare a pattern's copies exactly;"
                    + " round them to " + weights.scale().places() + " decimal places");
        }
        return weights;
    }

    private static SetWeights weighed(Sets sets, Copies.Listing listing, Scale scale) {
        return SetWeights.of(
                sets, Arrays.stream(listing.gains()).mapToObj(scale::weight).toList(), scale.heaviest());
    }

    private IntFunction<int[]> edgesOf(Copies.Listing listing, @Nullable Scale scale) {
        GivenEdges given = graph.givenEdges(scale);
        return set -> given.placesOf(listing.edgesOf(set), !listing.shapes()[set].isDirected());
    }

    private IntFunction<int[]> placesOf(Sets ofEdges, int[] ends, @Nullable Scale scale) {
        GivenEdges given = graph.givenEdges(scale);
        return set -> given.placesOf(
                IntStream.of(ofEdges.get(set))
                        .flatMap(edge -> IntStream.of(ends[2 * edge], ends[2 * edge + 1]))
                        .toArray(),
                true);
    }
}
