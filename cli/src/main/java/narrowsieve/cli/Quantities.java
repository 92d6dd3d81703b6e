package narrowsieve.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a number with a unit. */
final class Quantities {
    private Quantities() {}

    static final class Time implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            Map<String, Double> nanos =
                    Map.of("", 1e9, "ms", 1e6, "s", 1e9, "m", 60e9, "min", 60e9, "h", 3600e9, "d", 86_400e9);
            return Duration.ofNanos(parse(text, "([a-z]*)", nanos, "a time such as 90, 90s, 500ms, 10m, 2h or 1d"));
        }
    }

    static final class Size implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            Map<String, Double> bytes = Map.of("", 1.0, "k", 0x1p10, "m", 0x1p20, "g", 0x1p30, "t", 0x1p40);
            return parse(text, "([kmgt]?)(?:i?b)?", bytes, "a size such as 512m or 4g");
        }
    }

    private static long parse(String text, String unitPattern, Map<String, Double> units, String expected) {
        Matcher matcher =
                Pattern.compile("(\\d+\\.?\\d*|\\.\\d+) ?" + unitPattern).matcher(text.toLowerCase(Locale.ROOT));
        Double unit = matcher.matches() ? units.get(matcher.group(2)) : null;
        long value = unit == null ? 0 : (long) Math.ceil(Double.parseDouble(matcher.group(1)) * unit);
        if (value <= 0) {
            throw new TypeConversionException("'" + text + "' is not " + expected + ", above zero");
        }
        return value;
    }
}
