package narrowsieve.internal.color.solver;

import narrowsieve.internal.coordinator.Part;
import narrowsieve.internal.coordinator.Portfolio;
import narrowsieve.internal.graph.Multigraph;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.run.Run;

/**
 * A block that no theorem colours, with its number among all blocks.
 *
 * <p>Its searches all work at the fewest colours that are of use and not yet refuted. By the theorem of Goldberg and
 * Seymour, that is the answer or one short of it once the odd sets have had their say. No claim rests on that theorem.
 */
record BlockPart(int number, Multigraph graph, Run run) implements Part {

    @Override
    public Finding.Bound bound() {
        return new Finding.Bound(-graph.maxDegree(), null);
    }

    @Override
    public Portfolio portfolio() {
        return ColorPortfolio.solvers(graph, run);
    }
}
