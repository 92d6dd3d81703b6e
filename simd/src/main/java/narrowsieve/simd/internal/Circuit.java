package narrowsieve.simd.internal;

import java.util.Arrays;

/**
 * A list of gates, each computing {@code to = addend + form * (sum of sources)} with the sum held in registers. An
 * operand names a batch within a bank, and each run says where the banks are, so one circuit serves every layer of a
 * recurrence at every width.
 */
public final class Circuit {
    /** The form of a gate that stores its plain sum, and ignores its addend. */
    public static final int NO_FORM = -1;

    /** The ints that a gate takes, apart from one for each source. */
    public static final int GATE_HEADER = 4;

    private static final int BANK_BITS = 3;

    private int[] code;
    private int length;
    private int openGate;
    private int gates;

    public Circuit(int expectedInts) {
        code = new int[Math.max(16, expectedInts)];
    }

    public static int operand(int bank, int batch) {
        return batch << BANK_BITS | bank;
    }

    /** Starts a gate, which needs at least one source. */
    public Circuit gate(int to, int addend, int form) {
        openGate = length;
        gates++;
        append(to);
        append(addend);
        append(form);
        append(0);
        return this;
    }

    public Circuit source(int operand) {
        append(operand);
        code[openGate + GATE_HEADER - 1]++;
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
