package narrowsieve;

/** How a {@link Problem} is attacked. */
public enum Method {
    /** Reductions, then a search with a budget tied to the sieve's estimated time, then the cheapest sieve. */
    AUTO,
    /** The cheapest sieve on the whole input, with no reductions and no search. */
    SIEVE,
    /** For paths in undirected graphs: the narrow sieve alone. */
    NARROW,
    /** For paths: the plain 2^k sieve alone. */
    PLAIN,
    /** Reductions and search alone. Its "no" is a proof, but its time has no useful bound. */
    SEARCH
}
