package narrowsieve.internal.path.reduce;

import static narrowsieve.internal.path.PathTask.FREE;

import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.BlockScanner;
import narrowsieve.internal.graph.Components;
import narrowsieve.internal.graph.Subgraphs;
import narrowsieve.internal.run.Budget;

/** Upper bounds on the paths and cycles of a connected graph. */
final class PathBounds {
    static final String COMPONENT = "the size of the largest component that can hold it";

    static final String SIDES = "the sizes of the bipartite graph's two sides";

    private final int k;
    private final int enough;
    private final Budget budget;

    /** The work stops at a bound below {@code k}, and does not go into bounds of {@code enough} or more. */
    PathBounds(int k, int enough, Budget budget) {
        this.k = k;
        this.enough = enough;
        this.budget = budget;
    }

    SizeBound of(Adjacency graph, int from, int to) {
        Adjacency undirected = graph.undirected();
        SizeBound bound = counting(undirected, from, to, k);
        if (bound.vertices() >= k) {
            bound = bound.tightened(blockTree(undirected, from, to), "the tree of blocks");
        }
        if (bound.vertices() >= k && graph.directed()) {
            bound = bound.tightened(DegreeBound.of(graph, false, from, to, enough, budget), DegreeBound.ARGUMENT);
        }
        return bound;
    }

    /** For the cycles of a block. */
    SizeBound ofCycles(Adjacency graph) {
        SizeBound bound = SeparatorBound.of(graph.undirected(), true, FREE, FREE, budget);
        return bound.vertices() < k
                ? bound
                : bound.tightened(DegreeBound.of(graph, true, FREE, FREE, enough, budget), DegreeBound.ARGUMENT);
    }

    private SizeBound counting(Adjacency graph, int from, int to, int least) {
        budget.spend(graph.arcCount());
        SizeBound bound = new SizeBound(graph.vertexCount(), COMPONENT).tightened(bipartite(graph, from, to), SIDES);
        if (bound.vertices() >= least) {
            bound = bound.tightened(SeparatorBound.of(graph, false, from, to, budget));
        }
        if (bound.vertices() >= least) {
            bound = bound.tightened(DegreeBound.of(graph, false, from, to, enough, budget), DegreeBound.ARGUMENT);
        }
        return bound;
    }

    /** A path in a bipartite graph alternates between the sides. */
    static int bipartite(Adjacency graph, int from, int to) {
        int n = graph.vertexCount();
        Components components = new Components(graph);
        if (!components.bipartite()) {
            return n;
        }
        boolean home = components.side(from == FREE ? 0 : from);
        int atHome = 0;
        for (int v = 0; v < n; v++) {
            atHome += components.side(v) == home ? 1 : 0;
        }
        int away = n - atHome;
        if (from == FREE) {
            return Math.min(n, 2 * Math.min(atHome, away) + 1);
        }
        if (to == FREE) {
            return Math.min(2 * atHome, 2 * away + 1);
        }
        return components.side(to) == home ? Math.min(2 * atHome - 1, 2 * away + 1) : 2 * Math.min(atHome, away);
    }

    /** A path never returns to a block it has left, so it follows a path in the tree of blocks. */
    int blockTree(Adjacency graph, int from, int to) {
        BlockTree tree = new BlockTree(graph, from, to);
        new BlockScanner(graph).scan(from == FREE ? 0 : from, v -> true, tree, budget::spend);
        return from == FREE ? tree.longest : tree.below[from] + 1;
    }

    private final class BlockTree implements BlockScanner.Visitor {
        private final int from;
        private final Subgraphs subgraphs;

        /** The most vertices that can follow each vertex on a path down the tree. */
        private final int[] below;

        /** The highest vertex so far on the way from the fixed last end to the root. */
        private int exit;

        private int longest = 1;

        BlockTree(Adjacency graph, int from, int to) {
            this.from = from;
            subgraphs = new Subgraphs(graph);
            below = new int[graph.vertexCount()];
            exit = to;
        }

        @Override
        public void block(int top, int[] members, int start, int end) {
            int exitNumber = FREE;
            int deepest = 0;
            int secondDeepest = 0;
            for (int i = start; i < end; i++) {
                secondDeepest = Math.max(secondDeepest, Math.min(deepest, below[members[i]]));
                deepest = Math.max(deepest, below[members[i]]);
                if (members[i] == exit) {
                    exitNumber = i - start + 1;
                }
            }
            budget.spend(end - start);
            if (exit != FREE && exitNumber == FREE) {
                return;
            }
            int inside = end - start + 1;
            // The caller has counted already in a block that is the whole graph.
            if (inside > 3 && inside < below.length) {
                Adjacency block = subgraphs.induced(BlockScanner.vertices(top, members, start, end));
                inside = counting(block, from == FREE ? FREE : 0, exitNumber, 0).vertices();
            }
            longest = Math.max(longest, inside + deepest + Math.max(secondDeepest, below[top]));
            below[top] = Math.max(below[top], inside - 1 + deepest);
            if (exit != FREE) {
                exit = top;
            }
        }
    }
}
