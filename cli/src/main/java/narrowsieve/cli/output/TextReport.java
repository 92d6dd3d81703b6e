package narrowsieve.cli.output;

import java.util.List;
import java.util.Locale;
import narrowsieve.ColoredEdge;
import narrowsieve.Plan;
import narrowsieve.Result;

/** A line with the answer, and then the witness. With {@code namesPlace}, the line starts with the instance's place. */
public record TextReport(boolean namesPlace) implements Report {
    @Override
    public String result(Solved solved) {
        Result<?> result = solved.result();
        StringBuilder text = start(solved.place()).append(result.answer().name().toLowerCase(Locale.ROOT));
        String separator = ": ";
        if (result.value().isPresent()) {
            text.append(result.errorBound().isPresent() ? ": " : ": the best so far is ");
            text.append(Words.count(result.value().getAsInt(), solved.noun()));
            separator = "; ";
        }
        if (result.reason().isPresent()) {
            text.append(separator).append(result.reason().get());
        }
        text.append(" (").append(result.method());
        result.errorBound()
                .ifPresent(bound -> text.append(bound == 0 ? ", proved" : ", error bound " + Words.bound(bound)));
        text.append(", seed ")
                .append(result.seed())
                .append(", ")
                .append(Words.duration(solved.seconds()))
                .append(")\n");
        if (solved.witness() instanceof Witness.Path path) {
            appendRow(path.vertices(), text);
        } else if (solved.witness() instanceof Witness.Sets sets) {
            sets.sets().forEach(set -> appendRow(set, text));
        } else if (solved.witness() instanceof Witness.Coloring coloring) {
            for (ColoredEdge<String> edge : coloring.edges()) {
                appendRow(List.of(edge.u(), edge.v(), Integer.toString(edge.color())), text);
            }
        }
        return text.toString();
    }

    @Override
    public String plan(Place place, Plan plan, InputSize size) {
        StringBuilder text = start(place).append(namesPlace ? "\n" : "");
        text.append("sieve:           ")
                .append(plan.sieve())
                .append(" (")
                .append(plan.detail())
                .append(")\n");
        if (plan.trials() > 0) {
            text.append("labels:          ").append(plan.labels()).append('\n');
            text.append("field:           GF(2^").append(plan.fieldBits()).append(")\n");
            text.append("trials:          ").append(plan.trials()).append('\n');
            text.append("error bound:     ")
                    .append(Words.bound(plan.errorBound()))
                    .append('\n');
            text.append("memory:          ")
                    .append(Words.bytes(plan.memoryBytes()))
                    .append('\n');
            text.append("estimated time:  ").append(Words.duration(plan.seconds()));
            text.append(" for a no; a yes can come sooner\n");
        }
        plan.obstacle().ifPresent(obstacle -> text.append(obstacle).append('\n'));
        return text.toString();
    }

    @Override
    public String gaveUp(Place place, String reason) {
        return start(place) + "unknown: " + reason + "\n";
    }

    private StringBuilder start(Place place) {
        return new StringBuilder(namesPlace ? Words.printable(place.toString()) + ": " : "");
    }

    private static void appendRow(List<String> names, StringBuilder text) {
        for (int i = 0; i < names.size(); i++) {
            text.append(i == 0 ? "" : " ").append(Words.name(names.get(i)));
        }
        text.append(names.isEmpty() ? "{}\n" : "\n");
    }
}
