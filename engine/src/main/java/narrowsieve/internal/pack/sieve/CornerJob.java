package narrowsieve.internal.pack.sieve;

import narrowsieve.internal.driver.Cost;
import narrowsieve.internal.driver.Point;
import narrowsieve.internal.driver.Speed;
import narrowsieve.internal.run.Fingerprint;
import narrowsieve.simd.internal.SchurComplement;
import narrowsieve.simd.internal.Workspace;

/**
 * The matching sieve for triples, whose matrix is linear, with the first pivots left to a {@link SchurComplement}. A whole
 * trial has the same sum as in the job that this is made from, but a part of one does not.
 *
 * @param corner the number of those pivots
 */
record CornerJob(MatrixJob whole, int corner) implements SelectionJob {
    /** The labels that the corner must leave free, for enough blocks to share the work of starting their group. */
    private static final int LEAST_FREE_LABELS = 13;

    /** The largest corner that pays in a matrix of this order, or 0. */
    static int largestCorner(int order) {
        return (int) Math.sqrt(Math.max(0, order - LEAST_FREE_LABELS));
    }

    @Override
    public SelectionJob scaled(int[] scales) {
        return new CornerJob(whole.scaled(scales), corner);
    }

    @Override
    public int fieldBits() {
        return whole.fieldBits();
    }

    @Override
    public int labels() {
        return whole.labels();
    }

    @Override
    public long fingerprint() {
        return new Fingerprint()
                .add("corner")
                .add(corner)
                .add(whole.fingerprint())
                .value();
    }

    @Override
    public Cost cost() {
        Cost plain = whole.cost();
        int order = whole.projection().order();
        double entries = (double) (order - corner) * (order - corner);
        double multiplications = MatrixJob.inDeterminant(order - corner)
                + SchurComplement.multiplications(order, corner, Speed.REFERENCE_LANES);
        long batches = Math.max(plain.batches(), SchurComplement.batches(order));
        return new Cost(
                multiplications,
                multiplications / 4 + 5 * entries,
                false,
                2 * entries,
                0,
                plain.setupNanos() + Speed.FORM_NANOS * corner * corner * order * order,
                batches,
                plain.threadBytes() + SchurComplement.bytes(fieldBits(), order),
                plain.sharedBytes());
    }

    @Override
    public double setupMultiplications(int lanes) {
        return whole.setupMultiplications(lanes);
    }

    @Override
    public Evaluator evaluator(Workspace space) {
        Projection projection = whole.projection();
        TermSum terms = new TermSum(whole, projection.submatrices(whole.sets()).get(0), space);
        SchurComplement complement = new SchurComplement(space, projection.order(), corner);
        return new Evaluator() {
            @Override
            public void startTrial(long trial) {
                Point point = whole.point(trial);
                terms.prepare(projection.terms(whole.sets(), point), point);
                terms.compute(space::loadCoefficients);
                complement.takeMatrix();
            }

            @Override
            public void addBlock(int[] sums) {
                sums[0] ^= complement.sumOfDeterminants();
            }
        };
    }
}
