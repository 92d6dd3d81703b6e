package narrowsieve.internal.driver;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import narrowsieve.simd.internal.KernelProbe;
import narrowsieve.simd.internal.KernelProbe.Operation;
import narrowsieve.simd.internal.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Gets a sweep's kernels compiled before it needs them, and remembers the widths for which that failed. A JVM may lack the
 * compiler for vectors, or for the narrower ones, in ways that no flag tells. This belongs to the whole JVM, and only ever
 * affects speed.
 */
final class KernelWarmUp {
    /** A job this brief is over before the compiler is, even on a slow kernel. */
    private static final double BRIEF_SECONDS = 0.002;

    /** False while a thread is warming the kernel up, and if that failed. */
    private static final Map<Kernel, Boolean> COMPILED = new ConcurrentHashMap<>();

    private static @Nullable Failure failure;

    private record Kernel(int bits, int lanes, Operation operation) {
        KernelProbe probe() {
            return new KernelProbe(bits, lanes, operation);
        }
    }

    private record Failure(int lanes, KernelProbe probe) {}

    private KernelWarmUp() {}

    static Operation mainOperation(Job job) {
        return job.cost().inCircuits() ? Operation.GATES : Operation.PRODUCTS;
    }

    /** The fastest layout whose kernel is compiled, or null if none fits the memory. */
    static @Nullable Layout layout(Job job, long trials, Machine machine, Runnable poll) {
        Layout layout = Layout.fastest(job, trials, machine);
        if (layout == null
                || layout.lanes() == Workspace.SCALAR_LANES
                || layout.seconds() - WarmKernels.unpaidWarmUp(job.fieldBits(), layout.lanes()) < BRIEF_SECONDS) {
            return layout;
        }
        Kernel kernel = new Kernel(job.fieldBits(), layout.lanes(), mainOperation(job));
        if (COMPILED.getOrDefault(kernel, false) || hasFailed(kernel.lanes())) {
            return layout;
        }
        KernelProbe probe = kernel.probe();
        if (probe.warmUp(poll)) {
            COMPILED.put(kernel, true);
            return layout;
        }
        synchronized (KernelWarmUp.class) {
            failure =
                    failure != null && failure.lanes() > kernel.lanes() ? failure : new Failure(kernel.lanes(), probe);
        }
        return Layout.fastest(job, trials, machine);
    }

    /** Whether a kernel that a sweep can do without is ready. The first thread to ask waits for it, and no other does. */
    static boolean isReady(Workspace space, Operation operation, Runnable poll) {
        Kernel kernel = new Kernel(space.field().bits(), space.lanes(), operation);
        Boolean known = COMPILED.putIfAbsent(kernel, false);
        if (known != null) {
            return known;
        }
        Boolean compiled = null;
        try {
            compiled = kernel.probe().warmUp(poll);
            return compiled;
        } finally {
            if (compiled == null) {
                COMPILED.remove(kernel);
            } else {
                COMPILED.put(kernel, compiled);
            }
        }
    }

    /**
     * Whether vectors of this width, or of a greater one, are known not to be compiled. Each call looks again, since the
     * compiler may only have been busy.
     */
    static synchronized boolean hasFailed(int lanes) {
        if (failure != null && failure.probe().isCompiled()) {
            failure = null;
        }
        return failure != null && lanes <= failure.lanes();
    }
}
