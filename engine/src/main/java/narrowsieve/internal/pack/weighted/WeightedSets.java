package narrowsieve.internal.pack.weighted;

import java.util.Arrays;
import java.util.BitSet;
import narrowsieve.internal.pack.Incidence;
import narrowsieve.internal.pack.SetComponent;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.search.Divisors;

/**
 * Asks for pairwise disjoint sets of greatest total gain that either cover every primary element or are exactly so
 * many. No set is empty. It is no {@link Sets}, so it cannot be passed to a reduction that knows nothing of gains.
 */
public final class WeightedSets {
    public static final int ANY = -1;

    final Sets sets;
    private final long[] gains;
    private final BitSet primary;
    private final int size;
    private final long total;
    private final int largestSize;
    private final long floor;
    private final long ceiling;

    /** Nobody changes the arguments afterwards. The gains' absolute values add up to less than 2^60. */
    public WeightedSets(Sets sets, long[] gains, BitSet primary, int size) {
        this.sets = sets;
        this.gains = gains;
        this.primary = primary;
        this.size = size;
        long elements = 0;
        int largest = 0;
        long losses = 0;
        long sum = 0;
        for (int set = 0; set < gains.length; set++) {
            int length = sets.get(set).length;
            elements += length;
            largest = length > largest ? length : largest;
            losses += gains[set] < 0 ? gains[set] : 0;
            sum += gains[set];
        }
        total = elements;
        largestSize = largest;
        floor = losses;
        ceiling = sum - losses;
    }

    public static WeightedSets withEqualGains(Sets sets, long gain, BitSet primary) {
        long[] gains = new long[sets.size()];
        Arrays.fill(gains, gain);
        return new WeightedSets(sets, gains, primary, ANY);
    }

    public int elementCount() {
        return sets.elementCount();
    }

    public int setCount() {
        return gains.length;
    }

    public int[] elements(int set) {
        return sets.get(set);
    }

    public long gain(int set) {
        return gains[set];
    }

    public boolean isPrimary(int element) {
        return primary.get(element);
    }

    /** It must not be changed. */
    public BitSet primary() {
        return primary;
    }

    public int primaryCount() {
        return primary.cardinality();
    }

    /** How many sets to choose, or {@link #ANY}. */
    public int size() {
        return size;
    }

    /** Whether every packing is a solution. */
    public boolean isPlainPacking() {
        return size == ANY && primary.isEmpty();
    }

    /** The sum of the sets' sizes. */
    public long total() {
        return total;
    }

    /** Takes linear time. */
    public Incidence incidence() {
        return new Incidence(sets);
    }

    public int largestSize() {
        return largestSize;
    }

    public long score(int[] chosen) {
        long score = 0;
        for (int set : chosen) {
            score += gains[set];
        }
        return score;
    }

    /** No solution scores less. */
    public long floor() {
        return floor;
    }

    /** No solution scores more. */
    public long ceiling() {
        return ceiling;
    }

    /** The greatest common divisor of the gains, or 1 if they are all 0. */
    public long divisor() {
        return Divisors.ofAll(gains);
    }

    public WeightedSets dividedBy(long divisor) {
        long[] divided = new long[gains.length];
        for (int set = 0; set < gains.length; set++) {
            divided[set] = gains[set] / divisor;
        }
        return new WeightedSets(sets, divided, primary, size);
    }

    /** The same question about the sets at some indices. */
    public WeightedSets select(int[] indices) {
        long[] own = new long[indices.length];
        for (int i = 0; i < own.length; i++) {
            own[i] = gains[indices[i]];
        }
        return new WeightedSets(sets.select(indices), own, primary, size);
    }

    /** For asking whether there is a solution at all. What reductions or searches leave of this need not be best. */
    public Sets forExistence() {
        return sets;
    }

    /** A component of these sets, in which so many are to be chosen. */
    WeightedSets restrictedTo(SetComponent component, int count) {
        long[] own = new long[component.sets().size()];
        for (int set = 0; set < own.length; set++) {
            own[set] = gains[component.originalSet(set)];
        }
        return new WeightedSets(component.sets(), own, component.restricted(primary), count);
    }

    /** The same sets and gains under other conditions. */
    WeightedSets requiring(BitSet covered, int count) {
        return new WeightedSets(sets, gains, covered, count);
    }
}
