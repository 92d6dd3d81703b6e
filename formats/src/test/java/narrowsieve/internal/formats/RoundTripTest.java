package narrowsieve.internal.formats;

import static narrowsieve.internal.formats.Samples.edges;
import static narrowsieve.internal.formats.Samples.graph;
import static narrowsieve.internal.formats.Samples.names;
import static narrowsieve.internal.formats.Samples.sets;
import static narrowsieve.internal.formats.Samples.source;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.sets.Families;
import narrowsieve.internal.formats.sets.FamilyInput;
import narrowsieve.internal.formats.sets.TupleInput;
import narrowsieve.internal.formats.text.Source;
import org.junit.jupiter.api.Test;

/** Random graphs and families, written in random dialects, come back the same and with their lines, or are refused. */
class RoundTripTest {
    private static final int ROUNDS = 2000;
    private static final List<List<String>> END_HEADINGS = List.of(
            List.of("source", "target"),
            List.of("From", "To"),
            List.of("Home Team", "Away Team"),
            List.of("node1", "node2"),
            List.of("Protein A", "Protein B"),
            List.of("src_id", "dst_id"));

    private final List<String> differences = new ArrayList<>();
    private int read;

    private interface Reader {
        Object read(Source source) throws InputException;
    }

    @Test
    void graphs() {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            Dialect dialect = new Dialect(random);
            List<List<String>> rows = connectedEdges(random, dialect.names());
            List<String> edges =
                    rows.stream().map(row -> row.get(0) + "-" + row.get(1)).toList();
            List<String> header = new ArrayList<>(random.nextInt(3) == 0 ? List.of() : dialect.pick(END_HEADINGS));
            if (header.isEmpty() && Dialect.HEADINGS.containsAll(rows.get(0))) {
                continue;
            }
            List<BigDecimal> weights = random.nextBoolean() ? addWeights(dialect, header, rows, random) : List.of();
            addExtras(dialect, header, rows, random);
            boolean weighted = !weights.isEmpty() && random.nextBoolean();
            String expected = String.join(" ", edges) + (weighted ? weights : "");
            check(
                    dialect,
                    dialect.write(header, rows, index(dialect, header)),
                    expected + dialect.rowLines(),
                    source -> {
                        GraphInput graph = graph(source, ReadOptions.DETECT.withWeighted(weighted));
                        return edges(graph)
                                + (weighted ? Arrays.toString(graph.edgeWeights()) : "")
                                + lines(graph.rows(), graph.ends().length / 2);
                    });
        }
        assertSameOrRefused();
    }

    @Test
    void matrices() {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            Dialect dialect = new Dialect(random);
            List<String> names = dialect.names().subList(0, 4 + random.nextInt(5));
            List<List<String>> rows = new ArrayList<>();
            for (String name : names) {
                rows.add(new ArrayList<>(Collections.nCopies(names.size() + 1, "0")));
                rows.get(rows.size() - 1).set(0, name);
            }
            List<String> edges = new ArrayList<>();
            List<Integer> rowOfEdge = new ArrayList<>();
            for (int i = 0; i < names.size(); i++) {
                for (int j = i + 1; j < names.size(); j++) {
                    if (random.nextBoolean()) {
                        String entry = Integer.toString(1 + random.nextInt(2));
                        rows.get(i).set(j + 1, entry);
                        rows.get(j).set(i + 1, entry);
                        edges.add(names.get(i) + "-" + names.get(j));
                        rowOfEdge.add(i);
                    }
                }
            }
            List<String> header = new ArrayList<>(names);
            if (dialect.hasEmptyCells() && random.nextBoolean()) {
                header.add(0, dialect.pick(List.of("", "", "vertex")));
            }
            String text = dialect.write(header, rows, Dialect.Index.NONE);
            List<Long> lines = rowOfEdge.stream().map(dialect.rowLines()::get).toList();
            check(dialect, text, String.join(" ", edges) + names + lines, source -> {
                GraphInput graph = graph(source, ReadOptions.DETECT);
                return edges(graph) + names(graph.names()) + lines(graph.rows(), graph.ends().length / 2);
            });
        }
        assertSameOrRefused();
    }

    @Test
    void families() {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            Dialect dialect = new Dialect(random);
            boolean tuples = random.nextBoolean();
            int width = 2 + random.nextInt(3);
            List<String> header = new ArrayList<>();
            for (int column = random.nextBoolean() ? width : 0; column < width; column++) {
                header.add("item" + (column + 1));
            }
            List<String> names = dialect.names();
            List<List<String>> rows = new ArrayList<>();
            boolean ragged = !tuples && (header.isEmpty() || dialect.hasEmptyCells());
            for (int row = 3 + random.nextInt(8); row > 0; row--) {
                Collections.shuffle(names, random);
                rows.add(new ArrayList<>(names.subList(0, ragged ? 2 + random.nextInt(width - 1) : width)));
            }
            if (header.isEmpty() && Dialect.HEADINGS.containsAll(rows.get(0))) {
                continue;
            }
            String expected = rows.toString();
            for (List<String> row : rows) {
                row.addAll(Collections.nCopies(Math.max(0, header.size() - row.size()), ""));
            }
            if (!header.isEmpty() && random.nextBoolean()) {
                addWeights(dialect, header, rows, random);
            }
            check(
                    dialect,
                    dialect.write(header, rows, index(dialect, header)),
                    expected + dialect.rowLines(),
                    tuples ? RoundTripTest::tuplesAndLines : RoundTripTest::setsAndLines);
        }
        assertSameOrRefused();
    }

    private static String tuplesAndLines(Source source) throws InputException {
        TupleInput input = Families.readTuples(source, ReadOptions.DETECT);
        return input.tuples().toString() + lines(input.rows(), input.tuples().size());
    }

    private static String setsAndLines(Source source) throws InputException {
        FamilyInput input = Families.read(source, ReadOptions.DETECT);
        return sets(input) + lines(input.rows(), input.sets().length);
    }

    private static List<Long> lines(Rows rows, int count) {
        return IntStream.range(0, count).mapToObj(rows::line).toList();
    }

    /** Each edge after the first joins a vertex that is already an end, in either column. */
    private static List<List<String>> connectedEdges(Random random, List<String> names) {
        List<List<String>> rows = new ArrayList<>();
        for (int next = 1, last = 3 + random.nextInt(6); next <= last; next++) {
            List<String> row = new ArrayList<>(List.of(names.get(random.nextInt(next)), names.get(next)));
            Collections.shuffle(row, random);
            rows.add(row);
        }
        Collections.shuffle(rows, random);
        return rows;
    }

    private static List<BigDecimal> addWeights(
            Dialect dialect, List<String> header, List<List<String>> rows, Random random) {
        List<BigDecimal> weights = new ArrayList<>();
        boolean whole = random.nextBoolean();
        int column = insertHeading(header, dialect.pick(List.of("weight", "Cost", "score")), rows, random);
        for (List<String> row : rows) {
            row.add(column, whole ? Integer.toString(random.nextInt(9)) : dialect.decimal());
            weights.add(new BigDecimal(row.get(column).replace(',', '.')));
        }
        return weights;
    }

    private static void addExtras(Dialect dialect, List<String> header, List<List<String>> rows, Random random) {
        List<List<String>> kinds = List.of(
                List.of("Venue", "Elm Park", "The Oval", "Dome"),
                List.of("tags", "work;gym", "work,school", "gym|bar"),
                List.of("date", "2020-01-31", "2021-02-03", "2021-11-30"),
                List.of("note", "two\nlines", "well, \"no\"", "x = 1; y = 2"));
        for (List<String> kind : kinds) {
            if (random.nextInt(4) == 0
                    && (dialect.hasEmptyCells() || !kind.get(0).equals("note"))) {
                int column = insertHeading(header, kind.get(0), rows, random);
                rows.forEach(row -> row.add(column, dialect.pick(kind.subList(1, kind.size()))));
            }
        }
    }

    /** Without a header a further column comes last, since nothing could tell it from the first. */
    private static int insertHeading(List<String> header, String heading, List<List<String>> rows, Random random) {
        if (header.isEmpty()) {
            return rows.get(0).size();
        }
        int column = random.nextInt(header.size() + 1);
        header.add(column, heading);
        return column;
    }

    private static Dialect.Index index(Dialect dialect, List<String> header) {
        return header.isEmpty() ? Dialect.Index.NONE : dialect.pick(List.of(Dialect.Index.values()));
    }

    private void check(Dialect dialect, String text, String expected, Reader reader) {
        String name = dialect.fileName();
        try {
            String found = reader.read(source(name, text)).toString();
            read++;
            if (!found.equals(expected)) {
                differences.add(name + ":\n" + text + "gave " + found + "\nand not " + expected);
            }
        } catch (InputException refusal) {
            assertTrue(refusal.getMessage().startsWith(name + ":"), refusal.getMessage());
        }
    }

    private void assertSameOrRefused() {
        assertEquals(0, differences.size(), () -> differences.get(0));
        assertTrue(read > ROUNDS * 3 / 4, "only " + read + " were read");
    }
}
