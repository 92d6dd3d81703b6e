package narrowsieve.benchmarks;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Puts an integer program to the command line of HiGHS, and gives the result as narrowsieve would. */
final class Highs {
    private Highs() {}

    /** Writing the model is not timed. */
    static Timing ask(String highs, WeightedChoices program, int limitSeconds) {
        Path model = Instances.WORK.resolve("model.lp");
        Path options = Instances.WORK.resolve("highs.options");
        Instances.write(model, text(program));
        // By default it stops within 0.01% of the optimum.
        Instances.write(
                options,
                "mip_rel_gap = 0\ntime_limit = " + limitSeconds + "\nlog_file = " + Instances.WORK.resolve("highs.log")
                        + "\n");
        Timing timing = Timing.of(
                List.of(highs, "--options_file", options.toString(), model.toString()),
                Map.of(),
                limitSeconds + Program.GRACE_SECONDS);
        if (timing.exitCode() == Timing.ENDED) {
            return timing;
        }
        String status = timing.find("Status +(Optimal|Infeasible|Time limit)")
                .orElseThrow(() -> new IllegalStateException("HiGHS failed: " + timing.out()));
        JsonObject result = new JsonObject();
        Map.of("weight", "Primal", "bound", "Dual")
                .forEach((name, side) -> timing.find(side + " bound +(-?\\d\\S*)")
                        .ifPresent(number -> result.addProperty(name, Math.round(Double.parseDouble(number)))));
        int exitCode = status.equals("Optimal") ? Timing.YES : status.equals("Infeasible") ? Timing.NO : Timing.GAVE_UP;
        return new Timing(timing.seconds(), exitCode, result.toString());
    }

    /** In the LP format of CPLEX. */
    private static String text(WeightedChoices program) {
        Choices choices = program.choices();
        StringBuilder text = new StringBuilder(program.minimises() ? "min\n" : "max\n");
        for (int choice = 0; choice < choices.count(); choice++) {
            long weight = program.weights().get(choice);
            text.append((weight < 0 ? "" : "+") + weight + " x" + choice + "\n");
        }
        text.append("subject to\n");
        for (List<Integer> group : choices.conflicts()) {
            group.forEach(choice -> text.append(" + x").append(choice));
            text.append(choices.demands().isEmpty() ? " <= 1\n" : " = 1\n");
        }
        text.append("binary\n");
        for (int choice = 0; choice < choices.count(); choice++) {
            text.append("x").append(choice).append('\n');
        }
        return text.append("end\n").toString();
    }
}
