package narrowsieve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class StreamTest {
    private static final String PETERSEN = "IheA@GUAo\n";
    private static final String PENTAGON = "Dhc\n";
    private static final String STAR = "CF\n";
    private static final String DIRECTED_TRIANGLE = "&BP_\n";
    private static final String SPARSE_PATH = ":Bd\n";
    private static final String MIXED = PENTAGON + PETERSEN + STAR + DIRECTED_TRIANGLE + SPARSE_PATH;

    /** The complete graph on 80 vertices, whose size leaves it to the coordinator. */
    private static final String LARGE = "~?@O" + "~".repeat(526) + "{\n";

    @TempDir
    Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private int run(InputStream in, OutputStream to, BooleanSupplier cancelled, String commandLine) {
        Environment environment = new Environment(in, to, err, false, cancelled, UnaryOperator.identity());
        return RootCommand.execute(
                environment, commandLine.replace("DIR", folder.toString()).split(" ", -1));
    }

    private String run(String input, String commandLine, int exitCode) {
        out.reset();
        err.reset();
        int actual = run(new ByteArrayInputStream(input.getBytes(UTF_8)), out, () -> false, commandLine);
        assertEquals(exitCode, actual, err.toString(UTF_8));
        return out.toString(UTF_8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cycle - --hamiltonian --keep no               | IheA@GUAo CF :Bd
            cycle - --hamiltonian --keep YES              | Dhc &BP_
            cycle - --longest --keep ..5                  | Dhc &BP_
            cycle - --longest --keep 6..,no               | IheA@GUAo CF :Bd
            path - --longest --keep 3                     | CF &BP_ :Bd
            path - --longest --from 0 --keep 4..5         | Dhc
            path - -k 4 --keep no --method sieve          | CF &BP_ :Bd
            color - --keep 4                              | IheA@GUAo
            color - --colors 2 --keep yes                 | :Bd
            pack - --pattern triangle --max --keep 1      | &BP_
            """)
    void keepsLinesInOrder(String commandLine, String kept) {
        assertEquals((kept.replace(' ', '\n') + "\n").repeat(300), run(MIXED.repeat(300), commandLine, 0));
    }

    @Test
    void keptLinesAreFitForTheNextFilter() {
        String input = "\uFEFF>>graph6<<Dhc\r\n# note\r\n\r\n Dhc \r\nCF\r\nDhc";
        assertEquals(PENTAGON.repeat(3), run(input, "cycle - --hamiltonian --keep yes", 0));
        assertEquals("", run("", "cycle - --hamiltonian --keep yes", 0));
        assertEquals("", run("", "color - --tally --json", 0));
    }

    @Test
    void talliesByOrderAnswerAndValue() {
        String input = (MIXED + LARGE + PENTAGON.repeat(2000)).repeat(20);
        assertEquals("""
                {"vertices":3,"answer":"yes","value":3,"instances":20}
                {"vertices":3,"answer":"no","instances":20}
                {"vertices":4,"answer":"no","instances":20}
                {"vertices":5,"answer":"yes","value":5,"instances":40020}
                {"vertices":10,"answer":"yes","value":9,"instances":20}
                {"vertices":80,"answer":"yes","value":80,"instances":20}
                """, run(input, "cycle - --longest --tally --json --threads 3 --exit-status", 20));
        assertEquals("""
                vertices   answer  value    instances
                       4       no      -            1
                       5      yes      5            2
                """, run(PENTAGON + STAR + PENTAGON, "cycle - --hamiltonian --tally", 0));
        assertEquals(
                "{\"elements\":4,\"answer\":\"yes\",\"value\":2,\"instances\":1}\n",
                run("a b\nc d\n", "pack - --max --format sets --tally --json", 0));
    }

    /** A graph on the first line has a note, and so is printed the general way. On the second, a template prints it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "cycle --hamiltonian",
                "cycle --longest",
                "path -k 4",
                "path --longest",
                "color",
                "color --colors 3",
                "color --no-witness",
                "color --by-color"
            })
    void theFastPathPrintsAsTheGeneralWayDoes(String question) {
        for (String graph : (MIXED + "?\n@\nK~~~~~~~~~~~\n").split("\n", -1)) {
            for (String form : question.contains("--by-color") ? List.of("") : List.of("", " --json")) {
                String both = run(graph + "\n" + graph + "\n", question + " - --format graph6 --seed 1" + form, 0)
                        .replaceAll("\"seconds\":[0-9.]+|[0-9.]+ s\\)|\"the first graph[^\"]*\",?", "")
                        .replaceAll("(<stdin>:|\"line\":)[12]", "$1");
                assertEquals(both.substring(0, both.length() / 2), both.substring(both.length() / 2));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cycle --hamiltonian",
                "cycle --longest --undirected",
                "path --longest --directed",
                "path -k 3",
                "color",
                "color --simple"
            })
    void theFastPathSaysWhatTheCoordinatorDoes(String question) {
        String loopsAndRepeats = ":B_n\n:AN\n&A_\n";
        String input = (MIXED + loopsAndRepeats + "?\n" + (question.startsWith("color") ? "" : LARGE)).repeat(3);
        String varying =
                ",\"(witness\":\\[.*]|method\":\"[a-z]+\"|reason\":\"[^\"]*\"|seconds\":[0-9.]+)(?=,\"(method|reason|seed|input|droppedEdges)\")";
        String command = question + " - --json --seed 1";
        assertEquals(
                run(input, command + " --method search", 0).replaceAll(varying, ""),
                run(input, command, 0).replaceAll(varying, ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--keep yes", "--tally --json", "--json"})
    void aBadLineEndsItsFileAfterTheResultsBeforeIt(String form) throws IOException {
        Files.writeString(folder.resolve("bad.g6"), PENTAGON.repeat(30_000) + "Dh\n" + PENTAGON.repeat(30_000));
        Files.writeString(folder.resolve("good.g6"), PENTAGON.repeat(5));
        String command = "cycle DIR/bad.g6 DIR/good.g6 --hamiltonian -q --threads 4 " + form;
        assertEquals(2, run(InputStream.nullInputStream(), err, () -> false, command));
        List<String> lines = err.toString(UTF_8).lines().toList();
        boolean tallies = form.startsWith("--tally");
        assertEquals(tallies ? 2 : 30_006, lines.size());
        assertTrue(lines.get(tallies ? 1 : 30_000).contains("bad.g6:30001: graph6 needs 2 characters"));
        assertEquals(tallies, lines.get(0).endsWith("\"instances\":30005}"));
    }

    @Test
    void anUnknownIsNamedAndNeverTakenForAnAnswer() {
        String question = "path - --hamiltonian --method sieve --max-memory 1g ";
        assertEquals(PENTAGON, run(PENTAGON + LARGE, question + "--keep yes,no,0..", 3));
        assertTrue(err.toString(UTF_8).contains("<stdin>:2: unknown: the sieve is out of reach"), err.toString(UTF_8));
        assertEquals(LARGE, run(PENTAGON + LARGE, question + "--keep unknown", 3));
        assertTrue(run(LARGE + PENTAGON, question + "--tally --json -q", 3)
                .endsWith("{\"vertices\":80,\"answer\":\"unknown\",\"instances\":1}\n"));
        assertTrue(err.toString(UTF_8).contains("<stdin>:1: unknown"));
    }

    @Test
    void aSlowProducerGetsEachAnswerAndItsErrorWhileThePipeIsOpen() throws Exception {
        try (PipedOutputStream producer = new PipedOutputStream()) {
            InputStream in = new PipedInputStream(producer);
            CompletableFuture<Integer> exitCode =
                    CompletableFuture.supplyAsync(() -> run(in, out, () -> false, "cycle - --hamiltonian --keep yes"));
            for (int line = 1; line <= 3; line++) {
                producer.write(PENTAGON.getBytes(UTF_8));
                producer.flush();
                while (out.size() < line * PENTAGON.length()) {
                    assertFalse(exitCode.isDone());
                    Thread.sleep(1);
                }
            }
            producer.write("Dh\n".getBytes(UTF_8));
            producer.flush();
            assertEquals(2, exitCode.get());
        }
    }

    @Test
    void anEndlessStreamEndsWithItsReaderOrASignal() {
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("Broken pipe");
            }
        };
        assertEquals(1, run(new Endless(), closed, () -> false, "cycle - --hamiltonian --keep yes -q"));
        assertEquals("", err.toString(UTF_8));
        Endless endless = new Endless();
        assertEquals(3, run(endless, out, () -> endless.given > 1_000_000, "cycle - --hamiltonian --tally -q"));
        assertTrue(err.toString(UTF_8).contains("only the start of the input"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --keep maybe        | takes yes, no, unknown, or values
            --keep ..           | takes yes, no, unknown, or values
            --keep 7..4         | write 4..7
            --keep no --tally   | cannot go with --tally
            --keep no --json    | cannot go with --json
            --tally --count     | cannot go with --count
            --keep no --plan    | --plan
            --keep no           | <stdin>: --keep needs graphs in graph6
            """)
    void refusesWhatItCannotDo(String flags, String cause) {
        assertEquals("", run("a b\nb c\n", "path - -k 2 " + flags, 2));
        assertTrue(err.toString(UTF_8).contains(cause), err.toString(UTF_8));
    }

    private static final class Endless extends InputStream {
        volatile long given;

        @Override
        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0];
        }

        @Override
        public int read(byte[] bytes, int offset, int length) {
            long start = given;
            for (int i = 0; i < length; i++) {
                bytes[offset + i] = (byte) PENTAGON.charAt((int) ((start + i) % PENTAGON.length()));
            }
            given = start + length;
            return length;
        }
    }
}
