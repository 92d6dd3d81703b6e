package narrowsieve.cli.output;

import narrowsieve.Result;
import org.jspecify.annotations.Nullable;

/** All that a report says about one instance. {@code noun} is what the value counts. */
public record Solved(
        Place place, Result<?> result, @Nullable Witness witness, String noun, InputSize size, double seconds) {}
