package narrowsieve;

import java.math.BigDecimal;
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
import narrowsieve.internal.weights.Weighing;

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
        Copies.Listing plain = list(host, listing);
        return new SetFamily<>(
                graph.vertices(),
                new Traced<>(plain.sets(), edgesOf(plain, Weighing.NONE)),
                weighing -> {
                    Host weighed = weighed(weighing);
                    Copies.Listing best = list(weighed, weighing.needsEveryCopy() ? Copies::every : listing);
                    return new Traced<>(
                            new SetFamily.WeightedFamily(best.sets(), weights(weighed, best)), edgesOf(best, weighing));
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
        Sets plain = asEdges(list(host, Copies::all), undirected);
        return new SetFamily<>(
                edges,
                new Traced<>(plain, placesOf(plain, ends, Weighing.NONE)),
                weighing -> {
                    Host weighed = weighed(weighing);
                    Copies.Listing listing = list(weighed, Copies::all);
                    List<BigDecimal> weights = weights(weighed, listing);
                    Sets sets = asEdges(listing, undirected);
                    return new Traced<>(new SetFamily.WeightedFamily(sets, weights), placesOf(sets, ends, weighing));
                },
                SetFamily.NO_TWINS,
                SetFamily.WHOLE);
    }

    private Host weighed(Weighing weighing) {
        return weighing.isAsked()
                ? host.with(Host.Weighted.of(graph.weights(weighing, graph.edgeCount(), 1), weighing.preference()))
                : host;
    }

    private Copies.Listing list(Host in, Function<Copies, Copies.Listing> listing) {
        return Run.withinLimits(
                provingOnly(options), run -> listing.apply(new Copies(in, shapes, run.at(options.pace()))));
    }

    /** A copy that a sieve missed would go unnoticed. */
    private static Options provingOnly(Options options) {
        return options.withMethod(Method.SEARCH).withWitness(true);
    }

    private Traced<Twins> twins(Weighing weighing, Run outer) {
        if (weighing.needsEveryCopy()) {
            return SetFamily.NO_TWINS.find(weighing, outer);
        }
        try (Run run = outer.inner(provingOnly(outer.options()))) {
            Copies.Further further = new Copies(weighed(weighing), shapes, run).further();
            return new Traced<>(
                    new Twins(further.listing().sets(), further.originals()), edgesOf(further.listing(), weighing));
        }
    }

    private Sets asEdges(Copies.Listing triangles, Adjacency undirected) {
        return Run.withinLimits(options, run -> Copies.asEdges(triangles.sets(), undirected, run));
    }

    private static List<BigDecimal> weights(Host weighed, Copies.Listing listing) {
        return IntStream.range(0, listing.gains().length)
                .mapToObj(set ->
                        weighed.weight(listing.shapes()[set], listing.sets().get(set), listing.gains()[set]))
                .toList();
    }

    private IntFunction<int[]> edgesOf(Copies.Listing listing, Weighing weighing) {
        GivenEdges given = graph.givenEdges(weighing);
        return set -> given.placesOf(
                listing.shapes()[set].edgesOf(listing.sets().get(set)), !listing.shapes()[set].isDirected());
    }

    private IntFunction<int[]> placesOf(Sets ofEdges, int[] ends, Weighing weighing) {
        GivenEdges given = graph.givenEdges(weighing);
        return set -> given.placesOf(
                IntStream.of(ofEdges.get(set))
                        .flatMap(edge -> IntStream.of(ends[2 * edge], ends[2 * edge + 1]))
                        .toArray(),
                true);
    }
}
