package narrowsieve.cli.pipeline;

import org.jspecify.annotations.Nullable;

/**
 * A request for all solutions, or for their number.
 *
 * @param lists whether the solutions are printed
 * @param limit how many are enough, if not all
 * @param top how many of the best are asked for, in place of the optimal ones
 */
public record Counting(
        boolean lists, @Nullable Long limit, @Nullable Integer top) {}
