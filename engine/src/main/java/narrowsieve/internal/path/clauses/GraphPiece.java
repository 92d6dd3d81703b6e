package narrowsieve.internal.path.clauses;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import narrowsieve.internal.graph.Adjacency;

/**
 * Part of a graph that needs a Hamiltonian cycle. Such a cycle takes both edges of any cut of two, so it exists just if
 * each side has one once the other side has shrunk to a single vertex, a stand-in. The edges between real vertices in
 * the pieces' cycles, with those of the cuts, are then the whole cycle.
 */
final class GraphPiece {
    private static final int STAND_IN = -1;

    /** Each split takes time linear in the piece, so only those that are fairly even are made. */
    private static final int MOST_UNEVEN = 64;

    private static final int FEWEST_VERTICES = 4;

    private final Adjacency graph;
    private final int[] originals;

    private GraphPiece(Adjacency graph, int[] originals) {
        this.graph = graph;
        this.originals = originals;
    }

    static GraphPiece whole(Adjacency graph) {
        return new GraphPiece(graph, IntStream.range(0, graph.vertexCount()).toArray());
    }

    Adjacency graph() {
        return graph;
    }

    /** The two sides of a cut, whose edges go to the tour; or nothing. */
    List<GraphPiece> split(Tour tour, SplittableRandom random) {
        boolean[] side = TwoEdgeCuts.side(graph, Math.max(FEWEST_VERTICES, originals.length / MOST_UNEVEN), random);
        if (side == null) {
            return List.of();
        }
        int[] ends = graph.edgeEnds();
        int[] crossing = IntStream.range(0, graph.edgeCount())
                .filter(edge -> side[ends[2 * edge]] != side[ends[2 * edge + 1]])
                .toArray();
        if (crossing.length > 2) {
            return List.of();
        }
        for (int edge : crossing) {
            link(ends[2 * edge], ends[2 * edge + 1], tour);
        }
        return List.of(shrunk(side, true, ends), shrunk(side, false, ends));
    }

    /** Adds a Hamiltonian cycle of this piece to the tour. */
    void solved(int[] cycle, Tour tour) {
        for (int i = 0; i < cycle.length; i++) {
            link(cycle[i], cycle[(i + 1) % cycle.length], tour);
        }
    }

    private void link(int u, int v, Tour tour) {
        if (originals[u] != STAND_IN && originals[v] != STAND_IN) {
            tour.link(originals[u], originals[v]);
        }
    }

    /** The stand-in is vertex 0. */
    private GraphPiece shrunk(boolean[] side, boolean kept, int[] ends) {
        int[] numbers = new int[side.length];
        Ints members = new Ints();
        members.add(STAND_IN);
        for (int v = 0; v < side.length; v++) {
            if (side[v] == kept) {
                numbers[v] = members.size;
                members.add(originals[v]);
            }
        }
        int[] renumbered = Arrays.stream(ends).map(v -> numbers[v]).toArray();
        return new GraphPiece(Adjacency.of(members.size, renumbered, false), members.toArray());
    }
}
