package narrowsieve.internal.path.search;

import static narrowsieve.internal.path.PathQuestion.FREE;

import narrowsieve.Answer;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.PathQuestion;
import narrowsieve.internal.path.sieve.PathPlanner;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.Stopped;
import narrowsieve.internal.run.Strategy;
import narrowsieve.internal.run.Verdict;
import org.jspecify.annotations.Nullable;

/** The default method for paths: a quick try, the reductions, and then search and sieve on what they leave. */
public final class PathSearch {
    private static final long QUICK_STEPS = 4_000_000;

    private final Run run;

    /** If only the last end is fixed, the graph is turned round, so that it is the first. */
    private final boolean turned;

    private final Adjacency graph;
    private final int from;
    private final int to;
    private int bestSize = -1;
    private int @Nullable [] best;

    public PathSearch(Adjacency graph, int from, int to, Run run) {
        this.run = run;
        turned = from == FREE && to != FREE;
        this.graph = turned ? graph.reversed() : graph;
        this.from = turned ? to : from;
        this.to = turned ? FREE : to;
    }

    public Verdict decide(int k) {
        if (from != FREE && from == to) {
            return k == 1 ? oneVertex() : Verdict.no(Verdict.REDUCTION, "a path with equal ends has one vertex");
        }
        PathQuestion whole = question(k);
        if (k == 1 && to == FREE && graph.vertexCount() > 0) {
            return oneVertex();
        }
        if (k > 1 && k <= graph.vertexCount() && tryQuickly(Goal.exactly(whole))) {
            return withBest(Verdict.yes(0, null, Verdict.SEARCH));
        }
        PathKernel kernel = new PathKernel(whole, true, polling());
        if (kernel.refutation() != null) {
            return Verdict.no(Verdict.REDUCTION, kernel.refutation());
        }
        Goal goal = Goal.exactly(kernel.question(k));
        PathPortfolio portfolio = new PathPortfolio(goal, kernel, run);
        Verdict verdict = Strategy.decide(
                run,
                () -> budget -> !search(portfolio, budget)
                        ? null
                        : goal.met() ? Verdict.yes(k, goal.best(), Verdict.SEARCH) : Verdict.no(Verdict.SEARCH, null),
                () -> PathPlanner.plan(kernel.question(k), run.options().error(), run));
        if (verdict.answer() == Answer.YES) {
            improve(k, verdict.witness(), kernel);
        }
        return withBest(verdict);
    }

    public Verdict longest() {
        if (graph.vertexCount() == 0) {
            return Verdict.no(Verdict.REDUCTION, "the graph has no vertex");
        }
        if (from != FREE && from == to) {
            return oneVertex();
        }
        try {
            PathKernel kernel = prepareLongest();
            if (kernel.refutation() == null) {
                return withBest(new Ascent(kernel).finish());
            }
            return bestSize < 0
                    ? Verdict.no(Verdict.REDUCTION, kernel.refutation())
                    : withBest(Verdict.yes(0, null, Verdict.SEARCH).withReason(optimality(kernel)));
        } catch (Stopped stopped) {
            return withBest(Verdict.unknown(run.stage(), stopped.reason()));
        }
    }

    /** The size that the sieve for a longest path would be asked about first, after a quick search. */
    public int firstOpenSize() {
        if (graph.vertexCount() == 0 || (from != FREE && from == to)) {
            return 1;
        }
        PathKernel kernel = prepareLongest();
        if (kernel.refutation() != null) {
            return Math.max(1, bestSize + 1);
        }
        Ascent ascent = new Ascent(kernel);
        ascent.resume(new Budget(run, QUICK_STEPS));
        return Math.max(bestSize + 1, ascent.nextSize());
    }

    private PathKernel prepareLongest() {
        if (to == FREE) {
            oneVertex();
        }
        tryQuickly(Goal.longest(question(2), graph.vertexCount()));
        return new PathKernel(question(Math.max(2, bestSize + 1)), false, polling());
    }

    /** A kernel's bound leaves out the paths below its k, so it may be less than the best path. */
    private String optimality(PathKernel kernel) {
        return new Bound(bestSize, kernel.bound().argument()).reason();
    }

