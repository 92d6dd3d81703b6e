package narrowsieve.internal.path.heuristics;

import java.util.Arrays;
import java.util.SplittableRandom;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.Closure;
import narrowsieve.internal.path.Gains;
import narrowsieve.internal.path.search.Goal;
import narrowsieve.internal.path.search.RankedArcs;
import org.jspecify.annotations.Nullable;

/**
 * A task's graph as the local search sees it, in which every solution is a cycle, the tour. A path is closed by its
 * {@link Closure}, whose apex is taken to be joined to all vertices without that being stored.
 */
final class TourGraph {
    static final int NONE = Closure.NONE;

    final Goal goal;
    final Closure closure;
    final int apex;

    /** The vertex that every tour has, or {@link #NONE}. */
    final int required;

    /** The fewest and the most vertices on a tour. */
    final int least;

    final int most;

    private final Direction[] directions = new Direction[2];

    /** The arcs as they are, or turned round. With gains, each vertex's are also ranked from the best down. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Direction(Adjacency arcs, long @Nullable [] gains, int @Nullable [] ranking) {
        static Direction of(Adjacency arcs, @Nullable Gains gains) {
            if (gains == null) {
                return new Direction(arcs, null, null);
            }
            long[] steps = new long[arcs.arcCount()];
            Arrays.setAll(steps, arc -> gains.arcs()[arc] + gains.vertices()[arcs.head(arc)]);
            return new Direction(arcs, gains.arcs(), RankedArcs.by(arcs, steps));
        }
    }

    TourGraph(Goal goal) {
        this.goal = goal;
        Adjacency graph = goal.graph;
        closure = new Closure(goal.task);
        apex = closure.apex();
        required = closure.anchor();
        least = Math.max(closure.size(goal.least), closure.size(2));
        most = closure.size(goal.most);
        Gains gains = goal.task.gains();
        Adjacency reversed = graph.reversed();
        directions[0] = Direction.of(graph, gains);
        directions[1] = graph.directed()
                ? Direction.of(reversed, gains == null ? null : gains.reversed(graph, reversed))
                : directions[0];
    }

    /** The side is 0 along the arcs and 1 against them. */
    Adjacency arcs(int side) {
        return directions[side].arcs();
    }

    boolean joins(int side, int u, int v) {
        return u == apex
                || v == apex
                || (arcs(side).degree(u) <= arcs(1 - side).degree(v)
                        ? arcs(side).hasArc(u, v)
                        : arcs(1 - side).hasArc(v, u));
    }

    /** Whether a walk cannot go on from a vertex that it enters. */
    boolean isDeadEnd(int side, int v) {
        return arcs(side).degree(v) < (goal.graph.directed() ? 1 : 2);
    }

    boolean isPinned(int u, int v) {
        return closure.isPinned(u, v) || closure.isPinned(v, u);
    }

    long vertexGain(int v) {
        return v == apex ? 0 : goal.task.vertexGain(v);
    }

    /** For two vertices that are joined. */
    long arcGain(int side, int u, int v) {
        long[] gains = directions[side].gains();
        return gains == null || u == apex || v == apex ? 0 : gains[arcs(side).arc(u, v)];
    }

    /** One of the neighbours of a vertex that has some. Among many with gains, each doubling of the rank is as likely. */
    int randomNeighbor(int side, int v, SplittableRandom random) {
        if (v == apex) {
            return random.nextInt(apex);
        }
        Direction direction = directions[side];
        int degree = direction.arcs().degree(v);
        int[] ranking = direction.ranking();
        long bits = random.nextLong();
        if (ranking != null && degree > 8) {
            int doublings = Integer.SIZE - 2 - Integer.numberOfLeadingZeros(degree);
            degree >>= (int) (((bits & 0xFFFF) * doublings) >> 16);
        }
        int place = direction.arcs().start(v) + (int) (((bits >>> Integer.SIZE) * degree) >> Integer.SIZE);
        return direction.arcs().head(ranking == null ? place : ranking[place]);
    }
}
