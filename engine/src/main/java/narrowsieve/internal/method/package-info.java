/**
 * What a method sees of the coordinator: its turns, the state of its part, and what it may report. Start at {@link narrowsieve.internal.method.Subsolver}.
 */
package narrowsieve.internal.method;
