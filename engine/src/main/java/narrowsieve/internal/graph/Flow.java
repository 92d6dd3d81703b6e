package narrowsieve.internal.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Finds minimum cuts by shortest augmenting paths. Each search stops at the nearest sink, and takes time only for what
 * it reaches. Whole capacities give exact results.
 */
public final class Flow {
    /** An arc that can carry no more than this is full. */
    private static final double ZERO = 1e-6;

    /** What each arc can still carry. */
    public final double[] residuals;

    /** After a flow that fell short, the source's side of a minimum cut: the first {@link #sideSize} of these. */
    public final int[] side;

    public int sideSize;
    public long steps;

    private final int[] starts;
    private final int[] heads;
    private final int[] twins;
    private final int[] parentArcs;
    private final boolean[] reached;
    private int[] pushed = new int[16];
    private int pushes;

    /**
     * The arcs out of v are those from {@code starts[v]} up to {@code starts[v + 1]}. Each has a twin that leads back,
     * with the same capacity. The caller may change the arrays between flows.
     */
    public Flow(int[] starts, int[] heads, int[] twins) {
        this.starts = starts;
        this.heads = heads;
        this.twins = twins;
        int n = starts.length - 1;
        residuals = new double[heads.length];
        side = new int[n];
        parentArcs = new int[n];
        reached = new boolean[n];
    }

    /** Starts a flow of up to the demand from the source to the sinks, and says whether all of it arrived. */
    public boolean send(int source, double demand, IntPredicate isSink) {
        pushes = 0;
        for (double left = demand; left > 0; ) {
            double amount = augment(source, left, isSink);
            if (amount == 0) {
                return false;
            }
            left -= amount;
        }
        return true;
    }

    /** Adds up to so much to the flow along one path, and returns the amount. It is 0 if there is no path. */
    public double augment(int source, double most, IntPredicate isSink) {
        int sink = search(source, isSink);
        if (sink < 0) {
            return 0;
        }
        double amount = most;
        for (int v = sink; v != source; v = heads[twins[parentArcs[v]]]) {
            amount = Math.min(amount, residuals[parentArcs[v]]);
        }
        for (int v = sink; v != source; v = heads[twins[parentArcs[v]]]) {
            push(parentArcs[v], amount);
        }
        return amount;
    }

    private void push(int arc, double amount) {
        residuals[arc] -= amount;
        residuals[twins[arc]] += amount;
        if (pushes == pushed.length) {
            pushed = Arrays.copyOf(pushed, 2 * pushes);
        }
        pushed[pushes++] = arc;
    }

    /** Takes back the latest flow, if it was the only one. */
    public void undo() {
        for (int k = 0; k < pushes; k++) {
            int twin = twins[pushed[k]];
            residuals[twin] = (residuals[twin] + residuals[pushed[k]]) / 2;
            residuals[pushed[k]] = residuals[twin];
        }
        pushes = 0;
    }

    private int search(int source, IntPredicate isSink) {
        int size = 0;
        int sink = -1;
        side[size++] = source;
        reached[source] = true;
        for (int next = 0; next < size && sink < 0; next++) {
            int v = side[next];
            for (int arc = starts[v]; arc < starts[v + 1]; arc++) {
                int w = heads[arc];
                if (!reached[w] && residuals[arc] > ZERO) {
                    reached[w] = true;
                    parentArcs[w] = arc;
                    side[size++] = w;
                    sink = isSink.test(w) ? w : sink;
                }
            }
            steps += 2L * (starts[v + 1] - starts[v]) + 4;
        }
        for (int i = 0; i < size; i++) {
            reached[side[i]] = false;
        }
        sideSize = size;
        return sink;
    }
}
