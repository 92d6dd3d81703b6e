package narrowsieve.internal.color.search;

import static narrowsieve.internal.color.search.PartialColoring.NONE;

import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.run.Budget;

/** Colours any graph's edges with at most one colour more than its maximum degree. */
public final class MisraGries {
    private MisraGries() {}

    /** Runs to the end whatever the budget, which only polls the limits. */
    public static int[] color(Adjacency graph, Budget budget) {
        PartialColoring coloring = new PartialColoring(graph, graph.maxDegree() + 1);
        Fans fans = new Fans(coloring);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int color = coloring.commonFree(edge);
            if (color != NONE) {
                coloring.paint(edge, color);
            } else {
                int u = coloring.end(edge, 0);
                int v = coloring.end(edge, 1);
                fans.insert(edge, graph.degree(u) <= graph.degree(v) ? u : v);
            }
            budget.spend(coloring.takeWork());
        }
        return coloring.colors();
    }
}
