package narrowsieve.internal.small;

import static narrowsieve.internal.small.RouteSearch.GAVE_UP;

import java.util.Arrays;
import java.util.SplittableRandom;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.Components;

/** Paths and cycles, by the searches that suit the graph, from the cheapest up. */
final class RouteSolver implements GraphSolver {
    private static final int FIRST_NODES_FOR_A_VERTEX = 8;

    /** These two each take a fraction of what the coordinator would, so a stream that resists them loses little. */
    private static final int MAX_NODES = 8_000;

    private static final int MAX_EDGE_STEPS = 300_000;

    private final Matrices matrices;
    private final SmallQuestion question;
    private final boolean cycle;
    private final long seed;
    private final SmallGraph graph = new SmallGraph();
    private final CubicSearch cubic = new CubicSearch(graph);
    private final int[] route = new int[Matrices.MAX_VERTICES];
    private final RouteSearch search = new RouteSearch(graph, route);
    private final WitnessCheck check;
    private int size;

    RouteSolver(Matrices matrices, SmallQuestion question, long seed) {
        this.matrices = matrices;
        this.question = question;
        this.cycle = question.isCycle();
        this.seed = seed;
        this.check = new WitnessCheck(matrices);
    }

    @Override
    public long solve(int index) {
        graph.load(matrices, index);
        int least = question.least(graph.vertices, graph.directed);
        int most = question.most(graph.vertices);
        size = least > most ? 0 : largest(least, most);
        if (size == GAVE_UP) {
            return Verdict.OPEN;
        }
        if (size > 0) {
            check.requireRoute(index, route, size, cycle);
        }
        return Verdict.ofRoute(question, graph.vertices, size);
    }

    private int largest(int least, int atMost) {
        int n = graph.vertices;
        int most = atMost;
        // A Hamiltonian cycle has paths of every size in it, but short ones are found sooner without it.
        boolean cycleWouldDo = most == n || (!cycle && (most > n / 2 || n > SmallGraph.MAX_IN_WORDS));
        if (n > LaneRoutes.MAX_VERTICES && cycleWouldDo && cubic.load()) {
            CubicSearch.Finding finding = cubic.findOneCycle();
            if (finding == CubicSearch.Finding.FOUND) {
                cubic.listCycle(0, route);
                return most;
            }
            most -= cycle && finding == CubicSearch.Finding.NONE ? 1 : 0;
        }
        most = least <= most && graph.makeSets() ? search.prepare(cycle, most) : most;
        // Lanes settle every graph of their orders. So must this, or a result would depend on a graph's company.
        if (n <= LaneRoutes.MAX_VERTICES || most < n) {
            return byBitSets(least, most, n <= LaneRoutes.MAX_VERTICES ? Integer.MAX_VALUE : MAX_NODES);
        }
        int quick = byBitSets(least, n, FIRST_NODES_FOR_A_VERTEX * n);
        int spanning = quick == GAVE_UP ? byEdges() : quick;
        return quick == GAVE_UP && spanning == 0 ? byBitSets(least, n - 1, MAX_NODES) : spanning;
    }

    private int byBitSets(int least, int most, int maxNodes) {
        if (least > most) {
            return 0;
        }
        return graph.vertices <= SmallGraph.MAX_IN_WORDS ? search.largest(cycle, least, most, maxNodes) : GAVE_UP;
    }

    /** Seeks a solution on all vertices. It sees edges that are forced far from a path's end, as bit sets do not. */
    private int byEdges() {
        if (graph.edgeCount > MAX_EDGE_STEPS / 100) {
            return GAVE_UP;
        }
        Adjacency adjacency = Adjacency.of(graph.vertices, graph.ends(), graph.directed);
        // The sizes of the sides may rule a solution out, which the coordinator sees at once and this search never.
        if (graph.vertices > SmallGraph.MAX_IN_WORDS && new Components(adjacency.undirected()).bipartite()) {
            return GAVE_UP;
        }
        int[] found = EdgeSearch.within(MAX_EDGE_STEPS, adjacency, cycle, new SplittableRandom(seed));
        if (found == null) {
            return GAVE_UP;
        }
        System.arraycopy(found, 0, route, 0, found.length);
        return found.length;
    }

    @Override
    public int[] witness() {
        return Arrays.copyOf(route, size);
    }
}
