package narrowsieve.internal.coordinator;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts the parts' results together again. It is used at the end, also after a limit was met, and for each better solution that a caller wants to see. */
@FunctionalInterface
public interface Assembly {
    /** For a join in which a part's lifted witness is the whole's. */
    Assembly FIRST = lifted -> lifted.get(0);

    /**
     * The whole's witness. It may score less than the parts do together, as long as it scores enough for the target.
     *
     * @param lifted each part's lifted witness, in the parts' order; under {@link Join#MAX} only the best part's
     */
    int[] witness(List<int[]> lifted);

    /**
     * Words the reason for a bound.
     *
     * @param arguments those of the parts that the bound rests on. It is called only if each of them has one.
     */
    default @Nullable String reason(long bound, List<String> arguments) {
        return arguments.size() == 1 ? arguments.get(0) : null;
    }
}
