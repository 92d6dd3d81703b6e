package narrowsieve.internal.color.search;

import java.util.Arrays;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.EdgeNumbers;
import narrowsieve.internal.run.Budget;

/**
 * Removes edges that can be put back into any colouring of the rest, by Vizing's adjacency lemma. Call a vertex full if
 * it has as many edges as there are colours. An edge uv can go if the degree of v, plus the full neighbours of u other
 * than v, is at most the number of colours.
 */
final class Peeling {
    /** Stopping early is sound, and keeps the time linear. */
    private static final int MOST_PASSES = 32;

    private final Adjacency graph;
    private final int palette;
    private final int[] degrees;
    private final int[] fullNeighbors;
    private final boolean[] removed;
    private final int[] order;
    private final int[] pivots;
    private int removedCount;

    private final int[] queue;
    private final boolean[] queued;
    private int queueStart;
    private int queueSize;

    /** The palette is the graph's maximum degree. */
    Peeling(Adjacency graph, int palette, EdgeNumbers numbers, Budget budget) {
        int n = graph.vertexCount();
        this.graph = graph;
        this.palette = palette;
        degrees = new int[n];
        fullNeighbors = new int[n];
        removed = new boolean[graph.edgeCount()];
        order = new int[removed.length];
        pivots = new int[removed.length];
        queue = new int[n];
        queued = new boolean[n];
        for (int v = 0; v < n; v++) {
            degrees[v] = graph.degree(v);
            for (int arc = graph.start(v); degrees[v] == palette && arc < graph.end(v); arc++) {
                fullNeighbors[graph.head(arc)]++;
            }
            enqueue(v);
        }
        long allowance = (long) MOST_PASSES * (graph.arcCount() + n);
        while (queueSize > 0 && allowance > 0) {
            int v = queue[queueStart];
            queueStart = (queueStart + 1) % n;
            queueSize--;
            queued[v] = false;
            peelAround(v, numbers);
            allowance -= graph.degree(v) + 1;
            budget.spend(4L * graph.degree(v) + 1);
        }
    }

    /** The edges that stay, on the same vertices. */
    Adjacency core() {
        int[] ends = graph.edgeEnds();
        int size = 0;
        for (int i = 0; i < ends.length; i++) {
            if (!removed[i / 2]) {
                ends[size++] = ends[i];
            }
        }
        return Adjacency.of(graph.vertexCount(), Arrays.copyOf(ends, size), false);
    }

    /** Extends a colouring of the core to the whole graph. */
    void restore(PartialColoring coloring, Budget budget) {
        Fans fans = new Fans(coloring);
        for (int i = removedCount - 1; i >= 0; i--) {
            Constructions.require(coloring.insertDirectly(order[i]) || fans.insert(order[i], pivots[i]));
            budget.spend(coloring.takeWork());
        }
    }

    private void peelAround(int v, EdgeNumbers numbers) {
        for (int arc = graph.start(v); arc < graph.end(v); arc++) {
            int edge = numbers.ofArc(arc);
            int w = graph.head(arc);
            if (!removed[edge] && (canGo(v, w) || canGo(w, v))) {
                order[removedCount] = edge;
                pivots[removedCount++] = canGo(v, w) ? v : w;
                lowerDegree(v, numbers);
                lowerDegree(w, numbers);
                removed[edge] = true;
            }
        }
    }

    private boolean canGo(int pivot, int other) {
        return degrees[other] + fullNeighbors[pivot] - (degrees[other] == palette ? 1 : 0) <= palette;
    }

    private void lowerDegree(int v, EdgeNumbers numbers) {
        if (degrees[v]-- == palette) {
            for (int arc = graph.start(v); arc < graph.end(v); arc++) {
                if (!removed[numbers.ofArc(arc)]) {
                    fullNeighbors[graph.head(arc)]--;
                    enqueue(graph.head(arc));
                }
            }
        }
        enqueue(v);
    }

    private void enqueue(int v) {
        if (!queued[v]) {
            queued[v] = true;
            queue[(queueStart + queueSize++) % queue.length] = v;
        }
    }
}
