package narrowsieve.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
class LimitsIT {
    @TempDir
    Path folder;

    /** On a "no", the sums cancel only if every subset is counted exactly once across the three runs. */
    @Test
    void aKilledRunResumesAtAnotherWidthAndThreadCount() throws Exception {
        Path checkpoint = folder.resolve("run");
        List<String> job =
                List.of("match", Launch.additionTable(folder, 22), "-p", "22", "--method", "sieve", "--json");
        String[] saved = with(job, "--checkpoint", checkpoint.toString(), "--threads", "1", "--backend", "scalar");

        Launch first = Launch.of(folder, "", saved);
        awaitWhileRunning(
                first,
                () -> Files.exists(checkpoint)
                        && Files.readAllLines(checkpoint, ISO_8859_1).toString().contains("trials"));
        first.process().destroyForcibly().waitFor();

        byte[] before = Files.readAllBytes(checkpoint);
        Launch second = Launch.of(
                folder, "-XX:MaxVectorSize=16", with(job, "--checkpoint", checkpoint.toString(), "--threads", "3"));
        awaitWhileRunning(second, () -> !Arrays.equals(before, Files.readAllBytes(checkpoint)));
        second.process().destroyForcibly().waitFor();

        JsonObject resumed = Launch.of(folder, "", with(job, "--checkpoint", checkpoint.toString()))
                .json();
        JsonObject whole = Launch.of(
                        folder, "", with(job, "--seed", resumed.get("seed").getAsString()))
                .json();
        resumed.remove("seconds");
        whole.remove("seconds");
        assertEquals("no", resumed.get("answer").getAsString());
        assertEquals(whole, resumed);
    }

    /** SIGTERM takes the same path as Ctrl-C, whose signal a background build may have been told to ignore. */
    @Test
    void aSignalPrintsTheBestSoFar() throws Exception {
        Launch run = Launch.of(folder, "", "match", Launch.additionTable(folder, 70), "--max", "--json");
        awaitWhileRunning(run, () -> Files.readString(run.errFile()).contains("out of reach"));
        run.process().destroy();
        assertEquals(3, run.exitCode());
        assertEquals("unknown", run.json().get("answer").getAsString());
        assertTrue(run.json().get("value").getAsInt() >= 35);
        assertEquals(
                run.json().get("value").getAsInt(),
                run.json().getAsJsonArray("witness").size());
    }

    @Test
    void aFailedLastSaveComesAfterTheAnswer() throws Exception {
        Path checkpoint = folder.resolve("run");
        String launcher = Launch.INSTALLED.resolve("bin/narrowsieve").toString();
        // The limit on a file's size holds in the inner shell only, so the answer can be written.
        String script =
                "(ulimit -f 1; \"$0\" path \"$1\" --longest --json --checkpoint \"$2\" 2>&1; echo \"exit $?\") | cat";
        List<String> lines = Launch.of(
                        folder, "", List.of("sh", "-c", script, launcher, ladder(2000), checkpoint.toString()))
                .out()
                .lines()
                .toList();
        int last = lines.size() - 1;
        assertTrue(lines.get(last - 2).startsWith("{\"answer\":\"yes\",\"value\":2000,"), lines.toString());
        assertTrue(lines.get(last - 1).contains("the checkpoint cannot be written"), lines.toString());
        assertEquals("exit 2", lines.get(last));
        assertFalse(Files.exists(folder.resolve("run.partial")));
    }

    @Test
    void aFullHeapLeavesTheBestSoFar() throws Exception {
        Launch run = Launch.of(
                folder,
                "",
                "path",
                ladder(1_000_000),
                "--longest",
                "--count",
                "--max-memory",
                "80m",
                "--no-witness",
                "--json");
        assertEquals(3, run.exitCode());
        assertEquals("out of memory", run.json().get("reason").getAsString());
        assertTrue(run.json().get("value").getAsInt() > 0);
    }

    private String ladder(int n) throws IOException {
        StringBuilder text = new StringBuilder("p edge " + n + " " + (3 * n / 2 - 2) + "\n");
        for (int v = 1; v < n; v++) {
            text.append(v % 2 == 1 ? "e " + v + " " + (v + 1) + "\n" : "")
                    .append(v + 2 <= n ? "e " + v + " " + (v + 2) + "\n" : "");
        }
        return Files.writeString(folder.resolve("ladder.col"), text).toString();
    }

    private static void awaitWhileRunning(Launch launch, Callable<Boolean> condition) throws Exception {
        while (!condition.call()) {
            assertFalse(launch.process().waitFor(20, TimeUnit.MILLISECONDS), "the run ended too soon");
        }
    }

    private static String[] with(List<String> arguments, String... more) {
        return Stream.concat(arguments.stream(), Stream.of(more)).toArray(String[]::new);
    }
}
