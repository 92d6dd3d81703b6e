package narrowsieve.internal.pack.cuts;

import static narrowsieve.internal.pack.weighted.WeightedSets.ANY;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import narrowsieve.internal.lp.Formulation;
import narrowsieve.internal.lp.Relaxation;
import narrowsieve.internal.lp.Row;
import narrowsieve.internal.pack.Incidence;
import narrowsieve.internal.pack.weighted.WeightedSets;
import narrowsieve.internal.run.Budget;
import org.jspecify.annotations.Nullable;

/** The cuts, the rounding and the branching that suit packings and covers. */
final class PackingFormulation implements Formulation {
    private final WeightedSets family;
    private final Incidence incidence;
    private final Cliques cliques;
    private final OddCycles cycles;
    private final @Nullable CoreSearch core;
    private final UnaryOperator<int[]> lift;
    private final int primaryCount;

    PackingFormulation(WeightedSets family, Incidence incidence, @Nullable CoreSearch core, UnaryOperator<int[]> lift) {
        this.lift = lift;
        this.core = core;
        this.family = family;
        this.incidence = incidence;
        cliques = new Cliques(family, incidence);
        cycles = new OddCycles(family, incidence);
        primaryCount = family.primaryCount();
    }

    @Override
    public Formulation forHelper(SplittableRandom random) {
        return new PackingFormulation(family, incidence, null, lift);
    }

    @Override
    public void separate(Relaxation x, Consumer<Row> cuts, Budget budget) {
        // In a cover, branching moves the bound for less than cuts do, and with many sets the cuts are long.
        if (primaryCount > 0 && (x.depth() > 0 || family.setCount() > 8 * family.elementCount())) {
            return;
        }
        FractionalSets support = new FractionalSets(family, x);
        budget.spend((long) family.setCount() + family.elementCount() + 20L * support.size());
        long allowance =
                (x.depth() == 0 ? 200_000 : 20_000) + 100L * support.incidence().total();
        cliques.separate(support, x, cuts, allowance, budget);
        cycles.separate(support, cuts, allowance, budget);
    }

    @Override
    public int @Nullable [] round(Relaxation x, long wanted, Budget budget) {
        int[] greedy = greedy(x, budget);
        return core == null || (greedy != null && family.score(greedy) >= wanted)
                ? greedy
                : core.advance(x, wanted, budget);
    }

    /** Takes the sets that fit, first by their values and then by their reduced gains. */
    private int @Nullable [] greedy(Relaxation x, Budget budget) {
        boolean[] covered = new boolean[family.elementCount()];
        int[] chosen = new int[family.size() == ANY ? covered.length : family.size()];
        int count = takeFitting(FractionalSets.descending(family.setCount(), x, 2), covered, chosen, 0);
        long[] keys = new long[family.setCount()];
        int fitting = 0;
        for (int set = 0; set < keys.length; set++) {
            if ((x.depth() > 0 || !x.isFixed(set)) && fits(set, covered)) {
                keys[fitting++] = FractionalSets.key(x.reducedGain(set), set);
            }
        }
        count = takeFitting(FractionalSets.sorted(keys, fitting), covered, chosen, count);
        int met = 0;
        for (int element = 0; element < covered.length; element++) {
            met += covered[element] && family.isPrimary(element) ? 1 : 0;
        }
        budget.spend(6L * keys.length + 10L * covered.length + 30L * fitting);
        return met == primaryCount && count >= family.size() ? Arrays.copyOf(chosen, count) : null;
    }

    @Override
    public int[] additions(int[] chosen, Budget budget) {
        boolean[] covered = new boolean[family.elementCount()];
        IntStream.of(chosen)
                .flatMap(set -> IntStream.of(family.elements(set)))
                .forEach(element -> covered[element] = true);
        budget.spend(2L * family.setCount());
        return IntStream.range(0, family.size() == ANY ? family.setCount() : 0)
                .filter(set -> fits(set, covered))
                .toArray();
    }

    @Override
    public int[] witness(int[] chosen) {
        return lift.apply(chosen);
    }

    private int takeFitting(int[] sets, boolean[] covered, int[] chosen, int before) {
        boolean plain = family.isPlainPacking();
        int count = before;
        for (int i = 0; i < sets.length && count < chosen.length; i++) {
            if (fits(sets[i], covered) && (!plain || family.gain(sets[i]) > 0)) {
                chosen[count++] = sets[i];
                for (int element : family.elements(sets[i])) {
                    covered[element] = true;
                }
            }
        }
        return count;
    }

    private boolean fits(int set, boolean[] covered) {
        for (int element : family.elements(set)) {
            if (covered[element]) {
                return false;
            }
        }
        return true;
    }
}
