package narrowsieve.internal.path;

import java.util.EnumSet;
import java.util.Set;
import narrowsieve.internal.graph.Adjacency;
import org.jspecify.annotations.Nullable;

/**
 * The plain form of a question, which the methods take: the paths or cycles of a graph that count as solutions, and
 * their scores. A witness lists the vertices in order, each once. A path has at least one vertex, and only one if its
 * ends are equal. A cycle has at least 3, or 2 if the graph is directed.
 *
 * @param from a path's first vertex, or a vertex that a cycle must pass; or {@link #FREE}
 * @param to a path's last vertex, or {@link #FREE}, which it always is for a cycle
 * @param size the exact number of vertices, or {@link #ANY}
 * @param gains what makes the score; without them it is the number of vertices
 */
public record PathTask(
        Adjacency graph,
        boolean cycle,
        int from,
        int to,
        int size,
        @Nullable Gains gains) {
    public static final int FREE = PathQuestion.FREE;
    public static final int ANY = -1;

    public long vertexGain(int v) {
        return gains == null ? 1 : gains.vertices()[v];
    }

    public long arcGain(int arc) {
        return gains == null ? 0 : gains.arcs()[arc];
    }

    /** The fewest vertices that a path or cycle of this graph can have. */
    public int smallestSize() {
        if (cycle) {
            return graph.directed() ? 2 : 3;
        }
        return from != FREE && to != FREE && from != to ? 2 : 1;
    }

    /** The score of a witness that is known to be a solution. */
    public long score(int[] witness) {
        if (gains == null) {
            return witness.length;
        }
        long score = cycle ? arcGain(graph.arc(witness[witness.length - 1], witness[0])) : 0;
        for (int i = 0; i < witness.length; i++) {
            score += vertexGain(witness[i]) + (i == 0 ? 0 : arcGain(graph.arc(witness[i - 1], witness[i])));
        }
        return score;
    }

    public Set<RouteFeature> features() {
        Set<RouteFeature> features = EnumSet.of(
                cycle ? RouteFeature.CYCLE : RouteFeature.PATH,
                size == ANY ? RouteFeature.OPEN_SIZE : RouteFeature.EXACT_SIZE);
        if (graph.directed()) {
            features.add(RouteFeature.DIRECTIONS);
        }
        if (!cycle && from != FREE) {
            features.add(RouteFeature.FIRST_END);
        }
        if (to != FREE) {
            features.add(RouteFeature.LAST_END);
        }
        if (gains != null) {
            features.add(RouteFeature.GAINS);
        }
        return features;
    }

    /** The sum of all gains that have this sign, which bounds every score on that side. */
    public long totalGain(int sign) {
        long total = 0;
        for (int v = 0; v < graph.vertexCount(); v++) {
            total += Long.signum(vertexGain(v)) == sign ? vertexGain(v) : 0;
            for (int arc = graph.start(v); arc < graph.end(v); arc++) {
                boolean once = graph.directed() || v < graph.head(arc);
                total += once && Long.signum(arcGain(arc)) == sign ? arcGain(arc) : 0;
            }
        }
        return total;
    }

    /** Whether no step along an arc adds to the score, so that shorter routes are better. */
    public boolean gainsNothing() {
        boolean nothing = true;
        for (int arc = 0; nothing && arc < graph.arcCount(); arc++) {
            nothing = arcGain(arc) + vertexGain(graph.head(arc)) <= 0;
        }
        return nothing;
    }

    /** Twice an arc's loss, so that an edge can bear half of each end's and be as long both ways. */
    public long length(int tail, int arc) {
        int head = graph.head(arc);
        return -(2 * arcGain(arc) + vertexGain(head) + vertexGain(graph.directed() ? head : tail));
    }

    public PathTask withSize(int newSize) {
        return new PathTask(graph, cycle, from, to, newSize, gains);
    }

    public PathTask withGains(@Nullable Gains newGains) {
        return new PathTask(graph, cycle, from, to, size, newGains);
    }
}
