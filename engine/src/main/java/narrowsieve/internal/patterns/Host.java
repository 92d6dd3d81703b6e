package narrowsieve.internal.patterns;

import java.util.stream.IntStream;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.Gains;
import org.jspecify.annotations.Nullable;

/**
 * The graph in which copies are sought.
 *
 * @param gains a copy gains what its vertices and edges do; without them, 0
 * @param blocked the vertices that no copy may have, in ascending order
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Host(Adjacency graph, @Nullable Gains gains, int[] blocked) {
    public Host withGains(@Nullable Gains others) {
        return new Host(graph, others, blocked);
    }

    Host without(int[] copy) {
        return new Host(
                graph,
                gains,
                IntStream.concat(IntStream.of(blocked), IntStream.of(copy))
                        .sorted()
                        .toArray());
    }

    long gain(Shape shape, int[] copy) {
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
}
