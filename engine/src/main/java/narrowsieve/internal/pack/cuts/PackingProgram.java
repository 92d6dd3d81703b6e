package narrowsieve.internal.pack.cuts;

import static narrowsieve.internal.pack.weighted.WeightedSets.ANY;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import narrowsieve.internal.lp.BranchAndCut;
import narrowsieve.internal.lp.Row;
import narrowsieve.internal.pack.Incidence;
import narrowsieve.internal.pack.weighted.WeightedSets;
import narrowsieve.internal.run.Purpose;
import org.jspecify.annotations.Nullable;

/**
 * Branch and cut with a column for each set, a row for each element, and one for a fixed size.
 *
 * <p>It wins on crews, kidney exchanges and sparse conflicts.
 */
public final class PackingProgram {
    private PackingProgram() {}

    public static long bytes(WeightedSets family) {
        return BranchAndCut.bytes(family.setCount(), family.elementCount() + 1L, family.total() + family.setCount());
    }

    public static BranchAndCut of(WeightedSets family, SplittableRandom random) {
        return of(family, random, new CoreSearch(family, random));
    }

    static BranchAndCut of(WeightedSets family, SplittableRandom random, @Nullable CoreSearch core) {
        return of(family, Purpose.BEST, random, core, UnaryOperator.identity());
    }

    /** Lists the solutions, each as {@code lift} writes it. */
    public static BranchAndCut lister(WeightedSets family, UnaryOperator<int[]> lift, SplittableRandom random) {
        return of(family, Purpose.LIST, random, null, lift);
    }

    private static BranchAndCut of(
            WeightedSets family,
            Purpose purpose,
            SplittableRandom random,
            @Nullable CoreSearch core,
            UnaryOperator<int[]> lift) {
        Incidence incidence = family.incidence();
        List<Row> rows = new ArrayList<>();
        for (int element = 0; element < family.elementCount(); element++) {
            if (family.isPrimary(element)) {
                rows.add(Row.exactly(incidence.sets(element), null, 1));
            } else if (incidence.degree(element) > 1) {
                rows.add(Row.atMost(incidence.sets(element), null, 1));
            }
        }
        long[] gains = new long[family.setCount()];
        int[] all = new int[gains.length];
        for (int set = 0; set < gains.length; set++) {
            gains[set] = family.gain(set);
            all[set] = set;
        }
        if (family.size() != ANY) {
            rows.add(Row.exactly(all, null, family.size()));
        }
        return new BranchAndCut(gains, rows, new PackingFormulation(family, incidence, core, lift), purpose, random);
    }
}
