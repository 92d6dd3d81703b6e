package narrowsieve.internal.color.solver;

import java.util.SplittableRandom;
import narrowsieve.internal.color.reduce.OddCuts;
import narrowsieve.internal.color.reduce.Overfull;
import narrowsieve.internal.graph.Multigraph;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.search.Locality;
import org.jspecify.annotations.Nullable;

/**
 * Raises the bound until no set of vertices is overfull.
 *
 * <p>It wins where a set that the degrees do not show is overfull.
 */
final class OddSetMethod implements Subsolver {
    private final Multigraph graph;
    private final SplittableRandom random;
    private @Nullable OddCuts cuts;
    private int palette;

    OddSetMethod(Multigraph graph, SplittableRandom random) {
        this.graph = graph;
        this.random = random;
    }

    @Override
    public void advance(Turn turn) {
        int weight = Locality.stepWeight(graph.edgeCount());
        if (cuts == null || palette < -turn.most()) {
            palette = (int) -turn.most();
            cuts = new OddCuts(graph, palette, random);
        }
        while (!cuts.finished() && turn.budget().remaining() > 0) {
            turn.budget().spend(weight * cuts.step());
        }
        if (cuts.finished()) {
            Overfull overfull = cuts.fullest();
            cuts = null;
            if (overfull == null) {
                turn.retire();
            } else {
                turn.bounded(-overfull.colorsNeeded(), overfull.reason());
            }
        }
    }
}
