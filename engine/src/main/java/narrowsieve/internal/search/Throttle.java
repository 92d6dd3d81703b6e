package narrowsieve.internal.search;

/**
 * Rations a dear pruning test. The test runs at every node while it often succeeds. Otherwise it gets about as many
 * steps as the rest of the search.
 */
public final class Throttle {
    private static final long MOST_CREDIT = 1 << 20;
    private static final int REWARD = 16;

    private long credit;

    /** On a large input the search must first earn a test, whose cost is about {@code testSteps}. */
    public Throttle(long testSteps) {
        credit = MOST_CREDIT - testSteps;
    }

    public boolean allows() {
        return credit > 0;
    }

    /** Counts steps that went into the search itself. */
    public void earn(long steps) {
        credit = Math.min(MOST_CREDIT, credit + steps);
    }

    public void tested(long steps, boolean pruned) {
        earn(pruned ? REWARD * steps : -steps);
    }
}
