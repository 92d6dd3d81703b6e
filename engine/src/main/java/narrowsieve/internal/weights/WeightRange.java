package narrowsieve.internal.weights;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The total weights that a solution may have, with both ends included. A null end is open. */
public record WeightRange(
        @Nullable BigDecimal least, @Nullable BigDecimal most) {
    public static final WeightRange ALL = new WeightRange(null, null);

    public boolean isAll() {
        return least == null && most == null;
    }

    public boolean contains(BigDecimal weight) {
        return (least == null || least.compareTo(weight) <= 0) && (most == null || weight.compareTo(most) <= 0);
    }

    /** The worst weight that is allowed, if better weights lie in this direction. */
    @Nullable
    BigDecimal worst(Direction direction) {
        return direction == Direction.HEAVIEST ? least : most;
    }

    /** The weights in this range that are at least as good as one. */
    public WeightRange atLeastAsGoodAs(BigDecimal weight, Direction direction) {
        return direction == Direction.HEAVIEST
                ? new WeightRange(least == null ? weight : least.max(weight), most)
                : new WeightRange(least, most == null ? weight : most.min(weight));
    }
}
