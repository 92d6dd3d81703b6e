/**
 * Dynamic programming over a decomposition of a narrow graph, whatever the problem.
 *
 * <p>A {@link narrowsieve.internal.width.Planner} turns elimination orders into a binary tree over the edges, a branch
 * decomposition, and anneals it to lower its work. A {@link narrowsieve.internal.width.Program} then joins tables from
 * the leaves up, to find, count or list solutions. The problem supplies its {@link narrowsieve.internal.width.States}
 * and their {@link narrowsieve.internal.width.TableSizes}.
 */
package narrowsieve.internal.width;
