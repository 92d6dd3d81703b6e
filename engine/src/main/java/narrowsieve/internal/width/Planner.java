package narrowsieve.internal.width;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.EdgeNumbers;
import narrowsieve.internal.run.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a cheap branch tree, for as long as it is given steps. It tries min-fill, the input's own order and some
 * sweeps. Then it anneals for ever longer, by turns from the best tree and from a new min-fill order.
 */
public final class Planner {
    private static final int FIRST_SWEEPS = 6;
    private static final int FIRST_ANNEALING = 16;
    private static final double COLDNESS_FOR_THE_BEST = 2;
    private static final double COLDNESS_FOR_A_NEW_TREE = 0.3;
    private static final int STEPS_PER_SWEPT_ARC = 8;
    private static final int BYTES_PER_EDGE = 400;

    private final Adjacency graph;
    private final TableSizes sizes;
    private final SplittableRandom random;
    private final int[] ends;
    private final EdgeNumbers edges;
    private MinFill greedy;
    private boolean ordering = true;
    private @Nullable Elimination elimination;
    private @Nullable TreeAnnealing annealing;
    private @Nullable BranchTree best;
    private double work = Double.POSITIVE_INFINITY;
    private int attempt;
    private long annealingSweeps = FIRST_ANNEALING;
    private boolean hopeless;
    private long spent;

    /** The graph is undirected, and has an edge. */
    public Planner(Adjacency graph, TableSizes sizes, SplittableRandom random) {
        this.graph = graph;
        this.sizes = sizes;
        this.random = random;
        ends = graph.edgeEnds();
        edges = new EdgeNumbers(graph);
        greedy = new MinFill(graph, random);
    }

    /** Whether a graph has too many edges for any tree. A directed graph's arcs may come in pairs. */
    public static boolean isTooDense(Adjacency graph) {
        return graph.arcCount() > 2L * BranchTree.MAX_BAG * graph.vertexCount();
    }

    /** About the memory that planning and one program take before any table. */
    public static long leastBytes(Adjacency graph) {
        return (long) BYTES_PER_EDGE * graph.edgeCount() + 100L * graph.vertexCount();
    }

    /** The cheapest tree so far. It is never changed. */
    public @Nullable BranchTree best() {
        return best;
    }

    /** The work of the best tree, or infinity. */
    public double work() {
        return work;
    }

    /** Whether the graph is too wide for there to be a tree. */
    public boolean hopeless() {
        return hopeless;
    }

    public long spent() {
        return spent;
    }

    /** Works until the budget or the current stage of an attempt ends. */
    public void advance(Budget budget, long memory) {
        long before = budget.spent();
        if (ordering) {
            ordering = !greedy.advance(budget);
            hopeless = best == null && (greedy.failed() || greedy.bytes() > memory);
            if (!ordering && !greedy.failed()) {
                eliminate(greedy.order());
            }
        } else if (elimination != null) {
            if (elimination.advance(budget)) {
                built(elimination);
            }
        } else if (annealing != null) {
            if (annealing.advance(budget)) {
                offer(annealing.tree());
                annealing = null;
            }
        } else {
            startAttempt();
            budget.spend((long) STEPS_PER_SWEPT_ARC * (graph.vertexCount() + graph.arcCount()));
        }
        spent += budget.spent() - before;
    }

    private void startAttempt() {
        attempt++;
        if (attempt <= FIRST_SWEEPS) {
            eliminate(Sweeps.order(graph, greedy, random));
        } else if (attempt == FIRST_SWEEPS + 1) {
            eliminate(IntStream.range(0, graph.vertexCount()).toArray());
        } else if (attempt % 2 == 0 && best != null) {
            annealing = new TreeAnnealing(new BranchTree(best), annealingSweeps, COLDNESS_FOR_THE_BEST, random);
        } else {
            annealingSweeps *= 2;
            greedy = new MinFill(graph, random);
            ordering = true;
        }
    }

    private void eliminate(int[] order) {
        elimination = new Elimination(graph, edges, new BranchTree(graph, ends, sizes), order);
    }

    private void built(Elimination finished) {
        elimination = null;
        if (finished.failed()) {
            hopeless = best == null;
            return;
        }
        offer(finished.tree());
        if (attempt > FIRST_SWEEPS + 1) {
            annealing = new TreeAnnealing(
                    new BranchTree(finished.tree()), annealingSweeps, COLDNESS_FOR_A_NEW_TREE, random);
        }
    }

    private void offer(BranchTree tree) {
        double offered = tree.work();
        if (offered < work) {
            work = offered;
            best = tree;
        }
    }
}
