package narrowsieve.internal.pack;

import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.EdgeNumbers;
import narrowsieve.internal.graph.Groups;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Run;

/** Lists the copies of a pattern in a graph. Throws {@code Stopped} if they are too many for the memory limit. */
public final class Copies {
    private Copies() {}

    /** One set for each vertex set that holds a copy. Its i-th element plays the pattern's vertex i. */
    public static Sets of(Adjacency graph, Adjacency pattern, Run run) {
        boolean directed = graph.directed() && pattern.directed();
        int[][] copies = list(directed ? graph : graph.undirected(), directed ? pattern : pattern.undirected(), run);
        return new Sets(graph.vertexCount(), copies);
    }

    /** An undirected graph's triangles, each as the numbers of its edges. */
    public static Sets edgeTriangles(Adjacency graph, Run run) {
        int[][] triangles = list(graph, Adjacency.of(3, new int[] {0, 1, 1, 2, 2, 0}, false), run);
        EdgeNumbers numbers = new EdgeNumbers(graph);
        Budget polling = new Budget(run, Long.MAX_VALUE);
        for (int[] triangle : triangles) {
            int first = triangle[0];
            for (int i = 0; i < 3; i++) {
                triangle[i] = numbers.between(triangle[i], i == 2 ? first : triangle[i + 1]);
            }
            polling.spend(30);
        }
        return new Sets(graph.edgeCount(), triangles);
    }

    private static int[][] list(Adjacency graph, Adjacency pattern, Run run) {
        int size = pattern.vertexCount();
        if (size > graph.vertexCount() || pattern.edgeCount() > graph.edgeCount()) {
            return new int[0][];
        }
        CopyStore store = new CopyStore(size, run.memoryLimit());
        if (!pattern.directed() && pattern.edgeCount() == size - 1 && pattern.maxDegree() == size - 1) {
            store.requireRoom(binomial(graph.maxDegree(), size - 1));
        }
        // Symmetry breaking then starts each clique at its vertex of least degree, which keeps clear of the hubs.
        int[] byDegree = Groups.byDegree(graph);
        Budget polling = new Budget(run, Long.MAX_VALUE);
        Pattern prepared = new Pattern(pattern, polling);
        Embeddings embeddings = new Embeddings(prepared, graph.induced(byDegree));
        int[] copy = new int[size];
        while (embeddings.next(polling)) {
            for (int i = 0; i < size; i++) {
                copy[prepared.original(i)] = byDegree[embeddings.image(i)];
            }
            store.add(copy);
            polling.spend(20L * size);
        }
        return store.rows();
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
