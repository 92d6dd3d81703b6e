/**
 * Solves a {@link narrowsieve.internal.coordinator.Question} by giving turns to its methods.
 *
 * <p>Every question maximises a score: a size, a total gain, minus a number of colours, or just 0. It runs its rewrites
 * and reductions, and leaves {@link narrowsieve.internal.coordinator.Part}s. Each has a {@link
 * narrowsieve.internal.coordinator.Portfolio}, which is the table of its methods. The coordinator alone keeps the best
 * solution, the bound, the spent error, and the shares of time and memory. A method sees them as a {@link
 * narrowsieve.internal.method.PartState}, and adds to them through a {@link narrowsieve.internal.method.Turn}.
 */
package narrowsieve.internal.coordinator;
