package narrowsieve.internal.path.reduce;

import static narrowsieve.internal.path.PathTask.FREE;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.BlockScanner;
import narrowsieve.internal.graph.BreadthFirst;
import narrowsieve.internal.graph.Components;
import narrowsieve.internal.graph.Groups;
import narrowsieve.internal.graph.Subgraphs;
import narrowsieve.internal.path.Gains;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Purpose;
import org.jspecify.annotations.Nullable;

/**
 * Applies {@link Rule}s to one block of a graph, and bounds the size of the wanted solutions.
 */
final class Reductions {

    static final String EARLIER_RUN = "the reductions that the checkpoint holds";

    private final boolean cycle;
    private final int k;
    private final boolean onlyK;
    private final Budget budget;
    private final PathTask whole;
    private final WantedSizes wanted;
    private Adjacency graph;
    private int from;
    private int to;
    private int[] originals;
    private int[] ceilings;
    private SizeBound bound;
    private int remainder;
    private int period = 1;
    private boolean narrowed;
    private boolean dropsNothing;
    private @Nullable String refutation;

    Reductions(PathTask whole, CycleBlocks.Block block, WantedSizes wanted, Budget budget) {
        this.whole = whole;
        this.wanted = wanted;
        this.budget = budget;
        k = wanted.least();
        onlyK = wanted.most() == k;
        cycle = whole.cycle();
        graph = block.graph();
        from = block.from();
        to = block.to();
        originals = block.originals();
        ceilings = new int[originals.length];
        Arrays.fill(ceilings, originals.length);
        bound = cycle ? new SizeBound(originals.length, CycleBlocks.ARGUMENT) : SizeBound.ofOrder(graph.vertexCount());
    }

    /** Bounds a block that an earlier run has reduced, and leaves it whole. Why the rest is gone is no longer known. */
    ReducedTask bound() {
        dropsNothing = true;
        narrowed = true;
        bound = new SizeBound(originals.length, EARLIER_RUN);
        return run(Rule.USUAL);
    }

    ReducedTask run(List<Rule> rules) {
        Gains gains = whole.gains();
        for (Rule rule : rules) {
            if (isOpen() && (rule.keepsAllSolutions || (gains == null && wanted.purpose() == Purpose.BEST))) {
                apply(rule);
            }
        }
        if (gains != null && originals.length < whole.graph().vertexCount()) {
            gains = gains.restricted(whole.graph(), graph, originals);
        }
        if (refutation != null && dropsNothing) {
            refutation = "no solution is left by " + EARLIER_RUN;
        } else if (refutation == null && bound.vertices() < k) {
            String among = "among the vertices that could be on the " + (cycle ? "cycle, " : "path, ");
            refutation = (narrowed ? among : "") + bound.reason(cycle);
        }
        PathTask task = new PathTask(graph, cycle, from, to, whole.size(), gains);
        return new ReducedTask(task, originals, ceilings, bound, period, remainder, refutation);
    }

    private boolean isOpen() {
        return refutation == null && bound.vertices() >= k;
    }

    private void apply(Rule rule) {
        switch (rule) {
            case PERIOD -> findPeriod();
            case NEAR_ENDS -> keepNearEnds();
            case BLOCKS_BETWEEN_ENDS -> keepBlocksBetweenEnds();
            case HEAVY_CHAINS -> keepHeavyChains();
            case TWINS -> dropTwins();
            case LARGE_COMPONENTS -> keepLargeComponents();
        }
    }

    private void findPeriod() {
        if (!cycle) {
            return;
        }
        Period found = Period.of(graph);
        budget.spend(2L * graph.arcCount());
        period = found.classes();
        bound = bound.tightened(
                period * found.smallestClass(),
                period == 2 ? PathBounds.SIDES : "the sizes of the " + period + " classes that its arcs go round");
        if (onlyK && k % period != remainder) {
            refutation = graph.directed()
                    ? "in each block that could hold it, the cycles' sizes have a common divisor that does not divide "
                            + k
                    : "each block that could hold it is bipartite, so its cycles have an even number of vertices";
        }
    }

    private void dropTwins() {
        if (!graph.directed()) {
            budget.spend(graph.arcCount());
            boolean[] surplus = TwinVertices.surplus(graph, from, to);
            keep(v -> !surplus[v], "their number once twins are dropped");
        }
    }

    private static BreadthFirst distances(Adjacency graph, int source, int barrier) {
        BreadthFirst search = new BreadthFirst(graph).from(source);
        search.run(v -> true, v -> v != barrier);
        return search;
    }

    private void keepNearEnds() {
        if (from == FREE) {
            return;
        }
        int mostVertices = Math.min(wanted.most(), Math.max(k, originals.length));
        BreadthFirst forward = distances(graph, from, to);
        budget.spend(graph.arcCount());
        String argument = "their number within reach of the fixed ends";
        if (cycle) {
            BreadthFirst backward = graph.directed() ? distances(graph.reversed(), from, FREE) : forward;
            keep(
                    v -> forward.distance(v) + backward.distance(v) <= mostVertices,
                    "their number within reach of the fixed vertex");
        } else if (to == FREE) {
            keep(v -> forward.distance(v) < mostVertices, argument);
        } else if (!forward.hasReached(to)) {
            refutation = "no path leads from the first end to the last";
        } else if (forward.distance(to) >= mostVertices) {
            refutation = "the shortest path between the ends has " + (forward.distance(to) + 1) + " vertices";
        } else {
            BreadthFirst backward = distances(graph.reversed(), to, from);
            keep(v -> forward.distance(v) + backward.distance(v) < mostVertices, argument);
        }
    }

