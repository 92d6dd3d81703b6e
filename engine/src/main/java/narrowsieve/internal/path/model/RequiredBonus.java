package narrowsieve.internal.path.model;

import narrowsieve.internal.coordinator.ScoreMap;
import narrowsieve.internal.path.Gains;
import narrowsieve.internal.path.PathTask;
import org.jspecify.annotations.Nullable;

/**
 * The last rewrite, which takes a plain task's required vertices away. Each gets a bonus that outweighs all other gains,
 * and the least score that counts is one that only a solution with all the bonuses reaches. It keeps every solution once.
 *
 * @param shift what it adds to the score of each solution
 * @param least no solution scores less here, and all other paths or cycles do
 */
public record RequiredBonus(PathTask task, long shift, long least) {
    /** By how much the sum of all gains can grow. */
    public static long growth(RouteModel model) {
        return 2L * model.required().length + 1;
    }

    /** {@code flat} is a score to stand for that of every solution, if their differences do not matter. */
    public static RequiredBonus of(PathTask task, int[] required, @Nullable Long flat) {
        Gains given = task.gains();
        Gains gains = flat == null && given != null ? given : Gains.onEachVertex(task.graph(), flat == null ? 1 : 0);
        long losses = task.withGains(gains).totalGain(-1);
        long bonus = 2 * (task.withGains(gains).totalGain(1) - losses) + 1;
        long[] vertices = gains.vertices().clone();
        for (int v : required) {
            vertices[v] += bonus;
        }
        long bonuses = Math.multiplyExact(bonus, required.length);
        return new RequiredBonus(
                task.withGains(new Gains(vertices, gains.arcs(), bonus)),
                bonuses - (flat == null ? 0 : flat),
                bonuses + losses);
    }

    /** The map for this task, given that for the task without bonuses. */
    public ScoreMap scores(ScoreMap plain) {
        return new ScoreMap(Math.max(least, plain.least() + shift), 1, plain.shift() - shift);
    }
}
