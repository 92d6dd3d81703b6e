/** The methods for the tasks that take polynomial time: acyclic graphs, and shortest routes. */
package narrowsieve.internal.path.polynomial;
