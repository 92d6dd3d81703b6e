package narrowsieve.internal.path.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.run.Budget;
import org.jspecify.annotations.Nullable;

/**
 * What the {@link Reductions} leave of a task.
 *
 * @param originals each vertex's number in the whole task. Apart from the first, they ascend.
 * @param ceilings for each vertex, the most vertices on a path that starts there
 * @param bound bounds the solutions that are wanted
 * @param remainder what every solution's size leaves when it is divided by the period
 * @param refutation why there is no solution, or null if there may be one
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record ReducedTask(
        PathTask task,
        int[] originals,
        int[] ceilings,
        SizeBound bound,
        int period,
        int remainder,
        @Nullable String refutation) {

    /** Reduces a task for paths. */
    public static ReducedTask of(PathTask paths, WantedSizes wanted, Budget budget) {
        return parts(paths, wanted, Rule.USUAL, budget).get(0);
    }

    /** Reduces any task. Each solution lies in exactly one of the parts. The most promising comes first. */
    public static List<ReducedTask> parts(PathTask task, WantedSizes wanted, List<Rule> rules, Budget budget) {
        List<ReducedTask> parts = new ArrayList<>();
        for (CycleBlocks.Block block :
                task.cycle() ? CycleBlocks.of(task, wanted.least(), budget) : List.of(CycleBlocks.whole(task))) {
            parts.add(new Reductions(task, block, wanted, budget).run(rules));
        }
        if (parts.size() > 1) {
            parts.sort(Comparator.comparingInt(part -> -part.bound.vertices()));
        }
        return parts;
    }

    /** The parts that an earlier run was left with, given their {@link #originals}. They are bounded afresh. */
    public static List<ReducedTask> restored(PathTask task, List<int[]> originals, WantedSizes wanted, Budget budget) {
        List<ReducedTask> parts = new ArrayList<>();
        for (CycleBlocks.Block block : CycleBlocks.on(task, originals)) {
            parts.add(new Reductions(task, block, wanted, budget).bound());
        }
        return parts;
    }

    /** The same for a task with another size or other gains. */
    public ReducedTask with(PathTask other) {
        return new ReducedTask(other, originals, ceilings, bound, period, remainder, refutation);
    }

    /** The same for a part that need only answer for the sizes up to this. */
    public ReducedTask upTo(int vertices) {
        return new ReducedTask(
                task,
                originals,
                ceilings,
                bound.tightened(vertices, Reductions.EARLIER_RUN),
                period,
                remainder,
                refutation);
    }

    public int ceiling(int v) {
        return ceilings[v];
    }

    /** False if parity, or a directed graph's period, rules the size out. */
    public boolean allowsSize(int size) {
        return size % period == remainder;
    }

    public int[] inOriginalNumbers(int[] route) {
        int[] lifted = new int[route.length];
        Arrays.setAll(lifted, i -> originals[route[i]]);
        return lifted;
    }

    /** Some vertices of the whole task in this one's numbers, or null if one has not survived. */
    public int @Nullable [] inOwnNumbers(int[] route) {
        if (route.length > originals.length) {
            return null;
        }
        int[] own = new int[route.length];
        for (int i = 0; i < own.length; i++) {
            own[i] = route[i] == originals[0] ? 0 : Arrays.binarySearch(originals, 1, originals.length, route[i]);
            if (own[i] < 0) {
                return null;
            }
        }
        return own;
    }
}
