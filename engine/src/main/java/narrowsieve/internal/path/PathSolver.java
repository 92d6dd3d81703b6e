package narrowsieve.internal.path;

import static narrowsieve.internal.path.PathQuestion.FREE;

import java.util.BitSet;
import narrowsieve.Answer;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.search.PathSearch;
import narrowsieve.internal.path.sieve.PathPlanner;
import narrowsieve.internal.run.Fingerprint;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SievePlan;
import narrowsieve.internal.run.Solver;
import narrowsieve.internal.run.Stopped;
import narrowsieve.internal.run.Strategy;
import narrowsieve.internal.run.Verdict;

/** Finds a path on k vertices, or a longest one. */
public final class PathSolver implements Solver {
    private static final int LONGEST = -1;

    private final Adjacency graph;
    private final int k;
    private final int from;
    private final int to;

    private PathSolver(Adjacency graph, int k, int from, int to) {
        this.graph = graph;
        this.k = k;
        this.from = from;
        this.to = to;
    }

    public static Solver deciding(PathQuestion question) {
        return new PathSolver(question.graph(), question.k(), question.from(), question.to());
    }

    public static Solver longest(Adjacency graph, int from, int to) {
        return new PathSolver(graph, LONGEST, from, to);
    }

    @Override
    public Verdict solve(Run run) {
        if (!Strategy.searches(run)) {
            return optimises()
                    ? longestBySieve(run)
                    : sieve(run, k, run.options().error());
        }
        PathSearch search = new PathSearch(graph, from, to, run);
        return optimises() ? search.longest() : search.decide(k);
    }

    /** With both ends fixed, a no does not rule out the larger sizes. */
    private Verdict longestBySieve(Run run) {
        boolean monotone = from == FREE || to == FREE || from == to;
        Verdict best = Verdict.no(Verdict.SEARCH, null);
        double risk = 0;
        try {
            for (int size = 1; ; size++) {
                Verdict verdict = sieve(run, size, Strategy.errorShare(run, size - 1));
                risk += verdict.risk();
                if (verdict.answer() == Answer.UNKNOWN) {
                    return verdict.withSolution(best.value(), best.witness());
                }
                if (verdict.answer() == Answer.YES) {
                    best = verdict;
                }
                if (size >= graph.vertexCount() || (monotone && verdict.answer() == Answer.NO)) {
                    return (best.hasValue() ? best : verdict).withRisk(best.value() == graph.vertexCount() ? 0 : risk);
                }
            }
        } catch (Stopped stopped) {
            return Verdict.unknown(run.stage(), stopped.reason()).withSolution(best.value(), best.witness());
        }
    }

    private Verdict sieve(Run run, int size, double error) {
        return Strategy.decide(run, () -> budget -> null, () -> plan(run, size, error));
    }

    @Override
    public SievePlan plan(Run run) {
        return optimises()
                ? plan(run, new PathSearch(graph, from, to, run).firstOpenSize(), Strategy.errorShare(run, 0))
                : plan(run, k, run.options().error());
    }

    private SievePlan plan(Run run, int size, double error) {
        return PathPlanner.plan(new PathQuestion(graph, size, from, to), error, run);
    }

    @Override
    public boolean accepts(int value, int[] path) {
        if (value < 1 || path.length != value || (!optimises() && value != k)) {
            return false;
        }
        BitSet seen = new BitSet();
        for (int i = 0; i < value; i++) {
            int v = path[i];
            if (v < 0 || v >= graph.vertexCount() || seen.get(v) || (i > 0 && !graph.hasArc(path[i - 1], v))) {
                return false;
            }
            seen.set(v);
        }
        return (from == FREE || path[0] == from) && (to == FREE || path[value - 1] == to);
    }

    @Override
    public boolean optimises() {
        return k == LONGEST;
    }

    @Override
    public String question() {
        return optimises() ? "path --longest" : "path -k " + k;
    }

    @Override
    public long inputFingerprint() {
        return graph.addTo(new Fingerprint()).add(from).add(to).value();
    }

    @Override
    public boolean isAboutPaths() {
        return true;
    }
}
