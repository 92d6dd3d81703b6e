package narrowsieve.internal.color.solver;

import java.util.SplittableRandom;
import narrowsieve.internal.color.Colorings;
import narrowsieve.internal.color.kempe.KempeWalk;
import narrowsieve.internal.graph.Multigraph;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.search.Locality;
import org.jspecify.annotations.Nullable;

/**
 * A Kempe walk with the fewest colours that may do, or with some to spare while that would still be a gain.
 *
 * <p>It wins nearly every "yes".
 */
final class WalkMethod implements Subsolver {

    private final Multigraph graph;
    private final int spare;
    private final SplittableRandom random;
    private @Nullable KempeWalk walk;
    private int palette;

    WalkMethod(Multigraph graph, int spare, SplittableRandom random) {
        this.graph = graph;
        this.spare = spare;
        this.random = random;
    }

    @Override
    public void advance(Turn turn) {
        if (turn.most() - spare < turn.wanted()) {
            return;
        }
        int wantedPalette = (int) (spare - turn.most());
        int weight = Locality.stepWeight(graph.edgeCount());
        if (walk == null || palette != wantedPalette) {
            palette = wantedPalette;
            walk = new KempeWalk(graph, palette, random);
        }
        while (!walk.finished() && turn.budget().remaining() > 0) {
            turn.budget().spend(weight * walk.step());
        }
        if (walk.finished()) {
            turn.found(-Colorings.span(walk.colors()), walk.colors());
            walk = null;
        }
    }
}
