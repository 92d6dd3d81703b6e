package narrowsieve.internal.weights;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a problem asks about weights.
 *
 * @param goal the direction to optimise in, if any
 * @param product whether weights multiply
 * @param ranks whether more is asked for than the optimal solutions
 */
public record Weighing(@Nullable Direction goal, WeightRange range, boolean product, boolean ranks) {
    public static final Weighing NONE = new Weighing(null, WeightRange.ALL, false, false);

    public boolean isAsked() {
        return goal != null || !range.isAll();
    }

    /** Of repeated edges or sets, the one that is best in this direction counts. */
    public Direction preference() {
        return goal != null ? goal : range.most() == null ? Direction.HEAVIEST : Direction.LIGHTEST;
    }

    /** Whether a pattern's copy matters even if there is a better one on the same vertices. */
    public boolean needsEveryCopy() {
        return ranks || !range.isAll();
    }

    public Weighing towards(Direction direction) {
        return new Weighing(direction, range, product, ranks);
    }

    public Weighing within(WeightRange other) {
        return new Weighing(goal, other, product, ranks);
    }

    public Weighing multiplying() {
        return new Weighing(goal, range, true, ranks);
    }

    public Weighing ranking() {
        return new Weighing(goal, range, product, true);
    }

    /** As the command line writes it. Checkpoints store this. */
    public String wording() {
        return (goal == null ? "" : goal == Direction.HEAVIEST ? " --heaviest" : " --lightest")
                + (product ? " --product" : "")
                + wording(" --min-weight ", range.least())
                + wording(" --max-weight ", range.most());
    }

    private static String wording(String flag, @Nullable BigDecimal weight) {
        return weight == null ? "" : flag + weight.stripTrailingZeros();
    }
}
