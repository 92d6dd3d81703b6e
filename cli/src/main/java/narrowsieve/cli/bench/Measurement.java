package narrowsieve.cli.bench;

import java.util.List;
import java.util.Locale;
import narrowsieve.cli.output.JsonObject;

/** One row of the benchmark: so many of {@code unit} a second, where the reference machine does {@code reference}. */
record Measurement(String name, String backend, int threads, double perSecond, String unit, double reference) {
    double score() {
        return 100 * perSecond / reference;
    }

    JsonObject json() {
        return new JsonObject()
                .string("name", name)
                .string("backend", backend)
                .number("threads", threads)
                .number("perSecond", Math.round(perSecond))
                .string("unit", unit)
                .number("score", Math.round(score()));
    }

    static String table(List<Measurement> rows) {
        String layout = "%-38s %-9s %7s %14s  %-8s %6s\n";
        StringBuilder table = new StringBuilder(
                String.format(layout, "benchmark", "back end", "threads", "millions/s", "of", "score"));
        for (Measurement row : rows) {
            String rate = String.format(Locale.ROOT, "%,.2f", row.perSecond / 1e6);
            table.append(String.format(
                    Locale.ROOT, layout, row.name, row.backend, row.threads, rate, row.unit, Math.round(row.score())));
        }
        return table.toString();
    }
}
