package narrowsieve.internal.pack;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiPredicate;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Search;
import narrowsieve.internal.run.Verdict;
import org.jspecify.annotations.Nullable;

/** Tries every packing in turn, until its size and union meet a goal. */
final class Enumeration implements Search {
    private final Sets sets;
    private final BiPredicate<Integer, BitSet> goal;
    private final BitSet used = new BitSet();
    private final int[] chosen;
    private int size;
    private int next;

    Enumeration(Sets sets, BiPredicate<Integer, BitSet> goal) {
        this.sets = sets;
        this.goal = goal;
        chosen = new int[sets.size()];
    }

    @Override
    public @Nullable Verdict resume(Budget budget) {
        while (budget.spend(10)) {
            if (goal.test(size, used)) {
                return Verdict.yes(size, Arrays.copyOf(chosen, size), Verdict.SEARCH);
            }
            if (next == sets.size()) {
                if (size == 0) {
                    return Verdict.no(Verdict.SEARCH, null);
                }
                next = chosen[--size];
                Arrays.stream(sets.get(next)).forEach(used::clear);
            } else if (Arrays.stream(sets.get(next)).noneMatch(used::get)) {
                chosen[size++] = next;
                Arrays.stream(sets.get(next)).forEach(used::set);
            }
            next++;
        }
        return null;
    }
}
