package narrowsieve.cli.output;

import java.math.BigDecimal;
import java.util.List;
import narrowsieve.MethodStatistics;
import narrowsieve.Plan;
import narrowsieve.Result;
import org.jspecify.annotations.Nullable;

/** One JSON object a line. With {@code namesPlace}, each says where its instance came from. */
public record JsonReport(boolean namesPlace, boolean withStats) implements Report {
    @Override
    public String result(Reported solved) {
        Result<?> result = solved.result();
        JsonObject json = new JsonObject().string("answer", Words.answer(result.answer()));
        result.value().ifPresent(value -> json.number("value", value));
        result.errorBound().ifPresent(bound -> json.decimal("errorBound", bound));
        result.weight().ifPresent(weight -> json.exact("weight", weight));
        result.bound().ifPresent(bound -> json.exact("bound", bound));
        result.count().ifPresent(count -> json.string("count", count.toString()));
        solved.lastWeight()
                .ifPresent(weight -> json.exact("lastWeight", weight).number("proved", result.provedRanks()));
        withWitness(json, solved.witness());
        solved.rows().addTo(json);
        json.string("method", result.method());
        result.reason().ifPresent(reason -> json.string("reason", reason));
        json.string("seed", Long.toString(result.seed())).decimal("seconds", Math.round(solved.seconds() * 1e3) / 1e3);
        if (solved.dropped() > 0) {
            json.number("droppedEdges", solved.dropped());
        }
        if (withStats) {
            json.objects(
                    "stats", result.statistics().stream().map(JsonReport::stats).toList());
        }
        return finish(withNotes(withInput(json, solved.size()), solved.notes()), solved.place());
    }

    private static JsonObject stats(MethodStatistics row) {
        return new JsonObject()
                .string("method", row.method())
                .number("turns", row.turns())
                .decimal("seconds", row.time().toMillis() / 1e3)
                .number("peakBytes", row.peakBytes())
                .number("solutions", row.solutions())
                .number("bounds", row.bounds())
                .flag("settled", row.settled());
    }

    @Override
    public Template template(Reported example) {
        String line = result(example);
        String end = "}\n";
        int method = line.indexOf(",\"method\":");
        int gap = example.witness() == null ? method : method - "]".length();
        Template.Filler filler =
                example.witness() instanceof Witness.Coloring ? JsonReport::writeEdges : JsonReport::writeVertices;
        return new Template(
                line.substring(0, gap), line.substring(gap, line.length() - ("1" + end).length()), end, false, filler);
    }

    private static void writeVertices(int[] vertices, Bytes out) {
        for (int i = 0; i < vertices.length; i++) {
            (i == 0 ? out : out.append(',')).append('"').number(vertices[i]).append('"');
        }
    }

    private static void writeEdges(int[] triples, Bytes out) {
        for (int i = 0; i < triples.length; i += 3) {
            (i == 0 ? out : out.append(',')).append('[');
            out.append('"').number(triples[i]).append('"').append(',');
            out.append('"').number(triples[i + 1]).append('"').append(',');
            out.number(triples[i + 2]).append(']');
        }
    }

    @Override
    public String tally(Tally tally) {
        StringBuilder lines = new StringBuilder();
        tally.counts().forEach((row, count) -> {
            JsonObject json = new JsonObject()
                    .number(tally.orderName(), row.order())
                    .string("answer", Words.answer(row.answer()));
            lines.append((row.value() < 0 ? json : json.number("value", row.value()))
                    .number("instances", count)
                    .line());
        });
        return lines.toString();
    }

    @Override
    public String solution(Place place, Witness witness, WitnessRows rows, @Nullable BigDecimal weight) {
        JsonObject json =
                withWitness(weight == null ? new JsonObject() : new JsonObject().exact("weight", weight), witness);
        rows.addTo(json);
        return finish(json, place);
    }

    @Override
    public String plan(Place place, Plan plan, InputSize size, List<String> notes) {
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
        json.array("methods", plan.methods(), JsonObject::quote);
        return finish(withNotes(withInput(json, size), notes), place);
    }

    @Override
    public String gaveUp(Place place, String reason, List<String> notes) {
        return finish(withNotes(new JsonObject().string("answer", "unknown").string("reason", reason), notes), place);
    }

    private static JsonObject withNotes(JsonObject json, List<String> notes) {
        return json.array("notes", notes, JsonObject::quote);
    }

    private static JsonObject withWitness(JsonObject json, @Nullable Witness witness) {
        if (witness instanceof Witness.Path path) {
            json.array("witness", path.vertices(), JsonObject::quote);
        } else if (witness instanceof Witness.Sets sets) {
            json.array("witness", sets.sets(), (set, out) -> JsonObject.writeArray(set, JsonObject::quote, out));
        } else if (witness instanceof Witness.Coloring coloring) {
            json.array("witness", coloring.edges(), (edge, out) -> {
                JsonObject.quote(edge.u(), out.append('[')).append(',');
                JsonObject.quote(edge.v(), out).append(',').append(edge.color()).append(']');
            });
        }
        return json;
    }

    static JsonObject withInput(JsonObject json, InputSize size) {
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
