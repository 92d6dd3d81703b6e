package narrowsieve.internal.formats.tables;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.text.Limits;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.Literals;
import narrowsieve.internal.formats.text.NameTable;
import narrowsieve.internal.formats.text.RowLog;
import narrowsieve.internal.formats.text.Text;
import narrowsieve.internal.formats.text.Weights;

/** Splits a table's row into cells, trimmed and unquoted, without an object for each. */
public final class Cells {
    private final Lines lines;
    private final byte delimiter;
    private final boolean byBlanks;
    private final boolean keyed;

    /** Cell i is {@code text[starts[i], starts[i + 1])}. */
    private byte[] text = new byte[256];

    private int[] starts = new int[16];
    private int length;
    private int total;
    private int count;
    private long quotedCells;
    private boolean cutAtComment;

    /** In a {@code keyed} row a colon ends the first cell, and brackets may stand around the others. */
    Cells(Lines lines, char delimiter, boolean keyed) {
        this.keyed = keyed;
        this.lines = lines;
        this.delimiter = (byte) delimiter;
        this.byBlanks = delimiter == Separators.BLANKS;
    }

    /** Splits the rest of the line. In a possible comment a quote may stay open, so it is then no quote. */
    void split(boolean mayBeComment) throws InputException {
        length = 0;
        total = 0;
        count = 0;
        quotedCells = 0;
        reserve();
        if (keyed && !mayBeComment) {
            readKey();
        }
        while (!byBlanks || lines.hasWord()) {
            skipPadding();
            if (byBlanks && isLoneHash()) {
                cutAtComment = true;
                return;
            }
            if (lines.position == lines.end
                    || lines.peek() != '"'
                    || !readQuoted(mayBeComment && !followsDelimiter())) {
                readPlain();
            } else if (total < Long.SIZE) {
                quotedCells |= 1L << total;
            }
            endCell();
            if (lines.position == lines.end) {
                return;
            }
            lines.position++;
        }
    }

    /** The number of cells, up to the last that is not empty. */
    public int count() {
        return count;
    }

    /** The number of cells, with the empty ones at the end. */
    public int total() {
        return total;
    }

    /** Bit i says that cell i was in quotes, for the first 64. */
    long quotedCells() {
        return quotedCells;
    }

    public boolean isQuoted(int cell) {
        return cell < Long.SIZE && (quotedCells >>> cell & 1) != 0;
    }

    /** Whether a cell is exactly one ASCII character. */
    public boolean is(int cell, char character) {
        return cell < count && starts[cell + 1] - starts[cell] == 1 && text[starts[cell]] == character;
    }

    /** Makes a cell the weight of the owner with that number. */
    public void putWeight(int cell, Weights weights, int owner, long line) throws InputException {
        boolean empty = isEmpty(cell);
        weights.set(owner, text, empty ? 0 : starts[cell], empty ? 0 : starts[cell + 1], line);
    }

    /** Makes a cell the name of the last of some rows. For an empty cell, or -1, that has none. */
    public void putName(int cell, RowLog rows) {
        if (cell >= 0 && cell < count) {
            rows.nameLast(text, starts[cell], starts[cell + 1]);
        }
    }

    /** The value under a key in a cell that is a dictionary, or "". */
    public String valueOf(byte[] key, int cell) {
        return isEmpty(cell) ? "" : Literals.valueOf(key, text, starts[cell], starts[cell + 1]);
    }

    /** Whether any row so far ended in a comment. */
    boolean cutAtComment() {
        return cutAtComment;
    }

    public boolean isEmpty(int cell) {
        return cell >= count || starts[cell] == starts[cell + 1];
    }

    public String get(int cell) {
        return cell < count ? Text.decode(text, starts[cell], starts[cell + 1]) : "";
    }

    public List<String> toList() {
        List<String> cells = new ArrayList<>(count);
        for (int cell = 0; cell < count; cell++) {
            cells.add(get(cell));
        }
        return cells;
    }

