package narrowsieve.internal.path.reduce;

import static narrowsieve.internal.path.PathTask.FREE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.BlockScanner;
import narrowsieve.internal.graph.Subgraphs;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.run.Budget;

/** A cycle lies in one block, and in a directed graph also in one strong component. */
final class CycleBlocks {
    static final String ARGUMENT = "the size of the largest block that can hold it";

    /** A task on some of a graph's vertices, and their numbers there. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Block(Adjacency graph, int[] originals, int from, int to) {}

    private CycleBlocks() {}

    /** The blocks of at least {@code least} vertices that hold the task's fixed vertex, if it has one. */
    static List<Block> of(PathTask task, int least, Budget budget) {
        Adjacency graph = task.graph();
        int n = graph.vertexCount();
        Adjacency undirected = graph.directed() ? withinStrongComponents(graph) : graph;
        budget.spend(n + 8L * graph.arcCount());
        BlockScanner scanner = new BlockScanner(undirected);
        Subgraphs subgraphs = new Subgraphs(undirected);
        boolean[] seen = new boolean[n];
        List<Block> blocks = new ArrayList<>();
        BlockScanner.Visitor collector = (top, members, start, end) -> {
            for (int i = start; i < end; i++) {
                seen[members[i]] = true;
            }
            if (end - start + 1 == n && n >= least) {
                blocks.add(whole(task));
            } else if (end - start + 1 >= least && (task.from() == FREE || top == task.from())) {
                int[] vertices = BlockScanner.vertices(top, members, start, end);
                Arrays.sort(vertices, 1, vertices.length);
                Adjacency block = subgraphs.induced(vertices);
                blocks.add(new Block(
                        graph.directed() ? oriented(block, graph, vertices) : block,
                        vertices,
                        task.from() == FREE ? FREE : 0,
                        FREE));
            }
        };
        for (int root = 0; root < n; root++) {
            if (!seen[root] && (task.from() == FREE || root == task.from())) {
                scanner.scan(root, v -> true, collector, budget::spend);
            }
        }
        return blocks;
    }

    static Block whole(PathTask task) {
        int[] numbers = new int[task.graph().vertexCount()];
        Arrays.setAll(numbers, v -> v);
        return new Block(task.graph(), numbers, task.from(), task.to());
    }

    /** The blocks on some lists of vertices, which have the task's fixed ones. Only their first vertices may be shared. */
    static List<Block> on(PathTask task, List<int[]> lists) {
        Subgraphs subgraphs = new Subgraphs(task.graph().undirected());
        List<Block> blocks = new ArrayList<>();
        for (int[] vertices : lists) {
            Adjacency block = subgraphs.induced(vertices);
            blocks.add(new Block(
                    task.graph().directed() ? oriented(block, task.graph(), vertices) : block,
                    vertices.clone(),
                    place(task.from(), vertices),
                    place(task.to(), vertices)));
        }
        return blocks;
    }

    private static int place(int v, int[] vertices) {
        return v == FREE ? FREE : v == vertices[0] ? 0 : Arrays.binarySearch(vertices, 1, vertices.length, v);
    }

    private static Adjacency withinStrongComponents(Adjacency graph) {
        StrongComponents components = new StrongComponents(graph);
        int[] ends = graph.edgeEnds();
        for (int i = 0; i < ends.length; i += 2) {
            // An arc between components becomes a loop, and loops are dropped.
            ends[i] = components.areTogether(ends[i], ends[i + 1]) ? ends[i] : ends[i + 1];
        }
        return Adjacency.of(graph.vertexCount(), ends, false);
    }

    private static Adjacency oriented(Adjacency block, Adjacency graph, int[] originals) {
        int[] ends = new int[2 * block.arcCount()];
        for (int v = 0; v < originals.length; v++) {
            for (int arc = block.start(v); arc < block.end(v); arc++) {
                ends[2 * arc] = v;
                ends[2 * arc + 1] = graph.hasArc(originals[v], originals[block.head(arc)]) ? block.head(arc) : v;
            }
        }
        return Adjacency.of(originals.length, ends, true);
    }
}
