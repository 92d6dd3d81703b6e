package narrowsieve;

import java.util.function.IntFunction;

/**
 * Some sets, in whatever form, and where they came from.
 *
 * @param indices for each set, what {@link Solution#indices} says of it
 */
record Traced<T>(T value, IntFunction<int[]> indices) {}
