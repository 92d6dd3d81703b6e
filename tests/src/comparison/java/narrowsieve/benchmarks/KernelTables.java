package narrowsieve.benchmarks;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import narrowsieve.simd.VectorSupport;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks, and relates the sieves' rates to the kernel's peak. */
final class KernelTables {
    private KernelTables() {}

    static void print() {
        String line = Programs.baseline(
                        "-march=native", Instances.generated("blobs 3 4 1000 1"), 18, Map.of("OMP_NUM_THREADS", "1"))
                .out();
        double baseline = Double.parseDouble(line.split(" ", -1)[3]);
        Map<String, Double> peakNanos = new HashMap<>();
        // The forked JVMs print a warning, so each table starts after its runs.
        Collection<RunResult> products = run("KernelBenchmark.multiply", "7", "10", "11", "12");
        Table.start(
                "Multiplication",
                "Back end",
                "Field bits",
                "ns a batch",
                "G products/s",
                "Times the baseline's " + baseline,
                "Bytes allocated");
        for (RunResult result : products) {
            double nanos = result.getPrimaryResult().getScore();
            double rate = (parameter(result, "backend").equals("VECTOR") ? VectorSupport.bits() : 64) / nanos;
            peakNanos.put(parameter(result, "backend") + parameter(result, "fieldBits"), nanos);
            Table.row(
                    parameter(result, "backend"),
                    parameter(result, "fieldBits"),
                    nanos,
                    rate,
                    rate / baseline,
                    allocated(result));
        }
        Collection<RunResult> others = run("KernelBenchmark.(invert|determinant|pfaffian)", "12");
        Table.start("Other kernels", "Operation", "Back end", "ns a batch", "Bytes allocated");
        for (RunResult result : others) {
            Table.row(
                    result.getPrimaryResult().getLabel(),
                    parameter(result, "backend"),
                    result.getPrimaryResult().getScore(),
                    allocated(result));
        }
        Collection<RunResult> blocks = run("BlockBenchmark", "12");
        Table.start(
                "Blocks",
                "Sieve",
                "Back end",
                "Field bits",
                "us a block",
                "ns a multiplication",
                "Share of peak",
                "Bytes allocated");
        for (RunResult result : blocks) {
            int bits = SampleJob.valueOf(parameter(result, "sieve")).job().fieldBits();
            double nanos = secondary(result, "multiplications");
            double peak = Objects.requireNonNull(peakNanos.get(parameter(result, "backend") + bits));
            Table.row(
                    parameter(result, "sieve"),
                    parameter(result, "backend"),
                    bits,
                    result.getPrimaryResult().getScore() / 1000,
                    nanos,
                    Math.round(100 * peak / nanos) + "%",
                    allocated(result));
        }
    }

    private static Collection<RunResult> run(String pattern, String... fieldBits) {
        try {
            return new Runner(new OptionsBuilder()
                            .include(pattern)
                            .param("fieldBits", fieldBits)
                            .addProfiler(GCProfiler.class)
                            .shouldFailOnError(true)
                            .verbosity(VerboseMode.SILENT)
                            .build())
                    .run();
        } catch (RunnerException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String parameter(RunResult result, String name) {
        return result.getParams().getParam(name);
    }

    private static double allocated(RunResult result) {
        return secondary(result, "gc.alloc.rate.norm");
    }

    private static double secondary(RunResult result, String name) {
        return Objects.requireNonNull(result.getSecondaryResults().get(name)).getScore();
    }
}
