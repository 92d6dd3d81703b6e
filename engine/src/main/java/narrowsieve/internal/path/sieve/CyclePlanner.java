package narrowsieve.internal.path.sieve;

import java.util.ArrayList;
import java.util.List;
import narrowsieve.internal.driver.Candidate;
import narrowsieve.internal.driver.Choice;
import narrowsieve.internal.driver.SettledPlan;
import narrowsieve.internal.driver.SieveMemory;
import narrowsieve.internal.driver.UnreachablePlan;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.PathQuestion;
import narrowsieve.internal.path.sieve.PartitionSchemes.Scheme;
import narrowsieve.internal.run.Fingerprint;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SievePlan;

/** Compares the sieves for a cycle, with every partition scheme and field, and takes the cheapest. */
public final class CyclePlanner {
    private CyclePlanner() {}

    /**
     * The plan for a cycle on exactly k vertices. Its witness has them in order, each once.
     *
     * @param through a vertex of the cycle, with which the witness then starts, or {@link PathQuestion#FREE}
     */
    public static SievePlan plan(Adjacency graph, int k, int through, double error, Run run) {
        return plan(graph, k, through, error, Choice.FIELD_BITS, run);
    }

    static SievePlan plan(Adjacency graph, int k, int through, double error, List<Integer> fields, Run run) {
        PathCandidates.requireApplicable(graph, run);
        int shortest = graph.directed() ? 2 : 3;
        if (k < shortest) {
            return SettledPlan.no("a cycle has at least " + shortest + " vertices");
        }
        if (k > graph.vertexCount()) {
            return SettledPlan.no("no cycle has " + k + " vertices, since the graph has only " + graph.vertexCount());
        }
        CycleRoots roots = new CycleRoots(graph, k, through);
        if (roots.count() == 0) {
            return SettledPlan.no("too few vertices can be on such a cycle");
        }
        if ((k - 1) / 2 > UnreachablePlan.MOST_LABELS_ESTIMATED) {
            return PathCandidates.plainOnly(graph, run)
                    ? new UnreachablePlan(PlainJob.NAME, k - 1)
                    : new UnreachablePlan(NarrowJob.NAME, (k - 1) / 2);
        }
        CycleCosts costs = new CycleCosts(roots, run);
        if (costs.ruleOutEveryRoot()) {
            return SettledPlan.no("too few vertices are within reach of each other");
        }
        long seed = new Fingerprint().add(run.seed()).add("cycle").add(k).value();
        long memory = SieveMemory.limit(run);
        List<Scheme> schemes = PathCandidates.schemes(graph, k - 1, run);
        List<Candidate<CycleJob>> candidates = new ArrayList<>();
        for (int bits : fields) {
            run.checkStop();
            if (!PathCandidates.narrowOnly(run)) {
                candidates.add(costs.candidate(new CycleJob.PathSieve(null, bits, seed, memory)));
            }
            for (Scheme scheme : schemes) {
                candidates.add(costs.candidate(new CycleJob.PathSieve(scheme, bits, seed, memory)));
            }
        }
        Choice<CycleJob> choice = Choice.among(candidates, error, run);
        return choice.plan(k, hit -> choice.job().witness(hit, run));
    }
}
