package narrowsieve.internal.patterns;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.stream.IntStream;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.Gains;
import narrowsieve.internal.weights.Direction;
import narrowsieve.internal.weights.GraphWeights;
import narrowsieve.internal.weights.Scale;
import org.jspecify.annotations.Nullable;

/**
 * The graph in which copies are sought.
 *
 * @param weights a copy weighs what its vertices and edges do
 * @param blocked the vertices that no copy may have, in ascending order
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Host(Adjacency graph, @Nullable Weighted weights, int[] blocked) {
    /** The graph's exact weights, and the gains for them. */
    public record Weighted(GraphWeights exact, Scale scale, Gains gains) {
        public static Weighted of(GraphWeights exact, Direction direction) {
            Scale scale = exact.weights().scale(direction);
            return new Weighted(exact, scale, exact.gains(scale.gains()));
        }
    }

    public Host with(@Nullable Weighted others) {
        return new Host(graph, others, blocked);
    }

    @Nullable
    Gains gains() {
        return weights == null ? null : weights.gains();
    }

    Host without(int[] copy) {
        return new Host(
                graph,
                weights,
                IntStream.concat(IntStream.of(blocked), IntStream.of(copy))
                        .sorted()
                        .toArray());
    }

    /** Without weights, 0. */
    long gain(Shape shape, int[] copy) {
        Gains gains = gains();
        if (gains == null) {
            return 0;
        }
        long total = 0;
        for (int v : copy) {
            total += gains.vertices()[v];
        }
        int[] edges = shape.edges(copy.length);
        for (int i = 0; i < edges.length; i += 2) {
            total += edgeGain(gains, shape, copy[edges[i]], copy[edges[i + 1]]);
        }
        return total;
    }

    /** Where directions are ignored, an edge gains as the better of its arcs. */
    long edgeGain(Gains given, Shape shape, int u, int v) {
        int arc = graph.arc(u, v);
        int back = shape.isDirected() || !graph.directed() ? -1 : graph.arc(v, u);
        return Math.max(arc < 0 ? Long.MIN_VALUE : given.arcs()[arc], back < 0 ? Long.MIN_VALUE : given.arcs()[back]);
    }

    /** By how much rounding may have raised a copy's gain. */
    long blur(Shape shape, int size) {
        return weights == null || weights.scale().exact() ? 0 : 2L * size + shape.edges(size).length;
    }

    /** The exact weight of a copy with this gain, in a host with weights. */
    public BigDecimal weight(Shape shape, int[] copy, long gain) {
        Weighted weighted = Objects.requireNonNull(weights);
        if (weighted.scale().exact()) {
            return weighted.scale().weight(gain);
        }
        return weighted.exact().weights().total(weighted.exact().items(copy, shape.edgesOf(copy), !shape.isDirected()));
    }
}
