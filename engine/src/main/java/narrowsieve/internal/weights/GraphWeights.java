package narrowsieve.internal.weights;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.Gains;

/** A graph's weights for one direction of optimisation. Of repeated edges, the best counts. */
public final class GraphWeights {
    private final Adjacency graph;
    private final List<BigDecimal> vertexWeights;
    private final BigDecimal[] arcWeights;
    private final Scale scale;

    /** An empty list of weights means zeros, and {@code growth} is as for {@link Scale#fitting}. {@code ends} has the edges that the graph was made from, repeats included. */
    public GraphWeights(
            Adjacency graph,
            int[] ends,
            List<BigDecimal> edgeWeights,
            List<BigDecimal> vertexWeights,
            boolean heaviest,
            long growth) {
        this.graph = graph;
        this.vertexWeights = vertexWeights;
        List<BigDecimal> all = new ArrayList<>(edgeWeights);
        all.addAll(vertexWeights);
        scale = Scale.fitting(all, heaviest, growth);
        arcWeights = new BigDecimal[graph.arcCount()];
        if (edgeWeights.isEmpty()) {
            Arrays.fill(arcWeights, BigDecimal.ZERO);
        }
        for (int edge = 0; edge < edgeWeights.size(); edge++) {
            offer(graph.arc(ends[2 * edge], ends[2 * edge + 1]), edgeWeights.get(edge));
            if (!graph.directed()) {
                offer(graph.arc(ends[2 * edge + 1], ends[2 * edge]), edgeWeights.get(edge));
            }
        }
    }

    /** A loop has no arc. */
    private void offer(int arc, BigDecimal weight) {
        if (arc >= 0 && (arcWeights[arc] == null || scale.compare(weight, arcWeights[arc]) > 0)) {
            arcWeights[arc] = weight;
        }
    }

    public Scale scale() {
        return scale;
    }

    public Gains gains() {
        long[] vertices = new long[graph.vertexCount()];
        for (int v = 0; v < vertexWeights.size(); v++) {
            vertices[v] = scale.gain(vertexWeights.get(v));
        }
        long[] arcs = new long[arcWeights.length];
        for (int arc = 0; arc < arcs.length; arc++) {
            arcs[arc] = scale.gain(arcWeights[arc]);
        }
        return new Gains(vertices, arcs);
    }

    /** The weight of a path or cycle, from the caller's own numbers. */
    public BigDecimal weightOf(int[] route, boolean cycle) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int i = 0; i < route.length; i++) {
            sum = vertexWeights.isEmpty() ? sum : sum.add(vertexWeights.get(route[i]));
            if (cycle || i + 1 < route.length) {
                sum = sum.add(arcWeights[graph.arc(route[i], route[(i + 1) % route.length])]);
            }
        }
        return sum;
    }
}
