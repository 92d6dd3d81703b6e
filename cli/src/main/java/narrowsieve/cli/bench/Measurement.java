package narrowsieve.cli.bench;

import java.util.List;
import java.util.Locale;
import narrowsieve.cli.output.JsonObject;

/** One row of the benchmark: so many of {@code unit} a second. */
public record Measurement(String name, String backend, int threads, double perSecond, String unit) {
    public JsonObject json() {
        return new JsonObject()
                .string("name", name)
                .string("backend", backend)
                .number("threads", threads)
                .number("perSecond", Math.round(perSecond))
                .string("unit", unit);
    }

    public static String table(List<Measurement> rows) {
        String layout = "%-38s %-9s %7s %14s  %s\n";
        StringBuilder table =
                new StringBuilder(String.format(layout, "benchmark", "back end", "threads", "millions/s", "of"));
        for (Measurement row : rows) {
            String rate = String.format(Locale.ROOT, "%,.2f", row.perSecond / 1e6);
            table.append(String.format(Locale.ROOT, layout, row.name, row.backend, row.threads, rate, row.unit));
        }
        return table.toString();
    }
}
