package narrowsieve.internal.weights;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import narrowsieve.Answer;
import narrowsieve.internal.coordinator.Coordinator;
import narrowsieve.internal.coordinator.Floor;
import narrowsieve.internal.coordinator.Outcome;
import narrowsieve.internal.coordinator.Question;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.Stopped;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best few solutions by their exact weights.
 *
 * <ol>
 *   <li>The coordinator finds the best gain. If gains are rounded, an {@link ExactProof} makes that an exact optimum.
 *   <li>For more solutions, it lists those within some slack of the optimum. The slack grows until they are enough. Once they
 *       are, the list's floor rises to just above the last of them.
 *   <li>If gains are rounded, another such proof shows that nothing else beats that last one.
 * </ol>
 */
public final class Ranking {
    private static final double LEAST_GROWTH = 1.3;
    private static final double MOST_GROWTH = 4;

    /** Hears of an optimisation's progress. */
    public interface Observer {
        Observer DEAF = new Observer() {};

        default void moved(@Nullable BigDecimal best, @Nullable BigDecimal bound) {}

        /** As {@link Coordinator.Observer#improved}, but it may be better only by its rounded gain. */
        default void improved(Question question, Supplier<int @Nullable []> witness) {}
    }

    private final WeightedQuestion question;
    private final Direction direction;
    private final int count;
    private final Observer observer;
    private final Run run;
    private final Scale whole;
    private final Leaders leaders;
    private final ExactProof proof;
    private int proved;
    private @Nullable BigDecimal bound;

    /** Whether there may be solutions that are too good for the range. */
    private boolean isCutOff;

    /** Gains under which the optimal solutions are just those that tie with the best one, if such are known. */
    private long @Nullable [] tying;

    public Ranking(WeightedQuestion question, Direction direction, int count, Observer observer, Run run) {
        this.question = question;
        this.direction = direction;
        this.count = count;
        this.observer = observer;
        this.run = run;
        whole = question.weights().scale(direction);
        leaders = new Leaders(question, direction, run.memoryLimit() / 2);
        proof = new ExactProof(question, whole, leaders, run);
    }

    /** The best first. */
    public List<int[]> solutions() {
        return leaders.witnesses();
    }

    /** How many of the solutions are proved to be the best. */
    public int proved() {
        return proved;
    }

    /** No solution is better. */
    public @Nullable BigDecimal bound() {
        return proved > 0 ? Weights.plain(leaders.first().weight()) : bound;
    }

    /**
     * Ranks the solutions in a range. The outcome has the best one.
     *
     * @param start a solution in the range, which may be null only if the range is open
     */
    public Outcome run(int @Nullable [] start, WeightRange range) {
        Outcome outcome;
        try {
            take(start, range);
            bound = range.worst(direction.opposite());
            outcome = bound != null && isReached(bound, range) ? listUpTo(bound, range) : optimise(start);
            if (!isCutOff && outcome.answer() == Answer.YES && count > 1) {
                listBelowOptimum(range);
            }
        } catch (Stopped stopped) {
            outcome = Outcome.of(Answer.UNKNOWN, null, run.stage(), stopped.reason());
        } catch (OutOfMemoryError e) {
            outcome = Outcome.of(Answer.UNKNOWN, null, run.stage(), Run.OUT_OF_MEMORY);
        }
        int[] best = leaders.size() == 0 ? null : leaders.first().witness();
        return Outcome.of(outcome.answer(), best, outcome.method(), outcome.reason())
                .risking(outcome.risk() + proof.risk());
    }

    /** Counts the solutions that tie with the optimum, and lists them if there is a receiver. {@code counted} may tell more apart. */
    public Coordinator.Counted countOptimal(
            WeightedQuestion counted, Outcome solved, @Nullable Predicate<int[]> receiver) {
        Leaders.Entry best = leaders.first();
        if (tying != null) {
            return Coordinator.count(
                    counted.with(tying), question.gainOf(best.witness(), tying), solved, receiver, run);
        }
        WeightRange ties = isCutOff
                ? new WeightRange(best.weight(), best.weight())
                : WeightRange.ALL.atLeastAsGoodAs(best.weight(), direction);
        return new Window(counted, ties, run).count(solved, receiver);
    }

    private void take(int @Nullable [] witness, WeightRange range) {
        if (witness != null) {
            leaders.offer(witness, range);
        }
    }

    private Outcome optimise(int @Nullable [] start) {
        // An earlier release may have settled it with other gains.
        Outcome stored = run.journal().isResumed() && !question.weights().product
                ? Coordinator.stored(question.forCheckpoint(direction), run)
                : null;
        boolean isStored = stored != null
                && (stored.answer() == Answer.NO || question.weights().hasExactCheckpoints());
        Scale scale = whole.forTypical();
        Outcome outcome = stored != null && isStored ? stored : solve(scale, stored == null ? start : stored.witness());
        take(outcome.witness(), WeightRange.ALL);
        if (outcome.answer() != Answer.YES) {
            return outcome;
        }
        if (whole.exact()) {
            tying = whole.gains();
        } else if (!isStored) {
            for (Scale next = aroundBest(); !next.equals(scale); next = aroundBest()) {
                scale = next;
                outcome = solve(scale, leaders.first().witness()).finished();
            }
            tying = proof.run();
        }
        proved = 1;
        return outcome;
    }

