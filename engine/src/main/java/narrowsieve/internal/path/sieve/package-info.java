/**
 * The sieves for paths and cycles: plain, narrow and folded. The planners estimate their times, and {@link
 * narrowsieve.internal.path.sieve.PathWitness} takes a path out of a "yes".
 */
package narrowsieve.internal.path.sieve;