    private Verdict oneVertex() {
        improve(1, new int[] {from == FREE ? 0 : from}, null);
        return withBest(Verdict.yes(0, null, Verdict.REDUCTION));
    }

    private boolean tryQuickly(Goal goal) {
        try {
            Probe.attempt(goal, run);
        } finally {
            adopt(goal, null);
        }
        return goal.met();
    }

    private static boolean search(PathPortfolio portfolio, Budget budget) {
        while (!portfolio.finished() && budget.remaining() > 0) {
            portfolio.takeTurn(budget);
        }
        return portfolio.finished();
    }

    private void adopt(Goal goal, @Nullable PathKernel kernel) {
        int[] path = goal.best();
        if (path != null && path.length > bestSize) {
            improve(path.length, path, kernel);
        }
    }

    private void improve(int size, int @Nullable [] path, @Nullable PathKernel kernel) {
        bestSize = size;
        best = path == null || kernel == null ? path : kernel.inOriginalNumbers(path);
    }

    private Verdict withBest(Verdict verdict) {
        int[] path = best;
        if (path == null || !turned) {
            return verdict.withSolution(bestSize, path);
        }
        int[] reversed = new int[path.length];
        for (int i = 0; i < path.length; i++) {
            reversed[i] = path[path.length - 1 - i];
        }
        return verdict.withSolution(bestSize, reversed);
    }

    private PathQuestion question(int k) {
        return new PathQuestion(graph, k, from, to);
    }

    private Budget polling() {
        return new Budget(run, Long.MAX_VALUE);
    }

    /** Closes the gap between the best path and the kernel's bound. One search serves all the questions. */
    private final class Ascent {
        private final PathKernel kernel;
        private final Goal goal;
        private final PathPortfolio portfolio;

        /** The largest size that no sieve has ruled out. */
        private int ceiling;

        Ascent(PathKernel kernel) {
            this.kernel = kernel;
            ceiling = kernel.bound().vertices();
            goal = Goal.longest(kernel.question(Math.max(2, bestSize + 1)), ceiling);
            portfolio = new PathPortfolio(goal, kernel, run);
            adopt(goal, kernel);
        }

        /** With both ends fixed a long path need not hold a shorter one, so the sizes are asked from the top down. */
        int nextSize() {
            return to == FREE ? goal.wanted() : ceiling;
        }

        Verdict finish() {
            String method = Verdict.SEARCH;
            double risk = 0;
            for (int sieves = 0; goal.wanted() <= ceiling && !portfolio.finished(); ) {
                int size = nextSize();
                double error = sieves == 0 && goal.wanted() == ceiling
                        ? run.options().error()
                        : Strategy.errorShare(run, sieves);
                Verdict verdict = Strategy.decide(
                        run, () -> this::resume, () -> PathPlanner.plan(kernel.question(size), error, run));
                method = verdict.method();
                sieves += method.equals(Verdict.SEARCH) ? 0 : 1;
                risk += verdict.risk();
                learn(size, verdict);
            }
            if (bestSize < 0) {
                return Verdict.no(method, null).withRisk(portfolio.finished() ? 0 : risk);
            }
            return Verdict.yes(0, null, method)
                    .withRisk(portfolio.finished() ? 0 : risk)
                    .withReason(goal.met() ? optimality(kernel) : null);
        }

        private void learn(int size, Verdict verdict) {
            if (verdict.answer() == Answer.YES) {
                improve(verdict.value(), verdict.witness(), kernel);
                goal.surpass(verdict.value());
            } else {
                ceiling = kernel.allowsParityOf(size - 1) ? size - 1 : size - 2;
            }
        }

        /** Answers the question that the sieve would get, but spends the whole budget on doing better still. */
        @Nullable
        Verdict resume(Budget budget) {
            int size = nextSize();
            try {
                while (goal.wanted() <= ceiling && !portfolio.finished() && budget.remaining() > 0) {
                    portfolio.takeTurn(budget);
                }
            } finally {
                adopt(goal, kernel);
            }
            if (goal.wanted() > size) {
                return Verdict.yes(goal.wanted() - 1, goal.best(), Verdict.SEARCH);
            }
            return portfolio.finished() ? Verdict.no(Verdict.SEARCH, null) : null;
        }
    }
}
