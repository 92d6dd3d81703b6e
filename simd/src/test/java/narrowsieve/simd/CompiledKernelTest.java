package narrowsieve.simd;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.SplittableRandom;
import narrowsieve.simd.internal.Circuit;
import narrowsieve.simd.internal.FormRows;
import narrowsieve.simd.internal.Forms;
import narrowsieve.simd.internal.Workspace;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** C2's code is other code than the interpreter ran, so it is checked too, on the largest kernel. */
class CompiledKernelTest {
    private static final Field FIELD = Field.ofBits(12);

    private final Workspace vector = filled(VectorSupport.bits());
    private final Workspace scalar = filled(Workspace.SCALAR_LANES);

    /** C2 must cope with profiles that another width has left behind. */
    @BeforeAll
    static void useAnotherWidthFirst() {
        Workspace narrow = filled(128);
        for (int round = 0; round < 20; round++) {
            eliminate(narrow);
        }
    }

    @Test
    void eliminationAllocatesNothingAndMatchesTheScalarTwin() {
        untilFreeOfAllocation(() -> eliminate(vector));
        eliminate(scalar);
        assertTwinsAgree();
    }

    @Test
    void gatesAllocateNothingAndMatchTheScalarTwin() {
        Circuit circuit = new Circuit(0);
        for (int gate = 0; gate < 12; gate++) {
            circuit.gate(Circuit.operand(0, 40 + gate), Circuit.operand(0, gate));
            for (int source = 0; source <= gate % 3; source++) {
                circuit.source(Circuit.operand(0, gate + source + 1));
            }
        }
        FormRows forms = forms(vector, circuit.gates());
        untilFreeOfAllocation(() -> vector.run(circuit, 0, circuit.gates(), forms, 0));
        scalar.run(circuit, 0, circuit.gates(), forms(scalar, circuit.gates()), 0);
        assertTwinsAgree();
    }

    private static FormRows forms(Workspace batches, int count) {
        Forms form = new Forms(FIELD, 1);
        FormRows rows = new FormRows(batches, count, 0);
        for (int gate = 0; gate < count; gate++) {
            form.setLabel(0, gate % 6, 1234 + gate);
            rows.set(gate, form, 0);
        }
        return rows;
    }

    private static void eliminate(Workspace batches) {
        batches.copy(16, 0, 16);
        batches.determinant(40, 16, 4);
        batches.copy(16, 0, 16);
        batches.pfaffian(41, 16, 4);
        batches.copy(52, 0, 16);
        batches.denseDeterminant(42, 52, 4);
        batches.copy(52, 0, 16);
        batches.densePfaffian(43, 52, 4);
    }

    private void assertTwinsAgree() {
        for (int batch = 40; batch < 52; batch++) {
            for (int lane = 0; lane < scalar.lanes(); lane++) {
                assertEquals(scalar.get(batch, lane), vector.get(batch, lane));
            }
        }
    }

    private static void untilFreeOfAllocation(Runnable work) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long allocated = Long.MAX_VALUE;
        for (int round = 0; round < 50_000 && allocated > 0; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 100; i++) {
                work.run();
            }
            allocated = threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertEquals(0, allocated);
    }

    private static Workspace filled(int lanes) {
        Workspace batches = Reference.workspace(FIELD, lanes, 52 + (int) Workspace.denseBatches(4));
        batches.setBank(0, 0);
        batches.useWinogradFrom(0);
        for (int batch = 0; batch < 16; batch++) {
            SplittableRandom random = new SplittableRandom(batch);
            for (int lane = 0; lane < lanes; lane++) {
                batches.set(batch, lane, random.nextInt(4) == 0 ? 0 : random.nextInt(FIELD.size()));
            }
        }
        return batches;
    }
}
