package narrowsieve.internal.path.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.BreadthFirst;
import narrowsieve.internal.graph.Dijkstra;
import narrowsieve.internal.method.Scores;

/**
 * Finds the vertices that a wanted cycle through a root may use. Each is at most half the cycle away from the root, one
 * way or the other. That holds for the number of arcs, and also for the loss where no step gains anything.
 */
final class CycleBalls {
    /** The measure whose balls were dearer is tried again after so many roots. */
    private static final int RETRIAL = 64;

    private final Goal goal;
    private final boolean[] deleted;

    /** From the root, and in a directed graph also towards it. */
    private final List<BreadthFirst> byArcs = new ArrayList<>();

    private final List<Dijkstra> byLoss = new ArrayList<>();
    private long arcSteps;
    private long lossSteps;
    private long roots;
    private long steps;

    CycleBalls(Goal goal, Adjacency reversed, boolean[] deleted) {
        this.goal = goal;
        this.deleted = deleted;
        Adjacency graph = goal.graph;
        byArcs.add(new BreadthFirst(graph));
        if (graph.directed()) {
            byArcs.add(new BreadthFirst(reversed));
        }
        if (goal.task.gainsNothing()) {
            byLoss.add(new Dijkstra(graph, (v, arc) -> goal.task.length(v, arc)));
            if (graph.directed()) {
                byLoss.add(new Dijkstra(reversed, (w, arc) -> {
                    int v = reversed.head(arc);
                    return goal.task.length(v, graph.arc(v, w));
                }));
            }
        }
    }

    /** The cost of the last call. */
    long steps() {
        return steps;
    }

    /** The root comes first. */
    int[] around(int root) {
        boolean lossIsCheaper = lossSteps <= arcSteps;
        boolean useLoss = !byLoss.isEmpty()
                && goal.wanted() > Scores.ANY
                && (!goal.exact || lossIsCheaper == (++roots % RETRIAL != 0));
        steps = 0;
        int[] ball = useLoss ? withinLoss(root) : withinArcs(root);
        long cost = steps + 40L * ball.length;
        lossSteps = useLoss ? (lossSteps + cost) / 2 : lossSteps;
        arcSteps = useLoss ? arcSteps : (arcSteps + cost) / 2;
        return ball;
    }

    private int[] withinLoss(int root) {
        IntStream.Builder ball = IntStream.builder();
        for (int side = 0; side < byLoss.size(); side++) {
            Dijkstra search = byLoss.get(side);
            // Lengths are twice the losses.
            steps += search.run(root, v -> !deleted[v], 1 - goal.wanted());
            for (int i = 0; i < search.settledCount(); i++) {
                if (side == 0 || byLoss.get(0).distance(search.settled(i)) == Dijkstra.FAR) {
                    ball.add(search.settled(i));
                }
            }
        }
        return ball.build().toArray();
    }

    private int[] withinArcs(int root) {
        for (int side = 0; side < byArcs.size(); side++) {
            BreadthFirst search = byArcs.get(side);
            int radius = goal.exact ? (goal.most - side) / 2 : Integer.MAX_VALUE;
            search.clear();
            steps += 2 * search.from(root).run(v -> !deleted[v], v -> search.distance(v) < radius);
        }
        BreadthFirst ahead = byArcs.get(0);
        if (byArcs.size() == 1) {
            return ahead.order();
        }
        BreadthFirst behind = byArcs.get(1);
        IntStream onlyBehind = Arrays.stream(behind.order()).filter(v -> !ahead.hasReached(v));
        return goal.exact
                ? IntStream.concat(Arrays.stream(ahead.order()), onlyBehind).toArray()
                : Arrays.stream(ahead.order()).filter(behind::hasReached).toArray();
    }
}
