package narrowsieve.internal.color.search;

import java.util.SplittableRandom;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Verdict;
import narrowsieve.internal.search.Conjunction;
import narrowsieve.internal.search.Locality;
import org.jspecify.annotations.Nullable;

/** Shares one block's turns between the Kempe walk, the hunt for a narrow order, and backtracking along the best. */
final class BlockSearch implements Conjunction.Turns {
    private static final int TURN = 2000;

    private final Adjacency graph;
    private final int palette;
    private final int weight;
    private final SplittableRandom random;
    private final long tableBytes;
    private final KempeWalk walk;
    private @Nullable ColorBacktracking backtracking;
    private double orderCost = Double.POSITIVE_INFINITY;
    private long walkSteps;
    private long orderSteps;
    private long backtrackingSteps;

    BlockSearch(Adjacency graph, int palette, SplittableRandom random, long tableBytes) {
        this.graph = graph;
        this.palette = palette;
        weight = Locality.stepWeight(graph.edgeCount());
        this.random = random;
        this.tableBytes = tableBytes;
        walk = new KempeWalk(graph, palette, random);
    }

    @Override
    public @Nullable Verdict take(Budget budget) {
        long before = budget.spent();
        long until = before + TURN;
        // The walk settles nearly every yes within its head start.
        if (walkSteps < 200L * weight * graph.edgeCount() + (orderSteps + backtrackingSteps) / 2) {
            while (!walk.finished() && budget.spent() < until) {
                budget.spend(weight * walk.step());
            }
            walkSteps += budget.spent() - before;
            return walk.finished() ? Verdict.yes(palette, walk.colors(), Verdict.SEARCH) : null;
        }
        if (backtracking == null || 8 * orderSteps < backtrackingSteps) {
            return tryAnotherOrder(budget);
        }
        while (!backtracking.found() && !backtracking.exhausted() && budget.spent() < until) {
            budget.spend(weight * backtracking.step());
        }
        backtrackingSteps += budget.spent() - before;
        if (backtracking.found()) {
            return Verdict.yes(palette, backtracking.colors(), Verdict.SEARCH);
        }
        return backtracking.exhausted() ? Verdict.no(Verdict.SEARCH, null) : null;
    }

    /** Starts afresh only if the cost halves, which can happen only so often. */
    private @Nullable Verdict tryAnotherOrder(Budget budget) {
        NarrowOrder order = new NarrowOrder(graph, random);
        long steps = 40L * weight * graph.edgeCount();
        orderSteps += steps;
        budget.spend(steps);
        String overfull = Overfull.along(graph, palette, order.vertices());
        if (overfull != null) {
            return Verdict.no(Verdict.REDUCTION, overfull);
        }
        if (2 * order.cost() < orderCost) {
            orderCost = order.cost();
            backtracking = new ColorBacktracking(graph, palette, order.vertices(), tableBytes);
            budget.spend(steps);
        }
        return null;
    }
}
