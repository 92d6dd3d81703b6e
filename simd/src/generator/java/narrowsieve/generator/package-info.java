/** Writes the kernels' source at build time. It is not part of the product. */
package narrowsieve.generator;
