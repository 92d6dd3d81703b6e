package narrowsieve.internal.coordinator;

import narrowsieve.internal.method.Scores;

/** How the parts' scores make the whole's. */
public enum Join {
    /** A solution is one for every part, and their scores add up, as for disjoint sets. */
    SUM,
    /** A solution is one for every part, and the worst counts, as for colours. */
    MIN,
    /** A solution lies in one part, as a cycle does in one block. This is also the join for a single part. */
    MAX;

    long neutral() {
        return switch (this) {
            case SUM -> 0;
            case MIN -> Scores.UNBOUNDED;
            case MAX -> Scores.NONE;
        };
    }

    long apply(long a, long b) {
        return switch (this) {
            case SUM -> a == Scores.NONE || b == Scores.NONE ? Scores.NONE : Math.addExact(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
        };
    }
}
