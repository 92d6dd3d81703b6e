package narrowsieve.internal.pack;

import java.util.Arrays;
import java.util.BitSet;
import narrowsieve.internal.pack.search.CoverSearch;
import narrowsieve.internal.pack.sieve.PackPlanner;
import narrowsieve.internal.run.Fingerprint;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SievePlan;
import narrowsieve.internal.run.Solver;
import narrowsieve.internal.run.Strategy;
import narrowsieve.internal.run.Verdict;

/** Finds pairwise disjoint sets that cover every primary element. */
public final class CoverSolver implements Solver {
    private final Sets sets;
    private final BitSet primary;

    private CoverSolver(Sets sets, BitSet primary) {
        this.sets = sets;
        this.primary = primary;
    }

    public static Solver of(Sets sets, BitSet primary) {
        return new CoverSolver(sets, primary);
    }

    @Override
    public Verdict solve(Run run) {
        Verdict verdict = Strategy.searches(run)
                ? CoverSearch.decide(sets, primary, run)
                : Strategy.decide(run, () -> budget -> null, () -> plan(run));
        int[] witness = verdict.witness();
        if (witness == null) {
            return verdict;
        }
        int[] chosen =
                Arrays.stream(witness).filter(set -> sets.get(set).length > 0).toArray();
        return verdict.withSolution(chosen.length, chosen);
    }

    @Override
    public SievePlan plan(Run run) {
        return PackPlanner.planCover(sets, primary, run.options().error(), run);
    }

    @Override
    public boolean accepts(int value, int[] chosen) {
        BitSet union = Witnesses.disjointUnion(sets, chosen);
        return chosen.length == value
                && union != null
                && covers(union)
                && Arrays.stream(chosen).allMatch(set -> sets.get(set).length > 0);
    }

    private boolean covers(BitSet union) {
        return primary.stream().allMatch(union::get);
    }

    @Override
    public boolean optimises() {
        return false;
    }

    @Override
    public String question() {
        return "pack --exact-cover";
    }

    @Override
    public long inputFingerprint() {
        return sets.addTo(new Fingerprint()).add(primary.stream().toArray()).value();
    }
}
