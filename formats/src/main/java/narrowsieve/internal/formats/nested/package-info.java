/** The readers of graph formats that nest: DOT, GML, GraphML, GEXF and JSON. */
package narrowsieve.internal.formats.nested;
