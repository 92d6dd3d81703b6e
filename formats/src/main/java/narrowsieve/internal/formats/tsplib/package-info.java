/** The reader of TSPLIB's tours and Hamiltonian cycle problems. */
package narrowsieve.internal.formats.tsplib;
