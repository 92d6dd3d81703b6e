/**
 * Reads graphs, set families and tuples from files. Start at {@link narrowsieve.cli.input.GraphStream} and
 * {@link narrowsieve.cli.input.Families}.
 *
 * <p>A misread file gives a wrong answer, so a reader refuses what it cannot tell apart and notes what it ignores.
 * Regular expressions, lambdas and streams are avoided, since loading them costs more than reading a small file.
 */
package narrowsieve.cli.input;
