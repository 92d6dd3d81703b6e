package narrowsieve.internal.coordinator;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import narrowsieve.internal.method.PartState;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Hands;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.Stopped;
import org.jspecify.annotations.Nullable;

/** A turn that has been handed out, on the calling thread or on the pool. */
final class RunningTurn implements Runnable {
    final Contender owner;
    final Turn turn;

    /** The longest chain of steps before it. */
    long startsAt;

    private volatile boolean abandoned;
    private @Nullable ForkJoinTask<?> task;
    private long nanos;
    /** Kept rather than thrown, because the pool would throw a copy. */
    private @Nullable Throwable failure;

    RunningTurn(Contender owner, PartState state, long steps, int hands, Run run) {
        this.owner = owner;
        turn = new Turn(state, new Budget(run, steps, owner.row.name, this::stopIfAbandoned), hands);
    }

    void runOn(ForkJoinPool pool) {
        task = pool.submit(this);
    }

    @Override
    public void run() {
        long started = System.nanoTime();
        try {
            stopIfAbandoned();
            work();
        } catch (OutOfMemoryError e) {
            // That leaves room to put the result together.
            owner.solver = null;
            failure = new Stopped(Run.OUT_OF_MEMORY);
        } catch (RuntimeException | Error e) {
            failure = e;
        }
        nanos = System.nanoTime() - started;
    }

    private void work() {
        Subsolver solver = owner.solver == null ? owner.row.setUp(turn) : owner.solver;
        owner.solver = solver;
        turn.give(solver);
    }

    long nanos() {
        return nanos;
    }

    /** Waits for the turn's end, and throws what it threw. */
    void await() {
        awaitQuietly();
        Hands.rethrow(failure);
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
