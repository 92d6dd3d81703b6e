package narrowsieve.internal.color.count;

import java.math.BigInteger;
import java.util.SplittableRandom;
import narrowsieve.internal.color.Colorings;
import narrowsieve.internal.color.kempe.KempeWalk;
import narrowsieve.internal.color.search.ColorBacktracking;
import narrowsieve.internal.coordinator.Estimate;
import narrowsieve.internal.coordinator.PartState;
import narrowsieve.internal.coordinator.Subsolver;
import narrowsieve.internal.coordinator.Turn;
import narrowsieve.internal.graph.Multigraph;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.MethodNames;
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

    /** As a counter, it is for graphs too wide for the dynamic program, and for a number to show at a limit. */
    private static final Estimate AS_COUNTER = Estimate.share(0.1, 1_000_000);

    private final Multigraph graph;
    private final int palette;
    private final boolean lists;
    private @Nullable KempeWalk walk;
    private long walked;
    private @Nullable ColorBacktracking search;
    private long count;

    private ColorEnumeration(Multigraph graph, int palette, boolean lists) {
        this.graph = graph;
        this.palette = palette;
        this.lists = lists;
    }

    /** The palette is from the maximum degree up to the number of edges. */
    public static Subsolver lister(Multigraph graph, int palette) {
        return new ColorEnumeration(graph, palette, true);
    }

    public static Subsolver counter(Multigraph graph, int palette) {
        return new ColorEnumeration(graph, palette, false);
    }

    @Override
    public String name() {
        return MethodNames.SEARCH;
    }

    @Override
    public Estimate estimate(PartState state) {
        return lists ? Estimate.EVEN : AS_COUNTER;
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
