/** Recognises the formats of graphs, and reads those that are made of lines. */
package narrowsieve.internal.formats.graphs;
