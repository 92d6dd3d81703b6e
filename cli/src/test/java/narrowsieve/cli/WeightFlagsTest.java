package narrowsieve.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeightFlagsTest {
    /** A square a b c d, with a roof e on c and d. */
    private static final String HOUSE = "source,target,weight\na,b,0.1\nb,c,0.2\nc,d,0.4\nd,a,0.8\nc,e,1.6\ne,d,3.2\n";

    private static Ran run(String input, String commandLine) {
        return Ran.of(input, commandLine, false);
    }

    @Test
    void aRankingHasEachWeightAndThenTheResult() {
        assertEquals(
                "0.7\ta b c d\n0.8\ta d\nyes: 2 solutions; the best is 4 vertices, weight 0.7; the last weighs 0.8\n",
                run(HOUSE, "path - --from a --to d --lightest --top 2").text());
        List<String> lines = run(HOUSE, "path - --from a --to d --heaviest --product --top 9 --json")
                .out()
                .lines()
                .toList();
        assertEquals(
                List.of("0.8", "0.1024", "0.008", "0.8"),
                lines.stream()
                        .map(line -> line.replaceAll(".*\"weight\":([0-9.]+).*", "$1"))
                        .toList());
        assertTrue(lines.get(3).contains("\"count\":\"3\",\"lastWeight\":0.008,\"proved\":3"), lines.get(3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cycle - --max-weight 5.2 --count                           | yes: 2 solutions
            cycle - --min-weight 1.6 --max-weight 5.1                  | no
            cycle - --longest --max-weight 5.5                         | yes: 4 vertices, weight 1.5
            cycle - --heaviest --max-weight 5.5                        | yes: 3 vertices, weight 5.2
            path - --shortest --min-weight 3.3                         | yes: 3 vertices
            pack - --pattern p3 -p 1 --count --max-weight 0.6          | yes: 2 solutions
            pack - --pattern edge --max --lightest --product           | yes: 2 copies, weight 0.04
            """)
    void answers(String commandLine, String answer) {
        Ran ran = run(HOUSE, commandLine);
        assertTrue(ran.out().startsWith(answer), ran.out() + ran.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            path - -k 2 --top 3                           | needs --lightest or --heaviest
            path - --lightest --top 0                     | at least 1
            path - --lightest --top 3 --count             | cannot go with
            path - -k 2 --product                         | --product needs
            path - --min-weight 2 --max-weight 1          | is above
            path - --max-weight heavy                     | heavy
            path - --max-weight 0 --product               | must be positive
            path - --lightest --product                   | <stdin>:4: the weight 0 from
            match - --lightest --product                  | <stdin>:3: the weight -1 is not positive
            """)
    void refuses(String commandLine, String cause) {
        Ran ran = run("source,target,weight\na,b,2\nb,b,-1\nb,c,0\n", commandLine);
        assertEquals(2, ran.exitCode());
        assertTrue(ran.err().contains(cause), ran.err());
    }
}
