package narrowsieve;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import narrowsieve.internal.graph.Adjacency;

/** A graph with repeated edges and random weights, which knows what the engine must make of them. */
final class RandomGraph {
    final Graph<Integer> graph;
    private final int[] ends;
    private final List<BigDecimal> onEdges;
    private final List<BigDecimal> onVertices;
    private final RandomWeights weights;

    RandomGraph(Adjacency plain, SplittableRandom random, RandomWeights weights) {
        this.weights = weights;
        int[] once = plain.edgeEnds();
        ends = IntStream.concat(IntStream.of(once), IntStream.of(once).limit(2L * random.nextInt(3)))
                .toArray();
        onEdges = weights.draw(ends.length / 2);
        onVertices = weights.draw(random.nextInt(2) * plain.vertexCount());
        graph = Graph.numbered(plain.vertexCount(), ends, plain.directed(), onEdges, onVertices);
    }

    /** The index of the edge that counts between two vertices. */
    int edge(int u, int v) {
        return weights.best(
                IntStream.range(0, onEdges.size())
                        .filter(e -> (ends[2 * e] == u && ends[2 * e + 1] == v)
                                || (!graph.isDirected() && ends[2 * e] == v && ends[2 * e + 1] == u)),
                onEdges);
    }

    List<Integer> edgesAlong(List<Integer> route, boolean cycle) {
        return IntStream.range(0, cycle ? route.size() : route.size() - 1)
                .mapToObj(i -> edge(route.get(i), route.get((i + 1) % route.size())))
                .toList();
    }

    BigDecimal weight(Collection<Integer> vertices, Collection<Integer> edges) {
        return weights.total(Stream.concat(
                vertices.stream().filter(v -> !onVertices.isEmpty()).map(onVertices::get),
                edges.stream().map(onEdges::get)));
    }
}
