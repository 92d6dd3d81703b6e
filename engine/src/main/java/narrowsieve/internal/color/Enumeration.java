package narrowsieve.internal.color;

import java.util.Arrays;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Search;
import narrowsieve.internal.run.Verdict;
import org.jspecify.annotations.Nullable;

/** Tries every colouring in turn. */
final class Enumeration implements Search {
    private final int[] ends;
    private final int[] colors;
    private final boolean[][] taken;
    private int edge;

    Enumeration(Adjacency graph, int palette) {
        ends = graph.edgeEnds();
        colors = new int[graph.edgeCount()];
        Arrays.fill(colors, -1);
        taken = new boolean[graph.vertexCount()][palette];
    }

    @Override
    public @Nullable Verdict resume(Budget budget) {
        while (budget.spend(10)) {
            if (edge < 0) {
                return Verdict.no(Verdict.SEARCH, null);
            }
            if (edge == colors.length) {
                return Verdict.yes(0, colors, Verdict.SEARCH);
            }
            boolean[] first = taken[ends[2 * edge]];
            boolean[] second = taken[ends[2 * edge + 1]];
            int color = colors[edge];
            if (color >= 0) {
                first[color] = false;
                second[color] = false;
            }
            do {
                color++;
            } while (color < first.length && (first[color] || second[color]));
            if (color == first.length) {
                colors[edge--] = -1;
            } else {
                first[color] = true;
                second[color] = true;
                colors[edge++] = color;
            }
        }
        return null;
    }
}
