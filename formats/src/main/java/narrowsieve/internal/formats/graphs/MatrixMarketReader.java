package narrowsieve.internal.formats.graphs;

import java.math.BigDecimal;
import java.util.List;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.edges.EdgeCollector;
import narrowsieve.internal.formats.edges.Entries;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.edges.WeightChoice;
import narrowsieve.internal.formats.text.Limits;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.NumberedNames;
import narrowsieve.internal.formats.text.Text;
import narrowsieve.internal.formats.text.Weights;
import org.jspecify.annotations.Nullable;

/** Matrix Market: a square matrix whose entry (i, j) is an arc from i to j, or an edge if it is symmetric. */
final class MatrixMarketReader {
    private static final String COMMENTS = "%";

    private final Lines lines;
    private final EdgeCollector edges;
    private final boolean weighted;

    /** The entries, if their values matter. */
    private final @Nullable Entries entries;

    MatrixMarketReader(Lines lines, ReadOptions options) throws InputException {
        this.weighted = WeightChoice.of(lines, options, false).edges();
        this.lines = lines;
        this.edges = new EdgeCollector(lines, options);
        this.entries = weighted || edges.countsEntries() ? new Entries(lines) : null;
        edges.knowDirection();
    }

    GraphInput read() throws InputException {
        List<String> banner = lines.nextContent("") ? Text.words(Text.lower(lines.rest())) : List.of();
        if (banner.size() != 5
                || !Text.isOneOf(banner.get(0), "%%matrixmarket %matrixmarket")
                || !Text.isOneOf(banner.get(2), "coordinate array")
                || !Text.isOneOf(banner.get(3), "pattern integer unsigned-integer real double complex")
                || !Text.isOneOf(banner.get(4), "general symmetric skew-symmetric hermitian")) {
            throw lines.expected("a banner such as '%%MatrixMarket matrix coordinate pattern symmetric'");
        }
        if (!lines.nextContent(COMMENTS)) {
            throw lines.error("the file ends before the size of the matrix");
        }
        int size = Limits.names(lines, lines.wholeNumber("the number of rows"), "vertices");
        long columns = lines.wholeNumber("the number of columns");
        if (columns != size) {
            throw lines.error("the matrix is " + size + " by " + columns + ", and only a square one is a graph");
        }
        String field = banner.get(3);
        String symmetry = banner.get(4);
        int values = field.equals("complex") ? 2 : field.equals("pattern") ? 0 : 1;
        if (weighted && values == 0) {
            throw Weights.absent(lines, "");
        }
        if (entries != null && (values == 2 || symmetry.equals("skew-symmetric"))) {
            throw lines.errorAt(1, "a " + (values == 2 ? field : symmetry) + " matrix gives an edge no single weight");
        }
        if (banner.get(2).equals("coordinate")) {
            readCoordinates(size, values);
        } else {
            readArray(size, values, symmetry);
        }
        if (lines.nextContent(COMMENTS)) {
            throw lines.error("there are more entries than the header promises");
        }
        if (entries != null) {
            addEntries(entries, size, symmetry.equals("general"));
        } else if (values > 0) {
            lines.note(WeightChoice.IGNORED);
        }
        edges.declare(symmetry.equals("general"));
        return edges.build(new NumberedNames(1, size), Format.MATRIX_MARKET);
    }

    private void addEntries(Entries read, int size, boolean general) throws InputException {
        int repeats = read.addUp();
        if (repeats > 0) {
            lines.note("added " + Text.count(repeats, "repeated value")
                    + " to the first in its place, as SciPy and MATLAB do");
        }
        if (!general) {
            read.requireEven();
        }
        if (weighted) {
            read.addAsWeights(edges);
        } else {
            read.addAsCounts(edges, size);
        }
    }

    private void readCoordinates(int size, int values) throws InputException {
        int promised = Limits.records(lines, lines.wholeNumber("the number of entries"), "entries");
        lines.expectEnd();
        boolean zeros = false;
        for (int entry = 0; entry < promised; entry++) {
            if (!lines.nextContent(COMMENTS)) {
                throw lines.endedEarly(entry, promised, "entries");
            }
            zeros |= !readEntry(lines.index("a row", size), lines.index("a column", size), values, true) && values > 0;
        }
        if (zeros && !edges.countsEntries()) {
            lines.note("read entries that are listed with the value 0 as edges");
        }
    }

    /** By columns; a symmetric matrix has only its lower triangle, and a skew one not even the diagonal. */
    private void readArray(int size, int values, String symmetry) throws InputException {
        lines.expectEnd();
        boolean general = symmetry.equals("general");
        int skew = symmetry.equals("skew-symmetric") ? 1 : 0;
        int promised =
                Limits.records(lines, general ? (long) size * size : size * (size + 1L - 2L * skew) / 2, "entries");
        int entry = 0;
        for (int column = 0; column < size; column++) {
            for (int row = general ? 0 : column + skew; row < size; row++, entry++) {
                if (!lines.nextContent(COMMENTS)) {
                    throw lines.endedEarly(entry, promised, "entries");
                }
                readEntry(row, column, values, false);
            }
        }
    }

    /** Reads the rest of an entry, and tells whether it is other than zero. */
    private boolean readEntry(int row, int column, int values, boolean zeroIsEdge) throws InputException {
        int start = lines.position;
        boolean nonZero = false;
        for (int i = 0; i < values; i++) {
            nonZero |= lines.skipNumber("a value");
        }
        if (entries == null && (nonZero || zeroIsEdge)) {
            edges.pair(row, column, lines.number());
        } else if (entries != null && values == 0) {
            entries.values().set(entries.add(row, column, lines.number()), BigDecimal.ONE);
        } else if (entries != null && (nonZero || zeroIsEdge)) {
            lines.position = start;
            entries.values().read(entries.add(row, column, lines.number()));
        }
        lines.expectEnd();
        return nonZero;
    }
}
