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
 */
record NarrowJob(Walks walks, Split split, int leastRuns, int fieldBits, long seed) implements PathJob {
    static final String NAME = "narrow-sieve";

    /** {@code admission} bounds from below the chance that one of {@code round} partitions gives a path its runs. */
    Candidate<PathJob> candidate(String partitions, int round, double admission) {
        return new Candidate<>(
                this,
                NAME,
                "k = " + walks.k() + ", " + partitions,
                round,
                admission * Candidate.successAtDegree(walks.k() + 1.0, fieldBits));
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
    public int outputs() {
        return (int) Math.min(Integer.MAX_VALUE, (mostRuns() - leastRuns + 2L) * walks.within(0));
    }

    @Override
    public long fingerprint() {
        Fingerprint parameters =
                new Fingerprint().add(NAME).add(seed).add(fieldBits).add(leastRuns);
        return walks.addTo(split.addTo(parameters)).value();
    }

    @Override
    public Cost cost() {
        long n = walks.vertexCount();
        long arcs = walks.into().arcCount();
        double free = split.freeShare() * n;
        double weightedArcs = Math.max(arcs - 2.0 * n, split.freeEdgeShare() * arcs);
        // Each row beyond the least runs is needed by half as many blocks as the one before.
        double steps = (leastRuns + 2.0) * slackCount() - Math.min(4, slackCount());
        double gates = n + weightedArcs;
        long mostFree = split.mostFree((int) n);
        long formCount = NarrowStep.formCount(walks);
        return new Cost(
                steps * gates,
                steps * (arcs + n + free) + 4.0 * walks.within(0),
                true,
                2.0 * n + slackCount() * free,
                0,
                2 * (2.0 * n + arcs) * Speed.FORM_NANOS,
                NarrowRows.SPARE_BATCHES + 2 * n + slackCount() * (mostFree + 1) + 2,
                FormRows.bytes(fieldBits, formCount, labels())
                        + 2L * Integer.BYTES * (Circuit.GATE_HEADER + 1) * (n + arcs),
                walks.bytes());
    }

    @Override
    public Evaluator evaluator(Workspace space) {
        return new NarrowRows(this, space);
    }
}
