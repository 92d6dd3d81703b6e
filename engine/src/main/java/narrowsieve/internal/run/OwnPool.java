package narrowsieve.internal.run;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;

/** A pool whose threads have all ended when {@link #close} returns, which termination alone does not promise. */
final class OwnPool {
    private static final int MAX_PARALLELISM = 0x7fff;

    private final List<Thread> threads = new CopyOnWriteArrayList<>();
    private final ForkJoinPool pool;

    OwnPool(int parallelism) {
        pool = new ForkJoinPool(Math.min(parallelism, MAX_PARALLELISM), this::newThread, null, false);
    }

    ForkJoinPool pool() {
        return pool;
    }

    private ForkJoinWorkerThread newThread(ForkJoinPool owner) {
        ForkJoinWorkerThread thread = ForkJoinPool.defaultForkJoinWorkerThreadFactory.newThread(owner);
        thread.setName("narrowsieve-worker-" + (threads.size() + 1));
        threads.add(thread);
        return thread;
    }

    void close() {
        pool.shutdownNow();
        boolean interrupted = false;
        for (int i = 0; i < threads.size(); ) {
            try {
                threads.get(i).join();
                i++;
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
