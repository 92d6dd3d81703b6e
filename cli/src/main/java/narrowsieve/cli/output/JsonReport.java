package narrowsieve.cli.output;

import java.util.Locale;
import narrowsieve.Plan;
import narrowsieve.Result;

/** One JSON object a line. With {@code namesPlace}, each says where its instance came from. */
public record JsonReport(boolean namesPlace) implements Report {
    @Override
    public String result(Solved solved) {
        Result<?> result = solved.result();
        JsonObject json =
                new JsonObject().string("answer", result.answer().name().toLowerCase(Locale.ROOT));
        result.value().ifPresent(value -> json.number("value", value));
        result.errorBound().ifPresent(bound -> json.decimal("errorBound", bound));
        if (solved.witness() instanceof Witness.Path path) {
            json.array("witness", path.vertices(), JsonObject::quote);
        } else if (solved.witness() instanceof Witness.Sets sets) {
            json.array("witness", sets.sets(), (set, out) -> JsonObject.writeArray(set, JsonObject::quote, out));
        } else if (solved.witness() instanceof Witness.Coloring coloring) {
            json.array("witness", coloring.edges(), (edge, out) -> {
                JsonObject.quote(edge.u(), out.append('[')).append(',');
                JsonObject.quote(edge.v(), out).append(',').append(edge.color()).append(']');
            });
        }
        json.string("method", result.method());
        result.reason().ifPresent(reason -> json.string("reason", reason));
        json.string("seed", Long.toString(result.seed())).decimal("seconds", Math.round(solved.seconds() * 1e3) / 1e3);
        return finish(withInput(json, solved.size()), solved.place());
    }

    @Override
    public String plan(Place place, Plan plan, InputSize size) {
        JsonObject json = new JsonObject()
                .string("sieve", plan.sieve())
                .string("detail", plan.detail())
                .number("labels", plan.labels())
                .number("fieldBits", plan.fieldBits())
                .number("trials", plan.trials())
                .decimal("errorBound", plan.errorBound())
                .number("memoryBytes", plan.memoryBytes())
                .decimal("estimatedSeconds", plan.seconds());
        plan.obstacle().ifPresent(obstacle -> json.string("obstacle", obstacle));
        return finish(withInput(json, size), place);
    }

    @Override
    public String gaveUp(Place place, String reason) {
        return finish(new JsonObject().string("answer", "unknown").string("reason", reason), place);
    }

    private static JsonObject withInput(JsonObject json, InputSize size) {
        return json.object(
                "input",
                new JsonObject().number(size.pointName(), size.points()).number(size.linkName(), size.links()));
    }

    private String finish(JsonObject json, Place place) {
        if (namesPlace) {
            json.string("file", place.file());
            if (place.line() > 0) {
                json.number("line", place.line());
            }
        }
        return json.line();
    }
}
