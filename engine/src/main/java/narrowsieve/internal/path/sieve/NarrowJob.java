package narrowsieve.internal.path.sieve;

import narrowsieve.internal.driver.Candidate;
import narrowsieve.internal.driver.Cost;
import narrowsieve.internal.driver.Point;
import narrowsieve.internal.driver.Speed;
import narrowsieve.internal.run.Fingerprint;
import narrowsieve.simd.internal.Circuit;
import narrowsieve.simd.internal.FormRows;
import narrowsieve.simd.internal.Workspace;

/**
 * The narrow sieve for undirected graphs. Labels go on visits to labelled vertices and on edges between free ones, so a
 * path with r maximal runs of free vertices needs k - r. The job finds the paths with at least {@code leastRuns} runs.
 *
 * <p>Outputs come in groups, by how many runs the path has without its last vertex, most first. That tells the search
 * for a witness how few labels its next step can do with.
 *
 * @param raisedTurns so many of the split's turns, the first ones, ask for one run more and have half the subsets
 */
record NarrowJob(Walks walks, Split split, int leastRuns, int raisedTurns, int fieldBits, long seed)
        implements PathJob {
    static final String NAME = "narrow-sieve";

    /** The weight of an arc outside the forest has to be looked up by its edge's number. */
    private static final int WEIGHT_IN_FORMS = 4;

    NarrowJob(Walks walks, Split split, int leastRuns, int fieldBits, long seed) {
        this(walks, split, leastRuns, 0, fieldBits, seed);
    }

    /** {@code admission} bounds from below the chance that one of the split's turns gives a path its runs. */
    Candidate<PathJob> candidate(String partitions, double admission) {
        return new Candidate<>(
                this,
                NAME,
                "k = " + walks.k() + ", " + partitions,
                split.turns(),
                admission * Candidate.successAtDegree(walks.k() + 1.0, fieldBits));
    }

    /** The job that asks every trial for as many runs as this one asks of the given trial. */
    NarrowJob inTrial(long trial) {
        return new NarrowJob(walks, split, walks.k() - labels(trial), fieldBits, seed);
    }

    /**
     * A walk with extra runs has too few labelled items, so the highest labels are taken as given: it is summed only over
     * the subsets that hold those. Most blocks can therefore skip most of these walks.
     */
    long firstSubsetFor(int runs) {
        return (1L << labels()) - (1L << (walks.k() - Math.max(runs, leastRuns)));
    }

    int mostRuns() {
        return (walks.k() + 1) / 2;
    }

    /** A path that gave this output has at least so many runs before its last vertex. */
    int runsBeforeLast(int output) {
        return Math.max(0, mostRuns() - output / walks.within(0));
    }

    int output(int runs, boolean endsFree, int v) {
        return (mostRuns() - runs + (endsFree ? 1 : 0)) * walks.within(0) + v;
    }

    /** How far a walk's length can exceed the least for its number of runs, plus one. */
    int slackCount() {
        return walks.k() - 2 * leastRuns + 2;
    }

    Point point(long trial) {
        return new Point(seed, trial, fieldBits, labels());
    }

    @Override
    public int labels() {
        return walks.k() - leastRuns;
    }

    @Override
    public int labels(long trial) {
        return labels() - (trial % split.turns() < raisedTurns ? 1 : 0);
    }

    @Override
    public double meanSubsets() {
        return Math.pow(2, labels()) * (1 - 0.5 * raisedTurns / split.turns());
    }

    @Override
    public int sharingPeriod() {
        return split instanceof Split.ByColor ? split.turns() : 0;
    }

    @Override
    public int outputs() {
        return (int) Math.min(Integer.MAX_VALUE, (mostRuns() - leastRuns + 2L) * walks.within(0));
    }

    @Override
    public long fingerprint() {
        Fingerprint parameters =
                new Fingerprint().add(NAME).add(seed).add(fieldBits).add(leastRuns);
        if (raisedTurns > 0) {
            parameters.add("raised").add(raisedTurns);
        }
        return walks.addTo(split.addTo(parameters)).value();
    }

    @Override
    public Cost cost() {
        int n = walks.vertexCount();
        long arcs = walks.into().arcCount();
        double free = split.freeShare() * n;
        // Each row beyond the least runs is needed by half as many blocks as the one before.
        double steps = (leastRuns + 2.0) * slackCount() - Math.min(4, slackCount());
        return new Cost(
                steps * gatesInAStep(n, arcs),
                steps * (arcs + n + free) + 4.0 * walks.within(0),
                true,
                2.0 * n + slackCount() * free,
                0,
                (2 * (2.0 * n + arcs) + WEIGHT_IN_FORMS * Math.max(0, arcs - 2.0 * n)) * Speed.FORM_NANOS,
                batches(split, n, walks.k(), leastRuns),
                circuitBytes(formCount(), arcs),
                walks.bytes());
    }

    static long batches(Split split, int n, int k, int leastRuns) {
        int slackCount = k - 2 * leastRuns + 2;
        return split.mostBatches(n, 2, slackCount) + slackCount + 2 + NarrowGates.SPARE_BATCHES;
    }

    double gatesInAStep(long n, long arcs) {
        return n + Math.max(arcs - 2.0 * n, split.freeEdgeShare() * arcs);
    }

    long circuitBytes(long gates, long sources) {
        return FormRows.bytes(fieldBits, gates, labels())
                + 2L * Integer.BYTES * (Circuit.GATE_HEADER * gates + sources);
    }

    private long formCount() {
        return NarrowStep.formCount(walks.vertexCount(), walks.into().arcCount());
    }

    @Override
    public Evaluator evaluator(Workspace space) {
        FormRows forms = new FormRows(space, Math.toIntExact(formCount()), labels());
        return new TrialEvaluator(trial -> new NarrowRows(inTrial(trial), trial, forms, space));
    }
}
