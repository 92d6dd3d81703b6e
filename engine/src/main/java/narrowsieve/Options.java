package narrowsieve;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import narrowsieve.internal.run.Pace;
import narrowsieve.simd.Backend;
import org.jspecify.annotations.Nullable;

/** The method and limits of a run. Immutable: each {@code with} method returns a changed copy. */
public final class Options {
    /** For measurements: the methods to do without, by their names in the statistics, with commas between. */
    private static final Set<String> TURNED_OFF =
            Set.copyOf(List.of(System.getProperty("narrowsieve.without", "").split(",", -1)));

    private final Values values;

    private Options(Values values) {
        this.values = values;
    }

    /** {@return the default options} */
    public static Options defaults() {
        return new Options(new Values());
    }

    /**
     * Chooses the method. The default is {@link Method#AUTO}.
     *
     * @param method the method
     * @return the changed options
     */
    public Options withMethod(Method method) {
        return with(copy -> copy.method = Objects.requireNonNull(method));
    }

    /** {@return the method} */
    public Method method() {
        return values.method;
    }

    /**
     * Chooses the narrow path sieve's partitions. The default is {@link Partitions#AUTO}.
     *
     * @param partitions the kind of partitions
     * @return the changed options
     */
    public Options withPartitions(Partitions partitions) {
        return with(copy -> copy.partitions = Objects.requireNonNull(partitions));
    }

    /** {@return the kind of partitions} */
    public Partitions partitions() {
        return values.partitions;
    }

    /**
     * Sets the largest chance that a "no", or a claim of optimality, is wrong. The default is 1e-6.
     *
     * @param error the error bound, above 0 and below 1
     * @return the changed options
     */
    public Options withError(double error) {
        require(error > 0 && error < 1, "the error bound must be above 0 and below 1");
        return with(copy -> copy.error = error);
    }

    /** {@return the error bound} */
    public double error() {
        return values.error;
    }

    /**
     * Fixes the seed, to repeat a run. By default each run draws a fresh one, or takes its checkpoint's.
     *
     * @param seed the seed
     * @return the changed options
     */
    public Options withSeed(long seed) {
        return with(copy -> copy.seed = OptionalLong.of(seed));
    }

    /** {@return the seed, if set} */
    public OptionalLong seed() {
        return values.seed;
    }

    /**
     * Limits the sieve's threads. The default is the pool's parallelism, or else all cores.
     *
     * @param threads the number of threads, at least 1
     * @return the changed options
     */
    public Options withThreads(int threads) {
        require(threads >= 1, "the number of threads must be at least 1");
        return with(copy -> copy.threads = OptionalInt.of(threads));
    }

    /** {@return the number of threads, if set} */
    public OptionalInt threads() {
        return values.threads;
    }

    /**
     * Supplies the pool for sieves. The calling thread is one of the workers. By default a run makes its own
     * pool, and ends its threads before it returns.
     *
     * @param pool the pool, which is never shut down
     * @return the changed options
     */
    public Options withPool(ForkJoinPool pool) {
        return with(copy -> copy.pool = Objects.requireNonNull(pool));
    }

    /** {@return the pool, if set} */
    public Optional<ForkJoinPool> pool() {
        return Optional.ofNullable(values.pool);
    }

    /**
     * Limits a run's time. There is no limit by default.
     *
     * @param timeout the time limit, above zero
     * @return the changed options
     */
    public Options withTimeout(Duration timeout) {
        require(!timeout.isNegative() && !timeout.isZero(), "the time limit must be above zero");
        return with(copy -> copy.timeout = timeout);
    }

    /** {@return the time limit, if set} */
    public Optional<Duration> timeout() {
        return Optional.ofNullable(values.timeout);
    }

    /**
     * Limits a run's tables. The JVM's heap is always a limit too.
     *
     * @param maxMemory the memory limit in bytes, above zero
     * @return the changed options
     */
    public Options withMaxMemory(long maxMemory) {
        require(maxMemory > 0, "the memory limit must be above zero");
        return with(copy -> copy.maxMemory = OptionalLong.of(maxMemory));
    }

    /** {@return the memory limit in bytes, if set} */
    public OptionalLong maxMemory() {
        return values.maxMemory;
    }

