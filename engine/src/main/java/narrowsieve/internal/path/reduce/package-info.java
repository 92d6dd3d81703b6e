/**
 * Drops the vertices that no wanted path or cycle needs, and bounds the size of what is left. Start at {@link
 * narrowsieve.internal.path.reduce.ReducedTask}. Here a path's last end is fixed only if its first is, and they differ.
 */
package narrowsieve.internal.path.reduce;
