package narrowsieve.simd.internal;

import java.util.Arrays;

/** A list of gates over {@link BitPlanes}. A gate stores an OR of terms, and a term is the AND of two planes. */
public final class BitCircuit {
    /** The kernel is called for this much code at a time, since the JIT compiler counts calls. */
    private static final int CODE_FOR_A_CALL = 256;

    /** For each gate, the offsets of its terms' planes, the last of them complemented, and then its target's. */
    int[] code = new int[1024];

    int[] callEnds = new int[16];
    int calls;
    int length;

    /** Adds a term to the current gate. */
    public void term(int firstPlane, int secondPlane) {
        if (length + 3 > code.length) {
            code = Arrays.copyOf(code, 2 * code.length);
        }
        code[length++] = BitPlanes.offset(firstPlane);
        code[length++] = BitPlanes.offset(secondPlane);
    }

    /** Ends the current gate, which has a term or more. They may read the target. */
    public void store(int plane) {
        code[length - 1] = ~code[length - 1];
        code[length++] = BitPlanes.offset(plane);
        if (calls == 0 || callEnds[calls - 1] - (calls > 1 ? callEnds[calls - 2] : 0) >= CODE_FOR_A_CALL) {
            callEnds = ++calls > callEnds.length ? Arrays.copyOf(callEnds, 2 * calls) : callEnds;
        }
        callEnds[calls - 1] = length;
    }

    /** About the number of terms. */
    public int cost() {
        return length / 2;
    }
}
