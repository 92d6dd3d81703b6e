package narrowsieve.internal.formats.graphs;

import java.util.List;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.edges.EdgeCollector;
import narrowsieve.internal.formats.edges.Entries;
import narrowsieve.internal.formats.tables.CountRow;
import narrowsieve.internal.formats.tables.Table;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.Text;
import org.jspecify.annotations.Nullable;

/** The rules of a file that starts as KONECT's do, with {@code % FORMAT WEIGHTS} and perhaps {@code % m n n}. */
final class Konect {
    private static final String WITH_PARALLEL_EDGES = "positive multisigned multiweighted multiposweighted dynamic";

    private final String format;
    private final String weights;
    private final int[] counts;

    private Konect(String format, String weights, int[] counts) {
        this.format = format;
        this.weights = weights;
        this.counts = counts;
    }

    /** Returns null if the comments are not KONECT's. */
    static @Nullable Konect of(List<String> comments) {
        for (int i = 0; i < comments.size(); i++) {
            List<String> words = words(comments.get(i));
            if (!words.isEmpty() && Text.isOneOf(words.get(0), "sym asym bip")) {
                int[] counts = i + 1 < comments.size() ? CountRow.numbers(words(comments.get(i + 1))) : new int[0];
                return new Konect(words.get(0), words.size() > 1 ? words.get(1) : "", counts);
            }
        }
        return null;
    }

    private static List<String> words(String comment) {
        return comment.startsWith("%") ? Text.words(Text.lower(comment).replace('%', ' ')) : List.of();
    }

    /** Whether each column numbers its own vertices from 1, so that equal numbers are different vertices. */
    boolean hasTwoSides() {
        return format.equals("bip");
    }

    /** Whether the third column adds an edge, with 1, or removes one, with -1. */
    boolean isDynamic() {
        return weights.equals("dynamic");
    }

    /** Whether the third column says how many edges a line stands for, and the question cares. */
    boolean countsEdges(ReadOptions options) {
        boolean parallel =
                options.multigraph() == null ? hasParallelEdges() : Boolean.TRUE.equals(options.multigraph());
        return parallel && !options.weighted() && Text.isOneOf(weights, "positive unweighted");
    }

    /** Two opposite arcs may be one edge, so a directed file leaves that to the flag. */
    private boolean hasParallelEdges() {
        return Text.isOneOf(weights, WITH_PARALLEL_EDGES) && !format.equals("asym");
    }

    /** Adds the table's current row to the numbers of edges between pairs. */
    void count(Table table, Entries entries, int from, int to) throws InputException {
        boolean turned = !format.equals("asym") && to < from;
        int entry = entries.add(turned ? to : from, turned ? from : to, table.line());
        String cell = table.cells().get(2);
        if (isDynamic() && !Text.isOneOf(cell, "1 +1 -1")) {
            throw table.error("in KONECT's dynamic networks the third column is +1 or -1, not " + Text.quote(cell));
        }
        entries.values().set(entry, cell.isEmpty() ? "1" : cell, table.line());
    }

    void declare(Lines lines, EdgeCollector edges) {
        edges.knowDirection();
        edges.declareParallel(hasParallelEdges());
        if (format.equals("asym")) {
            edges.declare(true);
        }
        if (format.equals("asym") && edges.needsDirection()) {
            lines.note("read as directed, as a comment says; --undirected overrides it");
        }
    }

    /** The number of lines of data that the file declares, or -1. */
    int lines() {
        return counts.length == 3 ? counts[0] : -1;
    }

    /** The declared number of vertices on one side, or -1. */
    int vertices() {
        return counts.length == 3 && counts[1] == counts[2] && !hasTwoSides() ? counts[1] : -1;
    }
}
