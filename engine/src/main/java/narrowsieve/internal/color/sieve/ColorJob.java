package narrowsieve.internal.color.sieve;

import java.util.Arrays;
import java.util.stream.IntStream;
import narrowsieve.internal.driver.Candidate;
import narrowsieve.internal.driver.Cost;
import narrowsieve.internal.driver.Job;
import narrowsieve.internal.driver.Point;
import narrowsieve.internal.driver.Speed;
import narrowsieve.internal.run.Fingerprint;
import narrowsieve.simd.internal.Forms;
import narrowsieve.simd.internal.Workspace;

/**
 * Asks whether a partial edge colouring can be finished, by a product of one matrix polynomial for each colour.
 *
 * <p>In a regular graph each colour is a perfect matching, which a Pfaffian sums over. Labels keep the matchings
 * disjoint, and the last colour takes what is left. In any other graph a determinant with a unit diagonal sums over all
 * matchings. There the labels are the open edges themselves, and the choices of matchings that miss one cancel.
 */
final class ColorJob implements Job {
    private static final long serialVersionUID = 1L;

    private static final int LABEL_FORM = 0;
    private static final int EDGE_WEIGHT = 1;

    private final PartialColoring partial;
    private final boolean regular;
    private final int fieldBits;
    private final long seed;
    private final int labels;
    private final int openEdges;

    ColorJob(PartialColoring partial, boolean regular, int fieldBits, long seed) {
        this.partial = partial;
        this.regular = regular;
        this.fieldBits = fieldBits;
        this.seed = seed;
        openEdges = partial.openEdges().length;
        labels = regular ? (int) matchedEdges() : openEdges;
    }

    static String name(boolean regular) {
        return regular ? "regular-color-sieve" : "color-sieve";
    }

    Candidate<ColorJob> candidate() {
        double degree = regular ? labels + 1.0 : Math.min((double) matchedEdges(), (double) matrices() * openEdges);
        return new Candidate<>(
                this,
                name(regular),
                partial.colorCount() + " colours, " + openEdges + " open edges",
                1,
                Candidate.successAtDegree(degree, fieldBits));
    }

    private int matrices() {
        return partial.colorCount() - (regular ? 1 : 0);
    }

    /** The most edges that the matchings can have between them. */
    private long matchedEdges() {
        return IntStream.range(0, matrices())
                .mapToLong(color -> partial.lacking(color) / 2)
                .sum();
    }

    @Override
    public int fieldBits() {
        return fieldBits;
    }

    @Override
    public int labels() {
        return labels;
    }

    @Override
    public int outputs() {
        return 1;
    }

    @Override
    public long fingerprint() {
        return partial.addTo(
                        new Fingerprint().add("color").add(seed).add(fieldBits).add(regular ? 1 : 0))
                .value();
    }

    @Override
    public Cost cost() {
        long n = partial.vertexCount();
        double band = Math.min(n / 2.0, 2.0 * openEdges / n * Math.sqrt((double) n) / 3);
        double rows = regular ? n / 2.0 : n;
        double entries = (double) n * n / (regular ? 2 : 1);
        return new Cost(
                matrices() * rows * (band * band + band + Speed.INVERSION_IN_MULTIPLICATIONS),
                matrices() * (3 * entries + openEdges),
                false,
                entries,
                0,
                0,
                n * n + 2,
                Forms.bytes(fieldBits, (long) matrices() * openEdges),
                4L * Integer.BYTES * openEdges);
    }

    @Override
    public Evaluator evaluator(Workspace space) {
        return new Product(space);
    }

    private final class Product implements Evaluator {
        private static final int RESULT = 0;
        private static final int FACTOR = 1;
        private static final int MATRIX = 2;

        private final Workspace space;
        private final int[] open = partial.openEdges();
        private final Forms forms = new Forms(field(), matrices() * open.length);

        /** For each colour, the row of each vertex that lacks it. */
        private final int[][] rows = new int[matrices()][partial.vertexCount()];

        Product(Workspace space) {
            this.space = space;
            for (int color = 0; color < rows.length; color++) {
                Arrays.fill(rows[color], -1);
                for (int v = 0, row = 0; v < partial.vertexCount(); v++) {
                    if (!partial.has(v, color)) {
                        rows[color][v] = row++;
                    }
                }
            }
        }

        @Override
        public void startTrial(long trial) {
            Point point = new Point(seed, trial, fieldBits, labels);
            for (int form = 0; form < matrices() * open.length; form++) {
                int weight = point.nonzeroElement(EDGE_WEIGHT, form);
                if (regular) {
                    point.form(LABEL_FORM, form % open.length, forms, form);
                    forms.scale(form, weight, form);
                } else {
                    forms.setLabel(form, form % open.length, weight);
                }
            }
        }

        @Override
        public void addBlock(int[] sums) {
            space.fill(RESULT, 1);
            for (int color = 0; color < rows.length; color++) {
                int order = partial.lacking(color);
                loadMatrix(color, order);
                if (regular) {
                    space.pfaffian(FACTOR, MATRIX, order);
                } else {
                    space.determinant(FACTOR, MATRIX, order);
                }
                space.multiply(RESULT, FACTOR, RESULT, 1);
            }
            sums[0] ^= space.sum(RESULT);
        }

        private void loadMatrix(int color, int order) {
            for (int row = 0; row < order; row++) {
                int from = regular ? row + 1 : 0;
                space.clear(MATRIX + row * order + from, order - from);
                if (!regular) {
                    space.fill(MATRIX + row * order + row, 1);
                }
            }
            for (int i = 0; i < open.length; i++) {
                int u = rows[color][partial.end(open[i], 0)];
                int v = rows[color][partial.end(open[i], 1)];
                if (u >= 0 && v >= 0) {
                    space.load(MATRIX + Math.min(u, v) * order + Math.max(u, v), forms, color * open.length + i);
                    if (!regular) {
                        space.load(MATRIX + Math.max(u, v) * order + Math.min(u, v), forms, color * open.length + i);
                    }
                }
            }
        }
    }
}
