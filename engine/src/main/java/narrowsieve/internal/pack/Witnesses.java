package narrowsieve.internal.pack;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The check that packings and exact covers share. */
final class Witnesses {
    private Witnesses() {}

    /** The union of the chosen sets, or null unless they are different sets and pairwise disjoint. */
    static @Nullable BitSet disjointUnion(Sets sets, int[] chosen) {
        BitSet seen = new BitSet();
        BitSet union = new BitSet();
        for (int index : chosen) {
            if (index < 0 || index >= sets.size() || seen.get(index)) {
                return null;
            }
            seen.set(index);
            for (int element : sets.get(index)) {
                if (union.get(element)) {
                    return null;
                }
                union.set(element);
            }
        }
        return union;
    }
}
