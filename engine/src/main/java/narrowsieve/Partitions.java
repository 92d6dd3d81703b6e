package narrowsieve;

/** How the narrow path sieve splits the vertices. Any choice but {@link #AUTO} also rules out the plain sieve. */
public enum Partitions {
    /** Whichever is estimated to be faster. */
    AUTO,
    /** Many uniformly random partitions, as in the paper. */
    RANDOM,
    /** A few partitions made from a vertex colouring, of which one is certain to admit any given path. */
    COVERING
}
