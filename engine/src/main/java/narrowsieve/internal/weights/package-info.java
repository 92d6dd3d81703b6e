/**
 * Turns exact decimal weights into the whole-number gains that the methods maximise, and turns their results back into exact
 * optima, rankings and counts. Start at {@link narrowsieve.internal.weights.Ranking}; docs/methods/weights.md has the outline.
 */
package narrowsieve.internal.weights;
