package narrowsieve.simd.internal;

import java.util.concurrent.locks.LockSupport;

/**
 * Times one of the large kernels on a few batches of its own. Until C2 has compiled a vector kernel, it is a hundred times
 * slower, and only a measurement can tell when that is over, or whether it ever will be.
 */
public final class KernelProbe {
    /** The kernels that take long to compile. */
    public enum Operation {
        PRODUCTS,
        PRODUCTS_OF_SUMS,
        GATES
    }

    private static final int PRODUCTS = 8;

    /** A product has b² terms. Compiled, one takes about 0.1 ns on a current core, and boxed at least 15. */
    private static final long MOST_NANOS_FOR_A_TERM = 4;

    /** Calls with nothing to do bring the compiler sooner, and leave little garbage. Far more would starve its profile. */
    private static final int EMPTY_CALLS = 64;

    private static final int CLOCK_READINGS = 3;

    private static final long REST_NANOS = 100_000;

    /** About ten times the usual wait. */
    private static final long PATIENCE_NANOS = 3_000_000_000L;

    private final Kernel kernel;
    private final Operation operation;
    private final int bits;
    private final int stride;
    private final int first;
    private final long[] memory;
    private final Circuit circuit = new Circuit(0);
    private final char[] rows;

    public KernelProbe(int bits, int lanes, Operation operation) {
        this.kernel = Kernels.load(bits, lanes);
        this.operation = operation;
        this.bits = bits;
        stride = bits * lanes / Long.SIZE;
        first = Workspace.FACTOR_PLANES + Hadamard.length(lanes);
        memory = Aligned.longs(first + 4 * PRODUCTS * stride, lanes);
        memory[0] = first;
        memory[Kernel.TABLE_START] = Workspace.FACTOR_PLANES;
        rows = new char[PRODUCTS * bits];
        for (int gate = 0; gate < PRODUCTS; gate++) {
            circuit.gate(Circuit.operand(0, 2 * PRODUCTS + gate), Circuit.operand(0, gate));
            // After a profile with more sources, C2 compiles slower code for any number of them.
            for (int source = 0; source <= gate % 3; source++) {
                circuit.source(Circuit.operand(0, gate + source));
            }
        }
    }

    /** Makes so many calls, and returns the number of products. A gate has about two sources. */
    public int run(int calls) {
        for (int call = 0; call < calls; call++) {
            call(PRODUCTS);
        }
        return calls * PRODUCTS;
    }

    public boolean isCompiled() {
        // On some machines, reading the clock takes longer than the products, so that time is taken off. It is the
        // least of several readings, since a pause within a single one would make any kernel look fast.
        long reading = Long.MAX_VALUE;
        long started = System.nanoTime();
        for (int i = 0; i < CLOCK_READINGS; i++) {
            long before = started;
            started = System.nanoTime();
            reading = Math.min(reading, started - before);
        }
        return run(1) * MOST_NANOS_FOR_A_TERM * bits * bits > System.nanoTime() - started - reading;
    }

    /**
     * Gets the kernel compiled, and says whether that happened in time. Real work would be no faster meanwhile, but would
     * fill the heap and the compiler's queue, and take a core from the compiler.
     */
    public boolean warmUp(Runnable poll) {
        long started = System.nanoTime();
        while (!isCompiled()) {
            if (System.nanoTime() - started > PATIENCE_NANOS) {
                return false;
            }
            for (int empty = 0; empty < EMPTY_CALLS; empty++) {
                call(0);
            }
            poll.run();
            LockSupport.parkNanos(REST_NANOS);
        }
        return true;
    }

    private void call(int count) {
        int to = first + 2 * PRODUCTS * stride;
        int second = first + PRODUCTS * stride;
        switch (operation) {
            case PRODUCTS -> kernel.multiplyAdd(memory, to, to, stride, first, second, count);
            case PRODUCTS_OF_SUMS -> kernel.multiplySums(memory, to, first, first, second, second, count);
            case GATES -> kernel.gates(memory, circuit.code(), 0, rows, 0, count * bits);
        }
    }
}
