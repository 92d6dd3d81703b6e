package narrowsieve.simd.internal;

import java.util.Arrays;

/**
 * One thread's memory for a {@link BitCircuit}. A plane holds one bit for each of {@link #LANES} independent inputs. Its
 * layout is the same at every vector width, so the width can change between two runs.
 */
public final class BitPlanes {
    public static final int LANES = 1024;

    /** The words of a plane. Lane i is bit {@code i / WORDS} of word {@code i % WORDS}. */
    public static final int WORDS = LANES / Long.SIZE;

    /** Aligning takes 4 MB for each thread. It makes large circuits 1.5 times as fast, and small ones little. */
    private static final int WORTH_ALIGNING = 4096;

    private final int vectorBits;
    private final long[] memory;
    private final BitKernel kernel;

    /** A width of {@link Workspace#SCALAR_LANES} asks for the scalar twin. */
    public BitPlanes(int planes, int vectorBits) {
        this.vectorBits = vectorBits;
        this.memory = Aligned.longs(planes * WORDS, planes < WORTH_ALIGNING ? Workspace.SCALAR_LANES : vectorBits);
        this.kernel = Kernels.load("Bits", vectorBits, BitKernel.class);
    }

    static int offset(int plane) {
        return Aligned.START + plane * WORDS;
    }

    public boolean offers(int planes, int wantedBits) {
        return memory.length >= offset(planes) && vectorBits == wantedBits;
    }

    /** Puts a lane's 64 bits in the block of 64 planes at {@code firstPlane}, for {@link #transpose}. */
    public void put(int firstPlane, int lane, long bits) {
        memory[offset(firstPlane) + lane] = bits;
    }

    /** Afterwards, plane {@code firstPlane + i} has bit i of what was put for each lane. */
    public void transpose(int firstPlane) {
        long lowHalves = 0xFFFF_FFFFL;
        for (int step = 32; step > 0; step >>= 1, lowHalves ^= lowHalves << step) {
            for (int plane = firstPlane; plane < firstPlane + Long.SIZE; plane += 2 * step) {
                swapBits(memory, offset(plane), step, lowHalves);
            }
        }
    }

    private static void swapBits(long[] m, int start, int step, long lowHalves) {
        int apart = step * WORDS;
        for (int i = start; i < start + apart; i++) {
            long first = m[i];
            long second = m[i + apart];
            long change = (first >>> step ^ second) & lowHalves;
            m[i] = first ^ change << step;
            m[i + apart] = second ^ change;
        }
    }

    public void fill(int firstPlane, int count, boolean bit) {
        Arrays.fill(memory, offset(firstPlane), offset(firstPlane + count), bit ? -1L : 0);
    }

    public void run(BitCircuit circuit) {
        for (int call = 0, start = 0; call < circuit.calls; start = circuit.callEnds[call++]) {
            kernel.gates(memory, circuit.code, start, circuit.callEnds[call]);
        }
    }

    public long word(int plane, int word) {
        return memory[offset(plane) + word];
    }
}
