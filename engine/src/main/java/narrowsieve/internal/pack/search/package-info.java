/** Reductions, quick bounds and local search for the most disjoint sets. They count sets and know nothing of gains. */
package narrowsieve.internal.pack.search;
