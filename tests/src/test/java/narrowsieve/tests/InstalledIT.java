package narrowsieve.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class InstalledIT {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final Path JAR = Launch.INSTALLED.resolve("lib/narrowsieve.jar");

    @TempDir
    Path folder;

    @Test
    void theArchiveRunsFromAnywhereThroughALink() throws Exception {
        Path place = Files.createDirectories(folder.resolve("with space"));
        Path archive = Launch.ROOT.resolve("cli/target/narrowsieve-1.1.0.tar.gz");
        assertEquals(
                0,
                Launch.of(place, "", List.of("tar", "xzf", archive.toString())).exitCode());
        Path home = place.resolve("narrowsieve-1.1.0");
        for (String file : List.of(
                "bin/narrowsieve.cmd",
                "share/man/man1/narrowsieve.1",
                "share/bash-completion/completions/narrowsieve")) {
            assertTrue(Files.readString(home.resolve(file)).contains("narrowsieve"), file);
        }
        Path link =
                Files.createSymbolicLink(folder.resolve("sieve"), folder.relativize(home.resolve("bin/narrowsieve")));
        assertFindsAKnightsPathOnVectors(link.toString());
    }

    @Test
    void theJarRunsOnVectorsWithoutFlags() throws Exception {
        assertFindsAKnightsPathOnVectors(JAVA, "-jar", JAR.toString());
    }

    @Test
    void aStreamFitsASmallHeapOnManyThreads() throws Exception {
        Files.writeString(folder.resolve("many.g6"), "Dhc\n".repeat(3_000_000));
        Files.writeString(folder.resolve("some.g6"), "Dhc\n".repeat(400_000));
        for (String question : List.of("cycle many.g6 --longest --backend vector", "path some.g6 -k 5 --from 0")) {
            String[] arguments = (question + " --tally --json --max-memory 64m --threads 24").split(" ", -1);
            JsonObject row = Launch.of(folder, "", arguments).json();
            assertEquals(
                    question.startsWith("cycle") ? 3_000_000 : 400_000,
                    row.get("instances").getAsInt());
        }
    }

    @Test
    void aStreamRefusesABackEndThatIsMissing() throws Exception {
        Files.writeString(folder.resolve("two.g6"), "Dhc\nDhc\n");
        Launch run = Launch.of(folder, "-XX:TieredStopAtLevel=1", "color", "two.g6", "--backend", "vector");
        assertEquals(2, run.exitCode());
        assertTrue(run.err().contains("the vector back end is unavailable"), run.err());
    }

    @ParameterizedTest
    @CsvSource({
        "-XX:TieredStopAtLevel=1, the C2 compiler is off",
        "-XX:+UnlockExperimentalVMOptions -XX:-EnableVectorSupport, the compiler's support for vectors is off"
    })
    void whereFlagsTellThatVectorsAreSlowTheScalarTwinTakesOverWithOneNote(String flag, String why) throws Exception {
        String table = Launch.additionTable(folder, 18);
        Launch run =
                Launch.of(folder, flag, "match", table, "-p", "18", "--method", "sieve", "--json", "--threads", "1");
        assertEquals("no", run.json().get("answer").getAsString());
        assertEquals(
                1,
                run.err()
                        .lines()
                        .filter(line -> line.contains("scalar back end: " + why))
                        .count(),
                run.err());
        assertEquals(
                2,
                Launch.of(folder, flag, "match", table, "-p", "18", "--backend", "vector")
                        .exitCode());
    }

    /** Nothing but a measurement shows that the compiler leaves these kernels out. */
    @Test
    void aKernelThatIsNeverCompiledIsGivenUpWithANote() throws Exception {
        String table = Launch.additionTable(folder, 22);
        String[] question = ("match " + table + " -p 22 --method sieve --json --threads 1 --error 1e-3").split(" ", -1);
        Launch run = Launch.of(folder, "-XX:-IncrementalInline", question);
        assertEquals("no", run.json().get("answer").getAsString());
        assertTrue(run.err().contains("scalar back end: this JVM has not compiled the vector kernels"), run.err());
    }

    @Test
    void warningsAreOffBeforeAnyFlagThatAJvmMayDeprecate() throws Exception {
        List<String> flags = Files.readAllLines(Launch.INSTALLED.resolve("lib/jvm.options")).stream()
                .filter(line -> line.startsWith("-"))
                .toList();
        assertEquals(
                List.of("-XX:+IgnoreUnrecognizedVMOptions", "-Xlog:disable", "-XX:-PrintWarnings"),
                flags.subList(0, 3));
    }

    @Test
    void withoutTheModuleInfoNamesTheFlag() throws Exception {
        Launch run =
                Launch.of(folder, "", List.of(JAVA, "-cp", JAR.toString(), "narrowsieve.cli.Main", "info", "--json"));
        assertEquals("scalar", run.json().get("backend").getAsString());
        assertTrue(run.json().get("reason").getAsString().contains("--add-modules jdk.incubator.vector"));
    }

    @Test
    void theUsersCollectorIsKeptAndTheJvmsErrorsStayOffStandardOutput() throws Exception {
        String launcher = Launch.INSTALLED.resolve("bin/narrowsieve").toString();
        Launch serial =
                Launch.of(folder, "", List.of("env", "JAVA_TOOL_OPTIONS=-XX:+UseSerialGC", launcher, "info", "--json"));
        assertEquals(0, serial.exitCode(), serial.err());
        assertEquals("vector", serial.json().get("backend").getAsString());
        assertTrue(Launch.of(folder, "-XX:ActiveProcessorCount=1 -Xlog:gc:stderr", "info")
                .err()
                .contains("Using G1"));
        Launch both = Launch.of(folder, "-XX:+UseSerialGC -XX:+UseParallelGC", "info");
        assertEquals("", both.out());
        assertTrue(both.err().contains("Multiple garbage collectors"), both.err());
    }

    @Test
    void aUrlIsRefusedWithTheWayToReadIt() throws Exception {
        Launch run = Launch.of(folder, "", "path", "hdfs://localhost/graph.col", "-k", "2");
        assertEquals(2, run.exitCode());
        assertTrue(
                run.err().contains("hdfs://localhost/graph.col: ") && run.err().contains("spark-submit"), run.err());
    }

    @Test
    void aHugeHeaderIsRefusedUnderASmallHeap() throws Exception {
        Path file = Files.writeString(folder.resolve("huge.col"), "p edge 2000000000 1\ne 1 2\n");
        Launch run = Launch.of(folder, "-Xmx32m", "path", file.toString(), "-k", "2");
        assertEquals(2, run.exitCode());
        assertTrue(run.err().contains("huge.col:1: "), run.err());
    }

    @Test
    void everyDocumentedCommandOnTheExamplesAnswers() throws Exception {
        Files.createSymbolicLink(folder.resolve("examples"), Launch.ROOT.resolve("examples"));
        String docs = Files.readString(Launch.ROOT.resolve("README.md"))
                + Files.readString(Launch.ROOT.resolve("docs/command-line.md"));
        List<String> commands = docs.lines()
                .filter(line -> line.startsWith("./narrowsieve ") && line.contains(" examples/"))
                .map(line -> line.substring("./narrowsieve ".length()).replaceAll(" +#.*", ""))
                .distinct()
                .toList();
        assertTrue(commands.size() >= 8, commands.toString());
        for (String command : commands) {
            Launch run = Launch.of(folder, "", command.split(" ", -1));
            assertEquals(0, run.exitCode(), command + ": " + run.err());
        }
    }

    @Test
    void benchReportsEveryRate() throws Exception {
        JsonObject card =
                Launch.of(folder, "", "bench", "--json", "--threads", "3").json();
        JsonArray rows = card.getAsJsonArray("results");
        assertEquals(8, rows.size());
        assertEquals(List.of(1, 2, 3), column(card, "scaling", "threads"));
        List<Integer> widths = Stream.of(0, 128, 256, 512)
                .filter(bits -> bits <= card.get("vectorBits").getAsInt())
                .toList();
        assertEquals(widths, column(card, "widths", "vectorBits"));
        List<Integer> scores = column(card, "results", "score");
        int score = card.get("score").getAsInt();
        assertTrue(Collections.min(scores) <= score && score <= Collections.max(scores), card.toString());
        for (JsonElement row : rows) {
            assertTrue(row.getAsJsonObject().keySet().containsAll(List.of("name", "threads", "unit")), row.toString());
            assertEquals("vector", row.getAsJsonObject().get("backend").getAsString());
            assertTrue(row.getAsJsonObject().get("perSecond").getAsDouble() > 0);
        }
    }

    private static List<Integer> column(JsonObject card, String table, String field) {
        return card.getAsJsonArray(table).asList().stream()
                .map(row -> row.getAsJsonObject().get(field).getAsInt())
                .toList();
    }

    private void assertFindsAKnightsPathOnVectors(String... program) throws Exception {
        List<String> command = new ArrayList<>(List.of(program));
        command.addAll(
                List.of("path", Launch.ROOT.resolve("examples/knight.txt").toString(), "-k", "20"));
        command.addAll(List.of("--method", "sieve", "--backend", "vector", "--json", "--quiet"));
        Launch run = Launch.of(folder, "", command);
        assertEquals("", run.err());
        JsonArray path = run.json().getAsJsonArray("witness");
        Set<String> squares = new HashSet<>(Set.of(path.get(0).getAsString()));
        for (int i = 1; i < path.size(); i++) {
            String from = path.get(i - 1).getAsString();
            String to = path.get(i).getAsString();
            assertEquals(2, Math.abs((from.charAt(0) - to.charAt(0)) * (from.charAt(1) - to.charAt(1))));
            squares.add(to);
        }
        assertEquals(20, squares.size());
    }
}
