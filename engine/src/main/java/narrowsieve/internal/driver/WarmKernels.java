package narrowsieve.internal.driver;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import narrowsieve.simd.internal.Workspace;

/**
 * Mirrors what the JIT compiler has been through, which belongs to the whole JVM. A vector kernel is slow until it is
 * compiled, so a brief job takes the scalar one; but once brief jobs have added up to a warm-up, it is time to pay for
 * one. This only ever affects speed.
 */
final class WarmKernels {
    /** For each field, the OR of the widths that have run long enough to be compiled. */
    private static final AtomicLongArray WARM_WIDTHS = new AtomicLongArray(Integer.SIZE);

    private static final AtomicLong SCALAR_MICROS = new AtomicLong();

    private WarmKernels() {}

    static void record(int fieldBits, Layout layout, double shareRun) {
        if (layout.lanes() == Workspace.SCALAR_LANES) {
            SCALAR_MICROS.addAndGet((long) (1e6 * layout.seconds() * shareRun));
        } else {
            WARM_WIDTHS.accumulateAndGet(fieldBits, layout.lanes(), (old, added) -> old | added);
            SCALAR_MICROS.set(0);
        }
    }

    static boolean areWorthTrying() {
        for (int fieldBits = 0; fieldBits < WARM_WIDTHS.length(); fieldBits++) {
            if (WARM_WIDTHS.get(fieldBits) != 0) {
                return true;
            }
        }
        return SCALAR_MICROS.get() > 1e6 * Speed.WARM_UP_SECONDS;
    }

    static boolean isWarm(int fieldBits, int lanes) {
        return lanes == Workspace.SCALAR_LANES || (WARM_WIDTHS.get(fieldBits) & lanes) != 0;
    }

    static double unpaidWarmUp(int fieldBits, int lanes) {
        return isWarm(fieldBits, lanes) || SCALAR_MICROS.get() > 2e6 * Speed.WARM_UP_SECONDS
                ? 0
                : Speed.WARM_UP_SECONDS;
    }
}
