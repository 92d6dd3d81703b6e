package narrowsieve.internal.path.cuts;

import java.util.Arrays;
import java.util.function.Consumer;
import narrowsieve.internal.graph.Flow;
import narrowsieve.internal.lp.Row;

/**
 * Finds violated blossom cuts. A tour crosses a cut an even number of times, so for an odd set F of the cut's links, the
 * teeth, x(cut without F) + (|F| - x(F)) >= 1.
 *
 * <p>As Letchford, Reinelt and Theis showed, the sets to try are the minimum cuts under the capacities min(x, 1 - x).
 * They are found in each component of the fractional links, by Gusfield's method.
 */
final class BlossomCuts {
    private static final double MOST_SLACK = 0.95;

    private final SupportGraph support;
    private final Flow flow;
    private final VertexSet set;
    private final RowBuilder row;
    private final boolean[] seen;
    private final int[] parents;
    private final int[] teeth;

    BlossomCuts(Circuit circuit, SupportGraph support, Flow flow, VertexSet set) {
        this.support = support;
        this.flow = flow;
        this.set = set;
        row = new RowBuilder(circuit);
        seen = new boolean[circuit.vertexCount];
        parents = new int[circuit.vertexCount];
        teeth = new int[support.heads.length];
    }

    /** Looks inside components only until the flows have taken the given steps. */
    void separate(long stepLimit, Consumer<Row> cuts) {
        Arrays.fill(seen, false);
        for (int v = 0; v < seen.length; v++) {
            resetCapacities(v);
        }
        for (int v = 0; v < seen.length; v++) {
            if (!seen[v] && support.visits[v] > SupportGraph.ZERO) {
                flow.send(v, 1, w -> false);
                int[] component = Arrays.copyOf(flow.side, flow.sideSize);
                for (int w : component) {
                    seen[w] = true;
                    parents[w] = v;
                }
                if (component.length > 2) {
                    set.assign(component, component.length);
                    tryHandle(cuts);
                    separateWithin(component, stepLimit, cuts);
                }
            }
        }
    }

    private void separateWithin(int[] component, long stepLimit, Consumer<Row> cuts) {
        for (int i = 1; i < component.length && flow.steps + set.steps < stepLimit; i++) {
            int source = component[i];
            int sink = parents[source];

            if (!flow.send(source, MOST_SLACK, v -> v == sink)) {
                for (int k = 0; k < flow.sideSize; k++) {
                    int v = flow.side[k];
                    parents[v] = parents[v] == sink ? source : parents[v];
                }
                set.assign(flow.side, flow.sideSize);
                tryHandle(cuts);
            }

            flow.undo();
        }
    }

    private void resetCapacities(int v) {
        for (int arc = support.starts[v]; arc < support.starts[v + 1]; arc++) {
            flow.residuals[arc] = Math.min(support.values[arc], 1 - support.values[arc]);
        }
    }

    /** The best teeth are the links above one half. If their number is even, the link nearest to a half changes sides. */
    private void tryHandle(Consumer<Row> cuts) {
        int count = 0;
        int nearest = -1;
        double change = Double.POSITIVE_INFINITY;
        double slack = 0;
        for (int i = 0; i < set.size; i++) {
            int v = set.members[i];
            for (int arc = support.starts[v]; arc < support.starts[v + 1]; arc++) {
                double value = support.values[arc];
                if (!set.contains(support.heads[arc])) {
                    slack += Math.min(value, 1 - value);
                    if (value > 0.5) {
                        teeth[count++] = arc;
                    }
                    if (Math.abs(1 - 2 * value) < change) {
                        change = Math.abs(1 - 2 * value);
                        nearest = arc;
                    }
                }
            }
        }
        flow.steps += 8L * set.size;
        if (slack + (count % 2 == 0 ? change : 0) > MOST_SLACK) {
            return;
        }
        int toggled = count % 2 == 0 ? nearest : -1;
        int toggle = toggled < 0 ? 0 : support.values[toggled] > 0.5 ? -1 : 1;
        set.absorbUnvisited(support.visits);
        int multiple = set.subtractCut(row);
        for (int k = 0; k < count; k++) {
            row.addLink(support.linkArcs[teeth[k]], multiple);
        }
        if (toggled >= 0) {
            row.addLink(support.linkArcs[toggled], toggle * multiple);
        }
        cuts.accept(row.atMost(multiple * (count + toggle - 1) / 2));
    }
}
