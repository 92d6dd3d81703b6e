package narrowsieve.benchmarks;

import static narrowsieve.benchmarks.Case.always;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The sieves under other vector widths, JDKs and flags. */
final class Platforms {
    private static final String AVX2 = "-XX:UseAVX=2";
    private static final Case PATH = always("blobs 3 5 1000 1", "path -k 24 --method sieve");
    private static final Case PLAIN_PATH = always("blobs 3 4 1000 1", "path -k 20 --method plain");
    private static final Case LONGER_PATH = always("blobs 3 6 1000 1", "path -k 28 --method sieve --error 1e-4");
    private static final Case LONGER_MATCHING = always("latin 24", "match -p 24 --method sieve --error 1e-10");
    private static final Case MATCHING = always("latin 24", "match -p 24 --method sieve");

    private Platforms() {}

    static void print(Settings settings) {
        Map<String, Program> platforms = new LinkedHashMap<>();
        platforms.put("Default", Program.CURRENT);
        platforms.put("AVX2", Program.CURRENT.with(Map.of("JAVA_OPTS", AVX2)));
        settings.otherJdk().map(Path::toString).ifPresent(jdk -> {
            platforms.put("Other JDK", Program.CURRENT.with(Map.of("JAVA_HOME", jdk)));
            platforms.put("Other JDK, AVX2", Program.CURRENT.with(Map.of("JAVA_HOME", jdk, "JAVA_OPTS", AVX2)));
        });
        compare("Platforms", platforms, List.of(PATH, PLAIN_PATH, MATCHING), settings);
    }

    /** The launcher's time beside that of the same jar under the user's own {@code java}. */
    static void withoutLauncher(Settings settings) {
        Map<String, Program> programs = new LinkedHashMap<>();
        programs.put("Launcher", Program.CURRENT);
        programs.put("`java`", Program.plainJava(""));
        programs.put("`java -XX:+UseParallelGC`", Program.plainJava("-XX:+UseParallelGC"));
        compare("Without the launcher", programs, List.of(LONGER_PATH, LONGER_MATCHING), settings);
    }

    /** The programs take turns, so that a slow spell of the machine falls on all. */
    private static void compare(String title, Map<String, Program> programs, List<Case> cases, Settings settings) {
        Table.start(
                title,
                Stream.concat(Stream.of("Instance", "Question"), programs.keySet().stream())
                        .toArray(String[]::new));
        for (Case row : settings.select(cases)) {
            double[][] times = new double[programs.size()][settings.choose(3, 1)];
            for (int round = 0; round < times[0].length; round++) {
                int column = 0;
                for (Program program : programs.values()) {
                    times[column++][round] = program.ask(settings.file(row), row.question())
                            .requireExit(Timing.NO)
                            .seconds();
                }
            }
            Table.row(Stream.concat(
                            Stream.of(row.name(), row.quotedQuestion()),
                            Stream.of(times).map(Table::median))
                    .toArray());
        }
    }
}
