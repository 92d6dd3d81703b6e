package narrowsieve.internal.formats;

import static narrowsieve.internal.formats.Samples.assertRefused;
import static narrowsieve.internal.formats.Samples.edges;
import static narrowsieve.internal.formats.Samples.graph;
import static narrowsieve.internal.formats.Samples.sets;
import static narrowsieve.internal.formats.Samples.source;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.sets.Families;
import narrowsieve.internal.formats.sets.FamilyInput;
import narrowsieve.internal.formats.sets.TupleInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Every row and column of a file is accounted for, or the file is refused with a flag that works. */
class AccountingTest {
    /** In the table, a tilde ends a line of the file. */
    @ParameterizedTest
    @CsvFileSource(resources = "readings.tsv", delimiter = '\t', quoteCharacter = '`')
    void isReadOrRefusedWithAFlagThatWorks(String kind, String file, String refusal, String expected)
            throws InputException {
        String text = file.replace("~", "\n").replace("\\t", "\t") + "\n";
        ReadOptions options = ReadOptions.DETECT.withWeighted(kind.endsWith("+"));
        if (kind.startsWith("colour")) {
            options = options.withDirectionless(true).withMultigraph(kind.endsWith("*") ? Boolean.TRUE : null);
        }
        if (refusal.equals("-")) {
            assertEquals(expected, read(kind, text, options));
            return;
        }
        ReadOptions plain = options;
        String message = assertThrows(InputException.class, () -> read(kind, text, plain))
                .getMessage();
        assertTrue(message.contains(refusal), message);
        List<String> readings = new ArrayList<>(List.of("-"));
        for (ReadOptions advised : Advice.in(message, options)) {
            try {
                readings.add(read(kind, text, advised));
            } catch (InputException again) {
                readings.add(again.getMessage());
            }
        }
        assertTrue(readings.contains(expected), message + readings);
    }

    /** The edges, sets or tuples; then the weights; then the number of vertices, if some have no edge. */
    private static String read(String kind, String text, ReadOptions options) throws InputException {
        if (kind.startsWith("sets")) {
            FamilyInput family = Families.read(source("in", text), options);
            return sets(family) + plain(family.weights());
        }
        if (kind.startsWith("tuples")) {
            TupleInput tuples = Families.readTuples(source("in", text), options);
            return tuples.tuples() + plain(tuples.weights());
        }
        GraphInput graph = graph(text, options);
        boolean hasLone =
                IntStream.of(graph.ends()).distinct().count() < graph.names().size();
        return edges(graph)
                + plain(graph.edgeWeights())
                + plain(graph.vertexWeights())
                + (hasLone ? " on " + graph.names().size() : "")
                + (graph.parallel() && kind.startsWith("colour") ? " parallel" : "");
    }

    private static String plain(BigDecimal[] weights) {
        return weights == null
                ? ""
                : " "
                        + Arrays.stream(weights)
                                .map(weight -> weight.stripTrailingZeros().toPlainString())
                                .toList();
    }

    /** What comes after the sampled rows is held to the same rule. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Total,-,7 | the row 'Total - 7' may be a total",
                "v1,NULL,7 | 'NULL' may be a missing value",
                "v1,v2;v3,7 | the cell 'v2;v3' may be a list",
                "v2,v1,7 | 'v2' to 'v1' weighs 7, and the other way 5 on line 3",
                "source,target,9 | the row 'source target 9' is like a header",
                "v1,v5,7 km | the weight '7 km' is not in the unit of '5'"
            })
    void aLateRowIsRefusedToo(String row, String refusal) {
        String text = IntStream.range(0, 500)
                .mapToObj(i -> "v" + i + ",v" + (i + 1) + ",5\n")
                .collect(Collectors.joining("", "from,to,cost\n", row));
        assertRefused(() -> graph(text, ReadOptions.DETECT.withWeighted(true)), "in:502: " + refusal);
    }

    @Test
    void aColumnIsConstantOnlyIfAllItsRowsAgree() throws InputException {
        String text = IntStream.range(0, 500)
                .mapToObj(i -> "ann,t" + i + ",r" + i + "\n")
                .collect(Collectors.joining("", "worker,task,room\n", ""));
        assertRefused(() -> Samples.tuples(text), "in: every row has 'ann' in column 1");
        assertTrue(Samples.tuples(text + "bob,t1,r2\n").endsWith("[bob, t1, r2]]"));
    }

    @Test
    void infinityInALateRowMakesTheZerosWeights() throws InputException {
        int size = 210;
        String text = IntStream.range(0, size)
                .mapToObj(i -> IntStream.range(0, size)
                        .mapToObj(j -> i + j == 1 || i == j ? "0" : i + j == 2 * size - 3 ? "Inf" : "2")
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("\n"));
        GraphInput graph = graph(text, ReadOptions.DETECT.withWeighted(true));
        assertEquals(size * (size - 1) / 2 - 1, graph.edgeWeights().length);
        assertEquals(BigDecimal.ZERO, graph.edgeWeights()[0]);
    }

    @Test
    void prefLibsOldLayoutNumbersItsArcsFromZero() throws InputException {
        GraphInput pool =
                graph(source("pool.wmd", "3,2\n1,Pair 1 \n2,Pair 2\n3,Altruist 3\n0,1,1\n2,0,1\n"), ReadOptions.DETECT);
        assertEquals("1>2 3>1", edges(pool));
        assertEquals(2, pool.names().indexOf("Altruist 3"));
    }

    @Test
    void binaryTablesAreNamed() throws InputException {
        assertRefused(() -> graph("PAR1\025\004"), "in: is a Parquet file", "CSV");
        assertRefused(() -> graph("PK\003\004\024[Content_Types].xml"), "in: is a spreadsheet (xlsx", "CSV");
        assertEquals("PAR1-PAR2", edges(graph("PAR1 PAR2\n")));
    }

    @Test
    void flagsAreObeyedOrRefused() {
        String dimacs = "p edge 2 1\ne 1 2\n";
        assertRefused(() -> graph(dimacs, ReadOptions.DETECT.withMissing(List.of("0"))), "in: --missing is for tables");
        assertRefused(
                () -> graph(dimacs, ReadOptions.DETECT.withSkip(List.of("Total"))),
                "in: --skip with a name is for tables");
        assertRefused(
                () -> graph(dimacs, ReadOptions.DETECT.withSkip(List.of("5..2"))), "in: --skip takes lines from 1");
        assertRefused(() -> graph("A_\n", ReadOptions.DETECT.withSkip(List.of("2"))), "in: --skip does not apply");
        assertRefused(
                () -> graph("a b 1.5\n", ReadOptions.DETECT.withWeighted(true).withDecimal(',')),
                "in:1: expected a finite number with the decimal mark ','");
    }
}
