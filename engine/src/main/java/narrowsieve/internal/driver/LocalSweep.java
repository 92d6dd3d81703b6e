package narrowsieve.internal.driver;

import java.lang.reflect.UndeclaredThrowableException;
import java.util.List;
import java.util.function.BooleanSupplier;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.Stopped;
import org.jspecify.annotations.Nullable;

/**
 * Sums a ledger's pieces on the calling thread and on helpers from the ForkJoin pool. The caller never waits for a
 * helper to start, so a busy pool slows a sweep down but cannot block it.
 */
final class LocalSweep {
    /** A "yes" often ends a sweep within this time, however long a "no" would take. */
    private static final long QUICK_YES_NANOS = 300_000_000;

    private final Job job;
    private final Layout layout;
    private final Ledger ledger;
    private final PieceGroups groups;
    private final Runnable report;
    private final BooleanSupplier outdated;
    private final Run run;

    private final long started = System.nanoTime();

    private volatile boolean over;
    private boolean helpersStarted;
    private int activeHelpers;
    private @Nullable Throwable failure;

    /** Once the layout is {@code outdated}, the sweep ends with the pieces that it has taken. */
    LocalSweep(Job job, Layout layout, Ledger ledger, Runnable report, BooleanSupplier outdated, Run run) {
        this.outdated = outdated;
        this.job = job;
        this.layout = layout;
        this.ledger = ledger;
        this.report = report;
        this.run = run;
        groups = new PieceGroups(job, layout, ledger);
    }

    void run() {
        work();
        Throwable thrown = awaitHelpers();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null && !(thrown instanceof Stopped && ledger.finished())) {
            throw thrown instanceof RuntimeException exception ? exception : new UndeclaredThrowableException(thrown);
        }
    }

    /**
     * While the lesser kernels are being compiled, more threads would add next to nothing and slow the compiler down.
     * So the helpers wait for the first piece, or for the usual length of a warm-up, unless they have much memory to clear first.
     * Only the calling thread gets to start them.
     */
    private void startHelpers() {
        if (!helpersStarted) {
            helpersStarted = true;
            for (int helper = 1; helper < layout.threads(); helper++) {
                run.pool().execute(this::help);
            }
        }
    }

    private void help() {
        synchronized (this) {
            if (over) {
                return;
            }
            activeHelpers++;
        }
        work();
        synchronized (this) {
            activeHelpers--;
            notifyAll();
        }
    }

    private void work() {
        try {
            if (WarmKernels.isWarm(job.fieldBits(), layout.lanes()) || layout.isSlowToAllocate()) {
                startHelpers();
            }
            Summer summer = null;
            for (List<Piece> group = take(); !group.isEmpty() && !over; group = take()) {
                if (summer == null) {
                    summer = new Summer(job, layout.lanes(), layout.slots(), this::poll);
                }
                if (layout.isLong() && System.nanoTime() - started > QUICK_YES_NANOS) {
                    summer.expectLongSweep();
                }
                int[][] sums = summer.sum(group);
                for (int i = 0; i < sums.length; i++) {
                    ledger.add(group.get(i), sums[i]);
                }
                report.run();
                startHelpers();
            }
            if (ledger.finished()) {
                over = true;
            }
        } catch (Throwable e) {
            // Callers in other JVM languages can throw checked exceptions too.
            fail(e);
        }
    }

    private List<Piece> take() {
        return outdated.getAsBoolean() ? List.of() : groups.take();
    }

    private void poll() {
        if (over) {
            throw new Stopped("the sweep is over");
        }
        run.checkStop();
        if (!helpersStarted && System.nanoTime() - started > 1e9 * Speed.WARM_UP_SECONDS) {
            startHelpers();
        }
    }

    private synchronized void fail(Throwable thrown) {
        if (failure == null) {
            failure = thrown;
        }
        over = true;
    }

    private synchronized @Nullable Throwable awaitHelpers() {
        boolean interrupted = false;
        while (activeHelpers > 0) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
                fail(new Stopped(Run.CANCELLED));
            }
        }
        over = true;
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return failure;
    }
}
