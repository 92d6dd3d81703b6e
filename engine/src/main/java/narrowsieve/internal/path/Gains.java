package narrowsieve.internal.path;

import java.util.Arrays;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.run.Fingerprint;

/**
 * What each vertex and each arc of one graph adds to a score. The two arcs of an undirected edge gain the same. The
 * absolute values of all vertices and edges add up to less than 2^60. Nobody changes the arrays.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Gains(long[] vertices, long[] arcs) {
    /**
     * The gains of a graph that has some of this one's vertices and arcs.
     *
     * @param originals for each vertex of {@code part}, its number in {@code graph}
     */
    public Gains restricted(Adjacency graph, Adjacency part, int[] originals) {
        long[] partVertices = new long[part.vertexCount()];
        long[] partArcs = new long[part.arcCount()];
        for (int v = 0; v < partVertices.length; v++) {
            partVertices[v] = vertices[originals[v]];
            for (int arc = part.start(v); arc < part.end(v); arc++) {
                partArcs[arc] = arcs[graph.arc(originals[v], originals[part.head(arc)])];
            }
        }
        return new Gains(partVertices, partArcs);
    }

    /** The gains of {@code larger}, which is {@code graph} with more vertices at the end. They and their arcs gain nothing. */
    public Gains extended(Adjacency graph, Adjacency larger) {
        long[] largerArcs = new long[larger.arcCount()];
        for (int v = 0; v < vertices.length; v++) {
            System.arraycopy(arcs, graph.start(v), largerArcs, larger.start(v), graph.degree(v));
        }
        return new Gains(Arrays.copyOf(vertices, larger.vertexCount()), largerArcs);
    }

    /** The gains of {@code reversed}, which is {@code graph} with every arc turned round. */
    public Gains reversed(Adjacency graph, Adjacency reversed) {
        if (!graph.directed()) {
            return this;
        }
        long[] turned = new long[arcs.length];
        for (int v = 0; v < vertices.length; v++) {
            for (int arc = reversed.start(v); arc < reversed.end(v); arc++) {
                turned[arc] = arcs[graph.arc(reversed.head(arc), v)];
            }
        }
        return new Gains(vertices, turned);
    }

    public Fingerprint addTo(Fingerprint fingerprint) {
        return fingerprint.add(vertices).add(arcs);
    }
}
