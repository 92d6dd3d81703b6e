package narrowsieve.cli.output;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiConsumer;

/** Writes one JSON object. A JSON library would take longer to load than a small instance takes to solve. */
public final class JsonObject {
    private final StringBuilder text = new StringBuilder("{");

    public JsonObject string(String key, String value) {
        quote(value, key(key));
        return this;
    }

    public JsonObject number(String key, long value) {
        key(key).append(value);
        return this;
    }

    public JsonObject flag(String key, boolean value) {
        key(key).append(value);
        return this;
    }

    public JsonObject exact(String key, BigDecimal value) {
        key(key).append(value.toPlainString());
        return this;
    }

    /** The value must be finite. */
    public JsonObject decimal(String key, double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return number(key, (long) value);
        }
        key(key).append(value);
        return this;
    }

    public JsonObject object(String key, JsonObject value) {
        key(key).append(value.text).append('}');
        return this;
    }

    public JsonObject objects(String key, List<JsonObject> values) {
        return array(key, values, (value, out) -> out.append(value.text).append('}'));
    }

    public <T> JsonObject array(String key, List<T> values, BiConsumer<T, StringBuilder> writer) {
        writeArray(values, writer, key(key));
        return this;
    }

    public String line() {
        return text + "}\n";
    }

    static <T> void writeArray(List<T> values, BiConsumer<T, StringBuilder> writer, StringBuilder out) {
        out.append('[');
        for (int i = 0; i < values.size(); i++) {
            writer.accept(values.get(i), i == 0 ? out : out.append(','));
        }
        out.append(']');
    }

    /** Also escapes the separators that some readers take for the end of a line. */
    static StringBuilder quote(String value, StringBuilder out) {
        out.append('"');
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c == '"' || c == '\\') {
                out.append('\\').append(c);
            } else if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
                escape(c, out);
            } else {
                out.append(c);
            }
        }
        return out.append('"');
    }

    static void escape(char c, StringBuilder out) {
        out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
    }

    private StringBuilder key(String key) {
        return text.append(text.length() > 1 ? ",\"" : "\"").append(key).append("\":");
    }
}
