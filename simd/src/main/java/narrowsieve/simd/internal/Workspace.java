package narrowsieve.simd.internal;

import java.util.Arrays;
import java.util.Objects;
import narrowsieve.simd.Batches;
import narrowsieve.simd.Field;

/**
 * One thread's batches, in one array: where the banks are, the kernel's scratch, the {@link Hadamard} table, a few batches
 * of its own, then the caller's. Beyond the public operations, it evaluates {@link Forms} and {@link Circuit}s on a
 * block of subsets, one subset to a lane.
 */
public final class Workspace implements Batches {
    public static final int SCALAR_LANES = 64;

    /** The longest array that every JVM allows, less room for the spare batches. */
    public static final long MAX_BYTES = 8L * (Integer.MAX_VALUE - (1 << 16));

    static final int BANKS = 8;

    /** Where the table starts before any shift. The rows of {@link FormRows} count from its start. */
    static final int FACTOR_PLANES = Kernel.SCRATCH_END;

    private final Field field;
    private final int lanes;
    private final int slots;
    private final int count;
    private final int bits;
    private final int words;
    private final int stride;
    private final int zero;
    private final long[] memory;
    private final Kernel kernel;
    private final Runnable poll;
    private final Gates gates;
    private final Pivots pivots;
    private final Elimination elimination;
    private final WinogradElimination winograd;
    private final SummedLanes summedLanes;
    private final CacheLines cacheLines;
    private final long[] looseForm;
    private int origin;
    private int shift;
    private int leastWinogradOrder = Integer.MAX_VALUE;
    private int largestDenseOrder;
    private int usedSlots = 1;
    private long sharedLabels = Forms.CONSTANT_TERM;

    /** Long operations call {@code poll} now and then, and it may throw to end them. */
    public Workspace(Field field, int lanes, int count, Runnable poll) {
        this(field, lanes, 1, count, poll);
    }

    /** With the lanes cut into a power of two of {@link SummedLanes slots}. Only {@link FormRows} can tell those apart. */
    public Workspace(Field field, int lanes, int slots, int count, Runnable poll) {
        if (count < 0 || bytes(field.bits(), lanes, count) > MAX_BYTES) {
            throw new IllegalArgumentException("cannot hold " + count + " batches in one array");
        }
        this.field = field;
        this.lanes = lanes;
        this.slots = slots;
        this.count = count;
        this.poll = poll;
        bits = field.bits();
        words = lanes / 64;
        stride = bits * words;
        kernel = Kernels.load(bits, lanes);
        zero = FACTOR_PLANES + Hadamard.length(lanes) + Gates.batches(slots) * stride + words;
        origin = zero + Pivots.BATCHES * stride;
        memory = Aligned.longs(origin - Aligned.START + count * stride + words, lanes);
        System.arraycopy(kernel.table(), Aligned.START, memory, FACTOR_PLANES, Hadamard.length(lanes));
        memory[Kernel.TABLE_START] = FACTOR_PLANES;
        gates = new Gates(kernel, memory, bits, lanes, poll);
        pivots = new Pivots(kernel, memory, bits, words, zero, poll);
        elimination = new Elimination(pivots);
        winograd = new WinogradElimination(pivots);
        summedLanes = new SummedLanes(words, slots);
        cacheLines = new CacheLines(kernel, memory, bits, lanes);
        looseForm = new long[bits];
    }

    public static long bytes(int bits, int lanes, long count) {
        return count * bits * (lanes / 8);
    }

    /** Moves the table and the batches onto cache lines, if they are not. Looking takes a few microseconds. */
    public void realign() {
        shiftTo(cacheLines.shift(shift));
    }

    /** Puts them so many longs, less than a plane, after their first place. No batch changes its number or value. */
    public void shiftTo(int longs) {
        int step = Objects.checkIndex(longs, words) - shift;
        if (step != 0) {
            System.arraycopy(memory, origin, memory, origin + step, count * stride);
            for (int bank = 0; bank < BANKS; bank++) {
                memory[bank] += memory[bank] >= origin || !CacheLines.Collector.ALIGNS ? step : 0;
            }
            // Where the table need not move, the kernels save by taking its place for a constant.
            if (!CacheLines.Collector.ALIGNS) {
                int table = FACTOR_PLANES + shift;
                System.arraycopy(memory, table, memory, table + step, zero - words - FACTOR_PLANES);
                memory[Kernel.TABLE_START] += step;
            }
            origin += step;
            shift = longs;
        }
    }

    /** Gives lane i of each slot the subset {@code first + i}. Only subsets from {@code from} up to {@code to} count in sums. */
    public void selectBlock(long first, long from, long to) {
        sharedLabels = first | Forms.CONSTANT_TERM;
        summedLanes.select(first, from, to);
    }

    /** Leaves the subsets below {@code from} out of the block's sums too, and says whether any still count. */
    public boolean dropSubsetsBelow(long from) {
        return summedLanes.dropBelow(from);
    }

    public long firstSubset() {
        return sharedLabels & ~Forms.CONSTANT_TERM;
    }

