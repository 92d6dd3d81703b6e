package narrowsieve.internal.path;

import narrowsieve.internal.graph.Adjacency;

/** Is there a simple path on exactly k vertices? Each end is a vertex or {@link #FREE}. */
public record PathQuestion(Adjacency graph, int k, int from, int to) {
    public static final int FREE = -1;
}
