package narrowsieve.internal.coordinator;

import narrowsieve.internal.method.Scores;

/**
 * How a part's own scores become the whole's: they are multiplied by a positive factor, and then shifted.
 *
 * @param least no real solution of the part has a lower score of its own
 */
public record ScoreMap(long least, long factor, long shift) {
    public static final ScoreMap SAME = new ScoreMap(Scores.ANY, 1, 0);

    /** For a solution's score, or a bound. */
    public long toWhole(long own) {
        if (own < least) {
            return Scores.NONE;
        }
        return own >= Scores.UNBOUNDED / factor ? Scores.UNBOUNDED : own * factor + shift;
    }

    /** The least own score that reaches one of the whole. */
    public long atLeast(long whole) {
        return whole <= Scores.ANY ? least : Math.max(least, -Math.floorDiv(shift - whole, factor));
    }

    /** The greatest own score that does not pass one of the whole. */
    long atMost(long whole) {
        return whole >= Scores.UNBOUNDED ? whole : Math.floorDiv(whole - shift, factor);
    }
}
