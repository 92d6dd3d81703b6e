package narrowsieve.internal.coordinator;

import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The state of one part's count, in which the first method to finish wins, or of its listing, which one method must do
 * alone.
 */
final class Tally implements Board {
    private final Part part;
    private final long floor;
    private final Predicate<int[]> receiver;
    private final IdentityHashMap<MethodRow, BigInteger> counts = new IdentityHashMap<>(4);
    private @Nullable MethodRow lister;
    private long listed;
    private boolean declined;
    private @Nullable MethodRow finisher;

    /** The floor is the least score to count, in the part's own scores. The receiver returns false to end a listing. */
    Tally(Part part, long floor, Predicate<int[]> receiver) {
        this.part = part;
        this.floor = floor;
        this.receiver = receiver;
    }

    @Override
    public int partCount() {
        return 1;
    }

    @Override
    public Part part(int index) {
        return part;
    }

    @Override
    public boolean isSettled() {
        return declined || finisher != null;
    }

    @Override
    public boolean isOpen(int index) {
        return !isSettled();
    }

    @Override
    public boolean admits(MethodRow method) {
        return lister == null || lister.equals(method);
    }

    @Override
    public PartState state(int index, long steps, long memoryBytes) {
        return PartState.of(null, floor, Scores.UNBOUNDED, steps, memoryBytes);
    }

    @Override
    public boolean learn(int index, Finding finding, MethodRow source, String name) {
        if (finding instanceof Finding.Count count) {
            counts.put(source, count.soFar());
        } else if (finding instanceof Finding.Listed solution) {
            lister = source;
            declined = !receiver.test(part.lift(solution.witness()));
            listed++;
            return true;
        } else if (finding instanceof Finding.Bound bound && bound.score() < floor) {
            finisher = source;
        }
        return false;
    }

    /** The name of the method that got through all solutions, if one did. */
    @Nullable
    String finisher() {
        return finisher == null ? null : finisher.name;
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
