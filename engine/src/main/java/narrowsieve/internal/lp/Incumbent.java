package narrowsieve.internal.lp;

import java.util.List;
import narrowsieve.internal.run.Budget;
import org.jspecify.annotations.Nullable;

/** The score that is still wanted, and the best solution. Scores are those of the {@link SmallGains}. */
final class Incumbent {
    final SmallGains scale;
    final long[] gains;
    /** The score of all positive gains. */
    final long greatest;
    /** The score of all negative gains. */
    final long least;

    long wanted;
    /** The best solution, until it is taken. */
    int @Nullable [] solution;

    private final List<Row> rows;
    private final boolean climbs;

    /** {@code climbs} says that each solution raises the wanted score. */
    Incumbent(long[] givenGains, List<Row> rows, boolean climbs) {
        this.climbs = climbs;
        this.rows = rows;
        scale = new SmallGains(givenGains);
        gains = scale.gains;
        long positive = 0;
        for (long gain : gains) {
            positive += Math.max(0, gain);
            wanted += Math.min(0, gain);
        }
        greatest = positive;
        least = wanted;
    }

    Incumbent(Incumbent other) {
        scale = other.scale;
        gains = other.gains;
        greatest = other.greatest;
        least = other.least;
        wanted = other.wanted;
        rows = other.rows;
        climbs = other.climbs;
    }

    /** Takes a score of the problem's own gains. */
    void want(long score) {
        long clamped = Math.max(-ExactBound.INFINITE, Math.min(ExactBound.INFINITE, score));
        wanted = Math.max(wanted, Math.min(scale.atLeast(clamped), greatest + 1));
    }

    /** Keeps the columns if they reach the wanted score and satisfy the first rows, and says whether it did. */
    boolean offer(int[] columns, Budget budget) {
        boolean[] chosen = new boolean[gains.length];
        long score = 0;
        for (int column : columns) {
            score += chosen[column] ? 0 : gains[column];
            chosen[column] = true;
        }
        if (score < wanted) {
            return false;
        }
        for (Row row : rows) {
            budget.spend(row.size() + 2L);
            if (!row.holds(chosen)) {
                return false;
            }
        }
        solution = columns;
        wanted = climbs ? score + 1 : wanted;
        return true;
    }
}
