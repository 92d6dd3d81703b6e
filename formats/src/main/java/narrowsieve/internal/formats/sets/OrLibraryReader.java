package narrowsieve.internal.formats.sets;

import java.util.Arrays;
import java.util.BitSet;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.text.Limits;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.NumberedNames;

/**
 * OR-Library's two layouts of a 0-1 matrix whose rows are elements and whose columns are sets. Both start with the
 * numbers of rows and columns, and may break lines anywhere after.
 */
final class OrLibraryReader {
    private static final String COMMENTS = "#%";

    private final Lines lines;
    private final int elements;
    private final int promised;
    private final SetCollector sets;
    private final boolean weighted;

    /** Reads the header. */
    OrLibraryReader(Lines lines, ReadOptions options) throws InputException {
        this.lines = lines;
        this.weighted = SetCollector.needsWeights(options);
        if (!lines.nextContent(COMMENTS)) {
            throw lines.errorAt(0, "has no data");
        }
        this.elements = Limits.names(lines, lines.wholeNumber("the number of rows"), "elements");
        this.promised = Limits.records(lines, lines.wholeNumber("the number of columns"), "sets");
        lines.expectEnd();
        this.sets = new SetCollector(lines, options, new NumberedNames(1, elements));
    }

    /** For each column: its cost, its size and its rows. */
    FamilyInput readColumns() throws InputException {
        for (int set = 0; set < promised; set++) {
            seek(set, promised, "columns");
            long line = lines.number();
            readCost(set);
            seek(set, promised, "columns");
            for (int left = size(elements); left > 0; left--) {
                seek(set, promised, "columns");
                sets.add(lines.index("a row", elements));
            }
            sets.endSet(line);
        }
        return finish(Format.ORLIB_COLUMNS);
    }

    /** Every column's cost, then for each row: how many columns hold it, and which. */
    FamilyInput readRows() throws InputException {
        for (int set = 0; set < promised; set++) {
            seek(0, elements, "rows");
            readCost(set);
        }
        // The costs were all there, so the file is as long as this array.
        int[][] columns = new int[promised][];
        int[] sizes = new int[promised];
        Arrays.fill(columns, new int[0]);
        for (int element = 0; element < elements; element++) {
            seek(element, elements, "rows");
            for (int left = size(promised); left > 0; left--) {
                seek(element, elements, "rows");
                int set = lines.index("a column", promised);
                if (sizes[set] > 0 && columns[set][sizes[set] - 1] == element) {
                    throw lines.error("the row repeats the column " + (set + 1));
                }
                if (sizes[set] == columns[set].length) {
                    columns[set] = Arrays.copyOf(columns[set], 2 * sizes[set] + 2);
                }
                columns[set][sizes[set]++] = element;
            }
        }
        for (int set = 0; set < promised; set++) {
            for (int i = 0; i < sizes[set]; i++) {
                sets.add(columns[set][i]);
            }
            sets.endSet(0);
        }
        return finish(Format.ORLIB_ROWS);
    }

    private void readCost(int set) throws InputException {
        if (weighted) {
            sets.weights().read(set);
        } else {
            lines.skipNumber("a cost");
        }
    }

    private void seek(int done, int total, String what) throws InputException {
        if (!lines.seekWord(COMMENTS)) {
            throw lines.endedEarly(done, total, what);
        }
    }

    private int size(int most) throws InputException {
        long size = lines.wholeNumber("a count");
        if (size > most) {
            throw lines.error("expected a count of at most " + most + ", found " + size);
        }
        return (int) size;
    }

    private FamilyInput finish(Format format) throws InputException {
        if (lines.seekWord(COMMENTS)) {
            throw lines.expected("the end of the file");
        }
        if (!weighted) {
            lines.note("ignored costs");
        }
        return sets.build(format, new BitSet());
    }
}
