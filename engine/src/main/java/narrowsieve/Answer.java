package narrowsieve;

/** The outcome of a {@link Problem}. */
public enum Answer {
    /** A solution exists. For an optimisation: the value is optimal, within the result's error bound. */
    YES,
    /** No solution exists, within the result's error bound. */
    NO,
    /** The solver gave up at a limit, or was cancelled. */
    UNKNOWN
}
