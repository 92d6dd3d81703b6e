package narrowsieve.internal.driver;

import java.io.Serializable;

/**
 * What a job needs, in units that do not depend on the machine.
 *
 * @param multiplications batch multiplications in a block
 * @param moves batches loaded or stored in a block, beyond the multiplications' own operands
 * @param inCircuits whether that work is done by gates, which jump about in the working set
 * @param workingBatches the batches that are in use at one time, which decides the cache level
 * @param scalarNanosPerBlock work in a block that does not depend on the width
 * @param setupNanos one thread's work at the start of a trial
 * @param batches one thread's workspace
 * @param threadBytes one thread's other tables
 * @param sharedBytes the tables that all threads share
 */
public record Cost(
        double multiplications,
        double moves,
        boolean inCircuits,
        double workingBatches,
        double scalarNanosPerBlock,
        double setupNanos,
        long batches,
        long threadBytes,
        long sharedBytes)
        implements Serializable {}
