package narrowsieve.internal.graph;

import java.util.Arrays;

/** An undirected graph's connected components, and its two sides if it is bipartite. */
public final class Components {
    private final int[] labels;
    private final boolean[] sides;
    private final int count;
    private final boolean bipartite;

    public Components(Adjacency graph) {
        int n = graph.vertexCount();
        labels = new int[n];
        Arrays.fill(labels, -1);
        sides = new boolean[n];
        int[] queue = new int[n];
        int found = 0;
        boolean oddCycle = false;
        for (int root = 0; root < n; root++) {
            if (labels[root] >= 0) {
                continue;
            }
            labels[root] = found++;
            queue[0] = root;
            for (int next = 0, size = 1; next < size; next++) {
                int v = queue[next];
                for (int arc = graph.start(v); arc < graph.end(v); arc++) {
                    int w = graph.head(arc);
                    if (labels[w] < 0) {
                        labels[w] = labels[v];
                        sides[w] = !sides[v];
                        queue[size++] = w;
                    }
                    oddCycle |= sides[w] == sides[v];
                }
            }
        }
        count = found;
        bipartite = !oddCycle;
    }

    public Groups groups() {
        return new Groups(labels, count);
    }

    public boolean bipartite() {
        return bipartite;
    }

    /** Meaningful only if the graph is bipartite. */
    public boolean side(int v) {
        return sides[v];
    }
}
