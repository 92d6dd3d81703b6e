package narrowsieve.internal.path.cuts;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import narrowsieve.internal.graph.Flow;
import narrowsieve.internal.lp.Formulation;
import narrowsieve.internal.lp.Relaxation;
import narrowsieve.internal.lp.Row;
import narrowsieve.internal.run.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The cuts, rounding and branching of a circuit.
 *
 * <p>Subtour cuts are strong only if their root is surely visited. A circuit without an anchor therefore branches on a
 * vertex first: one child has it as its root, and the other goes on without it.
 */
final class TourFormulation implements Formulation {
    private static final int FEW_CUTS = 10;

    private final Circuit circuit;
    private final SupportGraph support;
    private final Flow flow;
    private final VertexSet set;
    private final SubtourCuts subtours;
    private final BlossomCuts blossoms;
    private final Rounding rounding;
    private final @Nullable LinKernighan chains;

    TourFormulation(Circuit circuit, SplittableRandom random) {
        this.circuit = circuit;
        support = new SupportGraph(circuit);
        flow = new Flow(support.starts, support.heads, support.twins);
        set = new VertexSet(circuit);
        subtours = new SubtourCuts(circuit, support, flow, set, random);
        blossoms = new BlossomCuts(circuit, support, flow, set);
        rounding = new Rounding(circuit, random);
        chains = LinKernighan.applies(circuit) ? new LinKernighan(circuit, random) : null;
    }

    @Override
    public Formulation forHelper(SplittableRandom random) {
        return new TourFormulation(circuit, random);
    }

    @Override
    public void separate(Relaxation x, Consumer<Row> cuts, Budget budget) {
        budget.spend(support.load(x));
        if (support.arcCount() == 0) {
            RowBuilder row = new RowBuilder(circuit);
            for (int v = 0; v < circuit.vertexCount; v++) {
                row.add(v, -1);
            }
            cuts.accept(row.atMost(-3));
            return;
        }
        int found = subtours.separate(root(x), cuts, budget);
        if (found < FEW_CUTS) {
            blossoms.separate(100L * circuit.gains.length, cuts);
        }
        budget.spend(flow.steps + set.steps);
        flow.steps = 0;
        set.steps = 0;
    }

    @Override
    public boolean wantsZeroHalfCuts() {
        return true;
    }

    @Override
    public void suggest(int[] witness, long score) {
        rounding.remember(circuit.edgesOf(witness), score);
    }

    @Override
    public int[] witness(int[] columns) {
        return circuit.witnessOf(columns);
    }

    /** The anchor, or else a most visited vertex: a fixed one if possible, and then one of the greatest degree. */
    private int root(Relaxation x) {
        if (circuit.anchor >= 0) {
            return circuit.anchor;
        }
        int root = 0;
        double best = -1;
        for (int v = 0; v < circuit.vertexCount; v++) {
            double merit = x.value(v) * (x.isFixed(v) ? 1.1 : 1) + 0.01 * circuit.links.degree(v) / circuit.vertexCount;
            if (merit > best) {
                best = merit;
                root = v;
            }
        }
        return root;
    }

    @Override
    public int @Nullable [] round(Relaxation x, long wanted, Budget budget) {
        int[] edges = chains == null ? new int[0] : chains.search(x, budget);
        return edges.length > 0 ? circuit.withVertices(edges) : rounding.round(x, root(x), wanted, budget);
    }

    @Override
    public int branchColumn(Relaxation x) {
        int root = root(x);
        return root == circuit.anchor || x.isFixed(root) ? -1 : root;
    }

    @Override
    public int priority(int column) {
        return column < circuit.vertexCount ? 1 : 0;
    }
}
