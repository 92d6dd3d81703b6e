package narrowsieve.internal.search;

/** Keeps budgets honest on large inputs, where most steps of a search miss the cache. */
public final class Locality {
    private Locality() {}

    /** What one step counts for, in a search that jumps about among this many vertices or sets. */
    public static int stepWeight(int items) {
        return Math.min(8, 1 + items / 50_000);
    }
}
