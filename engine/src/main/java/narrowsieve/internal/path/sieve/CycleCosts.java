package narrowsieve.internal.path.sieve;

import java.util.ArrayList;
import java.util.List;
import narrowsieve.internal.driver.Candidate;
import narrowsieve.internal.driver.Cost;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.sieve.PartitionSchemes.Scheme;
import narrowsieve.internal.run.Run;

/**
 * Estimates a cycle sieve's time from a sample of its roots, since all of them could take quadratic time. The first roots have
 * the largest surroundings by far, so the sample thins out geometrically.
 */
final class CycleCosts {
    private static final int MOST_SAMPLES = 48;
    private static final int LEAST_SAMPLES = 3;

    /** The vertices and arcs that the samples may have between them, beyond the least number. */
    private static final double SAMPLED_SIZE = 200_000;

    /** For each vertex and arc that is cut out of the graph. */
    private static final double CUTTING_NANOS = 80;

    private static final double TRIAL_NANOS = 10_000;

    /** A root that stands for a share of all. */
    private record Sample(RootedWalks.Part part, double share) {}

    private final CycleRoots roots;
    private final List<Sample> samples = new ArrayList<>();
    private final int maxDegree;

    CycleCosts(CycleRoots roots, Run run) {
        this.roots = roots;
        Adjacency graph = roots.into();
        maxDegree = graph.maxDegree();
        double affordable = SAMPLED_SIZE / (graph.vertexCount() + (double) graph.arcCount());
        double wanted = Math.max(LEAST_SAMPLES, Math.min(MOST_SAMPLES, affordable));
        double growth = StrictMath.pow(roots.count(), 1 / (wanted - 1));
        RootedWalks parts = new RootedWalks(roots);
        for (int from = 0, to = 1; from < roots.count(); from = to) {
            run.checkStop();
            to = (int) Math.min(roots.count(), Math.max(from + 1, Math.ceil(from * growth)));
            samples.add(new Sample(parts.of(from + (to - from) / 2), (double) (to - from) / roots.count()));
        }
    }

    /** Whether the sample is complete, and no root has enough vertices around it. */
    boolean ruleOutEveryRoot() {
        return isComplete()
                && samples.stream().noneMatch(sample -> sample.part().walks().arePossible());
    }

    Candidate<CycleJob> candidate(CycleJob.PathSieve sieve) {
        double multiplications = 0;
        double moves = 0;
        double workingBatches = 0;
        double scalarNanos = 0;
        double setupNanos = TRIAL_NANOS;
        long batches = isComplete() ? 1 : mostBatches(sieve);
        long threadBytes = 0;
        for (Sample sample : samples) {
            Walks walks = sample.part().walks();
            setupNanos += sample.share()
                    * CUTTING_NANOS
                    * (walks.vertexCount() + walks.into().arcCount());
            if (walks.arePossible()) {
                Cost cost = sieve.candidate(sample.part()).job().cost();
                multiplications += sample.share() * cost.multiplications();
                moves += sample.share() * cost.moves();
                workingBatches += sample.share() * cost.workingBatches();
                scalarNanos += sample.share() * cost.scalarNanosPerBlock();
                setupNanos += sample.share() * cost.setupNanos();
                batches = Math.max(batches, cost.batches());
                threadBytes = Math.max(threadBytes, cost.threadBytes() + 2 * cost.sharedBytes());
            }
        }
        Adjacency graph = roots.into();
        Cost cost = new Cost(
                multiplications,
                moves,
                true,
                Math.max(1, workingBatches),
                scalarNanos,
                setupNanos,
                batches,
                threadBytes + 4L * Integer.BYTES * graph.vertexCount(),
                2 * graph.bytes() + 3L * Integer.BYTES * graph.vertexCount());
        Candidate<PathJob> first = sieve.candidate(samples.get(0).part());
        Scheme scheme = sieve.scheme();
        long groups = scheme == null ? 1 : roots.k() / 2 - scheme.runs() + 2;
        CycleJob job = new CycleJob(roots, sieve, (int) Math.min(Integer.MAX_VALUE, groups * maxDegree), cost);
        String detail = "cycle, k = " + roots.k() + ", " + roots.count() + (roots.count() == 1 ? " root" : " roots")
                + (scheme == null ? "" : ", " + scheme.description());
        return new Candidate<>(job, first.sieve(), detail, first.round() * roots.count(), first.success());
    }

    private boolean isComplete() {
        return samples.size() == roots.count();
    }

    /** Holds for the roots outside the sample too. */
    private long mostBatches(CycleJob.PathSieve sieve) {
        int n = roots.into().vertexCount();
        int onward = roots.into().directed() ? maxDegree : maxDegree - 1;
        long near = 0;
        long level = maxDegree;
        for (int distance = 1; distance <= RootedWalks.radius(roots) && near < n; distance++) {
            near += level;
            level *= onward;
        }
        near = Math.min(near, n);
        Scheme scheme = sieve.scheme();
        if (scheme == null) {
            return 2 * near + roots.k();
        }
        int k = roots.k() - 1;
        return Math.min(
                NarrowJob.batches(scheme.split(), n, k, scheme.runs()),
                NarrowJob.batches(new Split.Random(), (int) near, k, scheme.runs()));
    }
}
