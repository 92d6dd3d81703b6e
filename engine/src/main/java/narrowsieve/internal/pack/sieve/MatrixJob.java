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

    /** Keeps the tables' sizes, and the sums of them, within range. */
    private static final double MOST_INTERPOLATED_VALUES = 1 << 28;

    /** The jobs that compute a projection's sums: they trade work in a block for memory and work in a trial. */
    static List<MatrixJob> variants(Sets sets, Projection projection, int fieldBits, long seed) {
        MatrixJob summed = new MatrixJob(sets, projection, false, fieldBits, seed, null);
        if (projection.labels() > Forms.MAX_LABELS) {
            return List.of(summed);
        }
        double values = 0;
        for (Panel panel : projection.panels(sets)) {
            if (panel.degree() > 1) {
                values += panel.entryCount() * Polynomials.samples(projection.labels(), panel.degree());
            }
        }
        return values == 0 || values > MOST_INTERPOLATED_VALUES
                ? List.of(summed)
                : List.of(summed, new MatrixJob(sets, projection, true, fieldBits, seed, null));
    }

    @Override
    public SelectionJob scaled(int[] newScales) {
        return new MatrixJob(sets, projection, interpolated, fieldBits, seed, newScales);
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
        double order = projection.order();
        double multiplications = projection.alternating()
                ? order * order * order / 6 + order * Speed.INVERSION_IN_MULTIPLICATIONS / 2
                : order * order * order / 3 + order * Speed.INVERSION_IN_MULTIPLICATIONS;
        double moves = multiplications / 4;
        double setupNanos = sets.size() * TERM_NANOS;
        long matrix = TermSum.batches(projection.order());
        double tableBatches = 0;
        double tableBytes = 0;
        for (Panel panel : projection.panels(sets)) {
            double entries = panel.entryCount();
            moves += 3 * entries;
            if (interpolates(panel)) {
                double samples = Polynomials.samples(labels(), panel.degree());
                moves += 3 * entries * panel.degree();
                setupNanos += samples * entries * SAMPLED_ENTRY_NANOS
                        + Math.ceil(samples / Speed.REFERENCE_LANES)
                                * panel.terms()
                                * panel.degree()
                                * SAMPLED_FORM_NANOS;
                tableBatches += Polynomials.batches(entries, labels(), panel.degree());
                tableBytes += Polynomials.bytes(entries, labels(), panel.degree());
            } else if (panel.degree() > 1) {
                multiplications += panel.multiplications();
                moves += panel.multiplications();
            }
        }
        int q = sets.get(0).length;
        long termBytes = Forms.bytes(fieldBits, matrix + 2L * sets.size() * q) + (long) sets.size() * TERM_BYTES;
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

    @Override
    public double setupMultiplications(int lanes) {
        double multiplications = 0;
        for (Panel panel : projection.panels(sets)) {
            if (interpolates(panel)) {
                double samples = Polynomials.samples(labels(), panel.degree());
                multiplications += Math.ceil(samples / lanes) * panel.multiplications() + samples * panel.entryCount();
            } else if (panel.degree() <= 1) {
                multiplications += panel.multiplications();
            }
        }
        return multiplications;
    }

    private boolean interpolates(Panel panel) {
        return interpolated && panel.degree() > 1;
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
        private final PanelSource[] sources;

        Matrices(MatrixJob job, Workspace space) {
            this.job = job;
            this.space = space;
            order = job.projection.order();
            List<Panel> panels = job.projection.panels(job.sets);
            sources = new PanelSource[panels.size()];
            int free = (int) TermSum.batches(order);
            for (int i = 0; i < sources.length; i++) {
                Panel panel = panels.get(i);
                TermSum terms = new TermSum(job, panel, space);
                int[] entries = panel.entries(order);
                termSums.add(terms);
                if (job.interpolates(panel)) {
                    Polynomials table = new Polynomials(space, free, entries, job.labels(), panel.degree());
                    sources[i] = new PanelSource.Interpolated(terms, table);
                    free += (int) Polynomials.batches(entries.length, job.labels(), panel.degree());
                } else if (panel.degree() > 1) {
                    sources[i] = new PanelSource.Summed(terms, space::load);
                } else {
                    sources[i] = new PanelSource.Linear(terms, space, entries);
                }
            }
        }

        @Override
        public void startTrial(long trial) {
            Point point = new Point(job.seed, trial, job.fieldBits, job.labels());
            List<Term> terms = job.projection.terms(job.sets, point);
            for (int i = 0; i < sources.length; i++) {
                termSums.get(i).prepare(terms, point);
                sources[i].startTrial();
            }
        }

        @Override
        public void addBlock(int[] sums) {
            for (PanelSource source : sources) {
                source.load();
            }
            int result = order * order;
            if (job.projection.alternating()) {
                space.pfaffian(result, 0, order);
            } else {
                space.determinant(result, 0, order);
            }
            sums[0] ^= space.sum(result);
        }
    }
}
