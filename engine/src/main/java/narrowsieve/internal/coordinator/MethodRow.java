package narrowsieve.internal.coordinator;

import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import narrowsieve.Method;
import narrowsieve.internal.method.SeededCopies;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Turn;
import org.jspecify.annotations.Nullable;

/**
 * One method's row in a {@link Portfolio}. Unless the row says otherwise, the method supports no feature, has a share of
 * 1 from the start, and takes no memory worth counting.
 */
public final class MethodRow {
    final String id;
    final String name;
    private final String description;
    private final Portfolio portfolio;

    private boolean supported;
    private boolean suited = true;
    private boolean allowed;
    private boolean untilSolved;
    private double share = 1;
    private @Nullable ToDoubleFunction<TrackRecord> shareByRecord;
    private @Nullable Function<Turn, Subsolver> maker;

    long delay;
    boolean spreadsAtOnce;
    private long helperBytes = -1;
    MemoryUse memory = MemoryUse.NONE;
    long setUpBytes;
    boolean mustFit;

    @Nullable
    SieveMethod sieve;

    MethodRow(Portfolio portfolio, String id, String name, String description) {
        this.portfolio = portfolio;
        this.id = id;
        this.name = name;
        this.description = description;
        supported = portfolio.features.isEmpty();
        allowed = portfolio.allows(name);
    }

    /** A part with any other feature is not given to the method. */
    public MethodRow supports(Set<? extends Enum<?>> features) {
        supported = features.containsAll(portfolio.features);
        return this;
    }

    /** Leaves the method out unless this holds. */
    public MethodRow when(boolean condition) {
        suited &= condition;
        return this;
    }

    /** Keeps the method when the user forces one of another kind. */
    public MethodRow alsoUnder(Method forced) {
        allowed |= portfolio.run.options().method() == forced;
        return this;
    }

    /** The length of its turns beside those of the others, for which 1 is usual. */
    public MethodRow share(double fixed) {
        share = fixed;
        return this;
    }

    /** A share that is worked out before each turn. At 0 the method rests. */
    public MethodRow share(ToDoubleFunction<TrackRecord> changing) {
        shareByRecord = changing;
        return this;
    }

    /** Makes the method rest once its part has a solution, if the condition holds. */
    public MethodRow untilSolved(boolean condition) {
        untilSolved = condition;
        return this;
    }

    /**
     * The steps that the part's methods spend before this one gets a turn, unless no other can use one. That keeps a dear
     * set-up away from easy instances.
     */
    public MethodRow delay(long steps) {
        // A sieve that works alone, or that may have sums in a checkpoint, has no reason to wait.
        boolean isDue = sieve != null
                && (!portfolio.run.searches() || portfolio.run.journal().isResumed());
        delay = isDue ? 0 : portfolio.run.pace().shrunk(steps);
        return this;
    }

    /** What each further hand takes, if that is not as much as the set-up. */
    public MethodRow helperMemory(long bytes) {
        helperBytes = bytes;
        return this;
    }

    /** For a method whose work is divided from the start, so that further hands cost nothing. */
    public MethodRow spreadsAtOnce() {
        spreadsAtOnce = true;
        return helperMemory(0);
    }

    long helperBytes() {
        return helperBytes < 0 ? setUpBytes : helperBytes;
    }

    /**
     * About what its set-up takes, which is a few arrays the size of the part. They are never refused, so that a part
     * always has a method that can settle it.
     */
    public MethodRow memory(MemoryUse use, long bytes) {
        memory = use;
        setUpBytes = bytes;
        return this;
    }

    /** The same for a method that a part can do without. It starts only when that much is free. */
    public MethodRow needs(MemoryUse use, long bytes) {
        mustFit = true;
        return memory(use, bytes);
    }

    /** Sets the method up. That is done in its first turn, and again if a sieve has needed its memory. */
    public MethodRow start(Function<Turn, Subsolver> setUp) {
        maker = setUp;
        return this;
    }

    /** The same for a heuristic, of which spare cores run further copies with other seeds. */
    public MethodRow startCopies(String purpose, BiFunction<Turn, SplittableRandom, Subsolver> setUp) {
        return start(turn -> new SeededCopies(setUp, purpose, turn, portfolio.run));
    }

    /** Whether the method will be given the part. */
    public boolean isChosen() {
        return supported && suited && allowed && !portfolio.run.isTurnedOff(id);
    }

    /** Its name in statistics, and for turning it off. */
    public String id() {
        return id;
    }

    public Subsolver setUp(Turn turn) {
        return sieve != null ? sieve : Objects.requireNonNull(maker).apply(turn);
    }

    double shareAt(TrackRecord record) {
        if (untilSolved && record.state().best() != null) {
            return 0;
        }
        return shareByRecord == null ? share : shareByRecord.applyAsDouble(record);
    }

    /** Its entry in a plan's list of methods. */
    String title() {
        return sieve != null ? name : name + ": " + description;
    }

    String noRoom() {
        return description + " does not fit in the memory limit";
    }
}
