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
    private final RandomCase.Ranking ranking;

    RandomGraph(Adjacency plain, SplittableRandom random, int style, int sign) {
        int[] once = plain.edgeEnds();
        ends = IntStream.concat(IntStream.of(once), IntStream.of(once).limit(2L * random.nextInt(3)))
                .toArray();
        onEdges = RandomCase.weights(random, ends.length / 2, style);
        onVertices = RandomCase.weights(random, random.nextInt(2) * plain.vertexCount(), style);
        graph = Graph.numbered(plain.vertexCount(), ends, plain.directed(), onEdges, onVertices);
        ranking = new RandomCase.Ranking(0, sign);
    }

    /** The index of the edge that counts between two vertices. */
    int edge(int u, int v) {
        return ranking.best(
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
        return Stream.concat(
                        vertices.stream().filter(v -> !onVertices.isEmpty()).map(onVertices::get),
                        edges.stream().map(onEdges::get))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
