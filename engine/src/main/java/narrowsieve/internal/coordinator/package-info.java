/**
 * Solves a {@link narrowsieve.internal.coordinator.Question} by giving turns to its methods.
 *
 * <p>Every question maximises a score: a size, a total gain, minus a number of colours, or just 0. It runs its
 * reductions and leaves {@link narrowsieve.internal.coordinator.Part}s, each with a list of {@link
 * narrowsieve.internal.coordinator.Subsolver}s. The coordinator alone keeps the best solution, the bound, the spent error,
 * and the shares of time and memory. Methods see them as a {@link narrowsieve.internal.coordinator.PartState}, and add to
 * them through a {@link narrowsieve.internal.coordinator.Turn}.
 */
package narrowsieve.internal.coordinator;