    /** Says how many of the slots, the first ones, have a trial. */
    public void useSlots(int howMany) {
        usedSlots = Objects.checkIndex(howMany - 1, slots) + 1;
    }

    public int usedSlots() {
        return usedSlots;
    }

    int slots() {
        return slots;
    }

    /** The sum of a batch over the selected subsets of the first slot. */
    public int sum(int batch) {
        int at = offset(batch, 1);
        return summedLanes.areAll() ? kernel.sum(memory, at) : summedLanes.sum(memory, at, bits, 0);
    }

    /** Adds each used slot's sum to {@code sums[output * usedSlots + slot]}. */
    public void addSums(int[] sums, int output, int batch) {
        sums[output * usedSlots] ^= sum(batch);
        for (int slot = 1; slot < usedSlots; slot++) {
            sums[output * usedSlots + slot] ^= summedLanes.sum(memory, offset(batch, 1), bits, slot);
        }
    }

    /** Gives the owner a chance to end a long computation. */
    public void poll() {
        poll.run();
    }

    public void load(int to, Forms forms, int form) {
        load(to, 1, forms, form);
    }

    public void load(int to, int length, Forms forms, int firstForm) {
        loadOn(firstSubset(), to, length, forms, firstForm);
    }

    /** Like {@link #load}, on the block that starts at some other subset. */
    void loadOn(long firstSubset, int to, int length, Forms forms, int firstForm) {
        int first = firstForm * bits;
        long shared = firstSubset | Forms.CONSTANT_TERM;
        kernel.addForms(memory, offset(to, length), zero, 0, forms.planes(), first, first + length * bits, shared);
    }

    /** Like {@link #load}, with a row of batches added. */
    void loadAdding(int to, int addend, int length, Forms forms, int firstForm) {
        int first = firstForm * bits;
        int end = first + length * bits;
        kernel.addForms(
                memory, offset(to, length), offset(addend, length), words, forms.planes(), first, end, sharedLabels);
    }

    public void load(int to, int length, FormRows forms, int firstForm) {
        if (usedSlots > 1) {
            forms.gather(memory, offset(to, length), firstForm * bits, length * bits, usedSlots);
        } else {
            kernel.loadRows(memory, offset(to, length), forms.rows(), firstForm * bits, length * bits);
        }
    }

    /** Puts the coefficient of label j in lane j, and the constant in lane 63. Later lanes keep what they had. */
    public void loadCoefficients(int to, Forms forms, int form) {
        loadCoefficients(to, 0, forms, form);
    }

    /** The same in any word of 64 lanes. */
    void loadCoefficients(int to, int word, Forms forms, int form) {
        int at = offset(to, 1) + Objects.checkIndex(word, words);
        long[] planes = forms.planes();
        for (int plane = 0; plane < bits; plane++) {
            memory[at + plane * words] = planes[form * bits + plane];
        }
    }

    /** The reverse of {@link #loadCoefficients}. */
    public void storeCoefficients(Forms forms, int form, int from) {
        storeCoefficients(forms, form, from, 1, 0);
    }

    /** The same for a row of batches, from any word of 64 lanes. */
    void storeCoefficients(Forms forms, int firstForm, int from, int length, int word) {
        int at = offset(from, length) + Objects.checkIndex(word, words);
        long[] planes = forms.planes();
        for (int plane = 0; plane < length * bits; plane++) {
            planes[firstForm * bits + plane] = memory[at + plane * words];
        }
    }

    void loadPlanes(int to, long[] planes) {
        System.arraycopy(planes, 0, memory, offset(to, 1), stride);
    }

    public void setBank(int bank, int firstBatch) {
        memory[Objects.checkIndex(bank, BANKS)] = offset(firstBatch, 0);
    }

    /** Makes a bank of the one batch that {@link FormRows#setToFactor} refers to. Only {@link #dot} uses it otherwise. */
    public void setBankToFactor(int bank) {
        memory[Objects.checkIndex(bank, BANKS)] = gates.factors();
    }

    /** Adds the products of two rows of batches, pair by pair, to one batch. */
    public void dot(int to, int left, int right, int length) {
        gates.dot(offset(to, 1), offset(left, length), offset(right, length), length);
    }

    /**
     * Evaluates some gates, with the forms from {@code firstForm} on.
     *
     * @param position 0 for the first gate, or what an earlier call returned
     * @return the position of the next gate
     */
    public int run(Circuit circuit, int position, int howMany, FormRows forms, int firstForm) {
        return gates.run(circuit, position, howMany, forms, firstForm, usedSlots);
    }

    /** Like {@link #pfaffian}, with every entry taken as zero but the listed ones, which count from the matrix's start. */
    public void sparsePfaffian(int to, int matrix, int order, int[] entries) {
        elimination.sparsePfaffian(offset(to, 1), matrixOffset(matrix, order), order, entries);
    }

    /** The same for the determinant of a symmetric matrix. The entries are the diagonal and some of those above it. */
    public void symmetricDeterminant(int to, int matrix, int order, int[] entries) {
        elimination.symmetricDeterminant(offset(to, 1), matrixOffset(matrix, order), order, entries);
    }

