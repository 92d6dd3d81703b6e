package narrowsieve.internal.path.search;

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
 * @param bound bounds the solutions that were demanded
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
    static ReducedTask of(PathTask paths, WantedSizes demand, Budget budget) {
        int[] numbers = new int[paths.graph().vertexCount()];
        Arrays.setAll(numbers, v -> v);
        return new Reductions(paths, new CycleBlocks.Block(paths.graph(), numbers, paths.from()), demand, budget).run();
    }

    /** Reduces any task. Each solution lies in exactly one of the parts. The most promising comes first. */
    public static List<ReducedTask> parts(PathTask task, WantedSizes demand, Budget budget) {
        if (!task.cycle()) {
            return List.of(of(task, demand, budget));
        }
        List<ReducedTask> parts = new ArrayList<>();
        for (CycleBlocks.Block block : CycleBlocks.of(task, demand.k(), budget)) {
            parts.add(new Reductions(task, block, demand, budget).run());
        }
        if (parts.size() > 1) {
            parts.sort(Comparator.comparingInt(part -> -part.bound.vertices()));
        }
        return parts;
    }

    int ceiling(int v) {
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

    /** A solution of the whole task in this one's numbers, or null if it has not survived. */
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
