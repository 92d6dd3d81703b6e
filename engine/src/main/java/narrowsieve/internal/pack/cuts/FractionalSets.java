package narrowsieve.internal.pack.cuts;

import java.util.Arrays;
import narrowsieve.internal.lp.Relaxation;
import narrowsieve.internal.pack.Incidence;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.pack.weighted.WeightedSets;

/** The sets whose value in a relaxation is fractional, numbered from the greatest value down. */
final class FractionalSets {
    static final double TOLERANCE = 1e-4;

    private final int[] originals;
    private final double[] values;
    private final Sets sets;
    private final Incidence incidence;

    FractionalSets(WeightedSets family, Relaxation x) {
        originals = descending(family.setCount(), x, 1 - TOLERANCE);
        values = new double[originals.length];
        int[][] rows = new int[originals.length][];
        for (int i = 0; i < rows.length; i++) {
            values[i] = x.value(originals[i]);
            rows[i] = family.elements(originals[i]);
        }
        sets = new Sets(family.elementCount(), rows);
        incidence = new Incidence(sets);
    }

    /** The sets with a positive value below a limit, from the greatest value down. */
    static int[] descending(int setCount, Relaxation x, double limit) {
        long[] keys = new long[16];
        int count = 0;
        for (int set = 0; set < setCount; set++) {
            double value = x.value(set);
            if (value > TOLERANCE && value < limit) {
                keys = count < keys.length ? keys : Arrays.copyOf(keys, 2 * count);
                keys[count++] = key(value, set);
            }
        }
        return sorted(keys, count);
    }

    /** Keys sort from the greatest merit down. */
    static long key(double merit, int set) {
        int bits = Float.floatToRawIntBits((float) -merit);
        return ((long) (bits ^ ((bits >> 31) >>> 1)) << Integer.SIZE) | set;
    }

    static int[] sorted(long[] keys, int count) {
        Arrays.sort(keys, 0, count);
        int[] sets = new int[count];
        for (int i = 0; i < count; i++) {
            sets[i] = (int) keys[i];
        }
        return sets;
    }

    int size() {
        return originals.length;
    }

    int original(int index) {
        return originals[index];
    }

    double value(int index) {
        return values[index];
    }

    int[] elements(int index) {
        return sets.get(index);
    }

    Incidence incidence() {
        return incidence;
    }
}
