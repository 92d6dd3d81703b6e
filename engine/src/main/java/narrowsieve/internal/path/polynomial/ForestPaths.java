package narrowsieve.internal.path.polynomial;

import static narrowsieve.internal.path.PathTask.FREE;

import java.util.Arrays;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.path.search.Goal;
import narrowsieve.internal.path.search.PathSearch;
import org.jspecify.annotations.Nullable;

/**
 * The best path of an exact size in a forest, whose edges may have directions, in linear time and memory.
 *
 * <p>A path climbs to its highest vertex, and then descends. For each vertex, one list has the best climb to it from each
 * depth, and one the best descent. A vertex takes over the lists of its tallest child, and merges in the others, which is
 * when their paths are paired. A list that is merged is not used again, so all merges together take linear time.
 *
 * <p>It wins wherever it applies.
 */
public final class ForestPaths extends PathSearch {
    private static final int NONE = -1;

    private final Adjacency graph;
    private final int[] order;
    private final int[] parents;

    /** Where each vertex's lists start. Those of its tallest child start one place later. */
    private final int[] places;

    private long bestScore = Scores.NONE;
    private int[] bestTurn = {};
    private boolean finished;

    /** The paths between each vertex and those below it, in one direction. */
    private final class Arms {
        private final boolean climbs;

        /** The gain of the way between a vertex and its root, so that an arm gains the difference between its ends. */
        private final long[] sums = new long[order.length];

        /** By place: the best lower end, or {@link #NONE}. A vertex's list is as long as its length says. */
        private final int[] ends = new int[order.length];

        private final int[] lengths = new int[order.length];

        Arms(boolean climbs) {
            this.climbs = climbs;
            for (int v : order) {
                sums[v] = parents[v] == NONE
                        ? 0
                        : sums[parents[v]] + (arc(v) < 0 ? 0 : goal.task.arcGain(arc(v))) + goal.task.vertexGain(v);
            }
        }

        private int arc(int child) {
            return climbs ? graph.arc(child, parents[child]) : graph.arc(parents[child], child);
        }

        /** How many of a child's arms go on to its parent. */
        int passedOn(int child) {
            return arc(child) < 0 ? 0 : lengths[child];
        }

        /** The lower end of the best arm with so many edges, or {@link #NONE}. */
        int end(int v, int edges) {
            return edges >= 0 && edges < lengths[v] ? ends[places[v] + edges] : NONE;
        }

        void start(int v, int tallest) {
            int fixed = climbs ? goal.from : goal.to;
            ends[places[v]] = fixed == FREE || fixed == v ? v : NONE;
            lengths[v] = 1 + (tallest == NONE ? 0 : passedOn(tallest));
        }

        void merge(int v, int child) {
            int count = passedOn(child);
            for (int edges = 1; edges <= count; edges++) {
                int own = end(v, edges);
                int other = end(child, edges - 1);
                ends[places[v] + edges] = own == NONE || (other != NONE && sums[other] > sums[own]) ? other : own;
            }
            lengths[v] = Math.max(lengths[v], count + 1);
        }
    }

    /** The order is from {@link #order}. */
    public ForestPaths(Goal goal, int[] order) {
        super(goal);
        this.order = order;
        graph = goal.graph;
        parents = new int[order.length];
        places = new int[order.length];
    }

    /** The vertices with parents first, or null if the graph without its directions is no forest. */
    public static int @Nullable [] order(Adjacency graph) {
        return graph.edgeCount() < 2 * graph.vertexCount() ? AcyclicPaths.forestOrder(graph.undirected(), 0) : null;
    }

    @Override
    public boolean finished() {
        return finished;
    }

    @Override
    public long step() {
        Adjacency links = graph.undirected();
        int[] tallest = arrange(links);
        Arms climbs = new Arms(true);
        Arms descents = new Arms(false);
        int edges = goal.most - 1;
        for (int i = order.length - 1; i >= 0; i--) {
            int v = order[i];
            climbs.start(v, tallest[v]);
            descents.start(v, tallest[v]);
            consider(climbs.end(v, edges), v, descents.end(v, 0), climbs, descents);
            consider(climbs.end(v, 0), v, descents.end(v, edges), climbs, descents);
            for (int arc = links.start(v); arc < links.end(v); arc++) {
                int child = links.head(arc);
                if (child != parents[v] && child != tallest[v]) {
                    for (int below = 0; below < climbs.passedOn(child); below++) {
                        consider(climbs.end(child, below), v, descents.end(v, edges - below - 1), climbs, descents);
                    }
                    for (int below = 0; below < descents.passedOn(child); below++) {
                        consider(climbs.end(v, edges - below - 1), v, descents.end(child, below), climbs, descents);
                    }
                    climbs.merge(v, child);
                    descents.merge(v, child);
                }
            }
        }
        if (bestTurn.length > 0) {
            goal.offer(path(), goal.most, bestScore);
        }
        finished = true;
        return 40L * order.length;
    }

    /** Finds the parents and the places, and returns each vertex's tallest child. */
    private int[] arrange(Adjacency links) {
        int[] tallest = new int[order.length];
        int[] heights = new int[order.length];
        Arrays.fill(tallest, NONE);
        Arrays.fill(parents, NONE);
        for (int i = order.length - 1; i >= 0; i--) {
            int v = order[i];
            heights[v] = 1;
            // Only the children have heights yet.
            for (int arc = links.start(v); arc < links.end(v); arc++) {
                int w = links.head(arc);
                parents[v] = heights[w] == 0 ? w : parents[v];
                tallest[v] = heights[w] >= heights[v] ? w : tallest[v];
                heights[v] = Math.max(heights[v], heights[w] + 1);
            }
        }
        int next = 0;
        for (int v : order) {
            boolean isTallest = parents[v] != NONE && tallest[parents[v]] == v;
            places[v] = isTallest ? places[parents[v]] + 1 : next;
            next += isTallest ? 0 : heights[v];
        }
        return tallest;
    }

    private void consider(int first, int top, int last, Arms climbs, Arms descents) {
        if (first != NONE && last != NONE) {
            long score = climbs.sums[first]
                    - climbs.sums[top]
                    + goal.task.vertexGain(top)
                    + descents.sums[last]
                    - descents.sums[top];
            if (score > bestScore) {
                bestScore = score;
                bestTurn = new int[] {first, top, last};
            }
        }
    }

    private int[] path() {
        int[] path = new int[goal.most];
        int size = 0;
        for (int v = bestTurn[0]; v != bestTurn[1]; v = parents[v]) {
            path[size++] = v;
        }
        for (int v = bestTurn[2], place = path.length - 1; place >= size; v = parents[v]) {
            path[place--] = v;
        }
        return path;
    }
}
