package narrowsieve.internal.formats.text;

import java.util.BitSet;
import java.util.Objects;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;

/** A file with one name a line. The names keep its order, and may repeat. */
public final class NameList {
    private final String file;
    private final RowLog rows = new RowLog();
    private final BitSet marked = new BitSet();

    private NameList(String file) {
        this.file = file;
    }

    /** Reads a list. One without a name is an error. */
    public static NameList read(Source source) throws InputException {
        try (Lines lines = new Lines(source, ReadOptions.DETECT)) {
            lines.commit();
            NameList list = new NameList(source.name());
            while (lines.nextContent("")) {
                String name = unquoted(lines.rest());
                if (!name.isEmpty()) {
                    list.marked.set(list.size(), lines.peek() == '#');
                    list.rows.add(lines.number());
                    list.rows.nameLast(name);
                }
            }
            if (list.size() == 0) {
                throw lines.errorAt(0, "has no names; a list has one name a line");
            }
            return list;
        } catch (OutOfMemoryError e) {
            throw Limits.outOfMemory(source);
        }
    }

    /** The source's name, for messages. */
    public String file() {
        return file;
    }

    public int size() {
        return rows.size();
    }

    public String name(int index) {
        return Objects.requireNonNull(rows.name(index));
    }

    public long line(int index) {
        return rows.line(index);
    }

    /** Whether a line starts with '#'. Only the graph can tell whether it is a name. */
    public boolean mayBeComment(int index) {
        return marked.get(index);
    }

    /** As in a table, a quote inside quotes is doubled, so the line {@code "a" or "b"} stays as it is. */
    private static String unquoted(String line) {
        if (line.length() < 2 || !line.startsWith("\"") || !line.endsWith("\"")) {
            return line;
        }
        String inner = line.substring(1, line.length() - 1);
        return inner.replace("\"\"", "").contains("\"") ? line : inner.replace("\"\"", "\"");
    }
}
