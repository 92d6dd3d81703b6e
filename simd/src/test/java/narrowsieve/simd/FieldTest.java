package narrowsieve.simd;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FieldTest {
    @ParameterizedTest
    @MethodSource("narrowsieve.simd.Field#supportedBits")
    void obeysTheRingAxioms(int bits) {
        Field field = Field.ofBits(bits);
        SplittableRandom random = new SplittableRandom(bits);
        for (int i = 0; i < 20_000; i++) {
            int a = random.nextInt(field.size());
            int b = random.nextInt(field.size());
            int c = random.nextInt(field.size());
            assertEquals(Reference.multiply(field, a, b), field.multiply(a, b));
            assertEquals(field.multiply(b, a), field.multiply(a, b));
            assertEquals(field.multiply(field.multiply(a, b), c), field.multiply(a, field.multiply(b, c)));
            assertEquals(field.multiply(a, b) ^ field.multiply(a, c), field.multiply(a, b ^ c));
            assertEquals(a, field.multiply(a, 1));
        }
    }

    @ParameterizedTest
    @MethodSource("narrowsieve.simd.Field#supportedBits")
    void everyNonzeroElementHasAnInverse(int bits) {
        Field field = Field.ofBits(bits);
        for (int element = 1; element < field.size(); element++) {
            assertEquals(1, Reference.multiply(field, element, field.invert(element)));
        }
        assertEquals(0, field.invert(0));
    }

    @Test
    void refusesAFieldWithoutKernels() {
        assertThrows(IllegalArgumentException.class, () -> Field.ofBits(64));
    }
}
