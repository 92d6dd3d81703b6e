package narrowsieve.benchmarks;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Starts narrowsieve and the C baseline. */
final class Programs {
    private Programs() {}

    /** {@code question} is the command and its flags, such as "path -k 20". */
    static Timing narrowsieve(Path file, String question, Map<String, String> environment, double limitSeconds) {
        List<String> command = new ArrayList<>(List.of("./narrowsieve"));
        command.addAll(List.of(question.split(" ", -1)));
        command.addAll(List.of(file.toString(), "--json", "--quiet", "--exit-status"));
        return Timing.of(command, environment, limitSeconds);
    }

    static Timing narrowsieve(Path file, String question) {
        return narrowsieve(file, question, Map.of(), Timing.NO_LIMIT);
    }

    static JsonObject plan(Path file, String question) {
        return JsonParser.parseString(
                        narrowsieve(file, question + " --plan").requireExit(0).out())
                .getAsJsonObject();
    }

    /** {@code target} is gcc's flags for the instruction set. */
    static Timing baseline(String target, Path file, int k, Map<String, String> environment) {
        Path program = Instances.WORK.resolve("baseline" + target.replace(' ', '_'));
        List<String> compile = new ArrayList<>(List.of("gcc", "-O3", "-fopenmp", "tests/benchmarks/kpath_clmul.c"));
        compile.addAll(List.of(target.split(" ", -1)));
        compile.addAll(List.of("-o", program.toString()));
        Timing.of(compile).requireExit(0);
        return Timing.of(
                List.of(program.toString(), file.toString(), Integer.toString(k)), environment, Timing.NO_LIMIT);
    }

    static Timing baseline(Path file, int k) {
        return baseline("-march=native", file, k, Map.of());
    }

    /** The baseline's time is proportional to (k - 1) 2^k, whatever the answer. */
    static double scaled(Timing measured, int measuredK, int k) {
        return Math.scalb(measured.seconds() * (k - 1) / (measuredK - 1), k - measuredK);
    }
}
