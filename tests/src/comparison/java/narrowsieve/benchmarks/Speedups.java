package narrowsieve.benchmarks;

import static narrowsieve.benchmarks.Case.always;
import static narrowsieve.benchmarks.Case.inFull;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Whole-process times beside those of an earlier commit, which is built and timed in the same run. */
final class Speedups {
    private static final Case PATH = always("blobs 3 5 1000 1", "path -k 24 --method sieve");
    private static final Case PLAIN_PATH = always("blobs 3 4 1000 1", "path -k 20 --method plain");
    private static final Case LONGER_PATH = always("blobs 3 6 1000 1", "path -k 28 --method sieve --error 1e-4");
    private static final Case LONGER_MATCHING = always("latin 24", "match -p 24 --method sieve --error 1e-10");
    private static final Case MATCHING = always("latin 24", "match -p 24 --method sieve");

    private static final List<Case> SIEVES = List.of(
            PATH,
            always("blobs 3 6 1000 1", "path -k 28 --method sieve"),
            inFull("blobs 3 7 1000 1", "path -k 32 --method sieve"),
            always("blobs 3 5 1000 1", "path -k 24 --method narrow --partitions random"),
            always("blobs 3 3 100000 1", "path -k 16 --method sieve --max-memory 2g"),
            always("blobs 2 2 300000 1", "path -k 11 --method sieve"),
            MATCHING,
            always("triples 13 200 3000 1", "pack -p 13 --method sieve"),
            always("flower 7", "color --colors 3 --method sieve"));

    private static final List<Case> EVERYDAY = List.of(
            always("examples/petersen.col", "color"),
            always("hcp/alb1000.hcp", "path --hamiltonian"),
            always("dlx/8x8.dlx", "pack --exact-cover"),
            always("latin 24", "match -p 24"),
            always("latin 25", "match -p 25 --method sieve --seed 1"),
            always("regular 100000 10 1", "path -k 10 --method sieve --max-memory 2g --seed 1"),
            inFull("regular 1000000 10 1", "path -k 10 --method sieve --max-memory 2g --seed 1"));

    private Speedups() {}

    static void sieves(Settings settings) {
        Program base = start("Sieves, on a \"no\"", "Question", settings);
        for (Case row : settings.select(SIEVES)) {
            row(row.name(), row.quotedQuestion(), base, settings, program -> no(program, row, settings));
        }
    }

    static void platforms(Settings settings) {
        Map<String, Map<String, String>> platforms = new LinkedHashMap<>();
        platforms.put("Default", Map.of());
        platforms.put("`-XX:UseAVX=2`", Map.of("JAVA_OPTS", "-XX:UseAVX=2"));
        settings.otherJdk().ifPresent(jdk -> {
            platforms.put("Other JDK", Map.of("JAVA_HOME", jdk.toString()));
            platforms.put(
                    "Other JDK, `-XX:UseAVX=2`", Map.of("JAVA_HOME", jdk.toString(), "JAVA_OPTS", "-XX:UseAVX=2"));
        });
        Program base = start("Platforms", "Platform", settings);
        for (Case row : settings.select(List.of(PATH, PLAIN_PATH, MATCHING))) {
            platforms.forEach((name, variables) ->
                    row(row.name(), name, base, settings, program -> no(program.with(variables), row, settings)));
        }
    }

    /** The launcher's time beside that of the same jar under the user's own {@code java}. */
    static void withoutLauncher(Settings settings) {
        Table.start("Without the launcher", "Instance", "Flags", "Seconds", "With the launcher", "Times as long");
        for (Case row : settings.select(List.of(LONGER_PATH, LONGER_MATCHING))) {
            for (String flags : List.of("", "-XX:+UseParallelGC")) {
                double[] seconds = medians(
                        Program.plainJava(flags), Program.CURRENT, settings, program -> no(program, row, settings));
                Table.row(
                        row.name(),
                        flags.isEmpty() ? "None" : "`" + flags + "`",
                        seconds[0],
                        seconds[1],
                        seconds[0] / seconds[1]);
            }
        }
    }

    static void everyday(Settings settings) {
        Program base = start("Short runs and witnesses", "Question", settings);
        for (Case row : settings.select(EVERYDAY)) {
            Path file = settings.file(row);
            row(row.name(), row.quotedQuestion(), base, settings, program -> {
                Timing timing = program.ask(file, row.question());
                return (timing.answered() ? timing : timing.requireExit(Timing.YES)).seconds();
            });
        }
    }

    private static Program start(String title, String secondHeading, Settings settings) {
        Program base = Program.at(settings.base);
        Table.start(title, "Instance", secondHeading, "Seconds", "At " + settings.base, "Speed-up");
        return base;
    }

    private static void row(
            String instance, String detail, Program base, Settings settings, ToDoubleFunction<Program> seconds) {
        double[] both = medians(Program.CURRENT, base, settings, seconds);
        Table.row(instance, detail, both[0], both[1], both[1] / both[0]);
    }

    /** The two take turns, so that a slow spell of the machine falls on both. */
    private static double[] medians(
            Program first, Program second, Settings settings, ToDoubleFunction<Program> seconds) {
        int rounds = settings.choose(3, 1);
        double[][] times = new double[2][rounds];
        for (int round = 0; round < rounds; round++) {
            times[0][round] = seconds.applyAsDouble(first);
            times[1][round] = seconds.applyAsDouble(second);
        }
        return new double[] {Table.median(times[0]), Table.median(times[1])};
    }

    private static double no(Program program, Case row, Settings settings) {
        return program.ask(settings.file(row), row.question())
                .requireExit(Timing.NO)
                .seconds();
    }
}
