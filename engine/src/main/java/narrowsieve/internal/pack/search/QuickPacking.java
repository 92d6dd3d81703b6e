package narrowsieve.internal.pack.search;

import narrowsieve.internal.pack.Incidence;
import narrowsieve.internal.pack.SetComponent;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Run;

/** What a plan assumes that search will find before a sieve is asked. */
public final class QuickPacking {
    private static final long STEPS = 2_000_000;

    private QuickPacking() {}

    /** The size of the packing that the reductions and a few swaps give. */
    public static int size(Sets sets, Run run) {
        Budget polling = Budget.endless(run);
        PackReduction reduction = new PackReduction(sets, polling);
        int size = reduction.taken().cardinality();
        long end = polling.spent() + STEPS;
        for (SetComponent component : SetComponent.split(sets, reduction.remaining())) {
            Sets own = component.sets();

            int[] greedy = Greedy.fewestConflictsFirst(own, new Incidence(own));
            SwapSearch swaps = new SwapSearch(own, greedy, run.random("pack search"));
            long until = Math.min(end, polling.spent() + 1000 * own.total());
            while (polling.spent() < until) {
                polling.spend(swaps.step());
            }
            size += swaps.bestSize();
        }
        return size;
    }
}
