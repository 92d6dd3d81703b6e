package narrowsieve.benchmarks;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import narrowsieve.simd.Backend;
import narrowsieve.simd.Batches;
import narrowsieve.simd.Field;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** An operation is one batch: 64 lanes on the scalar back end, and the vector width on the other. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsPrepend = "--add-modules=jdk.incubator.vector")
@SuppressWarnings("NullAway.Init")
public class KernelBenchmark {
    private static final int RUN = 16;
    private static final int ORDER = 24;
    private static final int ENTRIES = ORDER * ORDER;

    @Param({"VECTOR", "SCALAR"})
    public Backend backend;

    @Param("12")
    public int fieldBits;

    private Batches batches;

    @Setup
    public void fillWithRandomElements() {
        Field field = Field.ofBits(fieldBits);
        batches = Batches.allocate(field, 2 * ENTRIES + 1, backend);
        SplittableRandom random = new SplittableRandom(1);
        for (int batch = 0; batch < ENTRIES; batch++) {
            for (int lane = 0; lane < batches.lanes(); lane++) {
                batches.set(batch, lane, random.nextInt(field.size()));
            }
        }
    }

    @Benchmark
    @OperationsPerInvocation(RUN)
    public void multiply() {
        batches.multiplyAdd(RUN + 1, RUN, 0, RUN);
    }

    @Benchmark
    public void invert() {
        batches.invert(1, 0);
    }

    /** Elimination destroys its matrix, so a copy is part of the time. */
    @Benchmark
    public void determinant() {
        batches.copy(ENTRIES, 0, ENTRIES);
        batches.determinant(2 * ENTRIES, ENTRIES, ORDER);
    }

    @Benchmark
    public void pfaffian() {
        batches.copy(ENTRIES, 0, ENTRIES);
        batches.pfaffian(2 * ENTRIES, ENTRIES, ORDER);
    }
}
