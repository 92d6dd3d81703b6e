package narrowsieve.simd;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.SplittableRandom;
import narrowsieve.simd.internal.Circuit;
import narrowsieve.simd.internal.FormRows;
import narrowsieve.simd.internal.Forms;
import narrowsieve.simd.internal.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KernelTest {
    private static final String KERNELS = "narrowsieve.simd.Reference#kernels";

    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void theVectorBackEndIsLoaded() {
        assertEquals(Optional.empty(), VectorSupport.obstacle());
        int lanes = Batches.allocate(Field.ofBits(12), 1, Backend.VECTOR).lanes();
        assertTrue(lanes >= 128);
        assertTrue(lanes <= Integer.getInteger("narrowsieve.test.maxLanes", 512), "lanes: " + lanes);
    }

    @ParameterizedTest
    @MethodSource(KERNELS)
    void arithmeticMatchesTheReference(Field field, int lanes) {
        Workspace batches = Reference.workspace(field, lanes, 12);
        for (int round = 0; round < 5; round++) {
            int[][] in = randomise(batches, 12);
            batches.multiply(3, 0, 1, 2);
            batches.multiplyAdd(5, 0, 1, 2);
            batches.add(7, 1, 1);
            batches.invert(8, 8);
            batches.multiply(9, 9, 9, 1);
            batches.fill(10, in[0][round]);
            batches.copy(11, 2, 1);
            for (int lane = 0; lane < lanes; lane++) {
                for (int i = 0; i < 2; i++) {
                    int product = Reference.multiply(field, in[0][lane], in[1 + i][lane]);
                    assertEquals(product, batches.get(3 + i, lane));
                    assertEquals(product ^ in[5 + i][lane], batches.get(5 + i, lane));
                }
                assertEquals(in[7][lane] ^ in[1][lane], batches.get(7, lane));
                assertEquals(field.invert(in[8][lane]), batches.get(8, lane));
                assertEquals(Reference.multiply(field, in[9][lane], in[9][lane]), batches.get(9, lane));
                assertEquals(in[0][round], batches.get(10, lane));
                assertEquals(in[2][lane], batches.get(11, lane));
            }
        }
    }

    @ParameterizedTest
    @MethodSource(KERNELS)
    void aLinearFormSumsItsSubsetsCoefficients(Field field, int lanes) {
        Workspace batches = Reference.workspace(field, lanes, 1);
        int[] coefficients = random.ints(62, 0, field.size()).toArray();
        long first = random.nextLong(1L << 62) & -lanes;
        batches.linearForm(0, coefficients, first);
        batches.selectBlock(first, first + 3, first + lanes - 5);
        int sum = 0;
        int total = 0;
        for (int lane = 0; lane < lanes; lane++) {
            int expected = 0;
            for (int label = 0; label < coefficients.length; label++) {
                expected ^= ((first + lane) >> label & 1) == 1 ? coefficients[label] : 0;
            }
            assertEquals(expected, batches.get(0, lane));
            total ^= expected;
            sum ^= lane >= 3 && lane < lanes - 5 ? expected : 0;
        }
        assertEquals(sum, batches.sum(0));
        batches.selectBlock(first, first, first + lanes);
        batches.set(0, lanes - 1, batches.get(0, lanes - 1) ^ 33);
        assertEquals(total ^ 33, batches.sum(0));
    }

    @ParameterizedTest
    @MethodSource(KERNELS)
    void gatesMatchTheReference(Field field, int lanes) {
        Workspace batches = Reference.workspace(field, lanes, 7);
        int[][] in = randomise(batches, 7);
        Forms forms = new Forms(field, 3);
        forms.setConstant(0, 5);
        forms.setLabel(1, 2, 7);
        forms.setLabel(2, 40, 9);
        forms.scaleAdd(2, 3, 1);
        FormRows rows = new FormRows(batches, 2, 45);
        rows.set(0, forms, 0);
        rows.moveTo(7L << 20);
        rows.set(1, forms, 2);
        rows.moveTo(1L << 40);
        Circuit circuit = new Circuit(0);
        circuit.gate(Circuit.operand(1, 0), Circuit.operand(0, 0)).source(Circuit.operand(0, 1));
        circuit.gate(Circuit.operand(1, 1), Circuit.operand(0, 0));
        for (int source = 1; source <= 3; source++) {
            circuit.source(Circuit.operand(0, source));
        }
        batches.setBank(0, 0);
        batches.setBank(1, 4);
        batches.run(circuit, 0, 2, rows, 0);
        batches.load(6, 1, rows, 1);
        for (int lane = 0; lane < lanes; lane++) {
            int sum = in[1][lane] ^ in[2][lane] ^ in[3][lane];
            int form = 9 ^ ((lane & 4) == 0 ? 0 : Reference.multiply(field, 3, 7));
            assertEquals(in[0][lane] ^ Reference.multiply(field, 5, in[1][lane]), batches.get(4, lane));
            assertEquals(in[0][lane] ^ Reference.multiply(field, form, sum), batches.get(5, lane));
            assertEquals(form, batches.get(6, lane));
        }
    }

    @Test
    void refusesNumbersOutOfRange() {
        Batches batches = Batches.allocate(Field.ofBits(12), 4, Backend.AUTO);
        assertThrows(IndexOutOfBoundsException.class, () -> batches.add(3, 0, 2));
        assertThrows(IndexOutOfBoundsException.class, () -> batches.fill(-1, 0));
        assertThrows(IndexOutOfBoundsException.class, () -> batches.fill(0, 4096));
        assertThrows(IndexOutOfBoundsException.class, () -> batches.determinant(0, 1, 2));
        assertThrows(IndexOutOfBoundsException.class, () -> batches.pfaffian(0, 0, -2));
    }

    private int[][] randomise(Batches batches, int count) {
        int size = batches.field().size();
        int[][] values = new int[count][batches.lanes()];
        for (int batch = 0; batch < count; batch++) {
            for (int lane = 0; lane < batches.lanes(); lane++) {
                values[batch][lane] = random.nextInt(8) > 0 ? random.nextInt(size) : random.nextInt(2) * (size - 1);
                batches.set(batch, lane, values[batch][lane]);
            }
        }
        return values;
    }
}
