package narrowsieve.internal.path.sieve;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.simd.internal.Circuit;
import narrowsieve.simd.internal.Workspace;

/**
 * The join for k = 2h, over the middle edge. Each edge belongs to one of its ends, so that a product is needed for each
 * vertex and not for each edge. With L[r] and F[r] the walks on h vertices with r runs,
 *
 * <pre>
 * walks with r + t - 1 runs += sum over free v of F[r](v) G[t](v)
 * walks with r + t runs     += sum over labelled v of L[r](v) (sum of x(uv) L[t](u) over v's own edges)
 * </pre>
 *
 * where G[t] is the step to h + 1 vertices, but from free neighbours only along v's own edges. An edge between the sides
 * belongs to its free end, and one between labelled vertices to an end in a vertex cover.
 */
final class EdgeJoin implements WalkJoin {
    private static final int KEPT_BANK = 7;

    private final HalfWalks halves;
    private final NarrowGates gates;
    private final JoinSums totals;
    private final Workspace space;
    private final int[] cover;
    private final Stage amongFreeOneWay;
    private final Stage toCover;

    EdgeJoin(HalfWalks halves, NarrowGates gates, JoinSums totals, Workspace space) {
        this.halves = halves;
        this.gates = gates;
        this.totals = totals;
        this.space = space;
        boolean[] covers = cover(gates.graph, gates::isLabelled);
        cover = IntStream.range(0, covers.length).filter(v -> covers[v]).toArray();
        int[] places = new int[covers.length];
        for (int place = 0; place < cover.length; place++) {
            places[cover[place]] = place;
        }
        amongFreeOneWay = NarrowStep.amongFree(gates, true);
        toCover = gates.stage(false, v -> {
            if (covers[v]) {
                int to = Circuit.operand(KEPT_BANK, places[v]);
                gates.labelledSum(to, v, u -> gates.isLabelled(u) && (u < v || !covers[u]));
            }
        });
    }

    /** Every gate has an edge of its own. */
    static long formCount(long arcs) {
        return arcs / 2;
    }

    /** Covers the edges between labelled vertices. The walks' order puts leaves last, and those are left out first. */
    static boolean[] cover(Adjacency graph, IntPredicate labelled) {
        boolean[] covers = new boolean[graph.vertexCount()];
        for (int v = covers.length - 1; v >= 0; v--) {
            for (int arc = graph.start(v); !covers[v] && labelled.test(v) && arc < graph.end(v); arc++) {
                covers[graph.head(arc)] |= labelled.test(graph.head(arc));
            }
        }
        return covers;
    }

    @Override
    public void beforeMiddle(int runs, int slack) {
        if (runs >= halves.firstJoinedRow()) {
            space.setBank(KEPT_BANK, kept(runs) + cover.length);
            toCover.run(space);
            for (int place = 0; place < cover.length; place++) {
                space.copy(kept(runs) + place, gates.labelled.batch(gates.split.place(cover[place]), slack + 1), 1);
            }
        }
    }

    @Override
    public void afterMiddle(int runs, int slack) {
        if (runs > 0 && slack < halves.mostSlack()) {
            amongFreeOneWay.run(space);
        }
    }

    @Override
    public void addPairsOfRows() {
        int h = halves.length();
        for (int r = halves.firstJoinedRow(); r <= halves.mostRuns(); r++) {
            for (int t = halves.firstJoinedRow(); t <= halves.mostRuns() + 1; t++) {
                if (halves.labelledSlack(r, h) >= 0 && halves.labelledSlack(t, h) >= 0) {
                    totals.addProducts(r + t, kept(r), kept(t) + cover.length, cover.length);
                }
                int left = halves.freeSlack(r, h);
                int right = halves.freeSlack(t, h + 1);
                if (left >= 0 && right >= 0) {
                    totals.addProducts(
                            r + t - 1, gates.freeLayer(left), gates.freeLayer(right), gates.split.freeCount());
                }
            }
        }
    }

    @Override
    public JoinSums totals() {
        return totals;
    }

    /** A row keeps the cover's own walks, and then the sums over their edges. */
    private int kept(int runs) {
        return totals.end() + 2 * (runs - halves.firstJoinedRow()) * cover.length;
    }
}
