package narrowsieve.internal.pack.search;

import java.util.Arrays;
import java.util.BitSet;
import narrowsieve.internal.pack.Incidence;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.run.Budget;

/**
 * Takes sets that some maximum packing has, and drops sets that one can do without. Only shared elements, those in two
 * or more remaining sets, can cause a conflict. A set with at most one is taken. A set that has all the shared elements
 * of another is dropped, since the other could replace it. Both rules count sets, and are unsound under gains.
 *
 * <p>Checkpoints of version 1 hold sums for the components of what these two rules leave, so a stronger rule must be
 * kept from those runs.
 */
public final class PackReduction {
    private final Sets sets;
    private final Incidence incidence;
    private final boolean[] gone;
    private final int[] degrees;
    private final int[] sharedCounts;
    private final int largestSize;
    private final BitSet taken = new BitSet();

    /** For each element, the set that was last compared with the others and has it. */
    private final int[] markedBy;

    private final int[] stack;
    private final boolean[] stacked;
    private int stackSize;

    /** The steps left for comparing sets. Stopping early is sound, and keeps the time linear. */
    private long allowance;

    public PackReduction(Sets sets, Budget budget) {
        this.sets = sets;
        incidence = new Incidence(sets);
        gone = new boolean[sets.size()];
        degrees = new int[sets.elementCount()];
        Arrays.setAll(degrees, incidence::degree);
        sharedCounts = new int[sets.size()];
        largestSize = sets.largestSize();
        markedBy = new int[degrees.length];
        Arrays.fill(markedBy, -1);
        stack = new int[sets.size()];
        stacked = new boolean[sets.size()];
        allowance = 2_000_000 + 10L * incidence.total();
        for (int set = sets.size() - 1; set >= 0; set--) {
            for (int element : sets.get(set)) {
                sharedCounts[set] += degrees[element] > 1 ? 1 : 0;
            }
            push(set);
        }
        while (stackSize > 0) {
            int set = stack[--stackSize];
            stacked[set] = false;
            long before = allowance;
            if (!gone[set] && sharedCounts[set] <= 1) {
                take(set);
            } else if (!gone[set] && sharedCounts[set] < largestSize && allowance > 0) {
                dropSupersets(set);
            }
            budget.spend(before - allowance + 20);
        }
    }

    /** The sets that were taken, among them all the empty ones. */
    public BitSet taken() {
        return taken;
    }

    public BitSet remaining() {
        BitSet remaining = new BitSet();
        for (int set = 0; set < gone.length; set++) {
            if (!gone[set]) {
                remaining.set(set);
            }
        }
        return remaining;
    }

    private void take(int set) {
        taken.set(set);
        remove(set);
        for (int element : sets.get(set)) {
            for (int i = incidence.start(element); degrees[element] > 0; i++) {
                if (!gone[incidence.set(i)]) {
                    remove(incidence.set(i));
                }
            }
        }
    }

    private void dropSupersets(int set) {
        int rarest = -1;
        for (int element : sets.get(set)) {
            markedBy[element] = set;
            if (degrees[element] > 1 && (rarest < 0 || incidence.degree(element) < incidence.degree(rarest))) {
                rarest = element;
            }
        }
        allowance -= sets.get(set).length + incidence.degree(rarest);
        for (int i = incidence.start(rarest); i < incidence.end(rarest); i++) {
            int other = incidence.set(i);
            if (other != set && !gone[other] && sharedCounts[other] >= sharedCounts[set]) {
                int common = 0;
                for (int element : sets.get(other)) {
                    common += markedBy[element] == set ? 1 : 0;
                }
                allowance -= sets.get(other).length;
                if (common == sharedCounts[set]) {
                    remove(other);
                }
            }
        }
    }

    private void remove(int set) {
        gone[set] = true;
        for (int element : sets.get(set)) {
            if (--degrees[element] == 1) {
                int i = incidence.start(element);
                while (gone[incidence.set(i)]) {
                    i++;
                }
                sharedCounts[incidence.set(i)]--;
                push(incidence.set(i));
            }
        }
    }

    private void push(int set) {
        if (!stacked[set]) {
            stacked[set] = true;
            stack[stackSize++] = set;
        }
    }
}
