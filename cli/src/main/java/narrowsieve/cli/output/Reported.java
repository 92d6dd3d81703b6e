package narrowsieve.cli.output;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import narrowsieve.Result;
import org.jspecify.annotations.Nullable;

/**
 * All that a report says about one instance.
 *
 * @param noun what the value counts
 * @param dropped how many edges were dropped that could have changed the answer
 */
public record Reported(
        Place place,
        Result<?> result,
        @Nullable Witness witness,
        WitnessRows rows,
        String noun,
        InputSize size,
        List<String> notes,
        int dropped,
        double seconds) {
    /** In a ranking, the weight of the last solution. */
    Optional<BigDecimal> lastWeight() {
        return result.ranking().isEmpty()
                ? Optional.empty()
                : result.ranking().get(result.ranking().size() - 1).weight();
    }
}
