package narrowsieve.internal.formats.graphs;

import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.edges.Attributes;
import narrowsieve.internal.formats.tables.Row;
import narrowsieve.internal.formats.tables.Table;
import narrowsieve.internal.formats.tables.WeightColumn;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.Literals;
import narrowsieve.internal.formats.text.Text;
import narrowsieve.internal.formats.text.Weights;
import org.jspecify.annotations.Nullable;

/** Where an edge list has its weights: in a column, or in the dictionary that NetworkX writes after the ends. */
final class EdgeWeightCells {
    private final Table table;
    private final int column;

    /** The key in the column's dictionaries, or null if it holds the weights themselves. */
    private final @Nullable String key;

    private final byte[] keyBytes;

    EdgeWeightCells(Lines lines, ReadOptions options, Table table, BitSet taken, boolean konect) throws InputException {
        this.table = table;
        this.key = areDictionaries(table) ? chooseKey(lines, options, table) : null;
        this.keyBytes = Objects.requireNonNullElse(key, "").getBytes(StandardCharsets.UTF_8);
        // KONECT's third column is the weight, and its fourth a time.
        boolean third = key != null || (konect && options.weight() == null && table.width() > 2);
        this.column = third
                ? 2
                : WeightColumn.choose(
                        lines, options, table, taken, table.width() > 2 ? "--weight names their column" : "");
        table.assign(column, key == null ? "weight" : "weight, under the key " + Text.quote(key));
    }

    static boolean areDictionaries(Table table) {
        for (Row row : table.sample()) {
            if (row.width() > 2) {
                return row.cell(2).startsWith("{");
            }
        }
        return false;
    }

    private static String chooseKey(Lines lines, ReadOptions options, Table table) throws InputException {
        Attributes attributes = new Attributes(lines, options);
        for (int edge = 0; edge < table.sample().size(); edge++) {
            Row row = table.sample().get(edge);
            for (Map.Entry<String, String> entry : Literals.entries(row.cell(2)).entrySet()) {
                attributes.ofEdges().put(edge, entry.getKey(), entry.getValue(), row.line());
            }
        }
        return attributes.chooseForEdges();
    }

    int column() {
        return column;
    }

    /** For a note. */
    String describe() {
        return key != null ? "the key " + Text.quote(key) : "column " + table.describe(column);
    }

    /** Reads the weight in the table's current row. */
    void read(Weights weights, int edge) throws InputException {
        if (key == null) {
            table.cells().putWeight(column, weights, edge, table.line());
        } else {
            weights.set(edge, table.cells().valueOf(keyBytes, column), table.line());
        }
    }
}
