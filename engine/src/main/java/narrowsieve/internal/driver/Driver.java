package narrowsieve.internal.driver;

import java.util.function.BooleanSupplier;
import narrowsieve.Scheduler;
import narrowsieve.internal.run.Journal;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.Stopped;
import narrowsieve.simd.internal.Workspace;
import org.jspecify.annotations.Nullable;

/** Runs a job's trials in order until one has a nonzero sum, locally or on the run's scheduler. */
public final class Driver {
    /** A trial count for a job that is known to have a solution. */
    public static final long UNTIL_HIT = Long.MAX_VALUE;

    /** A scheduler's overhead is not worth paying for less. */
    private static final double LEAST_SCHEDULED_SECONDS = 0.5;

    private Driver() {}

    /**
     * Runs the trials from {@code firstTrial} up to {@code endTrial}.
     *
     * @param stage the name under which progress is reported
     * @return the first nonzero sum, or null if all sums are zero; a checkpoint may know of one in a later trial
     * @throws Stopped at a limit
     */
    public static @Nullable Hit run(Job job, long firstTrial, long endTrial, String stage, Run run) {
        Ledger ledger = new Ledger(job, firstTrial, endTrial);
        Journal journal = run.journal();
        long key = journal.isKept() ? journalKey(job, firstTrial) : 0;
        Journal.Progress saved = journal.progress(key);
        if (saved != null) {
            ledger.restore(saved);
        }
        if (!ledger.finished()) {
            long trials = endTrial == UNTIL_HIT ? 1 : endTrial - firstTrial;
            Runnable report = () -> {
                double done = ledger.trialsDone();
                run.progress(stage, endTrial == UNTIL_HIT ? done % 1 : done / trials);
                if (journal.isSaveDue()) {
                    journal.put(key, ledger.snapshot());
                }
            };
            try {
                run.progress(stage, 0);
                sweep(job, trials, ledger, report, run);
            } finally {
                if (journal.isKept()) {
                    journal.put(key, ledger.snapshot());
                }
            }
        }
        return ledger.hit();
    }

    /** The first sum of one trial, zero or not. */
    public static int sum(Job job, long trial, String stage, Run run) {
        Hit hit = run(job, trial, trial + 1, stage, run);
        return hit == null || hit.trial() != trial ? 0 : hit.value();
    }

    static long journalKey(Job job, long firstTrial) {
        return job.fingerprint() + firstTrial;
    }

    private static void sweep(Job job, long trials, Ledger ledger, Runnable report, Run run) {
        Machine machine = Machine.warmed(run);
        Scheduler scheduler = run.options().scheduler().orElse(null);
        if (scheduler != null) {
            Layout local = Layout.fastest(job, trials, machine);
            if (local == null || local.seconds() >= LEAST_SCHEDULED_SECONDS) {
                new ScheduledSweep(job, ledger, report, run).run(scheduler, trials);
                return;
            }
        }
        while (!ledger.finished()) {
            Layout layout = KernelWarmUp.layout(job, trials, machine, run::checkStop);
            if (layout == null) {
                throw new Stopped("the sieve does not fit the memory limit");
            }
            boolean scalar = layout.lanes() == Workspace.SCALAR_LANES;
            machine.vectorObstacle()
                    .ifPresent(why ->
                            run.note((scalar ? "using the slower scalar back end: " : "running slowly: ") + why));
            boolean isStopgap = scalar && machine.avoids(machine.widestLanes());
            BooleanSupplier outdated = () -> isStopgap && !machine.avoids(machine.widestLanes());
            new LocalSweep(job, layout, ledger, report, outdated, run).run();
            WarmKernels.record(job.fieldBits(), layout, ledger.trialsDone() / trials);
        }
    }
}
