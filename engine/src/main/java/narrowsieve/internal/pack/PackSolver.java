package narrowsieve.internal.pack;

import narrowsieve.Answer;
import narrowsieve.internal.pack.search.PackSearch;
import narrowsieve.internal.pack.sieve.PackPlanner;
import narrowsieve.internal.run.Fingerprint;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SievePlan;
import narrowsieve.internal.run.Solver;
import narrowsieve.internal.run.Stopped;
import narrowsieve.internal.run.Strategy;
import narrowsieve.internal.run.Verdict;

/** Finds p pairwise disjoint sets or tuples, or as many as possible. */
public final class PackSolver implements Solver {
    private static final int MAXIMUM = -1;

    private final Sets sets;
    private final boolean tuples;
    private final int p;

    private PackSolver(Sets sets, boolean tuples, int p) {
        this.sets = sets;
        this.tuples = tuples;
        this.p = p;
    }

    public static Solver deciding(Sets sets, boolean tuples, int p) {
        return new PackSolver(sets, tuples, p);
    }

    public static Solver maximum(Sets sets, boolean tuples) {
        return new PackSolver(sets, tuples, MAXIMUM);
    }

    @Override
    public Verdict solve(Run run) {
        if (!Strategy.searches(run)) {
            return optimises()
                    ? maximumBySieve(run)
                    : sieve(run, p, run.options().error());
        }
        return optimises() ? PackSearch.maximum(sets, tuples, run) : PackSearch.decide(sets, tuples, p, run);
    }

    private Verdict maximumBySieve(Run run) {
        Verdict best = Verdict.yes(0, new int[0], Verdict.SEARCH);
        double risk = 0;
        try {
            while (true) {
                Verdict verdict = sieve(run, best.value() + 1, Strategy.errorShare(run, best.value()));
                risk += verdict.risk();
                if (verdict.answer() == Answer.UNKNOWN) {
                    return verdict.withSolution(best.value(), best.witness());
                }
                if (verdict.answer() == Answer.NO) {
                    return Verdict.yes(best.value(), best.witness(), verdict.method())
                            .withRisk(verdict.risk() == 0 ? 0 : risk);
                }
                best = verdict;
            }
        } catch (Stopped stopped) {
            return Verdict.unknown(run.stage(), stopped.reason()).withSolution(best.value(), best.witness());
        }
    }

    private Verdict sieve(Run run, int count, double error) {
        return Strategy.decide(run, () -> budget -> null, () -> PackPlanner.plan(sets, tuples, count, error, run));
    }

    @Override
    public SievePlan plan(Run run) {
        return optimises()
                ? PackPlanner.plan(sets, tuples, PackSearch.quickly(sets, run) + 1, Strategy.errorShare(run, 0), run)
                : PackPlanner.plan(sets, tuples, p, run.options().error(), run);
    }

    @Override
    public boolean accepts(int value, int[] chosen) {
        return chosen.length == value && (optimises() || value == p) && Witnesses.disjointUnion(sets, chosen) != null;
    }

    @Override
    public boolean optimises() {
        return p == MAXIMUM;
    }

    @Override
    public String question() {
        return (tuples ? "match" : "pack") + (optimises() ? " --max" : " -p " + p);
    }

    @Override
    public long inputFingerprint() {
        return sets.addTo(new Fingerprint()).value();
    }
}
