package narrowsieve.internal.path.sieve;

import java.util.Objects;
import narrowsieve.internal.driver.Job;
import narrowsieve.simd.internal.FormRows;
import narrowsieve.simd.internal.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the narrow sieve one number of runs at a time.
 *
 * <p>A walk with r runs that ends at a free vertex has at least 2r - 1 vertices; its slack is how many more it has.
 * Leaving the run and starting the next keeps the slack, so there is one layer of free vertices for each slack, and each
 * row of the recurrence overwrites the last in place. Labelled vertices need only the layer before, which mostly stays in cache.
 */
final class NarrowRows implements Job.Evaluator {
    static final int SPARE_BATCHES = 2;

    private final NarrowJob job;
    private final Workspace space;
    private final FormRows forms;
    private final int n;
    private final int k;
    private @Nullable NarrowStep currentStep;

    NarrowRows(NarrowJob job, Workspace space) {
        this.job = job;
        this.space = space;
        n = job.walks().vertexCount();
        k = job.walks().k();
        forms = new FormRows(space, Math.toIntExact(NarrowStep.formCount(job.walks())), job.labels());
        space.setBank(NarrowStep.SPARE_BANK, (int) job.cost().batches() - SPARE_BATCHES);
    }

    @Override
    public void startTrial(long trial) {
        currentStep = new NarrowStep(job, trial, forms, space);
    }

    @Override
    public void addBlock(int[] sums) {
        NarrowStep step = Objects.requireNonNull(currentStep);
        space.clear(freeLayer(step, 0), job.slackCount() * step.freeCount());
        forms.moveTo(space.firstSubset());
        for (int place = 0; place < n - step.freeCount(); place++) {
            space.load(step.labelled.batch(place, 2), 1, forms, place);
        }
        space.load(freeLayer(step, 0), step.freeCount(), forms, n - step.freeCount());
        for (int runs = 0; runs <= job.mostRuns() && space.dropSubsetsBelow(firstSubsetFor(runs)); runs++) {
            addRow(step, runs, sums);
        }
    }

    /**
     * A walk with extra runs has too few labelled items, so the highest labels are taken as given: it is summed only over
     * the subsets that hold those. Most blocks can therefore skip most of these rows.
     */
    private long firstSubsetFor(int runs) {
        return (1L << job.labels()) - (1L << (k - Math.max(runs, job.leastRuns())));
    }

    /** At each slack s, the labelled layer holds the walks on s + 2 runs vertices. */
    private void addRow(NarrowStep step, int runs, int[] sums) {
        boolean counts = runs >= job.leastRuns();
        int lastSlack = lastSlack(runs);
        if (runs > 0) {
            step.labelled.clear(space, 0);
        }
        for (int slack = runs == 0 ? 1 : 0; slack <= Math.min(lastSlack, k - 2 * runs); slack++) {
            step.labelled.setBanks(space, NarrowStep.OLD_LABELLED, slack);
            step.labelled.setBanks(space, NarrowStep.NEW_LABELLED, slack + 1);
            space.setBank(NarrowStep.FREE, freeLayer(step, slack));
            if (runs > 0 || slack > 1) {
                run(step.toLabelled);
            }
            if (runs > 0 && slack < lastSlack) {
                space.setBank(NarrowStep.NEXT_FREE, freeLayer(step, slack + 1));
                run(step.amongFree);
            }
            if (slack <= lastSlack(runs + 1)) {
                run(step.toFree);
            }
        }
        for (int v = 0; counts && v < job.walks().within(0); v++) {
            boolean free = step.isFree(v);
            if (free ? runs > 0 : 2 * runs <= k) {
                int batch = free
                        ? freeLayer(step, lastSlack) + step.place(v)
                        : step.labelled.batch(step.place(v), k - 2 * runs + 1);
                sums[job.output(runs, free, v)] ^= space.sum(batch);
            }
        }
    }

    /** The most slack that still leaves room for the runs to come. */
    private int lastSlack(int runs) {
        return k - 2 * Math.max(runs, job.leastRuns()) + 1;
    }

    private void run(NarrowStep.Stage stage) {
        space.run(stage.circuit(), 0, stage.circuit().gates(), forms, stage.firstForm());
    }

    private int freeLayer(NarrowStep step, int slack) {
        return (int) step.labelled.batches() + slack * step.freeCount();
    }
}
