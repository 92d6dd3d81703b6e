package narrowsieve.internal.small;

import java.util.concurrent.atomic.AtomicLong;
import narrowsieve.simd.Backend;
import narrowsieve.simd.VectorSupport;
import narrowsieve.simd.internal.Workspace;

/**
 * Picks one thread's kernel for lanes. The Vector API takes a while to start and is slow until it is compiled. So a short
 * stream stays scalar, and in a longer one a single thread warms the vector kernel up while the others go on. If it
 * is still slow after some seconds, this JVM does not compile it, and all go back. Like the JIT compiler's work, that state
 * belongs to the whole JVM. It only ever affects speed.
 */
final class LaneWidth {
    private static final long FIRST_THREAD_FROM = 2_000_000;
    private static final long ALL_THREADS_FROM = 16_000_000;
    private static final AtomicLong TERMS = new AtomicLong();

    /** Compiled, a term takes a few nanoseconds at any width. */
    private static final long SLOW_TERM_NANOS = 30;

    /** The longest that one thread waits for the compiler. */
    private static final long PATIENCE_NANOS = 2_000_000_000;

    private static volatile boolean compiled;
    private static volatile boolean abandoned;

    private final Backend backend;
    private long slowNanos;
    private boolean vector;

    LaneWidth(Backend backend) {
        this.backend = backend;
        this.vector = backend == Backend.VECTOR;
    }

    /** The vector width for a circuit that is about to run. */
    int bitsFor(int terms) {
        if (backend == Backend.AUTO && abandoned) {
            vector = false;
        } else if (backend == Backend.AUTO && TERMS.get() <= ALL_THREADS_FROM) {
            long before = TERMS.getAndAdd(terms);
            vector |= before <= FIRST_THREAD_FROM && before + terms > FIRST_THREAD_FROM;
        } else {
            vector = backend != Backend.SCALAR;
        }
        return Math.max(Workspace.SCALAR_LANES, vector ? VectorSupport.bits() : 0);
    }

    /** Takes the time of the circuit that has just run. */
    void ran(int terms, long nanos) {
        if (vector && !compiled) {
            // One long pause of the whole JVM proves nothing.
            slowNanos += Math.min(nanos, PATIENCE_NANOS / 10);
            if (nanos < SLOW_TERM_NANOS * terms) {
                compiled = true;
            } else if (slowNanos > PATIENCE_NANOS) {
                abandoned = true;
            }
        }
    }

    boolean staysScalar() {
        return backend == Backend.SCALAR || abandoned || (vector && VectorSupport.bits() == 0);
    }
}
