package narrowsieve.internal.path.heuristics;

import java.util.Arrays;
import java.util.SplittableRandom;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.Groups;

/**
 * Covers a graph with few disjoint paths and cycles, by random alternating walks: a vertex that lacks an edge takes one,
 * and the neighbour that this displaces goes on. Since cycles are allowed, no order is kept and a move takes constant
 * time, where a rotation takes the square root of the path's size.
 */
final class TwoMatching {
    static final int NONE = -1;

    private static final int MOST_ARCS_READ = 16;

    private final Adjacency graph;
    private final SplittableRandom random;

    /** Two places for each vertex. In a directed graph they hold its successor and its predecessor. */
    private final int[] mates;

    /** The vertices that may lack an edge. A round gives each a walk, and lists where those that failed have ended. */
    private int[] lacking;

    private int next;
    private int failed;
    private int walkLength;
    private boolean finished;
    private long steps;

    TwoMatching(Adjacency graph, SplittableRandom random) {
        this.graph = graph;
        this.random = random;
        mates = new int[2 * graph.vertexCount()];
        Arrays.fill(mates, NONE);
        int[] byDegree = Groups.byDegree(graph);
        int copies = graph.directed() ? 1 : 2;
        lacking = new int[copies * byDegree.length];
        Arrays.setAll(lacking, i -> byDegree[i / copies]);
    }

    /** Whether more rounds would gain little. */
    boolean finished() {
        return finished;
    }

    /** One of a vertex's two neighbours in the cover, or {@link #NONE}. */
    int mate(int v, int place) {
        return mates[2 * v + place];
    }

    /** Makes one walk, and returns the steps taken. */
    long step() {
        steps = 2;
        if (next < lacking.length) {
            int tip = lacking[next++];
            if (emptyPlace(tip, 0) != NONE) {
                for (int move = 0; move <= walkLength && tip != NONE; move++) {
                    tip = linkToLacking(tip) ? NONE : move < walkLength ? displace(tip) : tip;
                }
                if (tip != NONE) {
                    lacking[failed++] = tip;
                }
            }
            return steps;
        }
        finished = failed == 0 || 8L * failed > 7L * lacking.length;
        lacking = Arrays.copyOf(lacking, failed);
        walkLength = 1 + graph.vertexCount() / (2 * failed + 8);
        next = 0;
        failed = 0;
        return steps;
    }

    private boolean linkToLacking(int tip) {
        int degree = graph.degree(tip);
        int offset = degree > 1 ? random.nextInt(degree) : 0;
        for (int i = 0; i < Math.min(degree, MOST_ARCS_READ); i++) {
            int w = graph.head(graph.start(tip) + (offset + i < degree ? offset + i : offset + i - degree));
            steps++;
            if (emptyPlace(w, 1) != NONE && !areLinked(tip, w)) {
                mates[emptyPlace(tip, 0)] = w;
                mates[emptyPlace(w, 1)] = tip;
                return true;
            }
        }
        return false;
    }

    /** Returns the vertex that now lacks an edge. */
    private int displace(int tip) {
        steps += 3;
        int w = graph.degree(tip) == 0 ? NONE : graph.head(graph.start(tip) + random.nextInt(graph.degree(tip)));
        if (w == NONE || areLinked(tip, w)) {
            return tip;
        }
        int place = 2 * w + (graph.directed() ? 1 : random.nextInt(2));
        int displaced = mates[place];
        mates[place] = tip;
        mates[emptyPlace(tip, 0)] = w;
        if (displaced != NONE) {
            mates[2 * displaced + (mates[2 * displaced] == w ? 0 : 1)] = NONE;
        }
        return displaced;
    }

    private boolean areLinked(int u, int v) {
        return mates[2 * u] == v || mates[2 * u + 1] == v;
    }

    /** In an undirected graph either place will do. */
    private int emptyPlace(int v, int place) {
        int own = 2 * v + place;
        return mates[own] == NONE ? own : !graph.directed() && mates[own ^ 1] == NONE ? own ^ 1 : NONE;
    }
}
