package narrowsieve.internal.formats.nested;

import java.io.IOException;
import java.io.Reader;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.RowLog;
import narrowsieve.internal.formats.text.Text;
import org.jspecify.annotations.Nullable;

/** Feeds decoded lines to a parser of XML or JSON, so that those have the same encodings and line numbers as other formats. */
final class ParserText extends Reader {
    private final Lines lines;

    /** The line in the file of each that the parser has got. */
    private final RowLog passed = new RowLog();

    private String line = "";
    private int offset;
    private @Nullable InputException failure;

    ParserText(Lines lines) {
        this.lines = lines;
    }

    @Override
    public int read(char[] chars, int start, int length) throws IOException {
        if (offset == line.length() && !nextLine()) {
            return -1;
        }
        int count = Math.min(length, line.length() - offset);
        line.getChars(offset, offset + count, chars, start);
        offset += count;
        return count;
    }

    @Override
    public void close() {}

    /** The file's line for one of the parser's, which never sees skipped lines, or the blank ones before the declaration. */
    long fileLine(int parsed) {
        return parsed < 1 || parsed > passed.size() ? lines.number() : passed.line(parsed - 1);
    }

    /** The fault in reading that made the parser fail, if that is what did. */
    @Nullable
    InputException failure() {
        return failure;
    }

    /** Under a DOCTYPE that names an unread DTD, the parser would drop unknown entities from names without a word. */
    private static String withoutPlainDoctype(String line) {
        int start = line.indexOf("<!DOCTYPE graphml");
        int end = start < 0 ? -1 : line.indexOf('>', start);
        return end < 0 || line.lastIndexOf('[', end) > start
                ? line
                : line.substring(0, start) + line.substring(end + 1);
    }

    private boolean nextLine() throws IOException {
        try {
            if (!(passed.size() == 0 ? lines.nextContent("") : lines.next())) {
                return false;
            }
        } catch (InputException e) {
            failure = e;
            throw new IOException(e);
        }
        passed.add(lines.number());
        line = withoutPlainDoctype(Text.decode(lines.bytes, lines.position, lines.end)) + "\n";
        offset = 0;
        return true;
    }
}
