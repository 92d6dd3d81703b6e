package narrowsieve.internal.path.sieve;

import narrowsieve.simd.internal.FormRows;
import narrowsieve.simd.internal.Workspace;

/**
 * Evaluates the recurrence of {@link NarrowStep} for one trial, a row of equally many runs at a time.
 *
 * <p>Leaving a run and starting the next keeps the slack, so there is one layer of free vertices for each slack, and
 * each row overwrites the last in place. Labelled vertices need only the layer before, which mostly stays in cache.
 */
final class NarrowRows implements TrialEvaluator.Trial {
    private final NarrowJob job;
    private final Workspace space;
    private final FormRows forms;
    private final SplitGraph split;
    private final NarrowGates gates;
    private final NarrowStep step;
    private final int k;

    /** The job is that of {@link NarrowJob#inTrial}. */
    NarrowRows(NarrowJob job, long trial, FormRows forms, Workspace space) {
        this.job = job;
        this.space = space;
        this.forms = forms;
        k = job.walks().k();
        split = new SplitGraph(job, trial, space.usedSlots());
        gates = new NarrowGates(split, job.slackCount(), forms, space);
        step = new NarrowStep(gates);
        int spare = gates.freeLayer(job.slackCount());
        space.setBank(NarrowGates.SPARE_BANK, spare);
        space.clear(spare, NarrowGates.SPARE_BATCHES);
    }

    @Override
    public void addBlock(int[] sums) {
        space.clear(gates.freeLayer(0), job.slackCount() * split.freeCount());
        forms.moveTo(space.firstSubset());
        gates.loadFirstVisits();
        for (int runs = 0; runs <= job.mostRuns() && space.dropSubsetsBelow(job.firstSubsetFor(runs)); runs++) {
            addRow(runs, sums);
        }
    }

    private void addRow(int runs, int[] sums) {
        boolean counts = runs >= job.leastRuns();
        int lastSlack = lastSlack(runs);
        if (runs > 0) {
            gates.labelled.clear(space, 0);
        }
        for (int slack = runs == 0 ? 1 : 0; slack <= Math.min(lastSlack, k - 2 * runs); slack++) {
            gates.setBanks(slack);
            if (runs > 0 && slack < lastSlack) {
                step.amongFree.run(space);
            }
            boolean toLabelled = runs > 0 || slack > 1;
            boolean toFree = slack <= lastSlack(runs + 1);
            if (toLabelled && toFree) {
                step.toLabelled.runBefore(step.toFree, space);
            } else if (toLabelled || toFree) {
                (toLabelled ? step.toLabelled : step.toFree).run(space);
            }
        }
        for (int v = 0; counts && v < job.walks().within(0); v++) {
            boolean free = split.isFree(v);
            if (free ? runs > 0 : 2 * runs <= k) {
                int batch = free
                        ? gates.freeLayer(lastSlack) + split.place(v)
                        : gates.labelled.batch(split.place(v), k - 2 * runs + 1);
                space.addSums(sums, job.output(runs, free, v), batch);
            }
        }
    }

    /** The most slack that still leaves room for the runs to come. */
    private int lastSlack(int runs) {
        return k - 2 * Math.max(runs, job.leastRuns()) + 1;
    }
}
