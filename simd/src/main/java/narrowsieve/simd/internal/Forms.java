package narrowsieve.simd.internal;

import java.util.Arrays;
import narrowsieve.simd.Field;

/**
 * A table of affine forms in the labels, bit-sliced: a form is b words, and bit j of word i is bit i of label j's
 * coefficient. Bit 63 holds the constant term. That is also the layout of a scalar batch, whose kernel therefore scales
 * a whole form in one multiplication.
 */
public final class Forms {
    public static final int MAX_LABELS = 62;

    static final long CONSTANT_TERM = Long.MIN_VALUE;

    private final int bits;
    private final Kernel scalar;
    private final long[] planes;
    private final int factor;
    private final int zero;

    public Forms(Field field, int count) {
        bits = field.bits();
        scalar = Kernels.load(bits, Workspace.SCALAR_LANES);
        factor = Math.multiplyExact(count, bits);
        zero = factor + bits;
        planes = new long[zero + bits];
    }

    public static long bytes(int bits, long count) {
        return 8L * bits * count;
    }

    public void setPlane(int form, int plane, long labels) {
        planes[form * bits + plane] = labels;
    }

    public void setConstant(int form, int element) {
        setTerm(form, CONSTANT_TERM, element);
    }

    /** The form that is {@code element} on subsets with this label, and 0 on the others. */
    public void setLabel(int form, int label, int element) {
        setTerm(form, 1L << label, element);
    }

    /** to = element * from. */
    public void scale(int to, int element, int from) {
        scaleAdding(to, zero, element, from);
    }

    /** to += element * from. */
    public void scaleAdd(int to, int element, int from) {
        scaleAdding(to, to * bits, element, from);
    }

    /** Squaring is additive and has order b, so the square root of a form is a form. */
    public void takeSquareRoot(int form) {
        for (int squarings = 1; squarings < bits; squarings++) {
            scalar.square(planes, form * bits, form * bits);
        }
    }

    int coefficient(int form, int label) {
        return sumOfTerms(form, 1L << label);
    }

    int valueAt(int form, long subset) {
        return sumOfTerms(form, subset | CONSTANT_TERM);
    }

    /** Gives each label and the constant this coefficient: a factor for {@link Workspace#loadCoefficients}. */
    void setEveryTerm(int form, int element) {
        setTerm(form, -1, element);
    }

    void clear() {
        Arrays.fill(planes, 0);
    }

    void addConstant(int form, int element) {
        for (int plane = 0; plane < bits; plane++) {
            planes[form * bits + plane] ^= -(element >> plane & 1) & CONSTANT_TERM;
        }
    }

    /** {@code to} is {@code from} with the labels from {@code firstFixed} on as they are in a subset. */
    void fixLabels(int to, int from, int firstFixed, long subset) {
        long kept = (1L << firstFixed) - 1;
        long fixed = (subset | CONSTANT_TERM) & ~kept;
        for (int plane = 0; plane < bits; plane++) {
            long terms = planes[from * bits + plane];
            planes[to * bits + plane] = (terms & kept) | (long) Long.bitCount(terms & fixed) << (Long.SIZE - 1);
        }
    }

    void copy(int to, Forms source, int from, int count) {
        System.arraycopy(source.planes, from * bits, planes, to * bits, count * bits);
    }

    /** Adds a table of the same size, form by form. */
    void add(Forms other) {
        long[] added = other.planes;
        for (int i = 0; i < factor; i++) {
            planes[i] ^= added[i];
        }
    }

    long[] planes() {
        return planes;
    }

    private int sumOfTerms(int form, long terms) {
        int sum = 0;
        for (int plane = 0; plane < bits; plane++) {
            sum |= (Long.bitCount(planes[form * bits + plane] & terms) & 1) << plane;
        }
        return sum;
    }

    private void setTerm(int form, long term, int element) {
        for (int plane = 0; plane < bits; plane++) {
            planes[form * bits + plane] = -(element >> plane & 1) & term;
        }
    }

    private void scaleAdding(int to, int addend, int element, int from) {
        for (int plane = 0; plane < bits; plane++) {
            planes[factor + plane] = -(element >> plane & 1);
        }
        scalar.multiplyAdd(planes, to * bits, addend, 0, factor, from * bits, 1);
    }
}
