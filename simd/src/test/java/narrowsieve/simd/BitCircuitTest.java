package narrowsieve.simd;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import narrowsieve.simd.internal.BitCircuit;
import narrowsieve.simd.internal.BitPlanes;
import narrowsieve.simd.internal.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BitCircuitTest {
    private static final int INPUTS = 64;
    private static final int PLANES = 400;

    private final SplittableRandom random = new SplittableRandom(1);
    private final long[] inputs = random.longs(BitPlanes.LANES).toArray();
    private final BitCircuit circuit = new BitCircuit();

    /** Each is its terms' planes. Its target is the next plane after the inputs and the earlier gates. */
    private final List<int[]> gates = new ArrayList<>();

    BitCircuitTest() {
        for (int target = INPUTS; target < PLANES; target++) {
            int[] terms = random.ints(2L * random.nextInt(1, 5), 0, target).toArray();
            for (int i = 0; i < terms.length; i += 2) {
                terms[i] %= INPUTS;
                circuit.term(terms[i], terms[i + 1]);
            }
            circuit.store(target);
            gates.add(terms);
        }
    }

    static IntStream widths() {
        return IntStream.iterate(Workspace.SCALAR_LANES, bits -> bits <= VectorSupport.bits(), bits -> 2 * bits);
    }

    @ParameterizedTest
    @MethodSource("widths")
    void eachLaneGetsItsOwnValues(int bits) {
        BitPlanes planes = evaluated(bits);
        for (int lane = 0; lane < BitPlanes.LANES; lane++) {
            boolean[] values = new boolean[PLANES];
            for (int plane = 0; plane < PLANES; plane++) {
                int[] terms = plane < INPUTS ? new int[0] : gates.get(plane - INPUTS);
                values[plane] = plane < INPUTS && (inputs[lane] >>> plane & 1) != 0;
                for (int i = 0; i < terms.length; i += 2) {
                    values[plane] |= values[terms[i]] && values[terms[i + 1]];
                }
                long word = planes.word(plane, lane % BitPlanes.WORDS);
                assertEquals(values[plane], (word >>> (lane / BitPlanes.WORDS) & 1) != 0);
            }
        }
    }

    @Test
    void theCompiledKernelAllocatesNothingAndMatchesTheScalarTwin() {
        BitPlanes vector = evaluated(VectorSupport.bits());
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long allocated = Long.MAX_VALUE;
        for (int round = 0; round < 200_000 && allocated > 0; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            vector.run(circuit);
            allocated = threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertEquals(0, allocated);
        BitPlanes scalar = evaluated(Workspace.SCALAR_LANES);
        for (int word = 0; word < PLANES * BitPlanes.WORDS; word++) {
            assertEquals(scalar.word(0, word), vector.word(0, word));
        }
    }

    private BitPlanes evaluated(int bits) {
        BitPlanes planes = new BitPlanes(PLANES, bits);
        for (int lane = 0; lane < inputs.length; lane++) {
            planes.put(0, lane, inputs[lane]);
        }
        planes.transpose(0);
        planes.run(circuit);
        return planes;
    }
}
