package narrowsieve.simd.internal;

/**
 * The unrolled operations for one field and width. A batch is b planes in a row, plane i holding bit i of every lane's
 * element. All positions are offsets into {@code m}.
 */
interface Kernel {
    /** For each of {@code count} batches in a row, to = addend + factor * from. */
    void multiplyAdd(long[] m, int to, int addend, int addendStep, int factor, int from, int count);

    /** Evaluates the gate of a {@link Circuit} that begins at {@code start}, and returns where the next begins. */
    int gate(long[] m, int[] code, int start, int[] banks, long[] forms, int formBase, long high, int table);

    /** The same for a gate without a form. */
    int sumGate(long[] m, int[] code, int start, int[] banks);

    void square(long[] m, int to, int from);

    void add(long[] m, int to, int from, int count);

    /** Adds in the lanes whose bit is set in the plane at {@code mask}. */
    void addMasked(long[] m, int to, int from, int mask);

    /** Evaluates one of the {@link Forms} on every lane. {@code high} holds the labels that all lanes share. */
    void loadForm(long[] m, int to, long[] forms, int form, long high, int table);

    void fill(long[] m, int to, int value, int table);
}
