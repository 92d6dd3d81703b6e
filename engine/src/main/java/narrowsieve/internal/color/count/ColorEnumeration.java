package narrowsieve.internal.color.count;

import java.math.BigInteger;
import java.util.SplittableRandom;
import narrowsieve.internal.color.Colorings;
import narrowsieve.internal.color.kempe.KempeWalk;
import narrowsieve.internal.color.search.ColorBacktracking;
import narrowsieve.internal.graph.Multigraph;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.run.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Goes through the partitions of the edges into at most K matchings, to list them or to count them one by one.
 *
 * <p>Backtracking alone may never reach a first colouring of a wide graph, so it starts from one that a Kempe walk finds.
 * The walk has a fixed seed and allowance, so the order of the list depends on nothing but the question.
 */
public final class ColorEnumeration implements Subsolver {
    private static final long WALK_STEPS = 5_000_000;
    private static final long WALK_STEPS_PER_EDGE = 5000;
    private static final long MOST_ORDER_STEPS = 5_000_000;

    private final Multigraph graph;
    private final int palette;
    private final boolean lists;
    private @Nullable KempeWalk walk;
    private long walked;
    private @Nullable ColorBacktracking search;
    private long count;

    /** The palette is from the maximum degree up to the number of edges. */
    public ColorEnumeration(Multigraph graph, int palette, boolean lists) {
        this.graph = graph;
        this.palette = palette;
        this.lists = lists;
    }

    @Override
    public void advance(Turn turn) {
        Budget budget = turn.budget();
        if (search == null) {
            search = prepare(turn);
        }
        if (search == null) {
            return;
        }
        while (!search.exhausted() && budget.remaining() > 0) {
            if (search.found()) {
                count++;
                if (lists) {
                    turn.listed(Colorings.renumbered(search.colors()));
                }
            }
            budget.spend(search.step());
        }
        turn.holds(search.tableBytes());
        if (!lists) {
            turn.counted(BigInteger.valueOf(count));
        }
        if (search.exhausted()) {
            turn.exhausted();
        }
    }

    /** Returns null while the walk goes on. */
    private @Nullable ColorBacktracking prepare(Turn turn) {
        Budget budget = turn.budget();
        if (walk == null) {
            walk = new KempeWalk(graph, palette, new SplittableRandom(0));
        }
        while (!walk.finished() && walked < WALK_STEPS + WALK_STEPS_PER_EDGE * graph.edgeCount()) {
            long steps = walk.step();
            walked += steps;
            if (!budget.spend(steps)) {
                return null;
            }
        }
        int[] guide = walk.finished() ? walk.colors() : null;
        walk = null;
        OrderChoice choice = new OrderChoice(graph, palette, MOST_ORDER_STEPS, budget);
        while (!choice.finished()) {
            choice.tryAnother(budget);
        }
        return ColorBacktracking.forAll(
                choice.best(), palette, guide, turn.state().memoryBytes());
    }
}
