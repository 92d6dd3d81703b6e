/**
 * The complete searches for paths and cycles, and {@link narrowsieve.internal.path.search.PathSearch}, on which the
 * heuristics and the polynomial methods are built too. Here a path's last end is fixed only if its first is, and they
 * differ.
 */
package narrowsieve.internal.path.search;
