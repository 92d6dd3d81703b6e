package narrowsieve.internal.path.sieve;

import static narrowsieve.internal.path.sieve.NarrowGates.FREE;
import static narrowsieve.internal.path.sieve.NarrowGates.NEXT_FREE;
import static narrowsieve.internal.path.sieve.NarrowGates.SCRATCH;
import static narrowsieve.internal.path.sieve.NarrowGates.ZERO;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import narrowsieve.simd.internal.Circuit;
import narrowsieve.simd.internal.Workspace;

/**
 * The join for k = 2h + 1, over the middle vertex. Halves with r &lt; t runs are told apart by that, so whole layers can
 * be multiplied. Let F[r] be the walks on h vertices, G[r] those on h + 1, and I[r](v) the sum that the step to a labelled
 * v multiplies by y(v). Then
 *
 * <pre>
 * walks with r + t - 1 runs += sum over free v of G[r](v) G[t](v)
 * walks with r + t runs     += sum over labelled v of y(v) I[r](v) I[t](v) + sum over free v of c(v) F[r](v) F[t](v)
 * </pre>
 *
 * The last sum cancels the walks with v, u, v in the middle. Each factor takes a square root of y(v) or c(v).
 *
 * <p>Halves with equally many runs would count twice that way. For them, the step from each neighbour is multiplied by
 * the sum of the steps from the neighbours before it.
 */
final class VertexJoin implements WalkJoin {
    /** The kept layer that is being written, or the sum of the steps so far. */
    private static final int EXTRA_BANK = 7;

    private static final int EARLIER_STEPS = Circuit.operand(EXTRA_BANK, 0);
    private static final int TOTAL = Circuit.operand(NarrowGates.SPARE_BANK, NarrowGates.SPARE_BATCHES - 1);

    private final HalfWalks halves;
    private final NarrowGates gates;
    private final NarrowStep step;
    private final JoinSums totals;
    private final Workspace space;
    private final int totalBatch;

    private final Stage toMiddle;
    private final Stage scaleFree;
    private final Stage pairsAtLabelled;
    private final Stage pairsIntoRun;
    private final Stage pairsWithinRun;

    VertexJoin(HalfWalks halves, NarrowGates gates, NarrowStep step, JoinSums totals, Workspace space) {
        this.halves = halves;
        this.gates = gates;
        this.step = step;
        this.totals = totals;
        this.space = space;
        totalBatch = gates.freeLayer(halves.slackCount()) + NarrowGates.SPARE_BATCHES - 1;
        toMiddle = gates.stage(false, v -> {
            int to = Circuit.operand(EXTRA_BANK, gates.split.place(v));
            gates.weightedSum(to, v, u -> true, () -> gates.vertexForm(v).squareRoot());
        });
        scaleFree = gates.stage(true, v -> {
            int state = gates.freeState(FREE, v);
            gates.returnForm(v).squareRoot().gate(state, ZERO).source(state);
        });
        pairsAtLabelled = gates.stage(false, v -> {
            IntUnaryOperator stepFrom = u -> weighted(u, v, gates.oldState(u));
            addPairs(neighbours(v, u -> true), stepFrom, () -> gates.vertexForm(v));
        });
        pairsIntoRun = gates.stage(true, v -> {
            IntUnaryOperator stepFrom = u -> {
                int withReturns = weighted(u, v, gates.newLabelled(u));
                gates.returnForm(v, u).gate(SCRATCH, withReturns).source(gates.freeState(FREE, v));
                return SCRATCH;
            };
            addPairs(neighbours(v, gates::isLabelled), stepFrom, () -> gates.constant(1));
        });
        pairsWithinRun = gates.stage(true, v -> {
            // The vertex itself stands for all its labelled neighbours, whose steps are added up already.
            int[] from = IntStream.concat(IntStream.of(v), IntStream.of(neighbours(v, gates.split::isFree)))
                    .toArray();
            IntUnaryOperator stepFrom = w -> {
                if (w == v) {
                    return gates.freeState(NEXT_FREE, v);
                }
                gates.edgeForm(w, v).gate(SCRATCH, ZERO).source(gates.oldState(w));
                return SCRATCH;
            };
            addPairs(from, stepFrom, () -> gates.constant(1));
        });
    }