    private void keepBlocksBetweenEnds() {
        if (to == FREE) {
            return;
        }
        boolean[] between = new boolean[graph.vertexCount()];
        between[to] = true;
        new BlockScanner(graph.undirected())
                .scan(
                        from,
                        v -> true,
                        (top, members, start, end) -> {
                            if (Arrays.stream(members, start, end).anyMatch(v -> between[v])) {
                                between[top] = true;
                                Arrays.stream(members, start, end).forEach(v -> between[v] = true);
                            }
                        },
                        budget::spend);
        keep(v -> between[v], "the sizes of the blocks between the ends");
        findParity();
    }

    private void findParity() {
        Components components = new Components(graph.undirected());
        if (components.bipartite()) {
            period = 2;
            remainder = components.side(from) == components.side(to) ? 1 : 0;
        }
        if (onlyK && k % period != remainder) {
            refutation = "the graph is bipartite between the ends, so every path between them has an "
                    + (remainder == 1 ? "odd" : "even") + " number of vertices";
        }
    }

    private void keepHeavyChains() {
        if (cycle || !graph.directed()) {
            return;
        }
        StrongComponents forward = new StrongComponents(graph);
        budget.spend(graph.arcCount());
        StrongComponents backward = new StrongComponents(graph.reversed());
        int heaviest = 0;
        for (int v = 0; v < ceilings.length; v++) {
            ceilings[v] = forward.ahead(v);
            heaviest = Math.max(heaviest, ceilings[v]);
        }
        String argument = "the heaviest chain of strong components";
        bound = bound.tightened(heaviest, argument);
        if (isOpen()) {
            keep(v -> forward.ahead(v) + backward.ahead(v) - forward.size(v) >= k, argument);
        }
    }

    private void keepLargeComponents() {
        PathBounds bounds = new PathBounds(k, Math.min(wanted.most(), originals.length), budget);
        if (cycle) {
            tighten(wanted.inDoubt() ? bounds.ofCycles(graph) : bound);
            return;
        }
        Groups components = new Components(graph.undirected()).groups();
        budget.spend(graph.arcCount());
        Subgraphs subgraphs = new Subgraphs(graph);
        boolean[] large = new boolean[graph.vertexCount()];
        SizeBound weakest = new SizeBound(0, PathBounds.COMPONENT);
        for (int component = 0; component < components.count(); component++) {
            int[] vertices = components.members(component);
            int first = from == FREE ? FREE : Arrays.binarySearch(vertices, from);
            int last = to == FREE ? FREE : Arrays.binarySearch(vertices, to);
            if ((from != FREE && first < 0) || (to != FREE && last < 0)) {
                continue;
            }
            SizeBound own = new SizeBound(vertices.length, PathBounds.COMPONENT);
            if (vertices.length >= k && wanted.inDoubt()) {
                Adjacency subgraph = components.count() == 1 ? graph : subgraphs.induced(vertices);
                own = bounds.of(subgraph, first, last);
            }
            weakest = own.vertices() > weakest.vertices() ? own : weakest;
            for (int v : vertices) {
                large[v] = own.vertices() >= k;
                ceilings[v] = Math.min(ceilings[v], own.vertices());
            }
        }
        tighten(weakest);
        if (isOpen()) {
            keep(v -> large[v], PathBounds.COMPONENT);
        }
    }

    private void tighten(SizeBound other) {
        bound = bound.tightened(other);
        int excess = Math.floorMod(bound.vertices() - remainder, period);
        if (excess > 0) {
            bound = bound.tightened(bound.vertices() - excess, bound.argument() + " and by parity");
        }
    }

    /** Drops vertices other than the fixed ends. */
    private void keep(IntPredicate needed, String argument) {
        if (dropsNothing) {
            return;
        }
        budget.spend(4L * (graph.arcCount() + graph.vertexCount()));
        int[] kept = new int[graph.vertexCount()];
        int count = 0;
        for (int v = 0; v < kept.length; v++) {
            if (v == from || v == to || needed.test(v)) {
                originals[count] = originals[v];
                ceilings[count] = ceilings[v];
                kept[count++] = v;
            }
        }
        if (count < kept.length) {
            narrowed = true;
            kept = Arrays.copyOf(kept, count);
            graph = graph.induced(kept);
            originals = Arrays.copyOf(originals, count);
            ceilings = Arrays.copyOf(ceilings, count);
            from = from == FREE ? FREE : Arrays.binarySearch(kept, from);
            to = to == FREE ? FREE : Arrays.binarySearch(kept, to);
            bound = bound.tightened(count, argument);
        }
    }
}