    public int addTo(NameTable names, int cell) {
        return names.add(text, starts[cell], starts[cell + 1]);
    }

    public boolean isIn(NameTable names, int cell) {
        return names.indexOf(text, starts[cell], starts[cell + 1]) >= 0;
    }

    private void endCell() {
        if (keyed) {
            dropSingleQuotes();
        }
        if (total + 1 == starts.length) {
            starts = Arrays.copyOf(starts, Limits.grown(starts.length, total + 2L));
        }
        starts[++total] = length;
        if (length > starts[total - 1]) {
            count = total;
        }
    }

    private void dropSingleQuotes() {
        if (length - starts[total] > 2 && text[starts[total]] == '\'' && text[length - 1] == '\'') {
            length -= 2;
            System.arraycopy(text, starts[total] + 1, text, starts[total], length - starts[total]);
        }
    }

    private void readKey() throws InputException {
        byte[] key = KeyedRows.takeKey(lines).getBytes(StandardCharsets.UTF_8);
        System.arraycopy(key, 0, text, 0, key.length);
        length = key.length;
        endCell();
    }

    private void readPlain() {
        byte[] line = lines.bytes;
        int end = lines.end;
        int i = lines.position;
        int filled = length;
        byte[] cell = text;
        if (i < end && (line[i] == '(' || line[i] == '{')) {
            for (int stop = Literals.end(line, i, end); i < stop; ) {
                cell[filled++] = line[i++];
            }
        }
        if (byBlanks) {
            while (i < end && !Text.isBlank(line[i])) {
                cell[filled++] = line[i++];
            }
        } else {
            while (i < end && line[i] != delimiter) {
                cell[filled++] = line[i++];
            }
            while (filled > length && Text.isBlank(cell[filled - 1])) {
                filled--;
            }
        }
        length = filled;
        lines.position = i;
    }

    /** Reads a quoted cell, or reads nothing and returns false if the quote is part of a name such as "Big" Joe. */
    private boolean readQuoted(boolean mayBeComment) throws InputException {
        long firstLine = lines.number();
        int opening = lines.position++;
        int start = length;
        boolean separated = false;
        boolean closed = false;
        while (!closed) {
            if (lines.position < lines.end) {
                byte b = lines.bytes[lines.position++];
                closed = b == '"' && (lines.position == lines.end || lines.peek() != '"');
                if (!closed) {
                    lines.position += b == '"' ? 1 : 0;
                    separated |= separates(b);
                    text[length++] = b;
                }
            } else if (mayBeComment) {
                break;
            } else if (byBlanks || !lines.next()) {
                throw lines.errorAt(firstLine, "a quote is never closed");
            } else {
                lines.note("a quoted cell runs over several lines");
                reserve();
                text[length++] = '\n';
                separated = true;
            }
        }
        skipPadding();
        if (closed && (lines.position == lines.end || separates(lines.peek()))) {
            return true;
        }
        if (separated && !mayBeComment) {
            throw lines.errorAt(firstLine, "text follows a closing quote; write a quote inside quotes as \"\"");
        }
        lines.position = opening;
        length = start;
        return false;
    }

    /** A quote in prose follows a space, and that of a cell its delimiter. */
    private boolean followsDelimiter() {
        return !byBlanks && total > 0 && lines.bytes[lines.position - 1] == delimiter;
    }

    private boolean separates(byte b) {
        return byBlanks ? Text.isBlank(b) : b == delimiter;
    }

    private void skipPadding() {
        while (lines.position < lines.end && Text.isBlank(lines.peek()) && !separates(lines.peek())) {
            lines.position++;
        }
    }

    private boolean isLoneHash() {
        return lines.peek() == '#'
                && (lines.position + 1 == lines.end || Text.isBlank(lines.bytes[lines.position + 1]));
    }

    private void reserve() {
        long needed = length + 1L + lines.end - lines.position;
        if (needed > text.length) {
            text = Arrays.copyOf(text, Limits.grown(text.length, needed));
        }
    }
}
