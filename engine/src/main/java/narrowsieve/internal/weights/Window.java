package narrowsieve.internal.weights;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import narrowsieve.Answer;
import narrowsieve.internal.coordinator.Coordinator;
import narrowsieve.internal.coordinator.Floor;
import narrowsieve.internal.coordinator.Outcome;
import narrowsieve.internal.coordinator.Question;
import narrowsieve.internal.coordinator.Threshold;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.Stopped;
import org.jspecify.annotations.Nullable;

/** Finds, counts or lists the solutions whose exact weight is in a range. */
public final class Window {
    /** A count of rounded weights lists so many solutions before it tries to do without. */
    private static final long FEW_SOLUTIONS = 100_000;

    private final WeightedQuestion question;
    private final WeightRange range;
    private final Run run;

    /** The range's worst weight in this direction is the floor of a list. */
    private final Direction direction;

    private final BigDecimal worst;

    /** The range has at least one end. */
    public Window(WeightedQuestion question, WeightRange range, Run run) {
        this.question = question;
        this.range = range;
        this.run = run;
        direction = range.least() == null
                ? Direction.LIGHTEST
                : range.most() == null ? Direction.HEAVIEST : question.weights().losingDirection();
        worst = Objects.requireNonNull(range.worst(direction));
    }

    /** Looks for any solution. The outcome's scores mean nothing. */
    public Outcome find() {
        Outcome outcome = reach(direction, worst);
        BigDecimal best = range.worst(direction.opposite());
        if (best != null && isOutside(outcome)) {
            outcome = reach(direction.opposite(), best);
        }
        if (!isOutside(outcome)) {
            return outcome;
        }
        Scale scale = scale(direction, worst);
        List<int[]> found = new ArrayList<>();
        try {
            Coordinator.rank(
                    question.with(scale.gains()),
                    Floor.rising(scale.floor(worst), Scores.UNBOUNDED),
                    witness -> !(contains(witness) && found.add(witness)),
                    run);
        } catch (Stopped stopped) {
            return Outcome.of(Answer.UNKNOWN, null, run.stage(), stopped.reason());
        }
        return Outcome.of(
                found.isEmpty() ? Answer.NO : Answer.YES, found.isEmpty() ? null : found.get(0), run.stage(), null);
    }

    private boolean isOutside(Outcome outcome) {
        int[] witness = outcome.witness();
        return witness != null && !contains(witness);
    }

    private boolean contains(int[] witness) {
        return range.contains(question.weightOf(witness));
    }

    private Scale scale(Direction towards, BigDecimal weight) {
        return question.weights().scale(towards).downTo(weight);
    }

    /** Looks for a solution that is at least as good as a weight. */
    private Outcome reach(Direction towards, BigDecimal weight) {
        Scale scale = scale(towards, weight);
        Outcome outcome = Coordinator.solve(new Threshold(question.with(scale.gains()), scale.floor(weight)), run);
        int[] witness = outcome.witness();
        if (witness == null || towards.compare(question.weightOf(witness), weight) >= 0) {
            return outcome;
        }
        // Only its rounding reached the floor.
        Outcome best = new Ranking(question, towards, 1, Ranking.Observer.DEAF, run).run(witness, WeightRange.ALL);
        if (towards.compare(question.weightOf(Objects.requireNonNull(best.witness())), weight) >= 0) {
            return Outcome.of(Answer.YES, best.witness(), best.method(), null);
        }
        return best.answer() == Answer.YES
                ? Outcome.of(Answer.NO, null, best.method(), null).risking(best.risk())
                : Outcome.of(Answer.UNKNOWN, null, best.method(), best.reason());
    }

    /** Counts the solutions, of which {@code solved} has one, and lists them if there is a receiver. */
    public Coordinator.Counted count(Outcome solved, @Nullable Predicate<int[]> receiver) {
        Scale scale = scale(direction, worst);
        if (scale.exact() && range.worst(direction.opposite()) == null) {
            return Coordinator.count(question.with(scale.gains()), scale.floor(worst), solved, receiver, run);
        }
        if (receiver != null) {
            return list(scale, solved, receiver, Long.MAX_VALUE);
        }
        Coordinator.Counted few = list(
                scale, solved, witness -> true, scale.exact() ? 1 : run.pace().shrunk(FEW_SOLUTIONS));
        try {
            BigInteger count = few.outcome().answer() == Answer.YES ? few.count() : countByGains(scale);
            return count == null
                    ? list(scale, solved, witness -> true, Long.MAX_VALUE)
                    : new Coordinator.Counted(solved, count);
        } catch (Stopped stopped) {
            return new Coordinator.Counted(solved.unfinished(run.stage(), stopped.reason()), few.count());
        }
    }

    /** Ends as unknown once it has looked at more than {@code most} solutions. */
    private Coordinator.Counted list(Scale scale, Outcome solved, Predicate<int[]> receiver, long most) {
        long[] seen = {0};
        long[] inside = {0};
        Predicate<int[]> filter = witness -> {
            boolean isInside = contains(witness);
            inside[0] += isInside ? 1 : 0;
            return (!isInside || receiver.test(witness)) && ++seen[0] <= most;
        };
        Outcome outcome = Coordinator.count(question.with(scale.gains()), scale.floor(worst), solved, filter, run)
                .outcome();
        return new Coordinator.Counted(outcome, BigInteger.valueOf(inside[0]));
    }

    /** Null if some solution is so close to an end of the range that its gain cannot tell on which side it is. */
    private @Nullable BigInteger countByGains(Scale scale) {
        Question gained = question.with(scale.gains());
        BigInteger count = Coordinator.countAll(gained, scale.floor(worst), run);
        if (!scale.exact() && !count.equals(Coordinator.countAll(gained, scale.above(worst), run))) {
            return null;
        }
        BigDecimal best = range.worst(direction.opposite());
        BigInteger beyond = best == null ? BigInteger.ZERO : Coordinator.countAll(gained, scale.above(best), run);
        return best == null || scale.exact() || beyond.equals(Coordinator.countAll(gained, scale.floor(best), run))
                ? count.subtract(beyond)
                : null;
    }
}
