package narrowsieve.internal.coordinator;

import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The state of a count, in which the first method to finish wins, or of a listing, which one method must do alone. */
final class Tally implements Board {
    private final List<Subsolver> subsolvers;
    private final long floor;
    private final Predicate<int[]> receiver;
    private final IdentityHashMap<Subsolver, BigInteger> counts = new IdentityHashMap<>();
    private @Nullable Subsolver lister;
    private long listed;
    private boolean declined;
    private @Nullable Subsolver finisher;

    /** The receiver returns false to end a listing. */
    Tally(List<Subsolver> subsolvers, long floor, Predicate<int[]> receiver) {
        this.subsolvers = subsolvers;
        this.floor = floor;
        this.receiver = receiver;
    }

    @Override
    public int partCount() {
        return 1;
    }

    @Override
    public List<Subsolver> subsolvers(int part) {
        return subsolvers;
    }

    @Override
    public boolean isSettled() {
        return declined || finisher != null;
    }

    @Override
    public boolean isOpen(int part) {
        return !isSettled();
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // a method is its state
    public boolean admits(Subsolver subsolver) {
        return lister == null || lister == subsolver;
    }

    @Override
    public PartState state(int part, long steps, long memoryBytes, Map<Class<?>, Object> hints) {
        return new PartState(null, floor, Scores.UNBOUNDED, floor, steps, memoryBytes, 0, 0, hints);
    }

    @Override
    public void learn(int part, Finding finding, Subsolver source) {
        if (finding instanceof Finding.Count count) {
            counts.put(source, count.soFar());
        } else if (finding instanceof Finding.Listed solution) {
            lister = source;
            listed++;
            declined = !receiver.test(solution.witness());
        } else if (finding instanceof Finding.Bound bound && bound.score() < floor) {
            finisher = source;
        }
    }

    /** The method that got through all solutions, if one did. */
    @Nullable
    Subsolver finisher() {
        return finisher;
    }

    /** The exact count if there is a finisher, and otherwise the most that were found. */
    BigInteger count() {
        if (lister != null) {
            return BigInteger.valueOf(listed);
        }
        return finisher != null
                ? counts.getOrDefault(finisher, BigInteger.ZERO)
                : counts.values().stream().reduce(BigInteger.ZERO, BigInteger::max);
    }
}
