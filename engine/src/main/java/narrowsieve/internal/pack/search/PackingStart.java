package narrowsieve.internal.pack.search;

import java.util.Arrays;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.pack.Incidence;
import narrowsieve.internal.pack.Sets;

/** A greedy packing and a quick bound, for the most disjoint sets of one component. No set is empty. */
public final class PackingStart {
    private final Sets sets;
    private final int[] greedy;
    private final Finding.Bound bound;

    /** Takes linear time. */
    public PackingStart(Sets whole) {
        Incidence incidence = new Incidence(whole);
        sets = withoutPrivateElements(whole, incidence);
        greedy = Greedy.fewestConflictsFirst(whole, incidence);
        int counted = PackBounds.counting(whole, incidence);
        int hitting = greedy.length < counted
                ? PackBounds.hittingSet(whole, incidence).cardinality()
                : counted;
        bound = hitting < counted
                ? new Finding.Bound(hitting, "a set of elements that meets every set")
                : new Finding.Bound(counted, "the number of elements");
    }

    /** An element of only one set causes no conflict. Each set keeps at least one element. */
    private static Sets withoutPrivateElements(Sets sets, Incidence incidence) {
        int[][] rows = new int[sets.size()][];
        for (int set = 0; set < rows.length; set++) {
            int[] row = sets.get(set);
            int[] shared = new int[row.length];
            int count = 0;
            for (int element : row) {
                shared[count] = element;
                count += incidence.degree(element) > 1 ? 1 : 0;
            }
            rows[set] = count == row.length || count == 0 ? row : Arrays.copyOf(shared, count);
        }
        return new Sets(sets.elementCount(), rows);
    }

    /** The same sets with the same conflicts, on fewer elements. */
    public Sets sets() {
        return sets;
    }

    public int[] greedy() {
        return greedy;
    }

    public Finding.Solution start() {
        return new Finding.Solution(greedy.length, greedy);
    }

    public Finding.Bound bound() {
        return bound;
    }
}
