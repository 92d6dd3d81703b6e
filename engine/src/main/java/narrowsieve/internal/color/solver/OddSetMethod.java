package narrowsieve.internal.color.solver;

import java.util.SplittableRandom;
import narrowsieve.internal.color.reduce.OddCuts;
import narrowsieve.internal.color.reduce.Overfull;
import narrowsieve.internal.coordinator.Estimate;
import narrowsieve.internal.coordinator.PartState;
import narrowsieve.internal.coordinator.Subsolver;
import narrowsieve.internal.coordinator.Turn;
import narrowsieve.internal.graph.Multigraph;
import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.search.Locality;
import org.jspecify.annotations.Nullable;

/** Raises the bound until no set of vertices is overfull. */
final class OddSetMethod implements Subsolver {
    private final Multigraph graph;
    private final long delay;
    private final SplittableRandom random;
    private @Nullable OddCuts cuts;
    private int palette;
    private boolean finished;

    OddSetMethod(Multigraph graph, long delay, SplittableRandom random) {
        this.graph = graph;
        this.delay = delay;
        this.random = random;
    }

    @Override
    public String name() {
        return MethodNames.REDUCTION;
    }

    @Override
    public String description() {
        return "reduction: odd sets";
    }

    @Override
    public Estimate estimate(PartState state) {
        return finished ? Estimate.IDLE : Estimate.share(1, delay);
    }

    @Override
    public void advance(Turn turn) {
        int weight = Locality.stepWeight(graph.edgeCount());
        if (cuts == null || palette < -turn.state().most()) {
            palette = (int) -turn.state().most();
            cuts = new OddCuts(graph, palette, random);
        }
        while (!cuts.finished() && turn.budget().remaining() > 0) {
            turn.budget().spend(weight * cuts.step());
        }
        if (cuts.finished()) {
            Overfull overfull = cuts.fullest();
            cuts = null;
            finished = overfull == null;
            if (overfull != null) {
                turn.bounded(-overfull.colorsNeeded(), overfull.reason());
            }
        }
    }
}
