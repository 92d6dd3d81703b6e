package narrowsieve.internal.formats.nested;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.Text;
import narrowsieve.internal.formats.text.Weights;

/** The tokens of the DOT language, one at a time. */
final class DotTokens {
    /** The kind of a name, number, string or keyword. Punctuation is its own kind. */
    static final char ID = 'a';

    static final char ARC = '>';
    static final char EDGE = '-';
    static final char END = '$';

    private final Lines lines;
    private char kind;
    private String text = "";
    private boolean quoted;
    private long line;
    private long previousLine;

    DotTokens(Lines lines) throws InputException {
        this.lines = lines;
        advance();
    }

    /** The line of the token that comes next. */
    long line() {
        return line;
    }

    /** The line of the last token that was accepted. */
    long previousLine() {
        return previousLine;
    }

    boolean is(char wanted) {
        return kind == wanted;
    }

    boolean isKeyword(String keyword) {
        return kind == ID && !quoted && text.equalsIgnoreCase(keyword);
    }

    boolean accept(char wanted) throws InputException {
        boolean found = is(wanted);
        if (found) {
            advance();
        }
        return found;
    }

    boolean acceptKeyword(String keyword) throws InputException {
        return isKeyword(keyword) && accept(ID);
    }

    void expect(char wanted) throws InputException {
        if (!accept(wanted)) {
            throw expected("'" + wanted + "'");
        }
    }

    String id() throws InputException {
        String id = text;
        if (!accept(ID)) {
            throw expected("a name");
        }
        return id;
    }

    InputException expected(String what) {
        return lines.error("expected " + what + ", found " + (kind == END ? "the end of the file" : Text.quote(text)));
    }

    private void advance() throws InputException {
        quoted = false;
        previousLine = line;
        if (!skipComments()) {
            kind = END;
            return;
        }
        line = lines.number();
        byte first = lines.peek();
        boolean afterEquals = kind == '=';
        kind = ID;
        if (first == '"' || first == '<') {
            quoted = true;
            text = first == '"' ? joinedStrings() : html();
        } else if (startsWith('-', '-') || startsWith('-', '>')) {
            kind = (char) lines.bytes[lines.position + 1];
            text = kind == ARC ? "->" : "--";
            lines.position += 2;
        } else if ("{}[];,=:".indexOf(first) >= 0) {
            kind = (char) first;
            text = String.valueOf(kind);
            lines.position++;
        } else {
            text = bare(afterEquals);
        }
    }

    /** Graphviz splits the likes of 2a and a.b into two names, which is never what was meant. */
    private String bare(boolean afterEquals) throws InputException {
        int start = lines.position;
        boolean number = !isLetter(lines.peek());
        int stop = lines.peek() == '-' ? start + 1 : start;
        int digits = 0;
        int letters = 0;
        int points = 0;
        for (; stop < lines.end; stop++) {
            byte b = lines.bytes[stop];
            if (Text.isDigit(b)) {
                digits++;
            } else if (isLetter(b)) {
                letters++;
            } else if (b == '.') {
                points++;
            } else {
                break;
            }
        }
        stop = number && digits > 0 && letters == 1 ? endOfExponent(stop) : stop;
        if (number && letters == 1 && afterEquals && Weights.parse(Text.decode(lines.bytes, start, stop)) != null) {
            letters = 0;
        }
        boolean hyphenated = stop + 1 < lines.end && lines.bytes[stop] == '-' && Text.isDigit(lines.bytes[stop + 1]);
        if (hyphenated || (number ? digits == 0 || letters > 0 || points > 1 : points > 0)) {
            throw lines.expected("a name, which needs quotes unless it is a plain word or number");
        }
        lines.position = stop;
        return Text.decode(lines.bytes, start, stop);
    }

    /** Programs write values such as 1e-05 without the quotes that Graphviz asks for. */
    private int endOfExponent(int stop) {
        int end = stop;
        if (end < lines.end && (lines.bytes[end - 1] | ' ') == 'e' && "+-".indexOf(lines.bytes[end]) >= 0) {
            do {
                end++;
            } while (end < lines.end && Text.isDigit(lines.bytes[end]));
        }
        return end;
    }

    private String joinedStrings() throws InputException {
        ByteArrayOutputStream value = new ByteArrayOutputStream();
        string(value);
        while (skipComments() && lines.peek() == '+') {
            lines.position++;
            if (!skipComments() || lines.peek() != '"') {
                throw lines.expected("a quoted string after '+'");
            }
            string(value);
        }
        return value.toString(StandardCharsets.UTF_8);
    }

    /** A backslash escapes a quote or a line end. Any other stays, as in Graphviz. */
    private void string(ByteArrayOutputStream value) throws InputException {
        long firstLine = lines.number();
        lines.position++;
        for (byte b = take(firstLine, "a quote"); b != '"'; b = take(firstLine, "a quote")) {
            if (b == '\\') {
                b = take(firstLine, "a quote");
                if (b == '\n') {
                    continue;
                } else if (b != '"') {
                    value.write('\\');
                }
            }
            value.write(b);
        }
    }

    private String html() throws InputException {
        long firstLine = lines.number();
        ByteArrayOutputStream value = new ByteArrayOutputStream();
        lines.position++;
        int depth = 1;
        while (true) {
            byte b = take(firstLine, "a '<'");
            depth += b == '<' ? 1 : b == '>' ? -1 : 0;
            if (depth == 0) {
                return value.toString(StandardCharsets.UTF_8);
            }
            value.write(b);
        }
    }

    private boolean skipComments() throws InputException {
        while (lines.seekWord("#")) {
            if (startsWith('/', '/') || lines.peek() == '#') {
                lines.position = lines.end;
            } else if (startsWith('/', '*')) {
                long firstLine = lines.number();
                lines.position += 2;
                while (!startsWith('*', '/')) {
                    take(firstLine, "a comment");
                }
                lines.position += 2;
            } else {
                return true;
            }
        }
        return false;
    }

    /** The next byte of something that may run over several lines. */
    private byte take(long firstLine, String what) throws InputException {
        if (lines.position < lines.end) {
            return lines.bytes[lines.position++];
        }
        if (!lines.next()) {
            throw lines.errorAt(firstLine, what + " is never closed");
        }
        return '\n';
    }

    private boolean startsWith(char first, char second) {
        return lines.position + 1 < lines.end && lines.peek() == first && lines.bytes[lines.position + 1] == second;
    }

    private static boolean isLetter(byte b) {
        return b < 0 || b == '_' || Character.isLetter(b);
    }
}
