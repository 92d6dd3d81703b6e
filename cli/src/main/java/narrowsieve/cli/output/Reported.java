package narrowsieve.cli.output;

import java.util.List;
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
        double seconds) {}
