package narrowsieve.internal.color.search;

import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.run.Budget;

/** Edge colourings that need no search. Each runs to its end whatever the budget, which only polls the limits. */
public final class Constructions {
    private Constructions() {}

    /** Colours any graph with at most one colour more than its maximum degree. */
    public static int[] misraGries(Adjacency graph, Budget budget) {
        int palette = graph.maxDegree() + 1;
        PartialColoring coloring = new PartialColoring(graph, palette);
        Fans fans = new Fans(coloring);
        // The edges at vertices of the maximum degree go first, which often saves the last colour.
        for (int leastDegree : new int[] {palette - 1, 0}) {
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                int u = coloring.end(edge, 0);
                int v = coloring.end(edge, 1);
                int pivot = graph.degree(u) <= graph.degree(v) ? u : v;
                if (coloring.color(edge) == PartialColoring.NONE && graph.degree(u ^ v ^ pivot) >= leastDegree) {
                    require(coloring.insertDirectly(edge) || fans.insert(edge, pivot));
                }
                budget.spend(coloring.takeWork() + 2);
            }
        }
        return coloring.colors();
    }

    /** Colours a bipartite graph with its maximum degree of colours, as in the proof of König's theorem. */
    static int[] bipartite(Adjacency graph, Budget budget) {
        PartialColoring coloring = new PartialColoring(graph, graph.maxDegree());
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            require(coloring.insertDirectly(edge)
                    || coloring.insertBySwap(
                            edge, coloring.free(coloring.end(edge, 0), 0), coloring.free(coloring.end(edge, 1), 0)));
            budget.spend(coloring.takeWork());
        }
        return coloring.colors();
    }

    static void require(boolean inserted) {
        if (!inserted) {
            throw new IllegalStateException("an edge could not be coloured, although a theorem says it can");
        }
    }
}
