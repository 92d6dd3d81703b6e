package narrowsieve.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import narrowsieve.Answer;
import narrowsieve.LimitException;
import narrowsieve.Method;
import narrowsieve.Options;
import narrowsieve.Problem;
import narrowsieve.Result;
import narrowsieve.Scheduler;
import narrowsieve.Tuples;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparkSchedulerTest {
    private static final int ATTEMPTS = 3;
    private static final Options LOCAL =
            Options.defaults().withMethod(Method.SIEVE).withSeed(7);

    /** In local mode the tasks run in this JVM. */
    private static final AtomicInteger FAILURES = new AtomicInteger();

    private static JavaSparkContext spark;

    @BeforeAll
    static void start() {
        spark = new JavaSparkContext(new SparkConf()
                .setMaster("local[2," + ATTEMPTS + "]")
                .setAppName("test")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.default.parallelism", "200")
                .set("spark.ui.enabled", "false"));
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    @ParameterizedTest
    @ValueSource(ints = {21, 22})
    void retriedTasksCountOnce(int n) {
        FAILURES.set(0);
        Result<List<List<Integer>>> remote = transversal(n).solve(LOCAL.withScheduler(failing(1)));
        Result<List<List<Integer>>> local = transversal(n).solve(LOCAL);
        assertTrue(FAILURES.get() > 0);
        assertEquals(n % 2 == 1 ? Answer.YES : Answer.NO, remote.answer());
        assertEquals(local.witness(), remote.witness());
        assertEquals(local.errorBound(), remote.errorBound());
    }

    @Test
    void theUsersDefaultParallelismIsNoCountOfCores() {
        SparkScheduler scheduler = new SparkScheduler(() -> spark);
        assertEquals(2, scheduler.parallelism());
        assertTrue(scheduler.heapPerPart().orElseThrow() >= Runtime.getRuntime().maxMemory() / 4);
    }

    @Test
    void hadoopGetsSparksOwnSettings() throws IOException {
        SparkConf conf = new SparkConf(false)
                .set("spark.buffer.size", "12345")
                .set("spark.hadoop.fs.echo.impl", SettingsEcho.class.getName());
        try (InputStream in = HadoopFiles.open("echo:///io.file.buffer.size", conf)) {
            assertEquals("12345", new String(in.readAllBytes(), UTF_8));
        }
    }

    /** A file system whose files hold the settings that they are named after. */
    public static final class SettingsEcho extends RawLocalFileSystem {
        @Override
        public FSDataInputStream open(org.apache.hadoop.fs.Path setting, int bufferSize) throws IOException {
            Path file = Files.writeString(
                    Files.createTempFile("setting", ""), getConf().get(setting.getName()));
            file.toFile().deleteOnExit();
            return super.open(new org.apache.hadoop.fs.Path(file.toUri()), bufferSize);
        }
    }

    @Test
    void aJobThatSparkAbandonsIsNoAnswer() {
        LimitException thrown =
                assertThrows(LimitException.class, () -> transversal(22).solve(LOCAL.withScheduler(failing(ATTEMPTS))));
        assertTrue(thrown.getMessage().contains("injected"), thrown.getMessage());
    }

    /** Stalled parts outlast the limit on any machine, and the sieve is small enough to be within reach on any. */
    @Test
    @Timeout(120)
    void aTimeLimitGivesUnknown() {
        Options options = LOCAL.withScheduler(wrapping(task -> new Stalled())).withTimeout(Duration.ofSeconds(4));
        Result<?> result = transversal(22).solve(options);
        assertEquals(Answer.UNKNOWN, result.answer());
        assertEquals("the time limit was reached", result.reason().orElseThrow());
    }

    @Test
    void aContextThatCannotBeHadIsALimit() {
        Scheduler scheduler = new SparkScheduler(() -> {
            throw new IllegalStateException("the queue is full\n\tat somewhere");
        });
        LimitException thrown =
                assertThrows(LimitException.class, () -> transversal(22).solve(LOCAL.withScheduler(scheduler)));
        assertEquals("Spark could not start: java.lang.IllegalStateException: the queue is full", thrown.getMessage());
    }

    @Test
    void localTasksShareThisHeap() {
        long share = new SparkScheduler(() -> spark).heapPerPart().orElseThrow();
        long heap = Runtime.getRuntime().maxMemory();
        assertTrue(heap / 4 <= share && share < heap / 2, share + " of " + heap);
    }

    private static Problem<List<List<Integer>>> transversal(int n) {
        return Problem.matching(
                Tuples.of(IntStream.range(0, n * n)
                        .mapToObj(i -> List.of(i / n, i % n, (i / n + i % n) % n))
                        .toList()),
                n);
    }

    private static Scheduler failing(int attempts) {
        return wrapping(task -> new Flaky(task, attempts));
    }

    private static Scheduler wrapping(UnaryOperator<Scheduler.Task> wrapper) {
        Scheduler scheduler = new SparkScheduler(() -> spark);
        return new Scheduler() {
            @Override
            public int parallelism() {
                return scheduler.parallelism();
            }

            @Override
            public List<byte[]> run(Task task, int parts, BooleanSupplier cancelled) {
                return scheduler.run(wrapper.apply(task), parts, cancelled);
            }
        };
    }

    /** Ends only when Spark cancels it. */
    private record Stalled() implements Scheduler.Task {
        @Override
        public byte[] run(int part) {
            while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
            throw new IllegalStateException("cancelled");
        }
    }

    /** Every other part fails, after it has done its work. */
    private record Flaky(Scheduler.Task task, int attempts) implements Scheduler.Task {
        @Override
        public byte[] run(int part) {
            byte[] result = task.run(part);
            if (part % 2 == 0 && TaskContext.get().attemptNumber() < attempts) {
                FAILURES.incrementAndGet();
                throw new IllegalStateException("injected");
            }
            return result;
        }
    }
}
