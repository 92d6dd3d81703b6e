package narrowsieve.simd.internal;

/** Evaluates a {@link BitCircuit} with vectors of one width. */
interface BitKernel {
    /** Runs the gates in {@code code[start, end)} on the planes in {@code m}. */
    void gates(long[] m, int[] code, int start, int end);
}
