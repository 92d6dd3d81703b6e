package narrowsieve.internal.path.sieve;

import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.Groups;

/**
 * Cuts a split graph into pieces that fit the second-level cache. Labelled vertices go by their numbers. A free vertex
 * goes with the last of its labelled neighbours, so its region is the first after which none of those needs its old state.
 */
record Regions(Groups labelled, Groups free) {
    private static final int VERTICES = 512;

    static Regions of(SplitGraph split) {
        Adjacency graph = split.graph();
        int count = graph.vertexCount() / VERTICES + 1;
        int[] ofLabelled = new int[graph.vertexCount()];
        int[] ofFree = new int[graph.vertexCount()];
        for (int v = 0; v < graph.vertexCount(); v++) {
            int last = v;
            for (int arc = graph.start(v); split.isFree(v) && arc < graph.end(v); arc++) {
                last = split.isFree(graph.head(arc)) ? last : Math.max(last, graph.head(arc));
            }
            ofLabelled[v] = split.isFree(v) ? -1 : last / VERTICES;
            ofFree[v] = split.isFree(v) ? last / VERTICES : -1;
        }
        return new Regions(new Groups(ofLabelled, count), new Groups(ofFree, count));
    }
}
