package narrowsieve.internal.formats;

import static narrowsieve.internal.formats.Samples.graph;
import static narrowsieve.internal.formats.Samples.source;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.sets.Families;
import narrowsieve.internal.formats.sets.FamilyInput;
import narrowsieve.internal.formats.sets.TupleInput;
import narrowsieve.internal.formats.text.Source;
import org.junit.jupiter.api.Test;

/**
 * Random files with weights, in random dialects and styles of numbers, come back the same or are refused. And the flags
 * that a refusal names lead to the same too.
 */
class WeightedRoundTripTest {
    private static final int ROUNDS = Integer.getInteger("narrowsieve.test.rounds", 1500);
    private static final int MOST_FLAGS = 4;
    private static final List<String> NAMES =
            List.of("Aston", "Brill", "Corby", "Dent", "Ely", "Frome", "Goole", "Hove");
    private static final List<String> PADDING = List.of("", "NULL", "NA", "N/A", "nan", "None", "-");

    private final List<String> faults = new ArrayList<>();
    private int readAtOnce;

    private interface Reader {
        Set<String> read(Source source, ReadOptions options) throws InputException;
    }

    /** One seed's choices. */
    private static final class Round {
        final Random random;
        final Dialect dialect;
        final NumberStyle style;
        final List<String> names = new ArrayList<>(NAMES);
        final List<String> header = new ArrayList<>();
        final List<List<String>> rows = new ArrayList<>();
        final Set<String> expected = new TreeSet<>();

        Round(int seed) {
            random = new Random(seed * 0x9E3779B97F4A7C15L);
            dialect = new Dialect(random);
            style = new NumberStyle(dialect, random);
            Collections.shuffle(names, random);
        }

        boolean oneIn(int count) {
            return random.nextInt(count) == 0;
        }

        String gap() {
            return dialect.pick(PADDING.subList(dialect.hasEmptyCells() ? 0 : 1, PADDING.size()));
        }

        void addRow(List<String> cells, BigDecimal weight) {
            rows.add(new ArrayList<>(cells));
            rows.get(rows.size() - 1).add(style.write(weight));
        }

        void addColumn(String heading, List<String> values) {
            header.add(heading);
            rows.forEach(row -> row.add(dialect.pick(values)));
        }

        void addTotal(int column, BigDecimal sum) {
            List<String> row = new ArrayList<>(Collections.nCopies(header.size(), dialect.hasEmptyCells() ? "" : "-"));
            row.set(0, dialect.pick(List.of("Total", "Grand total", "SUM")));
            row.set(column, style.write(sum));
            rows.add(row);
        }
    }