    /** A vertex has a gate for its square root, and an arc at most four more. */
    static long formCount(long vertices, long arcs) {
        return vertices + 4 * arcs;
    }

    @Override
    public void beforeMiddle(int runs, int slack) {
        if (totals.wants(2 * runs + 1)) {
            clearIfNoRuns(runs, slack);
            addTotal(pairsIntoRun, 2 * runs + 1);
        }
    }

    @Override
    public void afterMiddle(int runs, int slack) {
        clearIfNoRuns(runs, slack);
        if (slack == 0) {
            gates.labelled.clear(space, 0);
        }
        if (totals.wants(2 * runs)) {
            addTotal(pairsAtLabelled, 2 * runs);
        }
        if (runs > 0 && slack < halves.mostSlack()) {
            if (totals.wants(2 * runs - 1)) {
                addTotal(pairsWithinRun, 2 * runs - 1);
            }
            step.amongFree.run(space);
        }
        if (runs >= halves.firstJoinedRow()) {
            space.setBank(EXTRA_BANK, kept(runs));
            toMiddle.run(space);
            scaleFree.run(space);
        }
    }

    @Override
    public void addPairsOfRows() {
        int h = halves.length();
        for (int r = halves.firstJoinedRow(); r <= halves.mostRuns(); r++) {
            for (int t = r + 1; t <= halves.mostRuns() + 1; t++) {
                if (halves.labelledSlack(r, h + 1) >= 0 && halves.labelledSlack(t, h + 1) >= 0) {
                    totals.addProducts(r + t, kept(r), kept(t), gates.split.labelledCount());
                }
                addFreeProducts(r + t, halves.freeSlack(r, h), halves.freeSlack(t, h));
                addFreeProducts(r + t - 1, halves.freeSlack(r, h + 1), halves.freeSlack(t, h + 1));
            }
        }
    }

    @Override
    public JoinSums totals() {
        return totals;
    }

    private void addFreeProducts(int runs, int leftSlack, int rightSlack) {
        if (leftSlack >= 0 && rightSlack >= 0) {
            totals.addProducts(runs, gates.freeLayer(leftSlack), gates.freeLayer(rightSlack), gates.split.freeCount());
        }
    }

    private void clearIfNoRuns(int runs, int slack) {
        if (runs == 0) {
            space.clear(gates.freeLayer(slack), gates.split.freeCount());
        }
    }

    private void addTotal(Stage pairs, int runs) {
        space.setBankToFactor(EXTRA_BANK);
        space.copy(totalBatch, totals.batch(runs), 1);
        pairs.run(space);
        space.copy(totals.batch(runs), totalBatch, 1);
    }

    private int kept(int runs) {
        return totals.end() + (runs - halves.firstJoinedRow()) * gates.split.labelledCount();
    }

    /** TOTAL += form * step(u) * step(w) for each u before w. {@code stepFrom} writes a step's gates, and says where it is. */
    private void addPairs(int[] from, IntUnaryOperator stepFrom, Runnable form) {
        for (int i = 0; from.length > 1 && i < from.length; i++) {
            int operand = stepFrom.applyAsInt(from[i]);
            if (i > 0) {
                gates.productGate(TOTAL, TOTAL).source(operand);
            }
            if (i + 1 < from.length) {
                form.run();
                gates.gate(EARLIER_STEPS, i == 0 ? ZERO : EARLIER_STEPS).source(operand);
            }
        }
    }

    private int weighted(int u, int v, int operand) {
        if (gates.split.inForest(u, v)) {
            return operand;
        }
        gates.weight(u, v).gate(SCRATCH, ZERO).source(operand);
        return SCRATCH;
    }

    private int[] neighbours(int v, IntPredicate chosen) {
        return IntStream.range(gates.graph.start(v), gates.graph.end(v))
                .map(gates.graph::head)
                .filter(chosen)
                .toArray();
    }
}
