/** Families of sets, and the questions about them. */
package narrowsieve.internal.pack;
