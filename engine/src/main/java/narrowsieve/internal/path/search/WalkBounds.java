package narrowsieve.internal.path.search;

import static narrowsieve.internal.path.PathTask.FREE;

import java.util.Arrays;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.PathTask;
import org.jspecify.annotations.Nullable;

/**
 * The tables by which {@link WalkSearch} prunes. They are built one level at a time.
 *
 * <p>Where a path and its reverse are both solutions, only the one whose first half gains more is needed. With P(j) for
 * the score of the first j vertices, b = k / 2 + 1 and a = k + 1 - b, the <em>front</em> of a path is P(a) + P(b) less
 * the gain of vertex b. The fronts of a path and of its reverse add up to twice the score, so one of them reaches the
 * wanted score, and a second table bounds the front. That prunes far more than half: the bound on the whole path is so
 * hopeful about its remainder that it lets many poor beginnings through.
 */
public final class WalkBounds {
    public static final long SCORE_LIMIT = 1L << 60;

    final WalkTable whole;
    final @Nullable WalkTable front;

    /** The number b above. */
    final int middle;

    /** By arc: its gain with its head's, and how near a walk that starts with it ever comes to its tail's best. */
    final long[] gains;

    final long[] regrets;

    private final Goal goal;

    WalkBounds(Goal goal) {
        this.goal = goal;
        Adjacency graph = goal.graph;
        middle = goal.most / 2 + 1;
        whole = new WalkTable(graph, goal.most - 1, SCORE_LIMIT, v -> goal.to == FREE || v == goal.to);
        front = goal.weighted && goal.isMirrored()
                ? new WalkTable(graph, middle - 1, 2 * SCORE_LIMIT, v -> true)
                : null;
        gains = new long[graph.arcCount()];
        for (int v = 0; v < graph.vertexCount(); v++) {
            for (int arc = graph.start(v); arc < graph.end(v); arc++) {
                int w = graph.head(arc);
                gains[arc] = v == goal.to || w == goal.from
                        ? WalkTable.NONE
                        : goal.task.arcGain(arc) + goal.task.vertexGain(w);
            }
        }
        regrets = new long[gains.length];
        Arrays.fill(regrets, goal.weighted ? WalkTable.NONE : 0);
    }

    /** About what the tables for an exact task take. */
    public static long bytes(PathTask task) {
        return 3L * WalkTable.BYTES_PER_CELL / 2 * task.size() * task.graph().vertexCount()
                + 48L * task.graph().arcCount();
    }

    boolean isComplete() {
        return whole.isComplete();
    }

    /** Builds the next level, and returns the steps taken. */
    long extend() {
        long steps = whole.extend(gains);
        if (front != null && !front.isComplete()) {
            steps += front.extend(frontGains(front.built() == 0));
        }
        Adjacency graph = goal.graph;
        int level = whole.built();
        for (int v = 0; goal.weighted && v < graph.vertexCount(); v++) {
            long best = whole.from(level, v);
            for (int arc = graph.start(v), end = graph.end(v); best != WalkTable.NONE && arc < end; arc++) {
                long rest = whole.from(level - 1, graph.head(arc));
                if (rest != WalkTable.NONE) {
                    regrets[arc] = Math.max(regrets[arc], gains[arc] + rest - best);
                }
            }
        }
        return 2 * steps;
    }

    /** What each arc adds to the front. The last one, into vertex b, adds less than twice its gain. */
    private long[] frontGains(boolean last) {
        long[] doubled = new long[gains.length];
        for (int arc = 0; arc < gains.length; arc++) {
            long own = !last ? gains[arc] : goal.task.arcGain(arc);
            doubled[arc] =
                    gains[arc] == WalkTable.NONE ? WalkTable.NONE : own + (last && goal.most % 2 == 0 ? 0 : gains[arc]);
        }
        return doubled;
    }
}
