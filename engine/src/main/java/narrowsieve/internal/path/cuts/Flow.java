package narrowsieve.internal.path.cuts;

import java.util.Arrays;

/** Finds minimum cuts in the support by shortest augmenting paths. Each search stops at the nearest sink. */
final class Flow {
    /** What each arc of the support can still carry. */
    final double[] residuals;

    final boolean[] sinks;
    /** After a flow that fell short, the source's side of a minimum cut: the first {@link #sideSize} of these. */
    final int[] side;

    int sideSize;
    long steps;

    private final SupportGraph support;
    private final int[] parentArcs;
    private final boolean[] reached;
    private int[] pushed = new int[16];
    private int pushes;

    Flow(SupportGraph support) {
        this.support = support;
        int n = support.visits.length;
        residuals = new double[support.heads.length];
        sinks = new boolean[n];
        side = new int[n];
        parentArcs = new int[n];
        reached = new boolean[n];
    }

    /** Sends up to the demand from the source to the sinks, and says whether all of it arrived. */
    boolean send(int source, double demand) {
        pushes = 0;
        for (double left = demand; left > 0; ) {
            int sink = search(source);
            if (sink < 0) {
                return false;
            }
            double amount = left;
            for (int v = sink; v != source; v = support.heads[support.twins[parentArcs[v]]]) {
                amount = Math.min(amount, residuals[parentArcs[v]]);
            }
            for (int v = sink; v != source; v = support.heads[support.twins[parentArcs[v]]]) {
                push(parentArcs[v], amount);
            }
            left -= amount;
        }
        return true;
    }

    private void push(int arc, double amount) {
        residuals[arc] -= amount;
        residuals[support.twins[arc]] += amount;
        if (pushes == pushed.length) {
            pushed = Arrays.copyOf(pushed, 2 * pushes);
        }
        pushed[pushes++] = arc;
    }

    /** Takes back the latest flow, if it was the only one. Twins have the same capacity. */
    void undo() {
        for (int k = 0; k < pushes; k++) {
            int twin = support.twins[pushed[k]];
            residuals[twin] = (residuals[twin] + residuals[pushed[k]]) / 2;
            residuals[pushed[k]] = residuals[twin];
        }
    }

    private int search(int source) {
        int size = 0;
        int sink = -1;
        side[size++] = source;
        reached[source] = true;
        for (int next = 0; next < size && sink < 0; next++) {
            int v = side[next];
            for (int arc = support.starts[v]; arc < support.starts[v + 1]; arc++) {
                int w = support.heads[arc];
                if (!reached[w] && residuals[arc] > SupportGraph.ZERO) {
                    reached[w] = true;
                    parentArcs[w] = arc;
                    side[size++] = w;
                    sink = sinks[w] ? w : sink;
                }
            }
            steps += 2L * (support.starts[v + 1] - support.starts[v]) + 4;
        }
        for (int i = 0; i < size; i++) {
            reached[side[i]] = false;
        }
        sideSize = size;
        return sink;
    }
}
