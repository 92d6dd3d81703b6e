package narrowsieve.internal.graph;

import java.io.Serializable;
import java.util.Arrays;
import narrowsieve.internal.run.Fingerprint;

/**
 * An immutable simple graph on the numbers below n. The arcs out of v are numbered from {@code start(v)} up to
 * {@code end(v)}, sorted by head. An undirected edge is two arcs.
 */
public final class Adjacency implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int[] starts;
    private final int[] heads;
    private final boolean directed;

    private Adjacency(int[] starts, int[] heads, boolean directed) {
        this.starts = starts;
        this.heads = heads;
        this.directed = directed;
    }

    /** Edge i joins {@code ends[2i]} to {@code ends[2i+1]}. Loops and repeats are dropped. */
    public static Adjacency of(int vertexCount, int[] ends, boolean directed) {
        int step = directed ? 2 : 1;
        int[] starts = new int[vertexCount + 1];
        for (int i = 0; i < ends.length; i += step) {
            starts[ends[i]]++;
        }
        for (int v = 0; v < vertexCount; v++) {
            starts[v + 1] += starts[v];
        }
        int[] heads = new int[starts[vertexCount]];
        for (int i = 0; i < ends.length; i += step) {
            heads[--starts[ends[i]]] = ends[i ^ 1];
        }
        int kept = 0;
        for (int v = 0; v < vertexCount; v++) {
            int from = starts[v];
            Arrays.sort(heads, from, starts[v + 1]);
            starts[v] = kept;
            for (int arc = from; arc < starts[v + 1]; arc++) {
                if (heads[arc] != v && (kept == starts[v] || heads[kept - 1] != heads[arc])) {
                    heads[kept++] = heads[arc];
                }
            }
        }
        starts[vertexCount] = kept;
        return new Adjacency(starts, kept == heads.length ? heads : Arrays.copyOf(heads, kept), directed);
    }

    public int vertexCount() {
        return starts.length - 1;
    }

    public int arcCount() {
        return heads.length;
    }

    public int edgeCount() {
        return directed ? heads.length : heads.length / 2;
    }

    public boolean directed() {
        return directed;
    }

    public int start(int v) {
        return starts[v];
    }

    public int end(int v) {
        return starts[v + 1];
    }

    public int head(int arc) {
        return heads[arc];
    }

    public int degree(int v) {
        return starts[v + 1] - starts[v];
    }

    public int maxDegree() {
        int max = 0;
        for (int v = 0; v < vertexCount(); v++) {
            max = Math.max(max, degree(v));
        }
        return max;
    }

    /** The number of the arc from u to v, or a negative number if there is none. */
    public int arc(int u, int v) {
        return Arrays.binarySearch(heads, starts[u], starts[u + 1], v);
    }

    public boolean hasArc(int u, int v) {
        return arc(u, v) >= 0;
    }

    /** Each edge once, as pairs in ascending order. The position of its pair is an edge's number. */
    public int[] edgeEnds() {
        int[] ends = new int[2 * edgeCount()];
        int next = 0;
        for (int v = 0; v < vertexCount(); v++) {
            for (int arc = start(v); arc < end(v); arc++) {
                if (directed || v < heads[arc]) {
                    ends[next++] = v;
                    ends[next++] = heads[arc];
                }
            }
        }
        return ends;
    }

    /** The graph with every arc turned round. */
    public Adjacency reversed() {
        if (!directed) {
            return this;
        }
        int[] ends = edgeEnds();
        for (int i = 0; i < ends.length; i += 2) {
            int tail = ends[i];
            ends[i] = ends[i + 1];
            ends[i + 1] = tail;
        }
        return of(vertexCount(), ends, true);
    }

    /** The graph with directions forgotten. */
    public Adjacency undirected() {
        return directed ? of(vertexCount(), edgeEnds(), false) : this;
    }

    /** The subgraph on some distinct vertices, in which {@code vertices[i]} is numbered i. Takes time linear in n. */
    public Adjacency induced(int[] vertices) {
        int[] numberPlusOne = new int[vertexCount()];
        int arcs = 0;
        for (int i = 0; i < vertices.length; i++) {
            numberPlusOne[vertices[i]] = i + 1;
            arcs += degree(vertices[i]);
        }
        int[] newStarts = new int[vertices.length + 1];
        int[] newHeads = new int[arcs];
        int kept = 0;
        for (int i = 0; i < vertices.length; i++) {
            for (int arc = start(vertices[i]); arc < end(vertices[i]); arc++) {
                if (numberPlusOne[heads[arc]] > 0) {
                    newHeads[kept++] = numberPlusOne[heads[arc]] - 1;
                }
            }
            Arrays.sort(newHeads, newStarts[i], kept);
            newStarts[i + 1] = kept;
        }
        return new Adjacency(newStarts, kept == arcs ? newHeads : Arrays.copyOf(newHeads, kept), directed);
    }

    public long bytes() {
        return 4L * starts.length + 4L * heads.length;
    }

    public Fingerprint addTo(Fingerprint fingerprint) {
        return fingerprint.add(directed ? 1 : 0).add(starts).add(heads);
    }
}
