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
import narrowsieve.simd.internal.Polynomials;
import narrowsieve.simd.internal.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * The matching and packing sieves: the determinant or Pfaffian of a sum of outer products, one for each set. By
 * Cauchy-Binet it sums over the choices of p sets whose projected elements differ, and the labels see to the others.
 * With a random vector for each projected element, a and c those of a set A, and u its other elements, the sum is of
 *
 * <pre>
 * matching: det (sum over A of x(A) (product of y(u)) a c')
 * packing:  Pf (sum over A of x(A) (product of y(u)) (a c' + c a'))
 * </pre>
 *
 * <p>An entry is a polynomial of degree at most q in the labels. Linear ones are worked out once in a trial, and so are
 * the others if the job is {@code interpolated}. A subset's cost then does not depend on the input.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record MatrixJob(
        Sets sets, Projection projection, boolean interpolated, int fieldBits, long seed, int @Nullable [] scales)
        implements SelectionJob {
    private static final double TERM_NANOS = 250;
    private static final double SAMPLED_FORM_NANOS = 100;
    private static final double SAMPLED_ENTRY_NANOS = 15;
    private static final int TERM_BYTES = 96;

    /** About how often a {@link SelfReduction} sums a trial again for a set, with an allowance for the later sets. */
    private static final int GROUP_TESTS = 20;

    /** Keeps the tables' sizes, and the sums of them, within range. */
    private static final double MOST_INTERPOLATED_VALUES = 1 << 28;

    /** The jobs that compute a projection's sums: they trade work in a block for memory and work in a trial. */
    static List<MatrixJob> variants(Sets sets, Projection projection, int fieldBits, long seed) {
        MatrixJob summed = new MatrixJob(sets, projection, false, fieldBits, seed, null);
        if (projection.labels() > Forms.MAX_LABELS) {
            return List.of(summed);
        }
        double values = 0;
        for (Submatrix submatrix : projection.submatrices(sets)) {
            if (submatrix.degree() > 1) {
                values += submatrix.entryCount() * Polynomials.samples(projection.labels(), submatrix.degree());
            }
        }
        return values == 0 || values > MOST_INTERPOLATED_VALUES
                ? List.of(summed)
                : List.of(summed, new MatrixJob(sets, projection, true, fieldBits, seed, null));
    }

    @Override
    public MatrixJob scaled(int[] newScales) {
        return new MatrixJob(sets, projection, interpolated, fieldBits, seed, newScales);
    }

    /** Only projections of sets differ much in what a trial costs. */
    @Override
    public int trialsForAWitness() {
        return projection.alternating() ? GROUP_TESTS : 0;
    }

    @Override
    public int labels() {
        return projection.labels();
    }

    /** The variants have the same sums, but a run must resume with the one that it chose. */
    @Override
    public long fingerprint() {
        Fingerprint fingerprint = new Fingerprint().add(interpolated ? "interpolated matrix" : "matrix");
        fingerprint.add(seed).add(fieldBits);
        fingerprint.add(projection.parameters()).add(scales == null ? new int[0] : scales);
        return sets.addTo(fingerprint).value();
    }

    @Override
    public Cost cost() {
        double multiplications = inDeterminant(projection.order()) / (projection.alternating() ? 2 : 1);
        double moves = multiplications / 4;
        long terms = (long) sets.size() * projection.termsInASet();
        double setupNanos = terms * TERM_NANOS;
        long matrix = TermSum.batches(projection.order());
        double tableBatches = 0;
        double tableBytes = 0;
        for (Submatrix submatrix : projection.submatrices(sets)) {
            double entries = submatrix.entryCount();
            moves += 3 * entries;
            if (interpolates(submatrix)) {
                double samples = Polynomials.samples(labels(), submatrix.degree());
                moves += 3 * entries * submatrix.degree();
                setupNanos += samples * entries * SAMPLED_ENTRY_NANOS
                        + Math.ceil(samples / Speed.REFERENCE_LANES)
                                * submatrix.terms()
                                * submatrix.degree()
                                * SAMPLED_FORM_NANOS;
                tableBatches += Polynomials.batches(entries, labels(), submatrix.degree());
                tableBytes += Polynomials.bytes(entries, labels(), submatrix.degree());
            } else if (submatrix.degree() > 1) {
                multiplications += submatrix.multiplications();
                moves += submatrix.multiplications();
            }
        }
        int q = sets.get(0).length;
        long termBytes = Forms.bytes(fieldBits, matrix + 2 * terms * q) + terms * TERM_BYTES;
        return new Cost(
                multiplications,
                moves,
                false,
                matrix,
                0,
                setupNanos,
                matrix + (long) tableBatches,
                termBytes + (long) tableBytes,
                (long) sets.size() * (2 * Integer.BYTES * q + 32));
    }

    /** The multiplications of an elimination. */
    static double inDeterminant(double order) {
        return order * order * order / 3 + order * Speed.INVERSION_IN_MULTIPLICATIONS;
    }

    Point point(long trial) {
        return new Point(seed, trial, fieldBits, labels());
    }

    @Override
    public double setupMultiplications(int lanes) {
        double multiplications = 0;
        for (Submatrix submatrix : projection.submatrices(sets)) {
            if (interpolates(submatrix)) {
                double samples = Polynomials.samples(labels(), submatrix.degree());
                multiplications +=
                        Math.ceil(samples / lanes) * submatrix.multiplications() + samples * submatrix.entryCount();
            } else if (submatrix.degree() <= 1) {
                multiplications += submatrix.multiplications();
            }
        }
        return multiplications;
    }

    private boolean interpolates(Submatrix submatrix) {
        return interpolated && submatrix.degree() > 1;
    }

    @Override
    public Evaluator evaluator(Workspace space) {
        return new Matrices(this, space);
    }

    /** The matrix starts at batch 0. */
    private static final class Matrices implements Evaluator {
        private final MatrixJob job;
        private final Workspace space;
        private final int order;
        private final List<TermSum> termSums = new ArrayList<>();
        private final SubmatrixSource[] sources;

        Matrices(MatrixJob job, Workspace space) {
            this.job = job;
            this.space = space;
            order = job.projection.order();
            List<Submatrix> submatrices = job.projection.submatrices(job.sets);
            sources = new SubmatrixSource[submatrices.size()];
            int free = (int) TermSum.batches(order);
            for (int i = 0; i < sources.length; i++) {
                Submatrix submatrix = submatrices.get(i);
                TermSum terms = new TermSum(job, submatrix, space);
                int[] entries = submatrix.entries(order);
                termSums.add(terms);
                if (job.interpolates(submatrix)) {
                    Polynomials table = new Polynomials(space, free, entries, job.labels(), submatrix.degree());
                    sources[i] = new SubmatrixSource.Interpolated(terms, table);
                    free += (int) Polynomials.batches(entries.length, job.labels(), submatrix.degree());
                } else if (submatrix.degree() > 1) {
                    sources[i] = new SubmatrixSource.Summed(terms, space::load);
                } else {
                    sources[i] = new SubmatrixSource.Linear(terms, space, entries);
                }
            }
        }

        @Override
        public void startTrial(long trial) {
            Point point = job.point(trial);
            List<Term> terms = job.projection.terms(job.sets, point);
            for (int i = 0; i < sources.length; i++) {
                termSums.get(i).prepare(terms, point);
                sources[i].startTrial();
            }
        }

        @Override
        public void addBlock(int[] sums) {
            for (SubmatrixSource source : sources) {
                source.load();
            }
            int result = order * order;
            if (job.projection.alternating()) {
                space.densePfaffian(result, 0, order);
            } else {
                space.denseDeterminant(result, 0, order);
            }
            sums[0] ^= space.sum(result);
        }
    }
}
