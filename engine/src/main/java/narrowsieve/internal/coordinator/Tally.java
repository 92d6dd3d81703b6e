package narrowsieve.internal.coordinator;

import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.function.Predicate;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.method.PartState;
import narrowsieve.internal.method.Scores;
import org.jspecify.annotations.Nullable;

/** The state of one part's count or list, in which the first method to finish wins. */
final class Tally implements Board {
    private final Part part;
    private final Floor floor;
    private final @Nullable Predicate<int[]> receiver;
    private final @Nullable FirstListed firstListed;
    private final IdentityHashMap<MethodRow, BigInteger> counts = new IdentityHashMap<>(4);
    private final long ownBound;
    private long listed;
    private boolean declined;
    private @Nullable MethodRow finisher;

    /**
     * @param receiver returns false to end a list; null for a count
     * @param firstListed null if the receiver does not mind repeats
     */
    Tally(Part part, Floor floor, @Nullable Predicate<int[]> receiver, @Nullable FirstListed firstListed) {
        this.part = part;
        this.floor = floor;
        this.receiver = receiver;
        this.firstListed = firstListed;
        ownBound = Math.min(part.bound().score(), part.scores().atMost(floor.bound()));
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
        return declined || finisher != null || ownFloor() > ownBound;
    }

    private long ownFloor() {
        return part.scores().atLeast(floor.score());
    }

    @Override
    public boolean isOpen(int index) {
        return !isSettled();
    }

    @Override
    public boolean admits(MethodRow method) {
        return firstListed == null || firstListed.admits(method);
    }

    @Override
    public PartState state(int index, long steps, long memoryBytes) {
        long bound = part.scores().atMost(floor.bound());
        return new PartState(null, ownFloor(), Scores.UNBOUNDED, bound, ownFloor(), steps, memoryBytes, 0, 0);
    }

    @Override
    public boolean learn(int index, Finding finding, MethodRow source, String name) {
        if (finding instanceof Finding.Count count) {
            counts.put(source, count.soFar());
        } else if (finding instanceof Finding.Listed solution) {
            return take(solution.witness(), source);
        } else if (finding instanceof Finding.Bound bound && bound.score() < ownFloor() && admits(source)) {
            finisher = source;
        }
        return false;
    }

    private boolean take(int[] own, MethodRow source) {
        if (receiver == null) {
            counts.merge(source, BigInteger.ONE, BigInteger::add);
            return false;
        }
        int[] witness = part.lift(own);
        if (firstListed != null && !firstListed.isNew(witness, source)) {
            return false;
        }
        declined = !receiver.test(witness);
        listed++;
        return true;
    }

    boolean wasDeclined() {
        return declined;
    }

    /** The name of the method that got through all solutions, if one did. */
    @Nullable
    String finisher() {
        return finisher == null ? null : finisher.name;
    }

    /** The exact count if there is a finisher, and otherwise the most that were found. */
    BigInteger count() {
        if (receiver != null) {
            return BigInteger.valueOf(listed);
        }
        return finisher != null
                ? counts.getOrDefault(finisher, BigInteger.ZERO)
                : counts.values().stream().reduce(BigInteger.ZERO, BigInteger::max);
    }
}
