package narrowsieve.internal.driver;

import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import narrowsieve.Options;
import narrowsieve.Scheduler;
import narrowsieve.internal.run.Run;
import narrowsieve.simd.Backend;
import narrowsieve.simd.VectorSupport;
import narrowsieve.simd.internal.Workspace;

/**
 * What a job may use.
 *
 * @param cores how many of the threads can run at the same time
 * @param widest the widest batch, or 0 for whatever this JVM has; finding that out takes time that small jobs save
 * @param usesWarmKernels whether to count on kernels that this JVM has compiled already. Plans and search budgets do
 *     not, so that they are the same in every run.
 * @param sharesLanes whether trials can run in {@link PieceGroups}, as a scheduler's parts cannot
 */
record Machine(
        int threads,
        int cores,
        Backend backend,
        int widest,
        long memory,
        boolean usesWarmKernels,
        boolean sharesLanes) {
    /** A yardstick to compare plans by, so that the choice depends on neither the cores nor the back end. */
    static Machine reference(int lanes, Run run) {
        return new Machine(2, 2, Backend.AUTO, lanes, SieveMemory.limit(run), false, true);
    }

    /** The machine that estimates are made for. With a scheduler, that is one of its slots. */
    static Machine cold(Run run) {
        return run.options().scheduler().isPresent()
                ? new Machine(1, 1, run.options().backend(), 0, SieveMemory.limit(run), false, false)
                : of(run, false);
    }

    /** This JVM, as it is now. */
    static Machine warmed(Run run) {
        return of(run, true);
    }

    /** This JVM, for one part of a scheduler's task. */
    static Machine worker(Run run) {
        return new Machine(1, 1, run.options().backend(), 0, run.memoryLimit(), true, false);
    }

    private static Machine of(Run run, boolean usesWarmKernels) {
        Options options = run.options();
        int cores = Runtime.getRuntime().availableProcessors();
        int threads = options.threads()
                .orElse(options.pool().map(ForkJoinPool::getParallelism).orElse(cores));
        return new Machine(
                threads, Math.min(threads, cores), options.backend(), 0, run.memoryLimit(), usesWarmKernels, true);
    }

    /** How many times faster the run's scheduler is than this machine, if it has one. */
    double scheduledSpeedup(Run run) {
        return Math.max(1, run.options().scheduler().map(Scheduler::parallelism).orElse(0) / (double) cores);
    }

    int widestLanes() {
        if (backend == Backend.SCALAR) {
            return Workspace.SCALAR_LANES;
        }
        return widest > 0 ? widest : Math.max(Workspace.SCALAR_LANES, VectorSupport.bits());
    }

    /** Whether batches of this width run on AVX-512. */
    boolean fuses(int lanes) {
        return lanes > Workspace.SCALAR_LANES && widestLanes() == Speed.REFERENCE_LANES;
    }

    boolean avoids(int lanes) {
        return usesWarmKernels && backend == Backend.AUTO && KernelWarmUp.hasFailed(lanes);
    }

    /** Why this JVM does not run vectors at their speed, though they are wanted. */
    Optional<String> vectorObstacle() {
        if (backend == Backend.SCALAR) {
            return Optional.empty();
        }
        return VectorSupport.bits() > 0 && KernelWarmUp.hasFailed(VectorSupport.bits())
                ? Optional.of("this JVM has not compiled the vector kernels")
                : VectorSupport.obstacle();
    }
}
