package narrowsieve.internal.path.sieve;

import static narrowsieve.internal.path.sieve.NarrowGates.FREE;

import narrowsieve.simd.internal.FormRows;
import narrowsieve.simd.internal.Workspace;

/**
 * Evaluates one trial of the folded sieve: the rows of {@link NarrowRows} up to walks on h = floor(k/2) vertices, and a
 * {@link WalkJoin} of those with each other. So much of this triangle is border, where L or F is zero, that the borders have
 * stages of their own.
 */
final class FoldedRows implements TrialEvaluator.Trial {
    private final HalfWalks halves;
    private final Workspace space;
    private final FormRows forms;
    private final NarrowGates gates;
    private final NarrowStep step;
    private final Stage amongLabelled;
    private final Stage fromFree;
    private final Stage toFirstRun;
    private final WalkJoin join;

    /** The job is that of {@link NarrowJob#inTrial}. */
    FoldedRows(NarrowJob job, long trial, FormRows forms, Workspace space) {
        this.space = space;
        this.forms = forms;
        halves = new HalfWalks(job.walks().k(), job.leastRuns());
        SplitGraph split = new SplitGraph(job, trial, space.usedSlots());
        gates = new NarrowGates(split, halves.slackCount(), forms, space);
        step = new NarrowStep(gates);
        amongLabelled = NarrowStep.toLabelled(gates, gates::isLabelled);
        fromFree = NarrowStep.toLabelled(gates, split::isFree);
        toFirstRun = gates.stage(true, v -> gates.labelledSum(gates.freeState(FREE, v), v, gates::isLabelled));
        int spare = gates.freeLayer(halves.slackCount());
        space.setBank(NarrowGates.SPARE_BANK, spare);
        space.clear(spare, NarrowGates.SPARE_BATCHES);
        JoinSums totals = new JoinSums(job, space, spare + NarrowGates.SPARE_BATCHES);
        join = halves.k() % 2 == 0
                ? new EdgeJoin(halves, gates, totals, space)
                : new VertexJoin(halves, gates, step, totals, space);
    }

    /** Those of the step, and as many again for the borders, with one more for a labelled vertex. */
    static long formCount(int k, long vertices, long arcs) {
        long rows = 2 * NarrowStep.formCount(vertices, arcs);
        return rows + (k % 2 == 0 ? EdgeJoin.formCount(arcs) : VertexJoin.formCount(vertices, arcs));
    }

    @Override
    public void addBlock(int[] sums) {
        forms.moveTo(space.firstSubset());
        gates.loadFirstVisits();
        join.totals().clear();
        for (int runs = 0; runs <= halves.mostRuns(); runs++) {
            addRow(runs);
        }
        join.addPairsOfRows();
        join.totals().addTo(sums);
    }

    private void addRow(int runs) {
        for (int slack = runs == 0 ? 1 : 0; slack <= halves.mostSlack(); slack++) {
            int length = 2 * runs + slack;
            gates.setBanks(slack);
            if (length > halves.length()) {
                join.afterMiddle(runs, slack);
                return;
            }
            if (runs > 0 && slack < halves.mostSlack()) {
                step.amongFree.run(space);
            }
            Stage toLabelled = runs == 0 ? amongLabelled : slack == 0 ? fromFree : step.toLabelled;
            Stage toFree = runs == 0 ? toFirstRun : step.toFree;
            if (length > 1 && length < halves.length()) {
                toLabelled.runBefore(toFree, space);
                continue;
            }
            if (length > 1) {
                toLabelled.run(space);
            }
            if (length == halves.length()) {
                join.beforeMiddle(runs, slack);
            }
            toFree.run(space);
        }
    }
}
