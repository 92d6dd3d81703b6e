package narrowsieve.internal.width;

/**
 * A problem's side of a {@link Program}. Each edge offers up to two <i>options</i>, and a solution is a set of options.
 * Its cost is a sum of terms that are never negative, so a partial solution that costs too much can be dropped.
 *
 * <p>A state is all that the rest of the graph needs to know of a partial solution in a subtree:
 *
 * <ul>
 *   <li>a <i>signature</i>, which has a two-bit digit for each slot. Slot 0 belongs to no vertex;
 *   <li>a <i>tally</i>, which adds up in a join;
 *   <li>a <i>shape</i>, which says how the boundary is connected.
 * </ul>
 *
 * The state of no options is all zeros. Signature and tally alone decide cost and most of compatibility, so that work
 * is done once for a whole group of shapes. An instance serves one program, which announces the nodes in postorder.
 */
public interface States {
    /** A signature or shape that leads to no solution. */
    long DEAD = -2;

    /** The signature of a solution, to which the rest of the graph adds no option. */
    long COMPLETE = -1;

    /** States for another thread. They follow this instance from node to node, and have a latest combination of their own. */
    States twin();

    /** A mask of the digits that the current node forgets. */
    long forgottenDigits();

    /** Goes back to before the first leaf. */
    void restart();

    /** Moves to a leaf, which joins the tables of the edge's two options. Its ends are those of {@code edgeEnds()}. */
    void enterEdge(int edge, int firstSlot, int secondSlot);

    /** The signature of the current edge's option 0 or 1 by itself, or {@link #DEAD} if there is no such option. */
    long optionSignature(int option);

    long optionShape();

    long optionCost(int option);

    /** Moves to the parent of the two latest subtrees. */
    void enterJoin();

    /** A mask of the digits that both sides of the current join use. */
    long sharedDigits();

    /** False only if no signatures that have these values in the masked digits combine. Other digits are zero. */
    boolean mayCombine(long a, long b, long digits);

    /**
     * The signature of the union, in either order. It is {@link #COMPLETE} if the union can only be a whole solution.
     *
     * @param tally the sum of the two tallies
     */
    long combine(long a, long b, int tally);

    /** What the latest combination adds to the costs of its parts. */
    long combinedCost();

    int combinedTally();

    /** Readies {@link #merge} for the latest combination. Returns false if its shapes are too large to write. */
    boolean prepareMerge();

    /** The shape of the union, or {@link #DEAD}. */
    long merge(long a, long b);

    /**
     * The number of bits in the {@link #row}s of a signature's shapes, or 0 if they have no rows.
     */
    int rank(long signature);

    /**
     * A vector over GF(2), not zero. If a shape's row is the sum of others' rows, then whatever completes that shape must
     * complete one of the others.
     */
    long row(long shape);
}
