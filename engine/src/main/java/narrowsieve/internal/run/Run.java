package narrowsieve.internal.run;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import narrowsieve.CheckpointException;
import narrowsieve.LimitException;
import narrowsieve.Listener;
import narrowsieve.Method;
import narrowsieve.Options;
import narrowsieve.simd.Backend;
import narrowsieve.simd.VectorSupport;
import org.jspecify.annotations.Nullable;

/** The state of one call: its options, seed, limits and listener. */
public final class Run implements AutoCloseable {
    public static final String CANCELLED = "cancelled";

    public static final String OUT_OF_MEMORY = "out of memory";
    private static final long PROGRESS_INTERVAL_NANOS = 100_000_000;
    private static final double HEAP_SHARE = 0.75;

    private final Options options;
    private final Journal journal;
    private final long seed;
    private final long started = System.nanoTime();
    private final double timeoutNanos;
    private final Thread caller = Thread.currentThread();
    private final Statistics statistics = new Statistics();
    private final Set<String> notes = new HashSet<>();
    private long lastProgress = started;
    private String stage = MethodNames.SEARCH;
    private @Nullable OwnPool ownPool;
    private volatile boolean limitsLifted;
    private int threads;
    private Pace pace = Pace.USUAL;
    private Set<String> turnedOff = Set.of();
    private volatile long heldByOthers;

    /** A run without a checkpoint. */
    public Run(Options options) {
        this(options, Journal.none(freshSeed(options)));
    }

    private Run(Options options, Journal journal) {
        this.options = options;
        this.journal = journal;
        this.seed = journal.seed();
        this.timeoutNanos = options.timeout()
                .map(limit -> limit.toSeconds() * 1e9 + limit.toNanosPart())
                .orElse(Double.POSITIVE_INFINITY);
        journal.tellFailuresTo(this::note);
    }

    /**
     * A run with the options' checkpoint, if they have one.
     *
     * @param question with the input's fingerprint, tells a checkpoint of this run from that of another
     */
    public static Run start(Options options, String question, LongSupplier input) {
        Path file = options.checkpoint().orElse(null);
        return file == null
                ? new Run(options)
                : new Run(options, Journal.open(file, question, input.getAsLong(), options, freshSeed(options)));
    }

    /** Never negative, so that it can be typed back after a flag without looking like one. */
    public static long freshSeed(Options options) {
        return options.seed().isPresent() ? options.seed().getAsLong() : new SplittableRandom().nextLong() >>> 1;
    }

    public static void requireBackend(Options options) {
        if (options.backend() == Backend.VECTOR && VectorSupport.bits() == 0) {
            throw new IllegalArgumentException("the vector back end is unavailable: "
                    + VectorSupport.obstacle().orElseThrow());
        }
    }

    /** Runs work that has no unknown to return. */
    public static <T> T withinLimits(Options options, Function<Run, T> work) {
        try (Run run = new Run(options)) {
            return work.apply(run);
        } catch (Stopped stopped) {
            throw new LimitException(stopped.reason());
        }
    }

    /** A run with other options and no checkpoint, for some of this one's work. It ends when this one meets a limit. */
    public Run inner(Options others) {
        return new Run(others.withCancellation(() -> {
                    checkStop();
                    return false;
                }))
                .at(pace);
    }

    public Options options() {
        return options;
    }

    public Pace pace() {
        return pace;
    }

    /** Only before the run has been used. */
    public Run at(Pace newPace) {
        pace = newPace;
        return this;
    }

    /** Turns off the methods with these ids. Only before the run has been used. */
    public Run without(Set<String> methods) {
        turnedOff = methods;
        return this;
    }

    public boolean isTurnedOff(String method) {
        return turnedOff.contains(method);
    }

    public long seed() {
        return seed;
    }

    public Journal journal() {
        return journal;
    }

    public double timeLimitSeconds() {
        return timeoutNanos / 1e9;
    }

    /** Whether the run's method allows reductions and search, rather than a sieve alone. */
    public boolean searches() {
        Method method = options.method();
        return method != Method.SIEVE && method != Method.NARROW && method != Method.PLAIN;
    }

    /** The threads that the run may keep busy. */
    public int threads() {
        if (threads == 0) {
            ForkJoinPool given = options.pool().orElse(null);
            int asked = options.threads()
                    .orElse(given == null ? Runtime.getRuntime().availableProcessors() : Integer.MAX_VALUE);
            threads = given == null ? asked : Math.min(asked, given.getParallelism());
        }
        return threads;
    }

    /** The caller's pool, or else one that lives until the run is closed. */
    public synchronized ForkJoinPool pool() {
        if (options.pool().isPresent()) {
            return options.pool().get();
        }
        if (ownPool == null) {
            ownPool = new OwnPool(threads());
        }
        return ownPool.pool();
    }

    /** A generator that depends on the seed and the purpose alone. */
    public SplittableRandom random(String purpose) {
        return new SplittableRandom(new Fingerprint().add(seed).add(purpose).value());
    }

    /** The bytes that the run's tables may take. */
    public long memoryLimit() {
        long heap = (long) (HEAP_SHARE * Runtime.getRuntime().maxMemory());
        return Math.min(heap, options.maxMemory().orElse(Long.MAX_VALUE)) - heldByOthers;
    }

    /** Does work that may take all the memory but what others hold. Nothing else may run meanwhile. */
    public void beside(long heldBytes, Runnable work) {
        heldByOthers = heldBytes;
        try {
            work.run();
        } finally {
            heldByOthers = 0;
        }
    }

    public Statistics statistics() {
        return statistics;
    }

    /** Throws {@link Stopped} if the run should end. Any thread may call it. */
    public void checkStop() {
        if (limitsLifted) {
            return;
        }
        if (caller.isInterrupted() || options.cancellation().getAsBoolean()) {
            throw new Stopped(CANCELLED);
        }
        if (System.nanoTime() - started > timeoutNanos) {
            throw new Stopped("the time limit was reached");
        }
    }

    /** Lets a result be put together after a limit was met. */
    public void liftLimits() {
        limitsLifted = true;
    }

    public void restoreLimits() {
        limitsLifted = false;
    }

    /** The method that was running most recently. */
    public synchronized String stage() {
        return stage;
    }

    public synchronized void progress(String currentStage, double fraction) {
        stage = currentStage;
        long now = System.nanoTime();
        if (now - lastProgress >= PROGRESS_INTERVAL_NANOS) {
            lastProgress = now;
            options.listener().progress(currentStage, fraction);
        }
    }

    /** Makes a call to the listener that overlaps no other. */
    public synchronized void inform(Consumer<Listener> call) {
        call.accept(options.listener());
    }

    /** Tells the listener, once for each message. */
    public synchronized void note(String message) {
        if (notes.add(message)) {
            options.listener().note(message);
        }
    }

    /** @throws CheckpointException if the last save fails */
    @Override
    public void close() {
        if (ownPool != null) {
            ownPool.close();
        }
        journal.flush();
    }
}
