package narrowsieve.simd;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import narrowsieve.simd.internal.Workspace;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EliminationTest {
    private final SplittableRandom random = new SplittableRandom(2);

    @ParameterizedTest
    @MethodSource("narrowsieve.simd.Reference#kernels")
    void isExactInEveryLane(Field field, int lanes) {
        int zeros = 0;
        int others = 0;
        for (int order = 0; order <= 8; order++) {
            for (double sharedZeros : new double[] {0, 0.3, 0.6}) {
                for (boolean alternating : new boolean[] {false, true}) {
                    int copy = 2 + order * order;
                    Workspace batches = Reference.workspace(field, lanes, copy + (int) Workspace.denseBatches(order));
                    batches.useWinogradFrom(0);
                    int[][][] matrices = matrices(field, lanes, order, sharedZeros, alternating);
                    for (int lane = 0; lane < lanes; lane++) {
                        for (int entry = 0; entry < order * order; entry++) {
                            batches.set(2 + entry, lane, matrices[lane][entry / order][entry % order]);
                        }
                    }
                    batches.copy(copy, 2, order * order);
                    if (alternating) {
                        batches.pfaffian(0, 2, order);
                        batches.densePfaffian(1, copy, order);
                    } else {
                        batches.determinant(0, 2, order);
                        batches.denseDeterminant(1, copy, order);
                    }
                    for (int lane = 0; lane < lanes; lane++) {
                        int expected = alternating
                                ? Reference.pfaffian(field, matrices[lane], (1 << order) - 1)
                                : Reference.determinant(field, matrices[lane]);
                        assertEquals(expected, batches.get(0, lane), "order " + order + ", lane " + lane);
                        assertEquals(expected, batches.get(1, lane), "dense, order " + order + ", lane " + lane);
                        zeros += expected == 0 ? 1 : 0;
                        others += expected == 0 ? 0 : 1;
                    }
                }
            }
        }
        assertTrue(zeros > 5 * lanes && others > 5 * lanes, zeros + " singular, " + others + " regular");
    }

    @ParameterizedTest
    @MethodSource("narrowsieve.simd.Reference#kernels")
    void aSparsePfaffianIgnoresWhatUnlistedEntriesHold(Field field, int lanes) {
        int nonzeros = 0;
        Workspace space = Reference.workspace(field, lanes, 101);
        for (int order : new int[] {10, 0, 2, 4, 5, 6, 8, 8, 10}) {
            int[][][] matrices = matrices(field, lanes, order, 0.5, true);
            int[] listed = IntStream.range(0, order * order)
                    .filter(entry -> entry / order < entry % order)
                    .filter(entry -> Arrays.stream(matrices).anyMatch(m -> m[entry / order][entry % order] != 0))
                    .toArray();
            IntStream.range(0, order * order).forEach(entry -> space.fill(1 + entry, random.nextInt(1, field.size())));
            for (int lane = 0; lane < lanes; lane++) {
                for (int entry : listed) {
                    space.set(1 + entry, lane, matrices[lane][entry / order][entry % order]);
                }
            }
            space.sparsePfaffian(0, 1, order, listed);
            for (int lane = 0; lane < lanes; lane++) {
                int expected = Reference.pfaffian(field, matrices[lane], (1 << order) - 1);
                assertEquals(expected, space.get(0, lane), "order " + order + ", lane " + lane);
                nonzeros += expected == 0 ? 0 : 1;
            }
        }
        assertTrue(nonzeros > 2 * lanes, nonzeros + " regular");
    }

    /** Each lane has another pattern of zeros in the two pivot rows, first or second pair, and ones elsewhere in them. */
    @ParameterizedTest
    @MethodSource("narrowsieve.simd.Reference#kernels")
    void aDenseDeterminantRepairsZerosInEitherRowOfAStep(Field field, int lanes) {
        Workspace space = Reference.workspace(field, lanes, 1 + (int) Workspace.denseBatches(6));
        space.useWinogradFrom(0);
        for (int first = 0; first < 512; first += lanes) {
            int[][][] matrices = new int[lanes][6][6];
            for (int lane = 0; lane < lanes; lane++) {
                int pattern = first + lane;
                int step = pattern >> 8 << 1;
                for (int entry = 0; entry < 36; entry++) {
                    int i = entry / 6 - step;
                    int j = entry % 6 - step;
                    int value = i < 0 ? (i == j ? 1 : 0) : random.nextInt(1, field.size());
                    matrices[lane][i + step][j + step] =
                            i >= 0 && i < 2 && j >= 0 && j < 4 ? pattern >> (4 * i + j) & 1 : value;
                    space.set(1 + entry, lane, matrices[lane][i + step][j + step]);
                }
            }
            space.denseDeterminant(0, 1, 6);
            for (int lane = 0; lane < lanes; lane++) {
                assertEquals(Reference.determinant(field, matrices[lane]), space.get(0, lane), "" + (first + lane));
            }
        }
    }

    /** In a third of the lanes the diagonal is zero, so that no pivot can be found on it. */
    @ParameterizedTest
    @MethodSource("narrowsieve.simd.Reference#kernels")
    void aSymmetricDeterminantIsExactInEveryLane(Field field, int lanes) {
        int nonzeros = 0;
        Workspace space = Reference.workspace(field, lanes, 50);
        for (int order : new int[] {7, 0, 1, 2, 3, 4, 5, 6, 6}) {
            int[][][] matrices = matrices(field, lanes, order, 0.3, true);
            IntStream.range(0, order * order).forEach(entry -> space.fill(1 + entry, random.nextInt(1, field.size())));
            int[] listed = IntStream.range(0, order * order)
                    .filter(entry -> entry / order <= entry % order)
                    .filter(entry -> entry / order == entry % order
                            || Arrays.stream(matrices).anyMatch(m -> m[entry / order][entry % order] != 0))
                    .toArray();
            for (int lane = 0; lane < lanes; lane++) {
                for (int i = 0; i < order; i++) {
                    matrices[lane][i][i] = random.nextInt(1 + lane / 3 % 3);
                }
                for (int entry : listed) {
                    space.set(1 + entry, lane, matrices[lane][entry / order][entry % order]);
                }
            }
            space.symmetricDeterminant(0, 1, order, listed);
            for (int lane = 0; lane < lanes; lane++) {
                int expected = Reference.determinant(field, matrices[lane]);
                assertEquals(expected, space.get(0, lane), "order " + order + ", lane " + lane);
                nonzeros += expected == 0 ? 0 : 1;
            }
        }
        assertTrue(nonzeros > 2 * lanes, nonzeros + " regular");
    }

    /** Lanes differ in how many entries are zero, which forces zero pivots, and some repeat a row and column. */
    private int[][][] matrices(Field field, int lanes, int order, double sharedZeros, boolean alternating) {
        double[] pattern = random.doubles((long) order * order).toArray();
        int[][][] matrices = new int[lanes][order][order];
        for (int lane = 0; lane < lanes; lane++) {
            int[][] matrix = matrices[lane];
            for (int i = 0; i < order; i++) {
                for (int j = alternating ? i + 1 : 0; j < order; j++) {
                    boolean zero = pattern[i * order + j] < sharedZeros || random.nextInt(6) < lane % 4;
                    matrix[i][j] = zero ? 0 : random.nextInt(lane % 3 == 0 ? 2 : field.size());
                    if (alternating) {
                        matrix[j][i] = matrix[i][j];
                    }
                }
            }
            if (lane % 7 == 0 && order >= 2 && sharedZeros == 0) {
                int copy = random.nextInt(1, order);
                matrix[copy] = matrix[0].clone();
                for (int[] row : matrix) {
                    row[copy] = row[0];
                }
            }
        }
        return matrices;
    }
}
