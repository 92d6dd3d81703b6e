package narrowsieve.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstraintFlagsTest {
    /** A square a b c d, with a roof e on c and d. */
    private static final String HOUSE = "source,target,weight\na,b,1\nb,c,2\nc,d,4\nd,a,8\nc,e,16\ne,d,32\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeLists() throws IOException {
        Files.writeString(folder.resolve("ab"), "# the floor\na\n\nb\n");
        Files.writeString(folder.resolve("typo"), "a\n\nE\n");
        Files.writeString(folder.resolve("empty"), "\n");
    }

    private Ran run(String input, String commandLine) {
        return Ran.of(input, commandLine.replace("DIR", folder.toString()), false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cycle - -k 4.. --count                                  | yes: 2 solutions
            cycle - -k ..4 --longest                                | yes: 4 vertices
            cycle - --shortest --through a --through e              | yes: 5 vertices
            cycle - --shortest --through-list DIR/ab                | yes: 4 vertices
            cycle - --hamiltonian --avoid-list DIR/ab               | yes: 3 vertices
            cycle - -k ..4 --through a --through e                  | no
            cycle - --longest --through a --avoid a                 | no
            path - --lightest --from-list DIR/ab --to e             | yes: 3 vertices, weight 18
            path - -k 4..5 --lightest --from a --from b --to e      | yes: 4 vertices, weight 19
            path - --lightest --from a --to e --avoid c             | yes: 3 vertices, weight 40
            path - -k 2 --from-list DIR/ab --to-list DIR/ab --count | yes: 1 solution
            path - --shortest --from a --to e --method sieve        | yes: 3 vertices
            pack - --pattern edge -p ..1 --heaviest                 | yes: 1 copy, weight 32
            pack - --pattern edge --pattern cycle:3 --exact-cover   | yes: 2 copies
            pack - --pattern cycle:3.. --heaviest --avoid e         | yes: 1 copy, weight 15
            pack - --pattern path:2..3 --from a --directed --max    | yes: 1 copy
            """)
    void answers(String commandLine, String answer) {
        Ran ran = run(HOUSE, commandLine);
        assertEquals(
                answer,
                ran.text()
                        .lines()
                        .findFirst()
                        .orElse(ran.err())
                        .split("[;(]", -1)[0]
                        .replaceAll("^no.*", "no")
                        .strip());
        assertTrue(ran.out().contains("proved") || commandLine.contains("sieve"), ran.out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            path - -k 2 --from-list DIR/typo                  | typo:3: there is no vertex 'E'; the closest name is 'e'
            path - -k 2 --to-list DIR/empty                   | empty:
            path - -k 2 --avoid-list DIR/absent               | absent
            path - -k 2 --from-list -                         | read only once
            path - -k 4..2                                    | runs backwards
            match - -p 4..2                                   | runs backwards
            path - -k 2...4                                   | a number or a range
            path - --longest --shortest                       | exactly one of
            cycle - -k 4 --through a --through b --method sieve | a sieve cannot require more than one vertex
            pack - --max --pattern cycle:4..3                 | runs backwards
            pack - --max --pattern triangle --from a          | need --pattern path:K
            pack - --max --avoid a                            | need --pattern
            pack - --max --pattern edge-triangle --pattern p3 | another pattern
            """)
    void refuses(String commandLine, String cause) {
        Ran ran = run(HOUSE, commandLine);
        assertEquals(2, ran.exitCode());
        assertTrue(ran.err().contains(cause), ran.err());
    }

    @Test
    void aWitnessNamesTheRowsThatCount() {
        String crews = "id,elements,cost\nred,f1;f2,12\nblue,f1;f2,10\ngreen,f3,4\n";
        assertEquals(
                "yes: 2 sets, weight 14\nblue: f1 f2\ngreen: f3\n",
                run(crews, "pack - --exact-cover --lightest").text());
        String json = run(crews, "pack - --exact-cover --heaviest --json").out();
        assertTrue(json.contains("\"rows\":[{\"line\":2,\"name\":\"red\"},{\"line\":4,\"name\":\"green\"}]"), json);
        String roads = "id,source,target,weight\nA4,a,b,2\nA5,b,c,1\nM4,a,b,1\n";
        assertEquals(
                "yes: 3 vertices, weight 2\na b c\nedges: M4 A5\n",
                run(roads, "path - -k 3 --from a --lightest").text());
    }

    /** A pentagon, a square, and a complete graph on four vertices. */
    @Test
    void constraintsHoldForEachGraphOfAStream() {
        String stream = "Dhc\nCl\nC~\n";
        assertEquals("Cl\nC~\n", run(stream, "cycle - -k ..4 --keep yes").out());
        assertEquals("C~\n", run(stream, "cycle - --shortest --keep 3").out());
        assertEquals(
                "Dhc\nCl\n",
                run(stream, "cycle - --longest --avoid 0 --keep no").out());
    }

    @Test
    void aCheckpointIsForItsOwnConstraints() {
        String question = "cycle - --shortest --checkpoint DIR/run --through a --through ";
        assertTrue(run(HOUSE, question + "e").out().startsWith("yes: 5 vertices"));
        assertTrue(run(HOUSE, question + "e").out().startsWith("yes: 5 vertices"));
        assertEquals(2, run(HOUSE, question + "c").exitCode());
    }
}
