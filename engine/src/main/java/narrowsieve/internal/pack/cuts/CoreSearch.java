package narrowsieve.internal.pack.cuts;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import narrowsieve.internal.lp.Relaxation;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.method.NestedRun;
import narrowsieve.internal.method.Target;
import narrowsieve.internal.pack.weighted.WeightedSets;
import narrowsieve.internal.run.Budget;
import org.jspecify.annotations.Nullable;

/**
 * A heuristic for families with far more sets than elements: branch and cut on the sets of best reduced gain at the root.
 * Its nodes are cheap, and its solutions let the whole search drop most sets. An exhausted core makes way for a larger one.
 */
final class CoreSearch {
    private static final int SETS_PER_ELEMENT = 3;
    private static final int LEAST_SETS = 400;
    private static final int GROWTH = 3;

    /** The core's nodes are few, so it gets by with little memory beyond its program. */
    private static final long SPARE_BYTES = 1 << 22;

    private final WeightedSets family;
    private final SplittableRandom random;
    private int[] ranking = {};
    private int size;
    private @Nullable NestedRun program;

    CoreSearch(WeightedSets family, SplittableRandom random) {
        this.family = family;
        this.random = random;
        size = LEAST_SETS + SETS_PER_ELEMENT * family.elementCount();
    }

    /** Works for a while, unless the free sets are hardly more than a core. Returns a wanted solution, or null. */
    int @Nullable [] advance(Relaxation x, long wanted, Budget budget) {
        long[] keys = new long[ranking.length == 0 ? family.setCount() : 0];
        int free = 0;
        for (int set = 0; set < family.setCount(); set++) {
            if (!x.isFixed(set) || x.value(set) > 0.5) {
                if (keys.length > 0) {
                    keys[free] = FractionalSets.key(
                            x.value(set) > FractionalSets.TOLERANCE ? Double.MAX_VALUE : x.reducedGain(set), set);
                }
                free++;
            }
        }
        budget.spend(family.setCount());
        if (free < 2L * size) {
            return null;
        }
        if (ranking.length == 0) {
            ranking = FractionalSets.sorted(keys, free);
            budget.spend(30L * free);
        }
        if (program == null) {
            WeightedSets core = family.select(Arrays.copyOf(ranking, Math.min(size, ranking.length)));
            program = new NestedRun(PackingProgram.of(core, random.split(), null), Target.OPTIMUM);
            budget.spend(10 * core.total());
        }
        return search(program, wanted, budget);
    }

    private int @Nullable [] search(NestedRun core, long wanted, Budget budget) {
        core.want(wanted);
        core.advance(budget, 200_000 + 2 * family.total(), SPARE_BYTES);
        if (core.isOver()) {
            program = null;
            size *= GROWTH;
        }
        Finding.Solution best = core.best();
        return best == null || best.score() < wanted
                ? null
                : IntStream.of(Objects.requireNonNull(best.witness()))
                        .map(set -> ranking[set])
                        .toArray();
    }
}
