package narrowsieve.oracle;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Packings by exhaustion, over elements below 64. The time grows with the number of different unions. */
public final class PackOracle {
    private PackOracle() {}

    /** The most pairwise disjoint sets. Each empty set counts. */
    public static int maximum(int[][] sets) {
        return mostSetsByUnion(sets).values().stream().max(Integer::compare).orElseThrow();
    }

    public static boolean hasExactCover(int elementCount, int[][] sets, BitSet primary) {
        long wanted = mask(primary.get(0, elementCount).stream().toArray());
        return mostSetsByUnion(sets).keySet().stream().anyMatch(union -> (union & wanted) == wanted);
    }

    private static Map<Long, Integer> mostSetsByUnion(int[][] sets) {
        Map<Long, Integer> most = new HashMap<>(Map.of(0L, 0));
        for (int[] set : sets) {
            long mask = mask(set);
            new HashMap<>(most).forEach((union, count) -> {
                if ((union & mask) == 0) {
                    most.merge(union | mask, count + 1, Math::max);
                }
            });
        }
        return most;
    }

    private static long mask(int[] set) {
        long mask = 0;
        for (int element : set) {
            if (element >= Long.SIZE) {
                throw new IllegalArgumentException("too many elements for the oracle");
            }
            mask |= 1L << element;
        }
        return mask;
    }
}
