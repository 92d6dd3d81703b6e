package narrowsieve.internal.coordinator;

import static narrowsieve.internal.method.Scores.NONE;
import static narrowsieve.internal.method.Scores.UNBOUNDED;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import narrowsieve.Answer;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.method.PartState;
import narrowsieve.internal.method.Target;
import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.run.Statistics;
import org.jspecify.annotations.Nullable;

/** A question's best solution, bound and spent error, whether they came from the reductions or from the parts. */
final class Scoreboard implements Agenda, Board {
    private final Target target;
    private final double error;
    private final Coordinator.Observer observer;
    private final Statistics.Line preparation;
    private final BitSet open = new BitSet();
    private int openParts;
    private Finding.Solution wholeSolution = new Finding.Solution(NONE, null);
    private Finding.Bound wholeBound = new Finding.Bound(UNBOUNDED, null);
    private @Nullable Parts parts;

    /** The parts say nothing of scores up to this. */
    private long belowParts;

    private String method = MethodNames.REDUCTION;
    private @Nullable String refuter;
    private @Nullable String explanation;
    private double risk;
    private int risksTaken;
    private long announced = NONE;

    Scoreboard(Target target, double error, Coordinator.Observer observer, Statistics.Line preparation) {
        this.preparation = preparation;
        this.target = target;
        this.error = error;
        this.observer = observer;
    }

    @Override
    public long wanted() {
        return Math.max(target.least(), score() + 1);
    }

    @Override
    public boolean isSettled() {
        return wanted() > most();
    }

    @Override
    public void report(Finding finding, String source) {
        if (borrow(finding, source)) {
            preparation.solutions += finding instanceof Finding.Solution ? 1 : 0;
            preparation.bounds += finding instanceof Finding.Bound ? 1 : 0;
        }
    }

    /** Takes a finding for the whole input that some method has been credited with, and says whether it was news. */
    boolean borrow(Finding finding, String source) {
        if (finding instanceof Finding.Solution solution) {
            if (solution.score() <= wholeSolution.score()) {
                return false;
            }
            wholeSolution = solution;
            moved(source);
        } else if (finding instanceof Finding.Bound bound) {
            if (bound.score() >= wholeBound.score()) {
                return false;
            }
            wholeBound = bound;
            // A bound that only confirms what search found leaves the credit with search.
            boolean confirms =
                    score() >= target.least() && (bound.argument() == null || method.equals(MethodNames.SEARCH));
            moved(confirms ? method : source);
        } else {
            throw new IllegalArgumentException("reductions report only solutions and bounds");
        }
        return true;
    }

    /** Names the method that the outcome shows, until another makes progress. */
    void credit(String source) {
        method = source;
    }

    @Override
    public void split(Join join, long offset, List<? extends Part> left, Assembly assembly) {
        belowParts = wanted() - 1;
        parts = new Parts(join, offset, left, assembly);
        moved(score() > wholeSolution.score() || score() < target.least() ? MethodNames.REDUCTION : method);
        openParts = left.size();
        open.set(0, openParts);
        for (int part = 0; part < left.size(); part++) {
            retireIfClosed(part);
        }
    }

    @Override
    public void explain(String reason) {
        explanation = reason;
    }

    @Override
    public int partCount() {
        return parts == null ? 0 : parts.count();
    }

    @Override
    public Part part(int part) {
        return parts().get(part);
    }

    @Override
    public boolean isOpen(int part) {
        retireIfClosed(part);
        return open.get(part);
    }

    private void retireIfClosed(int part) {
        if (open.get(part) && (isSettled() || parts().wanted(part, wanted()) > parts().most(part, most()))) {
            open.clear(part);
            openParts--;
        }
    }

    /** The i-th sieve may risk error / ((i + 1)(i + 2)), which adds up to less than the error. The last takes the rest. */
    @Override
    public PartState state(int part, long steps, long memoryBytes) {
        ScoreMap map = part(part).scores();
        long wanted = map.atLeast(parts().wanted(part, wanted()));
        long reached = parts().reached(part, score());
        double share = error / ((risksTaken + 1.0) * (risksTaken + 2.0));
        return new PartState(
                parts().solution(part),
                wanted,
                Math.max(wanted, map.atMost(parts().most(part, most()))),
                Math.max(wanted, map.atMost(parts().most(part, bound()))),
                reached == NONE ? wanted : map.atLeast(reached + 1),
                steps,
                memoryBytes,
                share,
                openParts == 1 ? error - risk : share);
    }

    @Override
    public boolean learn(int part, Finding finding, MethodRow source, String name) {
        boolean changed = false;
        if (finding instanceof Finding.Solution solution) {
            changed = parts().improve(part, solution);
        } else if (finding instanceof Finding.Bound bound) {
            // After a refutation, a method may have relied on it.
            changed = parts().tighten(part, bound.score(), bound.argument(), refuter == null);
        } else if (finding instanceof Finding.Refutation refutation) {
            takeRisk(refutation.risk());
            refuter = name;
            changed = parts().tighten(part, refutation.score() - 1, null, false);
        } else if (finding instanceof Finding.RiskTaken taken) {
            takeRisk(taken.risk());
        }
        if (changed) {
            moved(name);
            retireIfClosed(part);
        }
        return changed;
    }

    private void takeRisk(double taken) {
        risk += taken;
        risksTaken++;
    }

    private void moved(String source) {
        method = source;
        long best = Math.min(score(), target.enough());
        if (best > announced && best >= target.least()) {
            announced = best;
            observer.improved(this::witness);
        }
        if (target.optimises()) {
            observer.moved(best < target.least() ? NONE : best, Math.max(best, provedBound()));
        }
    }

    private int @Nullable [] witness() {
        return wholeSolution.score() == score() ? wholeSolution.witness() : parts().witness();
    }

    private Parts parts() {
        return Objects.requireNonNull(parts);
    }

    private long score() {
        return Math.max(wholeSolution.score(), parts == null ? NONE : parts.score());
    }

    private long bound() {
        return Math.min(wholeBound.score(), parts == null ? UNBOUNDED : Math.max(belowParts, parts.bound()));
    }

    /** A question that optimises has no solution beyond its target. */
    long provedBound() {
        long ofWhole = Math.min(wholeBound.score(), target.optimises() ? target.enough() : UNBOUNDED);
        return Math.min(ofWhole, parts == null ? UNBOUNDED : Math.max(belowParts, parts.provedBound()));
    }

    private long most() {
        return Math.min(target.enough(), bound());
    }

    /** The outcome so far, which is unknown unless the question is settled. Its witness is not checked yet. */
    Outcome outcome() {
        long score = Math.min(score(), target.enough());
        Finding.Solution solution = score < target.least() ? null : new Finding.Solution(score, witness());
        if (!isSettled()) {
            return new Outcome(Answer.UNKNOWN, solution, provedBound(), 0, method, null);
        }
        if (score == target.enough()) {
            return new Outcome(Answer.YES, solution, provedBound(), 0, method, explanation);
        }
        boolean proved = provedBound() < wanted();
        long bound = wanted() - 1;
        String reason =
                wholeBound.score() <= bound ? wholeBound.argument() : parts().reason(Math.min(bound, parts().bound()));
        return new Outcome(
                solution == null ? Answer.NO : Answer.YES,
                solution,
                bound,
                proved ? 0 : Math.min(risk, error),
                proved || refuter == null ? method : refuter,
                solution != null && explanation != null ? explanation : reason);
    }
}