    @Test
    void edgeLists() {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Round round = new Round(seed);
            int kind = round.random.nextInt(3);
            // The first kind is undirected. The others show their direction by their headings, or by their weights.
            round.header.addAll(kind == 1 ? List.of("sender", "receiver") : List.of("from", "to"));
            round.header.add(round.dialect.pick(List.of("weight", "distance", "Preis", "km")));
            BigDecimal sum = BigDecimal.ZERO;
            for (int next = 1, last = round.random.nextInt(3, 8); next <= last; next++) {
                List<String> ends = List.of(round.names.get(round.random.nextInt(next)), round.names.get(next));
                BigDecimal weight = round.style.next();
                for (int way = 0; way < (kind == 2 || round.oneIn(4) ? 2 : 1); way++) {
                    weight = kind == 0 ? weight : weight.add(BigDecimal.TEN);
                    round.addRow(List.of(ends.get(way), ends.get(1 - way)), weight);
                    round.expected.add(edge(ends.get(way), ends.get(1 - way), kind > 0, weight));
                    sum = sum.add(weight);
                }
            }
            if (round.oneIn(3)) {
                round.addColumn("lanes", List.of("1", "2", "3"));
            }
            if (round.oneIn(4)) {
                round.addTotal(2, sum);
            }
            check(round, WeightedRoundTripTest::edges);
        }
        assertSameOrSettled();
    }

    @Test
    void matrices() {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Round round = new Round(seed);
            int size = round.random.nextInt(4, 9);
            boolean directed = round.oneIn(3);
            boolean half = !directed && round.dialect.hasEmptyCells() && round.oneIn(3);
            String absent = round.oneIn(2) ? null : round.dialect.pick(List.of("NA", "Inf", "-", "0"));
            boolean zeroWeight = !"0".equals(absent) && round.oneIn(3);
            String[][] cells = new String[size][size];
            for (int i = 0; i < size; i++) {
                cells[i][i] = "0";
                for (int j = 0; j < (directed ? size : i); j++) {
                    boolean chosen = i == 1 && j == 0;
                    if (i == j) {
                        continue;
                    }
                    BigDecimal weight = zeroWeight && chosen ? BigDecimal.ZERO : round.style.next();
                    boolean present = absent == null || Math.abs(i - j) == 1 || round.oneIn(2);
                    cells[i][j] = present ? round.style.write(weight) : absent;
                    cells[j][i] = directed ? cells[j][i] : half ? "" : cells[i][j];
                    if (present) {
                        round.expected.add(edge(round.names.get(i), round.names.get(j), directed, weight));
                    }
                }
            }
            addMatrix(round, round.names.subList(0, size), cells);
            check(round, WeightedRoundTripTest::edges);
        }
        assertSameOrSettled();
    }

    @Test
    void costMatrices() {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Round round = new Round(seed);
            List<String> tasks =
                    List.of("paint", "weld", "sand", "drill", "glue").subList(0, round.random.nextInt(2, 6));
            String[][] cells = new String[round.random.nextInt(3, 7)][tasks.size()];
            for (int i = 0; i < cells.length; i++) {
                for (int j = 0; j < tasks.size(); j++) {
                    BigDecimal weight = round.oneIn(20) ? BigDecimal.ZERO : round.style.next();
                    boolean present = i == j || !round.oneIn(12);
                    cells[i][j] = present ? round.style.write(weight) : "NA";
                    if (present) {
                        round.expected.add(item(List.of(round.names.get(i), tasks.get(j)), weight));
                    }
                }
            }
            addMatrix(round, tasks, cells);
            check(round, WeightedRoundTripTest::tuples);
        }
        assertSameOrSettled();
    }

    @Test
    void setsAndTuples() {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Round round = new Round(seed);
            boolean tuples = round.oneIn(2);
            round.header.addAll(List.of("item1", "item2", "item3", round.dialect.pick(List.of("cost", "price"))));
            String gap = round.gap();
            BigDecimal sum = BigDecimal.ZERO;
            for (int row = round.random.nextInt(4, 9); row > 0; row--) {
                Collections.shuffle(round.names, round.random);
                List<String> cells =
                        new ArrayList<>(round.names.subList(0, tuples || row == 2 ? 3 : round.random.nextInt(1, 4)));
                BigDecimal weight = round.style.next();
                round.expected.add(item(cells, weight));
                cells.addAll(Collections.nCopies(3 - cells.size(), gap));
                round.addRow(cells, weight);
                sum = sum.add(weight);
            }
            if (round.oneIn(4)) {
                round.addColumn(round.dialect.pick(List.of("currency", "region")), List.of("EUR"));
            }
            if (round.oneIn(4)) {
                round.addTotal(3, sum);
            }
            check(round, tuples ? WeightedRoundTripTest::tuples : WeightedRoundTripTest::sets);
        }
        assertSameOrSettled();
    }

    private static void addMatrix(Round round, List<String> columns, String[][] cells) {
        round.header.addAll(
                round.dialect.hasEmptyCells() ? List.of(round.dialect.pick(List.of("", "name"))) : List.of());
        round.header.addAll(columns);
        for (int i = 0; i < cells.length; i++) {
            round.rows.add(new ArrayList<>(List.of(round.names.get(i))));
            round.rows.get(i).addAll(List.of(cells[i]));
        }
    }

    private static String edge(String from, String to, boolean directed, BigDecimal weight) {
        return item(
                directed || from.compareTo(to) < 0 ? List.of(from, directed ? ">" : "-", to) : List.of(to, "-", from),
                weight);
    }

    private static String item(List<String> names, BigDecimal weight) {
        return names + " " + weight.stripTrailingZeros().toPlainString();
    }

    private static Set<String> edges(Source source, ReadOptions options) throws InputException {
        GraphInput graph = graph(source, options);
        Set<String> edges = new TreeSet<>();
        for (int i = 0; i < graph.ends().length; i += 2) {
            edges.add(edge(
                    graph.names().name(graph.ends()[i]),
                    graph.names().name(graph.ends()[i + 1]),
                    graph.directed(),
                    graph.edgeWeights()[i / 2]));
        }
        return edges;
    }

    private static Set<String> tuples(Source source, ReadOptions options) throws InputException {
        TupleInput input = Families.readTuples(source, options);
        return new TreeSet<>(IntStream.range(0, input.tuples().size())
                .mapToObj(i -> item(input.tuples().get(i), input.weights()[i]))
                .toList());
    }

    private static Set<String> sets(Source source, ReadOptions options) throws InputException {
        FamilyInput input = Families.read(source, options);
        return new TreeSet<>(IntStream.range(0, input.sets().length)
                .mapToObj(i -> item(
                        IntStream.of(input.sets()[i])
                                .mapToObj(input.names()::name)
                                .toList(),
                        input.weights()[i]))
                .toList());
    }

    private void check(Round round, Reader reader) {
        String text = round.dialect.write(round.header, round.rows, Dialect.Index.NONE);
        String name = round.dialect.fileName();
        ReadOptions options = ReadOptions.DETECT.withWeighted(true);
        try {
            Set<String> found = reader.read(source(name, text), options);
            readAtOnce++;
            if (!found.equals(round.expected)) {
                faults.add(name + ":\n" + text + "gave " + found + "\nand not " + round.expected);
            }
        } catch (InputException refusal) {
            if (!isSettled(name, text, reader, round.expected, options, MOST_FLAGS)) {
                faults.add(name + ":\n" + text + "has no flag that works: " + refusal.getMessage());
            }
        }
    }

    private static boolean isSettled(
            String name, String text, Reader reader, Set<String> expected, ReadOptions options, int flagsLeft) {
        try {
            return reader.read(source(name, text), options).equals(expected);
        } catch (InputException refusal) {
            return flagsLeft > 0
                    && Advice.in(refusal.getMessage(), options).stream()
                            .anyMatch(next -> isSettled(name, text, reader, expected, next, flagsLeft - 1));
        }
    }

    private void assertSameOrSettled() {
        assertEquals(0, faults.size(), () -> String.join("\n\n", faults.subList(0, Math.min(3, faults.size()))));
        assertTrue(readAtOnce > ROUNDS / 4, "only " + readAtOnce + " were read without a flag");
    }
}
