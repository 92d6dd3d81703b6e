package narrowsieve.internal.path.reduce;

import java.util.Arrays;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.BreadthFirst;
import narrowsieve.internal.search.Divisors;

/**
 * The largest d such that the vertices fall into d classes, with every arc leading from one class to the next, round
 * and round. A cycle takes equally many vertices from each. In an undirected graph d is 2 if it is bipartite.
 */
record Period(int classes, int smallestClass) {
    /** For a strongly connected graph with an arc. */
    static Period of(Adjacency graph) {
        BreadthFirst levels = new BreadthFirst(graph).from(0);
        levels.run();
        int classes = 0;
        for (int v = 0; v < graph.vertexCount() && classes != 1; v++) {
            for (int arc = graph.start(v); arc < graph.end(v); arc++) {
                classes = (int) Divisors.of(classes, levels.distance(v) + 1 - levels.distance(graph.head(arc)));
            }
        }
        int[] sizes = new int[classes];
        for (int v = 0; v < graph.vertexCount(); v++) {
            sizes[levels.distance(v) % classes]++;
        }
        return new Period(classes, Arrays.stream(sizes).min().orElseThrow());
    }
}
