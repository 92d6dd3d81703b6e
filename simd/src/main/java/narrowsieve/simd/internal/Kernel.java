package narrowsieve.simd.internal;

/**
 * The unrolled operations for one field and width. A batch is b planes in a row, plane i holding bit i of every lane's
 * element. All positions are offsets into {@code m}.
 */
interface Kernel {
    /** The entry after the {@link Circuit}'s banks, which says where the workspace's copy of the table starts. */
    int TABLE_START = Workspace.BANKS;

    /** A vector kernel may overwrite what lies from here to {@link #SCRATCH_END}. */
    int SCRATCH = Aligned.START + Workspace.BANKS;

    int SCRATCH_END = SCRATCH + 192;

    /** The {@link Hadamard} table for this width. */
    long[] table();

    /** For each of {@code count} batches in a row, to = addend + factor * from. */
    void multiplyAdd(long[] m, int to, int addend, int addendStep, int factor, int from, int count);

    /** For each of {@code count} batches in a row, to += (leftTerm + left) * (rightTerm + right). The terms stay put. */
    void multiplySums(long[] m, int to, int leftTerm, int left, int rightTerm, int right, int count);

    /** Whether {@link #multiplySums} is clearly faster than two plain products on this JVM. */
    boolean multiplySumsPays();

    /** Evaluates a {@link Circuit} from {@code start} until the rows run out, and returns where the next gate begins. */
    int gates(long[] m, int[] code, int start, char[] rows, int firstRow, int endRow);

    void square(long[] m, int to, int from);

    void add(long[] m, int to, int from, int count);

    /** Adds in the lanes whose bit is set in the plane at {@code mask}. */
    void addMasked(long[] m, int to, int from, int mask);

    /** Swaps two rows of batches in those lanes. */
    void swapMasked(long[] m, int first, int second, int mask, int count);

    /** For each of {@code count} batches in a row, to = first + second + term. The term stays put. */
    void addThree(long[] m, int to, int first, int second, int term, int count);

    /** The plane at {@code to} gets those lanes of the plane at {@code lanes} in which the batch is zero. */
    void dropNonzero(long[] m, int to, int lanes, int batch);

    /** For each of the planes of some {@link Forms}, to = addend + its value on every lane. The step is a plane's. */
    void addForms(long[] m, int to, int addend, int addendStep, long[] forms, int first, int end, long sharedLabels);

    void loadRows(long[] m, int to, char[] rows, int firstRow, int count);

    /** The sum over all lanes. */
    int sum(long[] m, int from);

    void fill(long[] m, int to, int value);
}
