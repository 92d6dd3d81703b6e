package narrowsieve.simd;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import narrowsieve.simd.internal.Workspace;
import org.junit.jupiter.params.provider.Arguments;

/** Slow arithmetic that shares no code with the kernels. */
final class Reference {
    private Reference() {}

    /** Every field at every width that this JVM has. */
    static Stream<Arguments> kernels() {
        List<Arguments> all = new ArrayList<>();
        for (int bits : Field.supportedBits()) {
            for (int lanes = 64; lanes <= Math.max(64, VectorSupport.bits()); lanes *= 2) {
                all.add(Arguments.of(Field.ofBits(bits), lanes));
            }
        }
        return all.stream();
    }

    static Workspace workspace(Field field, int lanes, int count) {
        return new Workspace(field, lanes, count, () -> {});
    }

    /** Shift and XOR, then long division. */
    static int multiply(Field field, int left, int right) {
        int product = 0;
        for (int bit = 0; bit < field.bits(); bit++) {
            if ((right & (1 << bit)) != 0) {
                product ^= left << bit;
            }
        }
        for (int degree = 2 * field.bits() - 2; degree >= field.bits(); degree--) {
            if ((product & (1 << degree)) != 0) {
                product ^= field.modulus() << (degree - field.bits());
            }
        }
        return product;
    }

    /** The sum over all permutations, by subsets of the columns. It never divides, so it has no pivots to get wrong. */
    static int determinant(Field field, int[][] matrix) {
        int[] minors = new int[1 << matrix.length];
        minors[0] = 1;
        for (int columns = 1; columns < minors.length; columns++) {
            int[] row = matrix[Integer.bitCount(columns) - 1];
            for (int column = 0; column < row.length; column++) {
                if ((columns & (1 << column)) != 0) {
                    minors[columns] ^= multiply(field, row[column], minors[columns ^ (1 << column)]);
                }
            }
        }
        return minors[minors.length - 1];
    }

    /** The sum over all perfect matchings of the indices in {@code left}. */
    static int pfaffian(Field field, int[][] matrix, int left) {
        if (left == 0) {
            return 1;
        }
        int first = Integer.numberOfTrailingZeros(left);
        int sum = 0;
        for (int partner = first + 1; partner < matrix.length; partner++) {
            if ((left & (1 << partner)) != 0 && matrix[first][partner] != 0) {
                int rest = pfaffian(field, matrix, left ^ (1 << first) ^ (1 << partner));
                sum ^= multiply(field, matrix[first][partner], rest);
            }
        }
        return sum;
    }
}
