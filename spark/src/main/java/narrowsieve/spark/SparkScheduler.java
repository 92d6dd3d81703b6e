package narrowsieve.spark;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import narrowsieve.LimitException;
import narrowsieve.Scheduler;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Runs each part of a sieve as a Spark partition. The results are collected, never accumulated: Spark hands the driver
 * one result for each partition, however often it retried or speculated.
 */
public final class SparkScheduler implements Scheduler {
    private static final long POLL_MILLIS = 100;

    private final Supplier<JavaSparkContext> context;

    /**
     * Creates a scheduler for {@link narrowsieve.Options#withScheduler}.
     *
     * @param context gives the context whenever a sieve needs it; the scheduler never stops it
     */
    public SparkScheduler(Supplier<JavaSparkContext> context) {
        this.context = context;
    }

    @Override
    public int parallelism() {
        return context.get().defaultParallelism();
    }

    /**
     * {@inheritDoc}
     *
     * @throws LimitException if Spark gives up on the job
     */
    @Override
    public List<byte[]> run(Task task, int parts, BooleanSupplier cancelled) {
        JavaSparkContext spark = context.get();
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
            String cause = String.valueOf(e.getCause()).lines().findFirst().orElse("");
            throw new LimitException("Spark gave up: " + cause);
        }
        results.cancel(true);
        return List.of();
    }
}
