package narrowsieve.internal.color.sieve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import narrowsieve.internal.driver.Choice;
import narrowsieve.internal.driver.SettledPlan;
import narrowsieve.internal.driver.UnreachablePlan;
import narrowsieve.internal.graph.BreadthFirst;
import narrowsieve.internal.graph.Multigraph;
import narrowsieve.internal.run.Fingerprint;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SievePlan;

/** Sets up the edge-colouring sieve: the regular one where it applies, and else the general one. */
public final class ColorPlanner {
    private ColorPlanner() {}

    public static SievePlan plan(Multigraph graph, int colors, double error, Run run) {
        return plan(graph, colors, error, Choice.FIELD_BITS, run);
    }

    static SievePlan plan(Multigraph graph, int colors, double error, List<Integer> fields, Run run) {
        int maxDegree = graph.maxDegree();
        if (colors < maxDegree) {
            return SettledPlan.no("a vertex has " + maxDegree + " edges");
        }
        if (graph.edgeCount() == maxDegree) {
            return SettledPlan.yes(IntStream.range(0, maxDegree).toArray(), "each edge needs a colour of its own");
        }
        int[] order = eliminationOrder(graph);
        boolean regular = Arrays.stream(order).allMatch(v -> graph.degree(v) == colors);
        if (regular && order.length % 2 != 0) {
            return SettledPlan.no("a regular graph on an odd number of vertices has no perfect matching");
        }
        long labels = regular ? (colors - 1L) * (order.length / 2 - 1) : graph.edgeCount() - maxDegree;
        if (labels > UnreachablePlan.MOST_LABELS_ESTIMATED) {
            return new UnreachablePlan(ColorJob.name(regular), labels);
        }
        Precoloring start = withOneStarColored(graph, order, colors);
        long seed = start.addTo(new Fingerprint().add(run.seed())).value();
        Choice<ColorJob> choice = Choice.among(
                fields.stream()
                        .map(bits -> new ColorJob(start, regular, bits, seed).candidate())
                        .toList(),
                error,
                run);
        int fieldBits = choice.job().fieldBits();
        return choice.plan(colors, hit -> new ColorWitness(regular, fieldBits, run).finish(start));
    }

    /** The vertices that have an edge, in reverse breadth-first order, which keeps elimination within a band. */
    private static int[] eliminationOrder(Multigraph graph) {
        BreadthFirst search = new BreadthFirst(graph.underlying());
        for (int root = 0; root < graph.vertexCount(); root++) {
            if (graph.degree(root) > 0) {
                search.from(root).run();
            }
        }
        int last = search.reachedCount() - 1;
        return IntStream.rangeClosed(0, last).map(i -> search.reached(last - i)).toArray();
    }

    /** Colours can be renamed, so the edges at one vertex of the largest degree may as well get the first ones. */
    private static Precoloring withOneStarColored(Multigraph graph, int[] order, int colorCount) {
        int[] positions = new int[graph.vertexCount()];
        int centre = order[0];
        for (int position = 0; position < order.length; position++) {
            positions[order[position]] = position;
            centre = graph.degree(order[position]) >= graph.degree(centre) ? order[position] : centre;
        }
        int[] ends = graph.edgeEnds();
        int[] colors = new int[ends.length / 2];
        for (int edge = 0, next = 0; edge < colors.length; edge++) {
            colors[edge] = ends[2 * edge] == centre || ends[2 * edge + 1] == centre ? next++ : Precoloring.OPEN;
        }
        Arrays.setAll(ends, i -> positions[ends[i]]);
        return new Precoloring(order.length, ends, colorCount, colors);
    }
}
