/**
 * What all graph readers share: they hand their vertices, edges and weights to an {@link
 * narrowsieve.internal.formats.edges.EdgeCollector}.
 */
package narrowsieve.internal.formats.edges;
