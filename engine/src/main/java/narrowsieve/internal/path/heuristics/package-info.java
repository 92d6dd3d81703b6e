/** Finds good paths and cycles quickly, and proves nothing. */
package narrowsieve.internal.path.heuristics;