    /**
     * Turns witnesses on, the default, or off. Deciding alone is cheaper for a sieve.
     *
     * @param witness whether a result carries a witness
     * @return the changed options
     */
    public Options withWitness(boolean witness) {
        return with(copy -> copy.witness = witness);
    }

    /** {@return whether a result carries a witness} */
    public boolean witness() {
        return values.witness;
    }

    /**
     * Chooses the back end. The default is {@link Backend#AUTO}.
     *
     * @param backend the back end
     * @return the changed options
     */
    public Options withBackend(Backend backend) {
        return with(copy -> copy.backend = Objects.requireNonNull(backend));
    }

    /** {@return the back end} */
    public Backend backend() {
        return values.backend;
    }

    /**
     * Supplies a listener for progress and notes.
     *
     * @param listener the listener
     * @return the changed options
     */
    public Options withListener(Listener listener) {
        return with(copy -> copy.listener = Objects.requireNonNull(listener));
    }

    /** {@return the listener} */
    public Listener listener() {
        return values.listener;
    }

    /**
     * Supplies a test that any of a run's threads may poll. Once it is true, the run ends as at a time limit. An
     * interrupt of the calling thread does the same, and stays set.
     *
     * @param cancellation the cancellation test
     * @return the changed options
     */
    public Options withCancellation(BooleanSupplier cancellation) {
        return with(copy -> copy.cancellation = Objects.requireNonNull(cancellation));
    }

    /** {@return the cancellation test} */
    public BooleanSupplier cancellation() {
        return values.cancellation;
    }

    /**
     * Saves progress to a file every few seconds, and resumes from the file if it exists.
     *
     * @param checkpoint the checkpoint file
     * @return the changed options
     */
    public Options withCheckpoint(Path checkpoint) {
        return with(copy -> copy.checkpoint = Objects.requireNonNull(checkpoint));
    }

    /** {@return the checkpoint file, if set} */
    public Optional<Path> checkpoint() {
        return Optional.ofNullable(values.checkpoint);
    }

    /**
     * Hands large sieves to a scheduler instead of the local pool.
     *
     * @param scheduler the scheduler
     * @return the changed options
     */
    public Options withScheduler(Scheduler scheduler) {
        return with(copy -> copy.scheduler = Objects.requireNonNull(scheduler));
    }

    /** {@return the scheduler, if set} */
    public Optional<Scheduler> scheduler() {
        return Optional.ofNullable(values.scheduler);
    }

    Options withPace(Pace pace) {
        return with(copy -> copy.pace = pace);
    }

    Options without(Set<String> methods) {
        return with(copy -> copy.turnedOff = methods);
    }

    Set<String> turnedOff() {
        return values.turnedOff;
    }

    Pace pace() {
        return values.pace;
    }

    private Options with(Consumer<Values> change) {
        Values copy = values.copy();
        change.accept(copy);
        return new Options(copy);
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }

    /** Changed only before it is stored in the final field, which publishes it safely. */
    private static final class Values {
        Method method = Method.AUTO;
        Partitions partitions = Partitions.AUTO;
        double error = 1e-6;
        OptionalLong seed = OptionalLong.empty();
        OptionalInt threads = OptionalInt.empty();

        @Nullable
        ForkJoinPool pool;

        @Nullable
        Duration timeout;

        OptionalLong maxMemory = OptionalLong.empty();
        Pace pace = Pace.USUAL;
        Set<String> turnedOff = TURNED_OFF;
        boolean witness = true;
        Backend backend = Backend.AUTO;
        Listener listener = new Listener() {};
        BooleanSupplier cancellation = () -> false;

        @Nullable
        Path checkpoint;

        @Nullable
        Scheduler scheduler;

        Values copy() {
            Values copy = new Values();
            copy.method = method;
            copy.partitions = partitions;
            copy.error = error;
            copy.seed = seed;
            copy.threads = threads;
            copy.pool = pool;
            copy.timeout = timeout;
            copy.maxMemory = maxMemory;
            copy.pace = pace;
            copy.turnedOff = turnedOff;
            copy.witness = witness;
            copy.backend = backend;
            copy.listener = listener;
            copy.cancellation = cancellation;
            copy.checkpoint = checkpoint;
            copy.scheduler = scheduler;
            return copy;
        }
    }
}
