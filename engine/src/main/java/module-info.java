/** Exact solvers for k-path, matching, set packing and edge colouring. Start at {@link narrowsieve.Problem}. */
module narrowsieve.engine {
    requires transitive narrowsieve.simd;
    requires static org.jspecify;

    exports narrowsieve;
}
