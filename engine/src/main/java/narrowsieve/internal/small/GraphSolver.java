package narrowsieve.internal.small;

/** Answers a batch's question for one graph at a time, on one thread. */
interface GraphSolver {
    /** Returns the graph's {@link Verdict}. */
    long solve(int graph);

    /** The checked solution behind the last verdict, if that was a "yes" and witnesses were asked for. */
    int[] witness();
}
