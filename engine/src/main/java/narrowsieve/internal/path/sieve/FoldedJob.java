package narrowsieve.internal.path.sieve;

import narrowsieve.internal.driver.Candidate;
import narrowsieve.internal.driver.Cost;
import narrowsieve.internal.run.Fingerprint;
import narrowsieve.simd.internal.FormRows;
import narrowsieve.simd.internal.Forms;
import narrowsieve.simd.internal.Workspace;

/**
 * The narrow sieve for a path with both ends free, folded at its middle. The two halves are walks of the same kind, so
 * half of the table is enough. There is an output for each number of runs, most first.
 *
 * <p>A walk and its reverse are now one term, so a cycle on k - 1 vertices, walked from a free vertex back to it, no
 * longer cancels. The graph must therefore have no component of fewer than k vertices. The cycle then has a neighbour
 * outside, and that gives a path on k vertices, with at most one run less.
 *
 * @param mostCovering bounds the size of {@link EdgeJoin#cover} in every trial
 */
record FoldedJob(NarrowJob unfolded, int mostCovering) implements PathJob {
    /** A longer path is out of reach whatever the partitions, and not worth an estimate. */
    static final int LONGEST = 2 * Forms.MAX_LABELS + 1;

    /** The share of a step's gates that a step along the table's border needs. */
    private static final double BORDER_SHARE = 0.75;

    /** Measured: the fold takes longer than its count of operations says. */
    private static final double OVERHEAD = 1.1;

    /** Each of a path's ends has a start weight, which makes one more than in the unfolded sieve. */
    Candidate<PathJob> candidate(Candidate<PathJob> like, double admission) {
        double success = admission * Candidate.successAtDegree(walks().k() + 2.0, fieldBits());
        return new Candidate<>(this, like.sieve(), like.detail() + ", folded", like.round(), success);
    }

    int runs(int output) {
        return unfolded.mostRuns() - output;
    }

    @Override
    public Walks walks() {
        return unfolded.walks();
    }

    @Override
    public long seed() {
        return unfolded.seed();
    }

    @Override
    public int fieldBits() {
        return unfolded.fieldBits();
    }

    @Override
    public int labels() {
        return unfolded.labels();
    }

    @Override
    public int labels(long trial) {
        return unfolded.labels(trial);
    }

    @Override
    public double meanSubsets() {
        return unfolded.meanSubsets();
    }

    @Override
    public int sharingPeriod() {
        return unfolded.sharingPeriod();
    }

    @Override
    public int outputs() {
        return JoinSums.batches(unfolded);
    }

    @Override
    public long fingerprint() {
        return new Fingerprint().add("folded").add(unfolded.fingerprint()).value();
    }

    @Override
    public Cost cost() {
        int k = walks().k();
        HalfWalks halves = new HalfWalks(k, unfolded.leastRuns());
        long n = walks().vertexCount();
        long arcs = walks().into().arcCount();
        double free = unfolded.split().freeShare() * n;
        double gates = unfolded.gatesInAStep(n, arcs);
        double covering = Math.min(mostCovering, (n - free) / 2);
        boolean even = k % 2 == 0;
        double steps = halves.steps(BORDER_SHARE) + halves.joinedRows() * (even ? 0.25 : 1);
        double products = halves.pairsOfRows() * (even ? free + covering : (n + free) / 2) + (even ? 0 : 2.5 * arcs);
        Cost whole = unfolded.cost();
        return new Cost(
                OVERHEAD * (steps * gates + products),
                OVERHEAD * (steps * (arcs + n + free) + 2 * products),
                true,
                2.0 * n + halves.slackCount() * free,
                0,
                (even ? 2 : 4) * whole.setupNanos(),
                // The witness comes from the unfolded sieve, which has to fit too.
                Math.max(batches(halves), whole.batches()),
                unfolded.circuitBytes(formCount(), (even ? 3 : 4) * arcs),
                whole.sharedBytes());
    }

    private long batches(HalfWalks halves) {
        int n = walks().vertexCount();
        Split split = unfolded.split();
        int rows = halves.joinedRows();
        int layers = halves.slackCount();
        long tables = walks().k() % 2 == 0
                ? Math.min(
                        split.mostBatches(n, 2 + 2 * rows, layers),
                        split.mostBatches(n, 2, layers) + 2L * rows * mostCovering)
                : split.mostBatches(n, 2 + rows, layers);
        return tables + layers + 2 + NarrowGates.SPARE_BATCHES + outputs();
    }

    private long formCount() {
        return FoldedRows.formCount(
                walks().k(), walks().vertexCount(), walks().into().arcCount());
    }

    @Override
    public Evaluator evaluator(Workspace space) {
        FormRows forms = new FormRows(space, Math.toIntExact(formCount()), labels());
        return new TrialEvaluator(trial -> new FoldedRows(unfolded.inTrial(trial), trial, forms, space));
    }
}
