package narrowsieve.spark;

import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import narrowsieve.LimitException;
import narrowsieve.Scheduler;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * Runs each part of a sieve as a Spark partition. The results are collected, never accumulated: Spark hands the driver
 * one result for each partition, however often it retried or speculated.
 */
public final class SparkScheduler implements Scheduler {
    private static final long POLL_MILLIS = 100;

    private final Supplier<JavaSparkContext> context;
    private @Nullable Capacity capacity;

    /**
     * Creates a scheduler for {@link narrowsieve.Options#withScheduler}.
     *
     * @param context gives the context whenever a sieve needs it; the scheduler never stops it
     */
    public SparkScheduler(Supplier<JavaSparkContext> context) {
        this.context = context;
    }

    /**
     * {@inheritDoc} On a standalone cluster, the first call waits for the executors to register.
     *
     * @throws LimitException if there is no context to be had
     */
    @Override
    public int parallelism() {
        return Math.max(capacity().slots(), new LiveRegistry().slots());
    }

    /**
     * {@inheritDoc}
     *
     * @throws LimitException if there is no context to be had
     */
    @Override
    public OptionalLong heapPerPart() {
        return OptionalLong.of(capacity().heapPerSlot());
    }

    /**
     * {@inheritDoc}
     *
     * @throws LimitException if Spark gives up on the job
     */
    @Override
    public List<byte[]> run(Task task, int parts, BooleanSupplier cancelled) {
        JavaSparkContext spark = context();
        spark.setInterruptOnCancel(true);
        JavaFutureAction<List<byte[]>> results = spark.parallelize(
                        IntStream.range(0, parts).boxed().toList(), parts)
                .map(task::run)
                .collectAsync();
        try {
            while (!cancelled.getAsBoolean()) {
                try {
                    return results.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillRunning) {
                    // Time to look at the cancellation test again.
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            throw new LimitException("Spark gave up: " + firstLine(e.getCause()));
        }
        results.cancel(true);
        return List.of();
    }

    JavaSparkContext context() {
        JavaSparkContext spark;
        try {
            spark = context.get();
        } catch (LimitException e) {
            throw e;
        } catch (Exception e) { // Scala throws checked exceptions without declaring them.
            throw notStarted(e);
        }
        if (spark.sc().isStopped()) {
            throw new LimitException("Spark gave up: its context has stopped");
        }
        return spark;
    }

    static LimitException notStarted(Exception cause) {
        return new LimitException("Spark could not start: " + firstLine(cause));
    }

    private static String firstLine(@Nullable Throwable cause) {
        return String.valueOf(cause).lines().findFirst().orElse("");
    }

    /** Found once, so that a run's plans do not change under it. */
    private synchronized Capacity capacity() {
        if (capacity == null) {
            JavaSparkContext spark = context();
            try {
                capacity = Capacity.of(spark.getConf(), new LiveRegistry());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new LimitException("cancelled");
            }
        }
        return capacity;
    }

    private final class LiveRegistry implements Capacity.Registry {
        /** Unlike the default parallelism, which users set, this is what Spark's own scheduler counts. */
        @Override
        public int slots() {
            SparkContext spark = context().sc();
            return spark.maxNumConcurrentTasks(spark.resourceProfileManager().defaultResourceProfile());
        }

        /** The driver is on Spark's list too. */
        @Override
        public int executors() {
            return Math.max(0, context().sc().statusTracker().getExecutorInfos().length - 1);
        }

        @Override
        public void pause(long millis) throws InterruptedException {
            Thread.sleep(millis);
        }
    }
}
