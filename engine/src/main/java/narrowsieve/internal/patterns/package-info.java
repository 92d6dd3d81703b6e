/**
 * Lists the copies of small patterns in a graph, as sets to pack. Start at {@link narrowsieve.internal.patterns.Copies}.
 */
package narrowsieve.internal.patterns;
