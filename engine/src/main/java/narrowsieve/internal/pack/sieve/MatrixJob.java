package narrowsieve.internal.pack.sieve;

import java.util.ArrayList;
import java.util.List;
import narrowsieve.internal.driver.Cost;
import narrowsieve.internal.driver.Point;
import narrowsieve.internal.driver.Speed;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.pack.sieve.Projection.Term;
import narrowsieve.internal.run.Fingerprint;
import narrowsieve.simd.internal.Forms;
import narrowsieve.simd.internal.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * The matching and packing sieves: the determinant or Pfaffian of a sum of outer products, one for each set. By
 * Cauchy-Binet it sums over the choices of p sets whose projected elements differ, and the labels see to the others.
 *
 * <p>Terms with one labelled element are linear in the subset, so their sum is a matrix of forms that is worked out once
 * in a trial. For three-dimensional matching that is every term, and a subset's cost does not depend on the input.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record MatrixJob(Sets sets, Projection projection, int fieldBits, long seed, int @Nullable [] scales)
        implements SelectionJob {
    private static final double TERM_NANOS = 250;
    private static final int TERM_BYTES = 96;

    @Override
    public SelectionJob scaled(int[] newScales) {
        return new MatrixJob(sets, projection, fieldBits, seed, newScales);
    }

    @Override
    public int labels() {
        return projection.labels();
    }

    @Override
    public long fingerprint() {
        Fingerprint fingerprint = new Fingerprint().add("matrix").add(seed).add(fieldBits);
        fingerprint.add(projection.parameters()).add(scales == null ? new int[0] : scales);
        return sets.addTo(fingerprint).value();
    }

    @Override
    public Cost cost() {
        Projection.Census census = projection.census(sets);
        double order = projection.order();
        double entries = order * order;
        double shared = projection.elementCoordinates();
        double own = order - shared;
        int q = sets.get(0).length;
        double elimination = projection.alternating()
                ? entries * order / 6 + order * Speed.INVERSION_IN_MULTIPLICATIONS / 2
                : entries * order / 3 + order * Speed.INVERSION_IN_MULTIPLICATIONS;
        double leftProducts = census.leftVectors() * shared;
        double building = census.otherTerms() * (shared + Math.max(0, q - 3))
                + (census.otherTerms() > 0 ? leftProducts * shared : 0)
                + census.ownVectorTerms() * (1.5 * own + q - 2)
                + leftProducts * own;
        double linear = census.linearTerms() > 0 ? (census.linearTerms() + leftProducts) * shared : 0;
        long batches = (long) entries + TermSum.spareBatches(projection.order());
        return new Cost(
                elimination + building,
                elimination / 4 + building + 3 * entries,
                false,
                batches,
                0,
                linear * Speed.FORM_NANOS * fieldBits * fieldBits / 144 + sets.size() * TERM_NANOS,
                batches,
                Forms.bytes(fieldBits, 2 * batches + 2L * sets.size() * q) + (long) sets.size() * TERM_BYTES,
                (long) sets.size() * (2 * Integer.BYTES * q + 32));
    }

    @Override
    public Evaluator evaluator(Workspace space) {
        return new Matrices(this, space);
    }

    /** The matrix starts at batch 0, in the workspace and in the scalar one where lanes stand for labels. */
    private static final class Matrices implements Evaluator {
        private final MatrixJob job;
        private final Workspace space;
        private final Workspace coefficients;
        private final Forms linearPart;
        private final TermSum linearTerms;
        private final TermSum otherTerms;
        private final int order;

        Matrices(MatrixJob job, Workspace space) {
            this.job = job;
            this.space = space;
            order = job.projection.order();
            int batches = order * order + TermSum.spareBatches(order);
            coefficients = new Workspace(job.field(), Workspace.SCALAR_LANES, batches, space::poll);
            linearPart = new Forms(job.field(), order * order);
            linearTerms = new TermSum(job, coefficients, coefficients::loadCoefficients);
            otherTerms = new TermSum(job, space, space::load);
        }

        @Override
        public void startTrial(long trial) {
            Point point = new Point(job.seed, trial, job.fieldBits, job.labels());
            List<Term> linear = new ArrayList<>();
            List<Term> others = new ArrayList<>();
            for (Term term : job.projection.terms(job.sets, point)) {
                if (job.scales == null || job.scales[term.set()] != 0) {
                    (term.labelled().length == 1 ? linear : others).add(term);
                }
            }
            otherTerms.prepare(others, point);
            linearTerms.prepare(linear, point);
            coefficients.clear(0, order * order);
            linearTerms.addToMatrix();
            for (int entry = 0; entry < order * order; entry++) {
                coefficients.storeCoefficients(linearPart, entry, entry);
            }
        }

        @Override
        public void addBlock(int[] sums) {
            for (int entry = 0; entry < order * order; entry++) {
                space.load(entry, linearPart, entry);
            }
            otherTerms.addToMatrix();
            int result = order * order;
            if (job.projection.alternating()) {
                addTranspose();
                space.pfaffian(result, 0, order);
            } else {
                space.determinant(result, 0, order);
            }
            sums[0] ^= space.sum(result);
        }

        private void addTranspose() {
            for (int i = 0; i < order; i++) {
                for (int j = i + 1; j < order; j++) {
                    space.add(i * order + j, j * order + i, 1);
                }
            }
        }
    }
}
