package narrowsieve.internal.path.search;

import static narrowsieve.internal.path.PathQuestion.FREE;

import java.util.Arrays;
import java.util.function.IntPredicate;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.BlockScanner;
import narrowsieve.internal.graph.Components;
import narrowsieve.internal.graph.Groups;
import narrowsieve.internal.graph.Subgraphs;
import narrowsieve.internal.path.PathQuestion;
import narrowsieve.internal.run.Budget;
import org.jspecify.annotations.Nullable;

/**
 * What the reductions leave of a graph: enough to hold a path of every size, from k up, that the graph has. The ends
 * differ, and the last is fixed only if the first is.
 */
final class PathKernel {
    private static final int ANY_PARITY = -1;

    private final int k;
    private final Budget budget;
    private Adjacency graph;
    private int from;
    private int to;
    private int[] originals;

    /** For each vertex, the most vertices on a path that starts there. */
    private int[] ceilings;

    private Bound bound;
    private int parity = ANY_PARITY;
    private boolean narrowed;
    private @Nullable String refutation;

    /** If {@code onlyK} is set, larger paths need not survive. */
    PathKernel(PathQuestion question, boolean onlyK, Budget budget) {
        this.budget = budget;
        k = question.k();
        graph = question.graph();
        from = question.from();
        to = question.to();
        originals = new int[graph.vertexCount()];
        Arrays.setAll(originals, v -> v);
        ceilings = new int[originals.length];
        Arrays.fill(ceilings, originals.length);
        bound = new Bound(originals.length, "the size of the graph");
        if (isOpen() && from != FREE) {
            keepNearEnds(onlyK ? k : originals.length);
        }
        if (isOpen() && to != FREE) {
            keepBlocksBetweenEnds();
            findParity(onlyK);
        }
        if (isOpen() && graph.directed()) {
            keepHeavyChains();
        }
        if (isOpen() && !graph.directed()) {
            budget.spend(graph.arcCount());
            boolean[] surplus = Twins.surplus(graph, from, to);
            keep(v -> !surplus[v], "their number once twins are dropped");
        }
        if (isOpen()) {
            keepLargeComponents(new PathBounds(k, onlyK ? k : originals.length, budget));
        }
    }

    /** Why there is no path, or null if there may be one. */
    @Nullable
    String refutation() {
        if (refutation != null || bound.vertices() >= k) {
            return refutation;
        }
        return (narrowed ? "among the vertices that could be on the path, " : "") + bound.reason();
    }

    PathQuestion question(int size) {
        return new PathQuestion(graph, size, from, to);
    }

    int ceiling(int v) {
        return ceilings[v];
    }

    /** Bounds the paths of at least k vertices. */
    Bound bound() {
        return bound;
    }

    boolean allowsParityOf(int size) {
        return parity == ANY_PARITY || parity == size % 2;
    }

    int[] inOriginalNumbers(int[] path) {
        return Arrays.stream(path).map(v -> originals[v]).toArray();
    }

    private boolean isOpen() {
        return refutation == null && bound.vertices() >= k;
    }

    private void keepNearEnds(int mostVertices) {
        Distances forward = new Distances(graph, from, to);
        budget.spend(graph.arcCount());
        String argument = "their number within reach of the fixed ends";
        if (to == FREE) {
            keep(v -> forward.of(v) < mostVertices, argument);
        } else if (forward.of(to) == Distances.UNREACHABLE) {
            refutation = "no path leads from the first end to the last";
        } else if (forward.of(to) >= mostVertices) {
            refutation = "the shortest path between the ends has " + (forward.of(to) + 1) + " vertices";
        } else {
            Distances backward = new Distances(graph.reversed(), to, from);
            keep(v -> forward.of(v) + backward.of(v) < mostVertices, argument);
        }
    }

    private void keepBlocksBetweenEnds() {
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
    }

    private void findParity(boolean onlyK) {
        Components components = new Components(graph.undirected());
        if (components.bipartite()) {
            parity = components.side(from) == components.side(to) ? 1 : 0;
        }
        if (onlyK && !allowsParityOf(k)) {
            refutation = "the graph is bipartite between the ends, so every path between them has an "
                    + (parity == 1 ? "odd" : "even") + " number of vertices";
        }
    }

    private void keepHeavyChains() {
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

    private void keepLargeComponents(PathBounds bounds) {
        Groups components = new Components(graph.undirected()).groups();
        budget.spend(graph.arcCount());
        Subgraphs subgraphs = new Subgraphs(graph);
        boolean[] large = new boolean[graph.vertexCount()];
        Bound weakest = new Bound(0, PathBounds.COMPONENT);
        for (int component = 0; component < components.count(); component++) {
            int[] vertices = components.members(component);
            int first = from == FREE ? FREE : Arrays.binarySearch(vertices, from);
            int last = to == FREE ? FREE : Arrays.binarySearch(vertices, to);
            if ((from != FREE && first < 0) || (to != FREE && last < 0)) {
                continue;
            }
            Bound own = new Bound(vertices.length, PathBounds.COMPONENT);
            if (vertices.length >= k) {
                Adjacency subgraph = components.count() == 1 ? graph : subgraphs.induced(vertices);
                own = bounds.of(subgraph, first, last);
            }
            weakest = own.vertices() > weakest.vertices() ? own : weakest;
            for (int v : vertices) {
                large[v] = own.vertices() >= k;
                ceilings[v] = Math.min(ceilings[v], own.vertices());
            }
        }
        bound = bound.tightened(weakest);
        if (!allowsParityOf(bound.vertices())) {
            bound = bound.tightened(bound.vertices() - 1, bound.argument() + " and by parity");
        }
        if (isOpen()) {
            keep(v -> large[v], PathBounds.COMPONENT);
        }
    }

    /** Drops vertices other than the fixed ends. */
    private void keep(IntPredicate needed, String argument) {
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
