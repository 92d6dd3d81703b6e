package narrowsieve.internal.method;

/** The scores with a meaning of their own. A real score is less than 2^60 in absolute value. */
public final class Scores {
    /** The best score while no solution is known, and the bound once it is known that there is none. */
    public static final long NONE = -(1L << 61);

    /** The wanted score while any solution will do. */
    public static final long ANY = NONE + 1;

    /** The bound before any is known. */
    public static final long UNBOUNDED = 1L << 61;

    private Scores() {}
}
