package narrowsieve.internal.driver;

import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.Stopped;
import org.jspecify.annotations.Nullable;

/**
 * Sums a ledger's pieces on the calling thread and on helpers from the ForkJoin pool. The caller never waits for a
 * helper to start, so a busy pool slows a sweep down but cannot block it.
 */
final class LocalSweep {
    private final Job job;
    private final Layout layout;
    private final Ledger ledger;
    private final Runnable report;
    private final Run run;

    private volatile boolean over;
    private int activeHelpers;
    private @Nullable Throwable failure;

    LocalSweep(Job job, Layout layout, Ledger ledger, Runnable report, Run run) {
        this.job = job;
        this.layout = layout;
        this.ledger = ledger;
        this.report = report;
        this.run = run;
    }

    void run() {
        try {
            for (int helper = 1; helper < layout.threads(); helper++) {
                run.pool().execute(this::help);
            }
        } catch (RuntimeException | Error e) {
            fail(e);
        }
        work();
        Throwable thrown = awaitHelpers();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception && !(exception instanceof Stopped && ledger.finished())) {
            throw exception;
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
            Summer summer = null;
            long size = layout.pieceSize();
            for (Piece piece = ledger.take(size); piece != null && !over; piece = ledger.take(size)) {
                if (summer == null) {
                    summer = new Summer(job, layout.lanes(), this::poll);
                }
                ledger.add(piece, summer.sum(piece));
                report.run();
            }
            if (ledger.finished()) {
                over = true;
            }
        } catch (RuntimeException | Error e) {
            fail(e);
        }
    }

    private void poll() {
        if (over) {
            throw new Stopped("the sweep is over");
        }
        run.checkStop();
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
