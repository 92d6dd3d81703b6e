package narrowsieve.internal.weights;

import java.util.Arrays;
import java.util.function.Predicate;
import narrowsieve.internal.coordinator.Coordinator;
import narrowsieve.internal.coordinator.Floor;
import narrowsieve.internal.coordinator.Outcome;
import narrowsieve.internal.coordinator.Question;
import narrowsieve.internal.coordinator.Threshold;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** Shows by {@link Roundings} that no solution outside the full {@link Leaders} beats the last of them, or takes in those that do. */
final class ExactProof {
    /** Ties that a list may bring up before their weights are shared. */
    private static final int FEW_TIES = 200;

    private enum Verdict {
        /** Nothing gains more than the reference. */
        UNBEATEN,
        /** Some do, but only by rounding or as leaders. */
        LISTED,
        /** The reference or the roundings have changed. */
        CHANGED
    }

    private final WeightedQuestion question;
    private final Scale whole;
    private final Leaders leaders;
    private final Run run;
    private Scale solved;
    private long solvedScore = Scores.UNBOUNDED;
    private double risk;

    ExactProof(WeightedQuestion question, Scale whole, Leaders leaders, Run run) {
        this.question = question;
        this.whole = whole;
        solved = whole;
        this.leaders = leaders;
        this.run = run;
    }

    /** Spares a proof that has been made. */
    void knowOptimum(Scale scale, long score) {
        solved = scale;
        solvedScore = score;
    }

    /** The scale for the solutions that are at least as good as one with these items. For the optimum, it is the one that was solved if that will do. */
    Scale scaleFor(int[] items) {
        return leaders.size() > 1 ? whole.downTo(items) : solved.orBetter(whole.downTo(items), items);
    }

    double risk() {
        return risk;
    }

    /** Returns gains under which just the solutions of the last leader's weight tie with it, if it has shown that. */
    long @Nullable [] run() {
        while (true) {
            int[] reference = leaders.last().witness();
            int[] items = question.itemsOf(reference);
            Roundings roundings = new Roundings(question.weights(), scaleFor(items), items);
            while (leaders.last().witness() == reference) {
                Verdict worst = Verdict.UNBEATEN;
                for (int i = 0; i < roundings.count() && worst != Verdict.CHANGED; i++) {
                    Verdict verdict = check(roundings, roundings.gains(i), reference);
                    worst = verdict == Verdict.UNBEATEN ? worst : verdict;
                }
                if (worst != Verdict.CHANGED) {
                    return worst == Verdict.UNBEATEN ? roundings.between() : null;
                }
            }
        }
    }

    private Verdict check(Roundings roundings, long[] gains, int[] reference) {
        long floor = question.gainOf(reference, gains) + 1;
        if (floor > solvedScore && Arrays.equals(gains, solved.gains())) {
            return Verdict.UNBEATEN;
        }
        Question gained = question.with(gains);
        if (leaders.size() == 1) {
            Outcome outcome =
                    Coordinator.solve(new Threshold(gained, floor), run).finished();
            risk += outcome.risk();
            int[] rival = outcome.witness();
            if (rival == null) {
                return Verdict.UNBEATEN;
            }
            if (leaders.offer(rival, WeightRange.ALL) || roundings.share(question.itemsOf(rival))) {
                return Verdict.CHANGED;
            }
        }
        Floor rising = Floor.rising(floor, Scores.UNBOUNDED);
        long[] patience = {run.pace().shrunk(FEW_TIES)};
        Predicate<int[]> receiver = rival -> {
            if (leaders.offer(rival, WeightRange.ALL)) {
                rising.raise(question.gainOf(leaders.last().witness(), gains) + 1);
                return true;
            }
            boolean isWorse = whole.direction()
                            .compare(question.weightOf(rival), leaders.last().weight())
                    <= 0;
            return !isWorse || patience[0]-- > 0 || !roundings.share(question.itemsOf(rival));
        };
        boolean isComplete = Coordinator.rank(gained, rising, receiver, run);
        return isComplete && leaders.last().witness() == reference ? Verdict.LISTED : Verdict.CHANGED;
    }
}
