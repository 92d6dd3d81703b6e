/**
 * The fast path for many small graphs: exact methods on bit sets that allocate nothing for a graph, and stop at a small
 * budget. {@link narrowsieve.internal.small.FastPath} picks among them. What they leave open is the coordinator's.
 */
package narrowsieve.internal.small;
