package narrowsieve.simd.internal;

import java.util.Arrays;
import java.util.Objects;

/**
 * A list of gates, each computing {@code to = addend + form * (sum of sources)} with the sum held in registers. The
 * gates use consecutive forms. An operand names a batch within a bank, and each run says where the banks are, so one
 * circuit serves every layer of a recurrence at every width.
 */
public final class Circuit {
    /** The ints that a gate takes, apart from one for each source. */
    public static final int GATE_HEADER = 2;

    /** A bank has fewer batches than this. */
    public static final int MAX_BANK_SIZE = 1 << 27;

    /** An operand is a bank in three bits, this flag, and a batch. */
    private static final int LAST_SOURCE = 8;

    private int[] code;
    private int length;
    private int gates;
    private boolean hasSource;

    public Circuit(int expectedInts) {
        code = new int[Math.max(16, expectedInts)];
    }

    public static int operand(int bank, int batch) {
        return Objects.checkIndex(batch, MAX_BANK_SIZE) << 4 | bank;
    }

    /** Starts a gate, which needs at least one source. */
    public Circuit gate(int to, int addend) {
        gates++;
        hasSource = false;
        append(to);
        append(addend);
        return this;
    }

    /** A gate is stored as its sources, its target and its addend. */
    public Circuit source(int operand) {
        int at = length - GATE_HEADER;
        append(code[at + 1]);
        code[at + 1] = code[at];
        code[at] = operand | LAST_SOURCE;
        if (hasSource) {
            code[at - 1] &= ~LAST_SOURCE;
        }
        hasSource = true;
        return this;
    }

    public int gates() {
        return gates;
    }

    int[] code() {
        return code;
    }

    private void append(int value) {
        if (length == code.length) {
            code = Arrays.copyOf(code, Math.addExact(length, length / 2));
        }
        code[length++] = value;
    }
}
