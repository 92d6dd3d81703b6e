package narrowsieve.internal.path.cuts;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import narrowsieve.internal.graph.Flow;
import narrowsieve.internal.lp.Row;
import narrowsieve.internal.run.Budget;

/**
 * Finds violated subtour cuts: x(cut of S) >= 2 (y_w + y_root - 1) for w inside S and a root outside, and x_e <= y_v for
 * a link e at v.
 *
 * <p>The best w for a set is its most visited vertex. So the vertices are tried from the most visited down, and each then
 * becomes a sink, like the root. Flows between sinks cross any later cut as much one way as the other, so they stay.
 */
final class SubtourCuts {
    private static final double LEAST_VIOLATION = 0.01;
    private static final long STEPS_PER_COLUMN = 300;

    private final Circuit circuit;
    private final SupportGraph support;
    private final Flow flow;
    private final VertexSet set;
    private final RowBuilder row;
    private final SplittableRandom random;
    private final long[] order;
    private final boolean[] sinks;

    SubtourCuts(Circuit circuit, SupportGraph support, Flow flow, VertexSet set, SplittableRandom random) {
        this.circuit = circuit;
        this.support = support;
        this.flow = flow;
        this.set = set;
        this.random = random;
        row = new RowBuilder(circuit);
        order = new long[circuit.vertexCount];
        sinks = new boolean[circuit.vertexCount];
    }

    /** Returns the number of cuts. It stops early only if it has found some. */
    int separate(int root, Consumer<Row> cuts, Budget budget) {
        int found = 0;
        int count = 0;
        double[] visits = support.visits;
        for (int v = 0; v < visits.length; v++) {
            found += separateLinks(v, cuts);
            if (v != root && visits[v] + visits[root] > 1 + LEAST_VIOLATION) {
                // Ties are shuffled, which keeps the way to the nearest sink short.
                order[count++] =
                        ((long) ((1.001 - visits[v]) * 1e4) << 48) | ((long) random.nextInt(1 << 16) << 32) | v;
            }
        }
        Arrays.sort(order, 0, count);
        System.arraycopy(support.values, 0, flow.residuals, 0, support.arcCount());
        flow.steps += 40L * count + 3L * visits.length;
        sinks[root] = true;
        long limit = budget.spent() + STEPS_PER_COLUMN * circuit.gains.length;
        for (int i = 0; i < count && (found == 0 || budget.spent() < limit); i++) {
            int w = (int) order[i];
            if (!flow.send(w, 2 * (visits[w] + visits[root] - 1) - LEAST_VIOLATION, v -> sinks[v])) {
                set.assign(flow.side, flow.sideSize);
                set.absorbUnvisited(visits);
                int multiple = set.subtractCut(row);
                cuts.accept(row.add(w, multiple)
                        .add(root, root == circuit.anchor ? 0 : multiple)
                        .atMost(root == circuit.anchor ? 0 : multiple));
                found++;
            }
            sinks[w] = true;
            budget.spend(flow.steps + set.steps);
            flow.steps = 0;
            set.steps = 0;
        }
        Arrays.fill(sinks, false);
        return found;
    }

    private int separateLinks(int v, Consumer<Row> cuts) {
        for (int arc = support.starts[v]; arc < support.starts[v + 1]; arc++) {
            if (support.values[arc] > support.visits[v] + LEAST_VIOLATION) {
                cuts.accept(row.addLink(support.linkArcs[arc], 1).add(v, -1).atMost(0));
                return 1;
            }
        }
        return 0;
    }
}
