package narrowsieve.internal.path.sieve;

/**
 * Joins the walks on h vertices in pairs, so that each undirected walk on k vertices counts once. {@link FoldedRows} calls
 * it with the banks set for the given slack.
 */
sealed interface WalkJoin permits EdgeJoin, VertexJoin {
    /** NEW_LABELLED holds a row's walks on h vertices, and FREE still holds those on h - 1. */
    void beforeMiddle(int runs, int slack);

    /**
     * OLD_LABELLED and FREE hold a row's walks on h vertices. NEXT_FREE holds those on h + 1 that have just entered their
     * last run. OLD_LABELLED holds nothing if the slack is 0, and nor does FREE if there are no runs.
     */
    void afterMiddle(int runs, int slack);

    /** All rows are done. */
    void addPairsOfRows();

    JoinSums totals();
}
