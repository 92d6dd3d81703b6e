/** Estimates the times of a sieve's jobs, and sums the chosen one over its subsets, on threads or on a scheduler. */
package narrowsieve.internal.driver;
