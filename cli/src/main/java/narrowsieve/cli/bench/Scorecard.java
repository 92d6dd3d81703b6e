package narrowsieve.cli.bench;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import narrowsieve.cli.output.JsonObject;
import narrowsieve.simd.internal.Workspace;

/**
 * All that a benchmark found, and its two forms of output.
 *
 * @param widths from the narrowest up
 * @param scaling from one thread up
 */
public record Scorecard(List<Measurement> rows, List<Width> widths, List<Scaling> scaling) {
    private static final String REFERENCE = "two virtual cores of an AMD EPYC (Zen 5, AVX-512), on OpenJDK 17";

    /** One thread's rates on batches of so many lanes. */
    record Width(int lanes, double productsPerSecond, double matricesPerSecond) {
        int vectorBits() {
            return lanes == Workspace.SCALAR_LANES ? 0 : lanes;
        }
    }

    record Scaling(int threads, double productsPerSecond) {}

    /** The geometric mean of the rows' own scores. */
    private long score() {
        return Math.round(Math.exp(rows.stream()
                .mapToDouble(row -> Math.log(row.score()))
                .average()
                .orElseThrow()));
    }

    private double speedup(Scaling row) {
        return Math.round(100 * row.productsPerSecond() / scaling.get(0).productsPerSecond()) / 100.0;
    }

    public JsonObject addTo(JsonObject json) {
        return json.objects("results", rows.stream().map(Measurement::json).toList())
                .objects("widths", widths.stream().map(Scorecard::json).toList())
                .objects("scaling", scaling.stream().map(this::json).toList())
                .number("score", score())
                .string("reference", REFERENCE);
    }

    private static JsonObject json(Width width) {
        return new JsonObject()
                .number("vectorBits", width.vectorBits())
                .number("productsPerSecond", Math.round(width.productsPerSecond()))
                .number("matricesPerSecond", Math.round(width.matricesPerSecond()));
    }

    private JsonObject json(Scaling row) {
        return new JsonObject()
                .number("threads", row.threads())
                .number("productsPerSecond", Math.round(row.productsPerSecond()))
                .decimal("speedup", speedup(row));
    }

    public String text() {
        StringBuilder text = new StringBuilder(Measurement.table(rows));
        text.append(format("\n%-38s", "millions/s on one thread, by width"));
        widths.forEach(
                width -> text.append(format("%11s", width.vectorBits() == 0 ? "scalar" : width.lanes() + " bits")));
        text.append(widthRow("products", Width::productsPerSecond));
        text.append(widthRow("determinants", Width::matricesPerSecond));
        text.append(format("\n\n%7s %30s %10s\n", "threads", "millions of products/s", "speed-up"));
        for (Scaling row : scaling) {
            text.append(format("%7d %,30.0f %10.2f\n", row.threads(), row.productsPerSecond() / 1e6, speedup(row)));
        }
        return text + "\nscore: " + score() + ", where 100 is " + REFERENCE + "\n";
    }

    private String widthRow(String name, ToDoubleFunction<Width> rate) {
        StringBuilder row = new StringBuilder(format("\n%-38s", name));
        widths.forEach(width -> row.append(format("%,11.2f", rate.applyAsDouble(width) / 1e6)));
        return row.toString();
    }

    private static String format(String layout, Object... values) {
        return String.format(Locale.ROOT, layout, values);
    }
}
