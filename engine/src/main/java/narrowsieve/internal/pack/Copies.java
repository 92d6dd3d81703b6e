package narrowsieve.internal.pack;

import java.util.Arrays;
import java.util.stream.IntStream;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.EdgeNumbers;
import narrowsieve.internal.graph.Groups;
import narrowsieve.internal.path.Gains;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** Lists the copies of a pattern in a graph. Throws {@code Stopped} if they are too many for the memory limit. */
public final class Copies {
    private Copies() {}

    /** Copies with their gains, whose absolute values may add up to more than the graph's do. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Weighted(Sets sets, long[] gains) {}

    /** One set for each vertex set that holds a copy. Its i-th element plays the pattern's vertex i. */
    public static Sets of(Adjacency graph, Adjacency pattern, Run run) {
        return new Sets(
                graph.vertexCount(), list(graph, null, pattern, false, run).rows());
    }

    /**
     * As {@link #of}, with the best copy on each vertex set. A copy gains what its vertices and edges do. Where
     * directions are ignored, an edge gains as the better of its arcs.
     */
    public static Weighted weighted(Adjacency graph, Gains gains, Adjacency pattern, Run run) {
        CopyStore store = list(graph, gains, pattern, false, run);
        return new Weighted(new Sets(graph.vertexCount(), store.rows()), store.gains());
    }

    /** The copies that {@link #of}, or with gains {@link #weighted}, leaves out though they are as good as the one it keeps. */
    public static Twins twins(Adjacency graph, @Nullable Gains gains, Adjacency pattern, Run run) {
        int size = pattern.vertexCount();
        if (!(graph.directed() && pattern.directed()) && pattern.undirected().edgeCount() == size * (size - 1L) / 2) {
            return Twins.NONE;
        }
        CopyStore all = list(graph, gains, pattern, true, run);
        int[][] rows = all.rows();
        long[] gainOf = all.gains();
        CopyStore best = new CopyStore(size, new int[0], false, run.memoryLimit());
        Budget polling = Budget.endless(run);
        int[] sets = new int[rows.length];
        for (int copy = 0; copy < rows.length; copy++) {
            sets[copy] = best.add(rows[copy], gainOf[copy]);
            polling.spend(20L * size);
        }
        int[][] kept = best.rows();
        long[] bestGains = best.gains();
        int[] twins = IntStream.range(0, rows.length)
                .filter(copy -> gainOf[copy] == bestGains[sets[copy]] && !Arrays.equals(rows[copy], kept[sets[copy]]))
                .toArray();
        return new Twins(
                new Sets(graph.vertexCount(), rows).select(twins),
                IntStream.of(twins).map(copy -> sets[copy]).toArray());
    }

    /** An undirected graph's triangles, each as the numbers of its edges. */
    public static Sets edgeTriangles(Adjacency graph, Run run) {
        return asEdges(of(graph, triangle(), run), graph, run);
    }

    /** As {@link #edgeTriangles} for {@code graph.undirected()}, with the gains of {@link #weighted}. */
    public static Weighted weightedEdgeTriangles(Adjacency graph, Gains gains, Run run) {
        Weighted triangles = weighted(graph, gains, triangle(), run);
        return new Weighted(asEdges(triangles.sets(), graph.undirected(), run), triangles.gains());
    }

    private static Adjacency triangle() {
        return Adjacency.of(3, new int[] {0, 1, 1, 2, 2, 0}, false);
    }

    private static Sets asEdges(Sets triangles, Adjacency graph, Run run) {
        EdgeNumbers numbers = new EdgeNumbers(graph);
        Budget polling = Budget.endless(run);
        int[][] rows = new int[triangles.size()][];
        for (int set = 0; set < rows.length; set++) {
            // The rows are ours alone, and so are reused.
            int[] triangle = triangles.get(set);
            int first = triangle[0];
            for (int i = 0; i < 3; i++) {
                triangle[i] = numbers.between(triangle[i], i == 2 ? first : triangle[i + 1]);
            }
            rows[set] = triangle;
            polling.spend(30);
        }
        return new Sets(graph.edgeCount(), rows);
    }

    private static CopyStore list(Adjacency given, @Nullable Gains gains, Adjacency sought, boolean byEdges, Run run) {
        boolean directed = given.directed() && sought.directed();
        Adjacency graph = directed ? given : given.undirected();
        Adjacency pattern = directed ? sought : sought.undirected();
        int size = pattern.vertexCount();
        int[] edges = pattern.edgeEnds();
        CopyStore store = new CopyStore(size, byEdges ? edges : new int[0], directed, run.memoryLimit());
        if (size > graph.vertexCount() || pattern.edgeCount() > graph.edgeCount()) {
            return store;
        }
        if (!pattern.directed() && pattern.edgeCount() == size - 1 && pattern.maxDegree() == size - 1) {
            store.requireRoom(binomial(graph.maxDegree(), size - 1));
        }
        // Symmetry breaking then starts each clique at its vertex of least degree, which keeps clear of the hubs.
        int[] byDegree = Groups.byDegree(graph);
        Budget polling = Budget.endless(run);
        Pattern prepared = new Pattern(pattern, polling);
        Embeddings embeddings = new Embeddings(prepared, graph.induced(byDegree));
        int[] copy = new int[size];
        while (embeddings.next(polling)) {
            for (int i = 0; i < size; i++) {
                copy[prepared.original(i)] = byDegree[embeddings.image(i)];
            }
            // A symmetry maps a copy's edges onto themselves, so the embeddings left out gain the same.
            store.add(copy, gains == null ? 0 : gain(copy, edges, directed, given, gains));
            polling.spend(20L * size);
        }
        return store;
    }

    private static long gain(int[] copy, int[] edges, boolean directed, Adjacency graph, Gains gains) {
        long total = 0;
        for (int v : copy) {
            total += gains.vertices()[v];
        }
        for (int i = 0; i < edges.length; i += 2) {
            int arc = graph.arc(copy[edges[i]], copy[edges[i + 1]]);
            int back = directed || !graph.directed() ? -1 : graph.arc(copy[edges[i + 1]], copy[edges[i]]);
            total += Math.max(
                    arc < 0 ? Long.MIN_VALUE : gains.arcs()[arc], back < 0 ? Long.MIN_VALUE : gains.arcs()[back]);
        }
        return total;
    }

    /** A star has this many copies at one vertex, each on a vertex set of its own. */
    private static double binomial(int n, int k) {
        double value = n < k ? 0 : 1;
        for (int i = 0; i < Math.min(k, n - k); i++) {
            value = value * (n - i) / (i + 1);
        }
        return value;
    }
}
