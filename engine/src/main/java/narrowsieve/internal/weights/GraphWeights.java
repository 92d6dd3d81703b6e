package narrowsieve.internal.weights;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.Gains;
import org.jspecify.annotations.Nullable;

/** A graph's weights. The items are its vertices, and then its arcs. An undirected edge is its arc from the lower end. */
public final class GraphWeights {
    private final Adjacency graph;
    private final Direction preference;
    private final @Nullable BigDecimal[] items;
    private final Weights weights;

    /**
     * Of repeated edges, the best counts.
     *
     * @param ends the edges that the graph was made from, repeats included
     * @param edgeWeights one for each of those, or none
     * @param mostEdges no solution has more
     * @param growth by how much a rewrite may multiply the sum of all gains
     */
    public GraphWeights(
            Adjacency graph,
            int[] ends,
            List<BigDecimal> edgeWeights,
            List<BigDecimal> vertexWeights,
            Weighing weighing,
            int mostEdges,
            long growth) {
        this.graph = graph;
        preference = weighing.preference();
        items = Arrays.copyOf(vertexWeights.toArray(BigDecimal[]::new), graph.vertexCount() + graph.arcCount());
        for (int edge = 0; edge < edgeWeights.size(); edge++) {
            int item = item(ends[2 * edge], ends[2 * edge + 1]);
            BigDecimal former = item < 0 ? null : items[item];
            if (item >= 0 && (former == null || preference.compare(edgeWeights.get(edge), former) > 0)) {
                items[item] = edgeWeights.get(edge);
            }
        }
        List<BigDecimal> given = new ArrayList<>(edgeWeights);
        given.addAll(vertexWeights);
        weights = new Weights(
                items,
                given,
                weighing.product(),
                vertexWeights.size() + (edgeWeights.isEmpty() ? 0 : mostEdges),
                growth);
    }

    /** Negative if there is no such edge or arc. */
    private int item(int u, int v) {
        int arc = graph.directed() || u < v ? graph.arc(u, v) : graph.arc(v, u);
        return arc < 0 ? arc : graph.vertexCount() + arc;
    }

    public Weights weights() {
        return weights;
    }

    /** The gains of the vertices and the arcs, from those of the items. */
    public Gains gains(long[] byItem) {
        int n = graph.vertexCount();
        long[] arcs = Arrays.copyOfRange(byItem, n, byItem.length);
        for (int v = 0; !graph.directed() && v < n; v++) {
            for (int arc = graph.start(v); arc < graph.end(v) && graph.head(arc) < v; arc++) {
                arcs[arc] = byItem[item(v, graph.head(arc))];
            }
        }
        return new Gains(Arrays.copyOf(byItem, n), arcs);
    }

    /**
     * The items of some vertices, and of the edges or arcs between some pairs.
     *
     * @param eitherWay whether the better of the two arcs between a pair counts
     */
    public int[] items(int[] vertices, int[] pairs, boolean eitherWay) {
        int[] all = Arrays.copyOf(vertices, vertices.length + pairs.length / 2);
        for (int i = 0; i < pairs.length; i += 2) {
            int forwards = item(pairs[i], pairs[i + 1]);
            int backwards = eitherWay && graph.directed() ? item(pairs[i + 1], pairs[i]) : -1;
            all[vertices.length + i / 2] =
                    forwards < 0 || (backwards >= 0 && isBetter(backwards, forwards)) ? backwards : forwards;
        }
        return all;
    }

    private boolean isBetter(int item, int other) {
        return preference.compare(weights.total(new int[] {item}), weights.total(new int[] {other})) > 0;
    }
}
