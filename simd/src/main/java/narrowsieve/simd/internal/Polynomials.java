package narrowsieve.simd.internal;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Some polynomials of low degree in the labels. Their values on the subsets no larger than the degree determine them, and
 * after that a block costs a few sums each, however dear they were to compute.
 *
 * <p>They are held as polynomials in the labels that a block's lanes share, with batches for coefficients. Setting such a
 * label to 1, highest first, folds its coefficients into those below it. Folding again undoes that.
 */
public final class Polynomials {
    private final Workspace space;
    private final int[] targets;
    private final int count;
    private final int labels;
    private final int degree;
    private final int laneLabels;
    private final SmallSubsets samples;
    private final SmallSubsets monomials;
    private final SampleLoader loader;
    private final char[] values;
    private final long[] indicatorPlanes;

    private final int indicator;
    private final int constants;
    private final int coefficients;

    private long block;

    /**
     * @param firstBatch the first of as many as {@link #batches} says, which this object owns
     * @param targets the batch of each polynomial's value
     */
    public Polynomials(Workspace space, int firstBatch, int[] targets, int labels, int degree) {
        this.space = space;
        this.targets = targets.clone();
        this.labels = labels;
        this.degree = degree;
        count = targets.length;
        laneLabels = Integer.numberOfTrailingZeros(space.lanes());
        samples = new SmallSubsets(labels, degree);
        monomials = new SmallSubsets(Math.max(0, labels - laneLabels), degree);
        loader = new SampleLoader(space, labels);
        values = new char[Math.multiplyExact(samples.count(), count)];
        indicatorPlanes = new long[space.field().bits() * space.lanes() / Long.SIZE];
        indicator = firstBatch;
        constants = indicator + 1;
        coefficients = constants + count;
    }

    /** The number of subsets that the polynomials are computed on. */
    public static double samples(int labels, int degree) {
        return SmallSubsets.count(labels, degree);
    }

    /** Enough for any width. */
    public static double batches(double count, int labels, int degree) {
        int shared = Math.max(0, labels - Integer.numberOfTrailingZeros(Workspace.SCALAR_LANES));
        return 1 + count * (1 + SmallSubsets.count(shared, degree));
    }

    /** The memory outside the workspace. */
    public static double bytes(double count, int labels, int degree) {
        return samples(labels, degree) * (Character.BYTES * count + 2 * Long.BYTES) + 2048.0 * (labels + Byte.SIZE);
    }

    /** {@code compute} leaves the values in the target batches, and takes all its forms from the loader it is given. */
    public void interpolate(Consumer<FormLoader> compute) {
        for (int first = 0; first < samples.count(); first += space.lanes()) {
            int used = Math.min(space.lanes(), samples.count() - first);
            loader.select(samples, first, used);
            compute.accept(loader);
            for (int i = 0; i < count; i++) {
                for (int lane = 0; lane < used; lane++) {
                    values[(first + lane) * count + i] = (char) space.get(targets[i], lane);
                }
            }
        }
        turnValuesIntoCoefficients();
        space.clear(coefficients, monomials.count() * count);
        for (int sample = 0; sample < samples.count(); sample++) {
            addMonomial(sample);
        }
        block = 0;
    }

    /** Puts the values on the workspace's selected block in the target batches. */
    public void load() {
        long next = space.firstSubset() >>> laneLabels;
        if (next != block) {
            long affected = 2 * Long.highestOneBit(block ^ next) - 1;
            for (long left = block & affected; left != 0; left &= left - 1) {
                fold(Long.numberOfTrailingZeros(left));
            }
            for (long left = next & affected; left != 0; left ^= Long.highestOneBit(left)) {
                fold(Long.SIZE - 1 - Long.numberOfLeadingZeros(left));
            }
            block = next;
        }
        for (int i = 0; i < count; i++) {
            space.copy(targets[i], coefficients + i, 1);
        }
    }

    /** The Möbius transform. */
    private void turnValuesIntoCoefficients() {
        for (int label = 0; label < labels; label++) {
            space.poll();
            for (int sample = 0; sample < samples.count(); sample++) {
                long subset = samples.get(sample);
                if ((subset >>> label & 1) != 0) {
                    int without = samples.numberOf(subset ^ (1L << label));
                    for (int i = 0; i < count; i++) {
                        values[sample * count + i] ^= values[without * count + i];
                    }
                }
            }
        }
    }

    private void addMonomial(int sample) {
        space.poll();
        long monomial = samples.get(sample);
        int ofLanes = (int) monomial & (space.lanes() - 1);
        Arrays.fill(indicatorPlanes, 0, space.lanes() / Long.SIZE, 0);
        for (int lane = ofLanes; lane < space.lanes(); lane = (lane + 1) | ofLanes) {
            indicatorPlanes[lane / Long.SIZE] |= 1L << lane;
        }
        space.loadPlanes(indicator, indicatorPlanes);
        for (int i = 0; i < count; i++) {
            space.fill(constants + i, values[sample * count + i]);
        }
        space.multiplyAdd(coefficient(monomials.numberOf(monomial >>> laneLabels)), indicator, constants, count);
    }

    private void fold(int label) {
        for (int size = 0; size < degree; size++) {
            int withLabel = monomials.firstOfSize(size + 1) + monomials.countBelow(label, size + 1);
            int length = monomials.countBelow(label, size) * count;
            space.add(coefficient(monomials.firstOfSize(size)), coefficient(withLabel), length);
        }
    }

    private int coefficient(int monomial) {
        return coefficients + monomial * count;
    }
}
