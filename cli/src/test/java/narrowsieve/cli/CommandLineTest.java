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
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import narrowsieve.cli.pipeline.ExitCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    private static final String CHAIN = "p edge 4 4\ne 1 2\ne 2 3\ne 2 1\ne 3 3\n";
    private static final String BOWTIE = "a b\nb c\nc a\nc d\nd e\ne c\n";

    @TempDir
    Path folder;

    private boolean terminal;

    private Ran run(String input, String commandLine) {
        return Ran.of(input, commandLine.replace("DIR", folder.toString()), terminal);
    }

    private static String additionTable(int n) {
        return IntStream.range(0, n * n)
                .mapToObj(i -> "r" + i / n + " c" + i % n + " s" + (i / n + i % n) % n + "\n")
                .collect(Collectors.joining());
    }

    @Test
    void statisticsFollowTheResultAndSayWhoSettledIt() {
        List<String> lines = run(additionTable(4), "match - -p 4 --method sieve --stats")
                .out()
                .lines()
                .toList();
        assertEquals(
                List.of("no", "method", "preparation", "sieve"),
                lines.stream().map(line -> line.split(" ", -1)[0]).toList());
        assertTrue(lines.get(3).matches("sieve +1 +[0-9.]+ s +[0-9]+ KiB +0 +1  yes"), lines.get(3));
        String json = run(additionTable(4), "match - -p 4 --method sieve --stats --json")
                .json();
        assertTrue(
                json.matches(".*\"stats\":\\[.*\"method\":\"sieve\",\"turns\":1,.*\"bounds\":1,\"settled\":true}].*\n"),
                json);
        String stream = run("Dhc\nDhc\n", "cycle - --longest --stats").out();
        assertEquals(
                2, stream.lines().filter(line -> line.startsWith("preparation")).count(), stream);
    }

    @Test
    void printsTheDocumentedJsonAndSaysWhatWasDropped() {
        Ran ran = run(CHAIN, "path - -k 3 --from 1 --method plain --seed 42 --json");
        assertEquals(
                "{\"answer\":\"yes\",\"value\":3,\"errorBound\":0,\"witness\":[\"1\",\"2\",\"3\"],"
                        + "\"rows\":[{\"line\":2},{\"line\":3}],\"method\":\"plain-sieve\","
                        + "\"seed\":\"42\",\"seconds\":T,\"input\":{\"vertices\":4,\"edges\":2},\"notes\":[\"read 4 vertices and 2 edges (dimacs)\","
                        + "\"dropped 1 loop\",\"dropped 1 repeated edge\"]}\n",
                ran.json());
        assertEquals(
                List.of("read 4 vertices and 2 edges (dimacs)", "dropped 1 loop", "dropped 1 repeated edge"),
                ran.err()
                        .lines()
                        .map(line -> line.replace("narrowsieve: <stdin>: ", ""))
                        .toList());
        assertTrue(run(CHAIN, "color -").err().contains("parallel edges"));
        assertEquals("", run(CHAIN, "color - --quiet").err());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "path - --hamiltonian | 0 | yes: 5 vertices",
                "path - --longest --from a --to b --exit-status | 10 | yes: 3 vertices",
                "path - -k 4 --from c --exit-status | 20 | no",
                "path - -k 4 --from c --method narrow --partitions random | 0 | no (narrow-sieve, error bound",
                "path - --longest --directed --from d --to b | 0 | yes: 5 vertices",
                "path - -k 5 --backend vector --method sieve --threads 3 | 0 | yes: 5 vertices (",
                "pack - --pattern triangle --max | 0 | yes: 1 copy",
                "pack - --pattern edge-triangle --exact-cover | 0 | yes: 2 triangles",
                "pack - --pattern edge-triangle -p 2 --method sieve | 0 | yes: 2 triangles (matching-sieve",
                "pack - --pattern p3 -p 2 | 0 | no",
                "pack - --pattern star:5 --exact-cover | 0 | yes: 1 copy",
                "pack - --max --format sets | 0 | yes: 2 sets",
                "match - --max | 0 | yes: 4 tuples",
                "color - | 0 | yes: 4 colours",
                "colour - --colors 3 | 0 | no",
                "path - -k 5 --plan --count | 0 | sieve:           none (no sieve counts or lists)",
                "path - -k 5 --plan --method plain | 0 | sieve:           plain-sieve",
                "path - -k 5 --method sieve --max-memory 1k | 3 | unknown: the sieve is out of reach"
            })
    void answers(String commandLine, int exitCode, String start) {
        Ran ran = run(BOWTIE, commandLine);
        assertEquals(exitCode, ran.exitCode(), ran.err());
        assertTrue(ran.out().startsWith(start), ran.out());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "path - | exactly one of -k, --longest, --shortest and --hamiltonian",
                "path - -k 2 --hamiltonian | exactly one of",
                "path - -k 0 | -k must be at least 1",
                "path - -k 2 --from z | there is no vertex 'z'",
                "path - -k 2 --error 1 | error bound must be",
                "path - -k 2 --threads 0 | threads must be",
                "path - -k 2 --timeout soon | is not a time",
                "path - -k 2 --max-memory 4x | is not a size",
                "path - -k 2 --format xls | there is no format 'xls'",
                "path - -k 2 --directed --undirected | not both",
                "path - -k 2 --directed --method narrow | needs an undirected graph",
                "path - -k 2 --frobnicate | Unknown option",
                "path - -k 2 --stats --plan | cannot go with --plan",
                "path DIR/absent -k 2 | absent",
                "path - -k 2 --dot DIR/absent/x.dot | folder that exists",
                "path - -k 2 --dot - | needs a file",
                "path - -k 2 --method plain --partitions random | has no partitions",
                "match - -p 1 --method plain | for paths only",
                "pack - -p 1 --pattern square | there is no file square",
                "pack - -p 1 --pattern star:1 | from 2 to",
                "pack - -p 1 --dot DIR/x.dot | need a graph",
                "color - - --checkpoint DIR/run | single instance"
            })
    void refusesBadUsage(String commandLine, String cause) {
        Ran ran = run(BOWTIE, commandLine);
        assertEquals(2, ran.exitCode());
        assertEquals("", ran.out());
        assertTrue(ran.err().contains(cause), ran.err());
    }

    @Test
    void badInputIsNamedByLine() {
        assertTrue(run("p edge 2 1\ne 1 3\n", "path - -k 2").err().startsWith("narrowsieve: <stdin>:2: "));
        assertTrue(run("a b c\nd e f\ng h\n", "match - -p 1").err().startsWith("narrowsieve: <stdin>:3: "));
        assertTrue(run("a b c\nd e d\n", "pack - -p 1").err().startsWith("narrowsieve: <stdin>:2: "));
    }

    @Test
    void aTimeLimitGivesTheBestSoFarAndProgressOnlyOnATerminal() {
        String command = "match - --max --timeout 1.5 --json --exit-status";
        Ran ran = run(additionTable(40), command);
        assertEquals(3, ran.exitCode());
        assertTrue(
                ran.out()
                        .matches(
                                "\\{\"answer\":\"unknown\",\"value\":3\\d,\"bound\":40,\"witness\":\\[\\[.*time limit.*\n"),
                ran.out());
        assertFalse(ran.err().contains("\r"));
        terminal = true;
        assertTrue(run(additionTable(40), command).err().matches("(?s).*\033\\[\\?7lbest 3\\d, bound 40, \\w+.*"));
    }

    @Test
    void namesStayTextInEveryOutput() throws IOException {
        String csv = "source,target\n\"say \"\"hi\"\"\",back\\\nback\\,\"R&D\tÉ\"\n";
        String command = "path - --hamiltonian --from @x --dot DIR/x.dot";
        String input = csv + "@x,\"say \"\"hi\"\"\"\n";
        String quoted = "\"say \\\"hi\\\"\"";
        assertTrue(
                run(input, command + " --json").out().contains("[\"@x\"," + quoted + ",\"back\\\\\",\"R&D\\u0009É\"]"));
        assertTrue(run(input, command).out().endsWith("\n@x " + quoted + " back\\ \"R&D\\u0009É\"\n"));
        String dot = Files.readString(folder.resolve("x.dot"));
        assertTrue(dot.contains(quoted + " -- \"back\\\\\" [penwidth=3"), dot);
        assertTrue(dot.contains("label=\"R&amp;D"), dot);
    }

    @Test
    void aDrawingNeverReplacesTheInput() throws IOException {
        Path file = Files.writeString(folder.resolve("g.dot"), "graph { a -- b }");
        assertEquals(2, run("", "color DIR/g.dot --dot DIR/./g.dot").exitCode());
        assertEquals("graph { a -- b }", Files.readString(file));
    }

    @Test
    void aStreamIsAnsweredInOrderUpToItsFirstBadLine() {
        List<String> graphs = List.of("Bw", "IheA@GUAo", "A_", "C~");
        int[] indices = {3, 4, 1, 3};
        String stream =
                IntStream.range(0, 2000).mapToObj(i -> graphs.get(i % 4) + "\n").collect(Collectors.joining());
        Ran ran = run(stream + "I??\nBw\n", "color - --json --threads 4");
        List<String> lines = ran.out().lines().toList();
        assertEquals(2000, lines.size());
        for (int i = 0; i < lines.size(); i++) {
            assertTrue(lines.get(i).startsWith("{\"answer\":\"yes\",\"value\":" + indices[i % 4] + ","), lines.get(i));
            assertTrue(lines.get(i).endsWith("\"file\":\"<stdin>\",\"line\":" + (i + 1) + "}"), lines.get(i));
        }
        assertEquals(2, ran.exitCode());
        assertTrue(ran.err().contains("<stdin>:2001: "), ran.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            cycle - --longest;                 yes: 3 vertices
            cycle - -k 2;                      no
            cycle - --hamiltonian;             no
            cycle - --through c --count;       yes: 2 solutions
            cycle - --heaviest;                yes: 3 vertices, weight 6.25
            cycle - --lightest --through a;    yes: 3 vertices, weight 0.3
            path - --lightest;                 yes: 2 vertices, weight -0.1
            path - --longest --lightest;       yes: 5 vertices, weight 3.25
            path - --longest --count;          yes: 4 solutions
            path - --from a --to e --count;    yes: 4 solutions
            path - -k 3 --count --limit 2;     unknown: 2 solutions so far
            pack - --pattern triangle --heaviest; yes: 1 copy, weight 6.25
            pack - --pattern p3 --max --count; yes: 10 solutions
            """)
    void weighsAndCounts(String commandLine, String start) {
        String weighted = "source,target,weight\na,b,0.1\nb,c,-0.1\nc,a,3e-1\nc,d,1.25\nd,e,2\ne,c,3\n";
        Ran ran = run(weighted, commandLine);
        assertTrue(ran.out().startsWith(start), ran.out() + ran.err());
    }

    @Test
    void listsOneSolutionALineAndThenTheResult() {
        List<String> lines =
                run(BOWTIE, "cycle - -k 3 --all --json").out().lines().toList();
        assertEquals(3, lines.size());
        assertTrue(lines.get(0).matches("\\{\"witness\":\\[[^]]*],\"rows\":\\[[^]]*]}"), lines.get(0));
        assertTrue(lines.get(2).contains("\"count\":\"2\""), lines.get(2));
        assertEquals(
                "\"a,\" b | \"|\"",
                run("a, b\n|\n", "pack - --format sets --delimiter space --exact-cover --all")
                        .out()
                        .lines()
                        .findFirst()
                        .orElseThrow());
        assertEquals(
                List.of("1: y x", "2: x y"),
                run("x y\ny x\n", "color - --multigraph --by-color")
                        .out()
                        .lines()
                        .skip(1)
                        .toList());
    }

    @Test
    void aListingEndsWhenItsReaderHasGone() {
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("Broken pipe");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        InputStream in = new ByteArrayInputStream(additionTable(21).getBytes(UTF_8));
        Environment environment = new Environment(in, closed, err, false, () -> false, UnaryOperator.identity());
        assertEquals(1, RootCommand.execute(environment, "match", "-", "-p", "20", "--all", "-q"));
        assertEquals("", err.toString(UTF_8));
    }

    @Test
    void saysWhenAnAnswerRestsOnDroppedEdges() {
        assertTrue(
                run(CHAIN, "color - -q").out().lines().findFirst().orElseThrow().contains("2 dropped edges"));
        assertTrue(run(CHAIN, "color - -q --json").out().contains("\"droppedEdges\":2"));
        assertTrue(run(CHAIN, "path - -k 2 --count").err().contains("repeats count once"));
        assertTrue(run(CHAIN, "path - --longest --from 1 --to 1").err().contains("cycle --through"));
    }

    @Test
    void anyNameCanBeAnEnd() {
        for (String name : List.of("-q", "--json", "--", "path", "@file", "-")) {
            String graph = "source,target\n" + name + ",b\n";
            assertTrue(
                    run(graph, "path - --no-missing --longest --from " + name)
                            .out()
                            .endsWith("\n" + name + " b\n"),
                    name);
            assertTrue(
                    run(graph, "path - --no-missing --to=" + name + " --longest")
                            .out()
                            .endsWith("\nb " + name + "\n"),
                    name);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            path - -k 2 --lightest --method sieve;  cannot optimise weights
            path - -k 2 --count --method sieve;     cannot count
                        path - -k 2 --all --no-witness;         --count
            path - --lightest --heaviest;           not both
            path - -k 2 --limit 0;                  at least 1
            path - -k 2 --through a --method sieve; cannot require a vertex
            path - -k 2 --partitions random --method search; narrow sieve
            color - --method width;                 paths and cycles
            color - --by-color --json;              text
            """)
    void refusesAFlagThatItCannotObey(String commandLine, String cause) {
        Ran ran = run("source,target,weight\na,b,1\n", commandLine);
        assertEquals(2, ran.exitCode());
        assertTrue(ran.err().contains(cause), ran.err());
    }

    @Test
    void aBadFileDoesNotStopTheOthers() throws IOException {
        Files.writeString(folder.resolve("chain"), CHAIN);
        Files.writeString(folder.resolve("bowtie"), BOWTIE);
        Ran ran = run("", "path DIR/chain DIR/absent DIR/bowtie -k 4 --no-witness");
        assertEquals(2, ran.exitCode());
        assertTrue(ran.out().matches("(?s).*chain: no.*\n.*bowtie: yes: 4 vertices[^\n]*\n"), ran.out());
        assertEquals(20, run("", "path DIR/chain DIR/bowtie -k 4 --exit-status").exitCode());
    }

    @Test
    void aPatternMayComeFromAFile() throws IOException {
        Files.writeString(folder.resolve("paw"), "1 2\n2 3\n3 1\n3 4\n");
        assertTrue(run(BOWTIE, "pack - --pattern DIR/paw --max --json")
                .out()
                .matches(".*\"value\":1,.*\"c\",\".\"]].*\n"));
    }

    @Test
    void describesItself() {
        assertTrue(run("", "path --help").out().contains("narrowsieve path graph.col -k 20"));
        assertTrue(run("", "info --json").out().contains("\"backend\":\"vector\""));
        // picocli names each list of values after its label, so two flags with one label would share a list.
        String completion = run("", "completion").out();
        assertTrue(completion.contains("METHOD_option_args=(\"auto\" \"sieve\""), completion);
        assertTrue(run("", "manual").out().contains(".B \\-\\-colors C"));
    }

    @Test
    void aRefusalPointsToInspectWhichShowsHowFarTheReadingCame() {
        String table = "worker,task,cost,currency\nann,paint,3,EUR\nbob,weld,4,EUR\n";
        assertTrue(run(table, "match - --max").err().contains("'narrowsieve inspect --as tuples'"));
        assertFalse(run("", "path DIR/absent -k 2").err().contains("inspect"));
        Ran refused = run(table, "inspect - --as tuples");
        assertEquals(ExitCode.BAD_USAGE, refused.exitCode());
        assertTrue(refused.out().contains("column 4    currency: not settled, such as EUR"), refused.out());
        assertTrue(refused.err().contains("--columns 1,2"), refused.err());
    }

    @Test
    void inspectShowsTheReading() {
        String roads = "km;from;to;lanes\n1,5;Bath;New York;2\n12;York;Bath;1\n";
        Ran ran = run(roads, "inspect - --weight km --directed");
        assertEquals("""
            read as     graph
            format      csv
            direction   directed
            vertices    3
            edges       2
            weights     1.5 to 12, on the edges
            separator   ';'
            column 1    km: weight, such as 1,5
            column 2    from: first end, such as Bath
            column 3    to: second end, such as "New York"
            column 4    lanes: ignored, such as 2
            first       Bath -> "New York"  (1.5)
                        York -> Bath  (12)
            """, ran.out().substring(0, ran.out().indexOf("note")));
        assertEquals(ExitCode.ANSWERED, ran.exitCode());
        String json = run(roads, "inspect - --json").out();
        assertTrue(
                json.contains("\"direction\":\"undirected\",\"input\":{\"vertices\":3,\"edges\":2},\"weights\":{}"),
                json);
        assertTrue(json.contains("\"refusals\":{\"weights\":\"<stdin>: the weights may be in column 1"), json);
        assertTrue(run("a b c\nc d\ne\n", "inspect -").out().startsWith("read as     sets\n"));
    }

    @Test
    void theFlagsForAReadingTakeAnyText() {
        String sets = "item1,item2,item3,cost\na,--,-1,\"1,250\"\nb,c,--,750\nSum,,,2000\n";
        Ran ran = run(sets, "pack - --heaviest --missing -- --missing -1 --skip Sum --decimal point --json");
        assertTrue(
                ran.out().contains("\"witness\":[[\"a\"],[\"b\",\"c\"]]")
                        && ran.out().contains("\"weight\":2000"),
                ran.out() + ran.err());
        assertTrue(run(sets, "pack - --max --missing x --no-missing").err().contains("not both"));
    }

    @Test
    void aMatchingInAGraphUsesEachNameOnce() {
        String triangle = "source,target,weight\na,b,5\nb,c,6\nc,a,4\n";
        Ran sides = run(triangle, "match - --heaviest --json");
        assertTrue(sides.out().contains("\"weight\":15") && sides.err().contains("'pack --pattern edge'"), sides.out());
        assertTrue(
                run(triangle, "pack - --pattern edge --heaviest --json").out().contains("\"weight\":6"));
        assertTrue(
                run(triangle, "pack - --pattern p3 -p 1 --count --json").out().contains("\"count\":\"3\""));
    }

    @Test
    void anExactCoverSaysThatItLeavesEmptySetsOut() {
        assertTrue(run("p ec 1\ns 1\ns\n", "pack - --exact-cover").err().contains("left out 1 empty set"));
    }

    @Test
    void aDrawingLabelsTheNamesThatGraphvizWouldReplace() throws IOException {
        run("from,to\na,%b\n", "path - -k 2 --dot DIR/out.dot");
        assertTrue(Files.readString(folder.resolve("out.dot")).contains("\"%b\" [label=\"%b\"]"));
    }
}
