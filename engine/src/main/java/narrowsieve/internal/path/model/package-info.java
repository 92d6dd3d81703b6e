/**
 * A question about paths or cycles as data, and the rewrites that turn it into the plain tasks that the methods take.
 * Start at {@link narrowsieve.internal.path.model.RouteModel} and {@link narrowsieve.internal.path.model.Restatement}.
 */
package narrowsieve.internal.path.model;
