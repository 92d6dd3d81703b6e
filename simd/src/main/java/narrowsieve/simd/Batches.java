package narrowsieve.simd;

import narrowsieve.simd.internal.Workspace;

/**
 * A numbered row of batches, each holding one field element in every lane. Operations act on all lanes at once, and
 * allocate nothing once compiled. Not safe for use by several threads, and not meant to be implemented: it may gain methods.
 *
 * <p>Where an operation takes runs of batches, its target must be the same run as a source, or not overlap it. A number
 * out of range throws {@link IndexOutOfBoundsException}.
 */
public interface Batches {
    /**
     * Allocates batches of zeros.
     *
     * @param field the field
     * @param count how many batches
     * @param backend {@link Backend#AUTO} takes the vector back end if it is available
     * @return the batches
     * @throws IllegalArgumentException if the vector back end was asked for and is unavailable
     */
    static Batches allocate(Field field, int count, Backend backend) {
        if (backend == Backend.VECTOR && VectorSupport.bits() == 0) {
            throw new IllegalArgumentException("the vector back end is unavailable: "
                    + VectorSupport.obstacle().orElseThrow());
        }
        int lanes = backend == Backend.SCALAR ? 0 : VectorSupport.bits();
        return new Workspace(field, Math.max(lanes, Workspace.SCALAR_LANES), count, () -> {});
    }

    /** {@return the field} */
    Field field();

    /** {@return the lanes in a batch: 64 on the scalar back end, else the vector width in bits} */
    int lanes();

    /**
     * Reads one lane. This is slow beside the batched operations.
     *
     * @param batch the batch
     * @param lane the lane
     * @return the element
     */
    int get(int batch, int lane);

    /**
     * Writes one lane. This is slow beside the batched operations.
     *
     * @param batch the batch
     * @param lane the lane
     * @param element the element
     */
    void set(int batch, int lane, int element);

    /**
     * Puts one element in every lane.
     *
     * @param to the batch
     * @param element the element
     */
    void fill(int to, int element);

    /**
     * Copies a run of batches.
     *
     * @param to the first target
     * @param from the first source
     * @param count the length of the run
     */
    void copy(int to, int from, int count);

    /**
     * Adds a run of batches: {@code to[i] += from[i]}.
     *
     * @param to the first target
     * @param from the first source
     * @param count the length of the run
     */
    void add(int to, int from, int count);

    /**
     * Multiplies a run of batches by one batch: {@code to[i] = factor * from[i]}.
     *
     * @param to the first target
     * @param factor the common factor, which is read before anything is written
     * @param from the first source
     * @param count the length of the run
     */
    void multiply(int to, int factor, int from, int count);

    /**
     * Adds a multiple of a run of batches: {@code to[i] += factor * from[i]}.
     *
     * @param to the first target
     * @param factor the common factor, which is read before anything is written
     * @param from the first source
     * @param count the length of the run
     */
    void multiplyAdd(int to, int factor, int from, int count);

    /**
     * Inverts a batch. A lane that holds 0 stays 0.
     *
     * @param to the target
     * @param from the source
     */
    void invert(int to, int from);

    /**
     * Computes a determinant in every lane, exactly, whatever lanes are singular. The matrix is destroyed.
     *
     * @param to the target
     * @param matrix entry (i, j) is batch {@code matrix + i * order + j}
     * @param order the number of rows and of columns
     */
    void determinant(int to, int matrix, int order);

    /**
     * Computes the Pfaffian of an alternating matrix in every lane, exactly. The matrix is destroyed.
     *
     * @param to the target
     * @param matrix entry (i, j) is batch {@code matrix + i * order + j}; only those with i below j are used
     * @param order the number of rows and of columns; an odd one gives 0
     */
    void pfaffian(int to, int matrix, int order);

    /**
     * Evaluates a linear form on consecutive subsets of labels. Lane i gets the sum of {@code coefficients[j]} over the
     * bits j that are set in {@code firstSubset + i}.
     *
     * @param to the target
     * @param coefficients an element for each label, at most 62
     * @param firstSubset a multiple of {@link #lanes()}
     */
    void linearForm(int to, int[] coefficients, long firstSubset);
}
