package narrowsieve.internal.color.solver;

import java.util.SplittableRandom;
import narrowsieve.internal.color.Colorings;
import narrowsieve.internal.color.search.ColorBacktracking;
import narrowsieve.internal.color.search.EdgeOrder;
import narrowsieve.internal.color.search.NarrowOrder;
import narrowsieve.internal.graph.Multigraph;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.search.Locality;
import org.jspecify.annotations.Nullable;

/**
 * Backtracks with the fewest colours that may do, and spends a ninth of its steps on the hunt for a narrower order.
 *
 * <p>It wins on snarks.
 */
final class BacktrackingMethod implements Subsolver {
    private static final int SEARCH_STEPS_PER_ORDER_STEP = 8;

    private final Multigraph graph;
    private final SplittableRandom random;
    private @Nullable EdgeOrder order;
    private double orderCost = Double.POSITIVE_INFINITY;
    private @Nullable ColorBacktracking search;
    private int palette;

    /** The steps that the search may take before another order is tried. */
    private long credit;

    BacktrackingMethod(Multigraph graph, SplittableRandom random) {
        this.graph = graph;
        this.random = random;
    }

    @Override
    public void advance(Turn turn) {
        Budget budget = turn.budget();
        int weight = Locality.stepWeight(graph.edgeCount());
        while (budget.remaining() > 0) {
            if (order == null || credit <= 0) {
                tryAnotherOrder(budget);
                continue;
            }
            if (search == null || palette != -turn.most()) {
                palette = (int) -turn.most();
                search = ColorBacktracking.forOne(order, palette, turn.state().memoryBytes());
                budget.spend(40L * weight * graph.edgeCount());
            }
            while (!search.found() && !search.exhausted() && credit > 0 && budget.remaining() > 0) {
                long steps = weight * search.step();
                credit -= steps;
                budget.spend(steps);
            }
            turn.holds(search.tableBytes());
            if (search.found()) {
                turn.found(-Colorings.span(search.colors()), search.colors());
                return;
            }
            if (search.exhausted()) {
                turn.bounded(-palette - 1L, null);
                return;
            }
        }
    }

    /** Starts afresh only if the cost halves, which can happen only so often. */
    private void tryAnotherOrder(Budget budget) {
        long before = budget.spent();
        NarrowOrder tried = new NarrowOrder(graph, NarrowOrder.Rule.CROSSING_EDGES, random, budget);
        credit += SEARCH_STEPS_PER_ORDER_STEP * (budget.spent() - before);
        if (2 * tried.cost() < orderCost) {
            orderCost = tried.cost();
            order = new EdgeOrder(graph, tried.vertices());
            search = null;
        }
    }
}