    private Scale aroundBest() {
        return proof.scaleFor(question.itemsOf(leaders.first().witness()));
    }

    private Outcome solve(Scale scale, int @Nullable [] start) {
        Question gained = question.with(scale.gains());
        long lowest = scale.lowest();
        long highest = scale.highest();
        LongFunction<@Nullable BigDecimal> shown = gain -> gain < lowest ? null : scale.weight(Math.min(gain, highest));
        Coordinator.Observer forwarder = new Coordinator.Observer() {
            @Override
            public void moved(long best, long most) {
                observer.moved(shown.apply(best), shown.apply(most));
            }

            @Override
            public void improved(Supplier<int @Nullable []> witness) {
                observer.improved(gained, witness);
            }
        };
        Outcome outcome = Coordinator.solve(gained, start, forwarder, run);
        take(outcome.witness(), WeightRange.ALL);
        proof.knowOptimum(scale, outcome.bound());
        BigDecimal own = shown.apply(outcome.bound());
        bound = bound == null || (own != null && direction.compare(own, bound) < 0) ? own : bound;
        return outcome;
    }

    private void listBelowOptimum(WeightRange range) {
        leaders.makeRoomFor(count);
        int[] items = question.itemsOf(leaders.first().witness());
        BigInteger optimum = IntStream.of(items).mapToObj(whole::value).reduce(BigInteger.ZERO, BigInteger::add);
        List<BigInteger> sizes = IntStream.of(items)
                .mapToObj(item -> whole.value(item).abs())
                .filter(size -> size.signum() > 0)
                .sorted()
                .toList();
        BigDecimal slack = new BigDecimal(
                sizes.isEmpty()
                        ? BigInteger.ONE
                        : sizes.get(sizes.size() / 2).shiftRight(2).add(BigInteger.ONE));
        BigDecimal worst = range.worst(direction);
        for (int idlePasses = 0; ; ) {
            BigDecimal limit = whole.limit(optimum.subtract(slack.toBigInteger()));
            boolean isLast = limit == null || (worst != null && direction.compare(limit, worst) <= 0);
            list(limit == null ? range : range.atLeastAsGoodAs(limit, direction));
            if (isLast || leaders.isFull()) {
                break;
            }
            idlePasses = leaders.size() == proved ? idlePasses + 1 : 0;
            proved = leaders.size();
            // The number of solutions grows about exponentially with the slack.
            double growth = Math.log(4.0 * count) / Math.log(proved + 1.0);
            slack = slack.multiply(
                    BigDecimal.valueOf(Math.scalb(Math.max(LEAST_GROWTH, Math.min(MOST_GROWTH, growth)), idlePasses)),
                    MathContext.DECIMAL64);
        }
        if (!whole.exact() && leaders.isFull()) {
            proof.run();
        }
        proved = leaders.size();
    }

    /** Lists all solutions in a range, or enough that are best by their gains. */
    private void list(WeightRange range) {
        BigDecimal worst = range.worst(direction);
        Scale scale = worst == null ? whole : whole.downTo(worst);
        Floor floor = Floor.rising(
                worst == null ? scale.lowest() : scale.floor(worst),
                scale.above(leaders.first().weight()) - 1);
        Predicate<int[]> receiver = witness -> {
            if (leaders.offer(witness, range) && leaders.isFull()) {
                floor.raise(question.gainOf(leaders.last().witness(), scale.gains()) + 1);
            }
            return true;
        };
        Coordinator.rank(question.with(scale.gains()), floor, receiver, run);
    }

    /** Whether some solution is at least as good as the best weight that the range allows. */
    private boolean isReached(BigDecimal limit, WeightRange range) {
        Outcome beyond = new Window(question, WeightRange.ALL.atLeastAsGoodAs(limit, direction), run)
                .find()
                .finished();
        take(beyond.witness(), range);
        isCutOff = beyond.answer() == Answer.YES;
        return isCutOff;
    }

    /** No method can prune on both sides, so this lists in the direction in which a floor keeps solutions small. */
    private Outcome listUpTo(BigDecimal limit, WeightRange range) {
        leaders.makeRoomFor(count);
        Direction listed = question.weights().losingDirection();
        BigDecimal worst = range.worst(listed);
        Scale scale = worst == null ? whole : question.weights().scale(listed).downTo(worst);
        Floor floor = Floor.rising(worst == null ? scale.lowest() : scale.floor(worst), Scores.UNBOUNDED);
        proved = leaders.countDownTo(limit);
        BooleanSupplier goesOn = () -> {
            if (listed == direction && leaders.isFull()) {
                BigDecimal last = leaders.last().weight();
                floor.raise(scale.exact() ? scale.above(last) : scale.floor(last));
            }
            return proved < count;
        };
        if (goesOn.getAsBoolean()) {
            Predicate<int[]> receiver = witness -> {
                boolean isNew = leaders.offer(witness, range);
                proved += isNew && question.weightOf(witness).compareTo(limit) == 0 ? 1 : 0;
                return !isNew || goesOn.getAsBoolean();
            };
            Coordinator.rank(question.with(scale.gains()), floor, receiver, run);
        }
        proved = leaders.size();
        return Outcome.of(Answer.YES, null, run.stage(), null);
    }
}
