package narrowsieve.internal.path;

import java.util.Arrays;
import java.util.stream.IntStream;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.run.Fingerprint;

/**
 * What each vertex and each arc of one graph adds to a score. The two arcs of an undirected edge gain the same. The
 * absolute values of all vertices and edges add up to less than 2^60. Nobody changes the arrays.
 *
 * @param bonus if positive, the part of some vertices' gains that makes them <em>required</em>. It is more than twice all
 *     other gains together, and no solution without one of those vertices is wanted. A method may prune by that, or not.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Gains(long[] vertices, long[] arcs, long bonus) {
    public Gains(long[] vertices, long[] arcs) {
        this(vertices, arcs, 0);
    }

    /** The same gain for each vertex, and none for an arc. */
    public static Gains onEachVertex(Adjacency graph, long gain) {
        long[] vertices = new long[graph.vertexCount()];
        Arrays.fill(vertices, gain);
        return new Gains(vertices, new long[graph.arcCount()]);
    }

    public boolean isRequired(int v) {
        return bonus > 0 && vertices[v] > bonus / 2;
    }

    /** A vertex's gain without its bonus. */
    public long ownGain(int v) {
        return vertices[v] - (isRequired(v) ? bonus : 0);
    }

    /** The required vertices, in ascending order. */
    public int[] required() {
        return bonus == 0
                ? new int[0]
                : IntStream.range(0, vertices.length).filter(this::isRequired).toArray();
    }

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
        return new Gains(partVertices, partArcs, bonus);
    }

    /** The gains of {@code larger}, which is {@code graph} with more vertices at the end. They and their arcs gain nothing. */
    public Gains extended(Adjacency graph, Adjacency larger) {
        long[] largerArcs = new long[larger.arcCount()];
        for (int v = 0; v < vertices.length; v++) {
            System.arraycopy(arcs, graph.start(v), largerArcs, larger.start(v), graph.degree(v));
        }
        return new Gains(Arrays.copyOf(vertices, larger.vertexCount()), largerArcs, bonus);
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
        return new Gains(vertices, turned, bonus);
    }

    public Fingerprint addTo(Fingerprint fingerprint) {
        return fingerprint.add(vertices).add(arcs);
    }
}
