package narrowsieve.internal.coordinator;

import narrowsieve.internal.method.Scores;

/** The least score that is to be counted or listed. Only the calling thread uses it. */
public final class Floor {
    private final boolean rises;
    private final long bound;
    private long score;

    private Floor(long score, long bound, boolean rises) {
        this.score = score;
        this.bound = bound;
        this.rises = rises;
    }

    static Floor fixed(long score) {
        return new Floor(score, Scores.UNBOUNDED, false);
    }

    /** A floor that its owner may raise, for a question in which no solution scores more than the bound. */
    public static Floor rising(long score, long bound) {
        return new Floor(score, bound, true);
    }

    public void raise(long higher) {
        score = Math.max(score, higher);
    }

    long score() {
        return score;
    }

    long bound() {
        return bound;
    }

    boolean rises() {
        return rises;
    }
}