    /** The matrix and the scratch after it, for {@link #denseDeterminant} and {@link #densePfaffian}. */
    public static long denseBatches(long order) {
        return order * order + WinogradElimination.scratchBatches(order);
    }

    /**
     * Lets dense matrices of at least this order use {@link WinogradElimination}, which needs a second large kernel to be
     * compiled. That never changes a result.
     */
    public void useWinogradFrom(int order) {
        leastWinogradOrder = order;
    }

    /** Whether there have been dense matrices of that order, which went without a faster kernel. */
    public boolean wouldGainByWinogradFrom(int order) {
        return order <= largestDenseOrder && order < leastWinogradOrder && kernel.multiplySumsPays();
    }

    /** Like {@link #determinant}, for a matrix with few zeros. The result may overwrite the matrix. */
    public void denseDeterminant(int to, int matrix, int order) {
        largestDenseOrder = Math.max(largestDenseOrder, order);
        if (order < leastWinogradOrder) {
            determinant(to, matrix, order);
        } else {
            winograd.determinant(offset(to, 1), offset(matrix, Math.toIntExact(denseBatches(order))), order);
        }
    }

    /** The same for {@link #pfaffian}. */
    public void densePfaffian(int to, int matrix, int order) {
        largestDenseOrder = Math.max(largestDenseOrder, order);
        if (order < leastWinogradOrder) {
            pfaffian(to, matrix, order);
        } else {
            winograd.pfaffian(offset(to, 1), offset(matrix, Math.toIntExact(denseBatches(order))), order);
        }
    }

    public void clear(int to, int length) {
        int at = offset(to, length);
        Arrays.fill(memory, at, at + length * stride, 0);
    }

    @Override
    public Field field() {
        return field;
    }

    @Override
    public int lanes() {
        return lanes;
    }

    @Override
    public int get(int batch, int lane) {
        int at = offset(batch, 1) + Objects.checkIndex(lane, lanes) / 64;
        int element = 0;
        for (int plane = 0; plane < bits; plane++) {
            element |= (int) (memory[at + plane * words] >> lane & 1) << plane;
        }
        return element;
    }

    @Override
    public void set(int batch, int lane, int element) {
        int at = offset(batch, 1) + Objects.checkIndex(lane, lanes) / 64;
        int changed = Objects.checkIndex(element, field.size()) ^ get(batch, lane);
        for (int plane = 0; plane < bits; plane++) {
            memory[at + plane * words] ^= (long) (changed >> plane & 1) << lane;
        }
    }

    @Override
    public void fill(int to, int element) {
        kernel.fill(memory, offset(to, 1), Objects.checkIndex(element, field.size()));
    }

    @Override
    public void copy(int to, int from, int length) {
        System.arraycopy(memory, offset(from, length), memory, offset(to, length), length * stride);
    }

    @Override
    public void add(int to, int from, int length) {
        kernel.add(memory, offset(to, length), offset(from, length), length);
    }

    @Override
    public void multiply(int to, int factor, int from, int length) {
        kernel.multiplyAdd(memory, offset(to, length), zero, 0, offset(factor, 1), offset(from, length), length);
    }

    @Override
    public void multiplyAdd(int to, int factor, int from, int length) {
        int target = offset(to, length);
        kernel.multiplyAdd(memory, target, target, stride, offset(factor, 1), offset(from, length), length);
    }

    @Override
    public void invert(int to, int from) {
        pivots.invert(offset(to, 1), offset(from, 1));
    }

    @Override
    public void determinant(int to, int matrix, int order) {
        elimination.determinant(offset(to, 1), matrixOffset(matrix, order), order);
    }

    @Override
    public void pfaffian(int to, int matrix, int order) {
        elimination.pfaffian(offset(to, 1), matrixOffset(matrix, order), order);
    }

    @Override
    public void linearForm(int to, int[] coefficients, long firstSubset) {
        if (coefficients.length > Forms.MAX_LABELS || firstSubset < 0 || firstSubset % lanes != 0) {
            throw new IllegalArgumentException("a form has at most 62 labels, and starts at a multiple of the lanes");
        }
        Arrays.fill(looseForm, 0);
        for (int label = 0; label < coefficients.length; label++) {
            int coefficient = Objects.checkIndex(coefficients[label], field.size());
            for (int plane = 0; plane < bits; plane++) {
                looseForm[plane] |= (long) (coefficient >> plane & 1) << label;
            }
        }
        kernel.addForms(memory, offset(to, 1), zero, 0, looseForm, 0, bits, firstSubset);
    }

    private int matrixOffset(int matrix, int order) {
        Objects.checkFromIndexSize(matrix, (long) order * Math.abs(order), count);
        return offset(matrix, 0);
    }

    private int offset(int batch, int length) {
        if ((batch | length) < 0 || length > count - batch) {
            throw new IndexOutOfBoundsException(length + " batches from number " + batch + ", out of " + count);
        }
        return origin + batch * stride;
    }
}
