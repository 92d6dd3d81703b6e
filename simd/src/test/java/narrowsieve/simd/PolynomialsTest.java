package narrowsieve.simd;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import narrowsieve.simd.internal.Forms;
import narrowsieve.simd.internal.Polynomials;
import narrowsieve.simd.internal.Workspace;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PolynomialsTest {
    private static final int FACTOR = 1;
    private static final int[] TARGETS = {2, 0};

    private final SplittableRandom random = new SplittableRandom(3);

    @ParameterizedTest
    @MethodSource("narrowsieve.simd.Reference#kernels")
    void productsOfFormsAreRightOnBlocksInAnyOrder(Field field, int lanes) {
        for (int[] shape : new int[][] {{0, 2}, {2, 4}, {8, 2}, {12, 4}, {17, 3}, {Forms.MAX_LABELS, 1}}) {
            int labels = shape[0];
            int degree = shape[1];
            Workspace space =
                    Reference.workspace(field, lanes, 3 + (int) Polynomials.batches(TARGETS.length, labels, degree));
            Polynomials polynomials = new Polynomials(space, 3, TARGETS, labels, degree);
            for (int trial = 0; trial < 2; trial++) {
                int[][] coefficients = new int[TARGETS.length * degree][];
                for (int form = 0; form < coefficients.length; form++) {
                    coefficients[form] =
                            random.ints(labels + 1, 0, field.size()).toArray();
                }
                interpolate(polynomials, space, forms(field, coefficients), degree);
                for (int visit = 0; visit < 5; visit++) {
                    long first = random.nextLong(1L << labels) & -lanes;
                    space.selectBlock(first, 0, 1L << labels);
                    polynomials.load();
                    check(space, coefficients, degree, first, (int) Math.min(lanes, 1L << labels));
                }
            }
        }
    }

    private static void interpolate(Polynomials polynomials, Workspace space, Forms forms, int degree) {
        polynomials.interpolate(loader -> {
            for (int i = 0; i < TARGETS.length; i++) {
                space.fill(TARGETS[i], 1);
                for (int form = i * degree; form < (i + 1) * degree; form++) {
                    loader.load(FACTOR, forms, form);
                    space.multiply(TARGETS[i], FACTOR, TARGETS[i], 1);
                }
            }
        });
    }

    private static void check(Workspace space, int[][] coefficients, int degree, long first, int lanes) {
        for (int lane = 0; lane < lanes; lane++) {
            for (int i = 0; i < TARGETS.length; i++) {
                int expected = 1;
                for (int form = i * degree; form < (i + 1) * degree; form++) {
                    expected = Reference.multiply(space.field(), expected, valueAt(coefficients[form], first + lane));
                }
                assertEquals(expected, space.get(TARGETS[i], lane));
            }
        }
    }

    /** The constant comes first, and then each label's coefficient. */
    private static int valueAt(int[] coefficients, long subset) {
        int value = coefficients[0];
        for (int label = 0; label + 1 < coefficients.length; label++) {
            value ^= (subset >> label & 1) != 0 ? coefficients[label + 1] : 0;
        }
        return value;
    }

    private static Forms forms(Field field, int[][] coefficients) {
        int term = coefficients.length;
        Forms forms = new Forms(field, term + 1);
        for (int form = 0; form < coefficients.length; form++) {
            forms.setConstant(form, coefficients[form][0]);
            for (int label = 0; label + 1 < coefficients[form].length; label++) {
                forms.setLabel(term, label, coefficients[form][label + 1]);
                forms.scaleAdd(form, 1, term);
            }
        }
        return forms;
    }
}
