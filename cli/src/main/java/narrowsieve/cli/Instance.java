package narrowsieve.cli;

import java.util.List;
import java.util.function.Function;
import narrowsieve.Problem;
import narrowsieve.cli.output.InputSize;
import narrowsieve.cli.output.Witness;

/**
 * A problem that is ready to solve, and how to present it.
 *
 * @param naming puts a witness into the file's own names
 * @param noun what a result's value counts, in the singular
 * @param notes what was read, and what was ignored
 */
record Instance<W>(Problem<W> problem, Function<W, Witness> naming, String noun, InputSize size, List<String> notes) {}
