package narrowsieve.internal.coordinator;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.Stopped;
import org.jspecify.annotations.Nullable;

/** A turn that has been handed out, on the calling thread or on the pool. */
final class RunningTurn implements Runnable {
    private final Subsolver subsolver;
    private final Turn turn;
    private volatile boolean abandoned;
    private @Nullable ForkJoinTask<?> task;

    /** Kept rather than thrown, because the pool would throw a copy. */
    private @Nullable Throwable failure;

    RunningTurn(Subsolver subsolver, PartState state, long steps, Run run) {
        this.subsolver = subsolver;
        turn = new Turn(state, new Budget(run, steps, subsolver.name(), this::stopIfAbandoned));
    }

    Turn turn() {
        return turn;
    }

    void runHere() {
        subsolver.advance(turn);
    }

    void runOn(ForkJoinPool pool) {
        task = pool.submit(this);
    }

    @Override
    public void run() {
        try {
            stopIfAbandoned();
            subsolver.advance(turn);
        } catch (RuntimeException | Error e) {
            failure = e;
        }
    }

    /** Waits for the turn's end, and throws what it threw. */
    void await() {
        awaitQuietly();
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }

    void awaitQuietly() {
        if (task != null) {
            task.quietlyJoin();
        }
    }

    /** Asks the turn to end at its next poll. */
    void abandon() {
        abandoned = true;
    }

    private void stopIfAbandoned() {
        if (abandoned) {
            throw new Stopped(Run.CANCELLED);
        }
    }
}
