package narrowsieve.benchmarks;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A build of narrowsieve, the arguments that come before its own, and the environment that it is started in. */
record Program(String launcher, List<String> prefix, Map<String, String> environment) {
    static final Program CURRENT = new Program("./narrowsieve", List.of(), Map.of());

    /** How long after its own time limit a process is ended. */
    static final double GRACE_SECONDS = 15;

    /** The current jar, with none of the launcher's flags. */
    static Program plainJava(String flags) {
        String arguments = flags + " --add-modules jdk.incubator.vector -jar cli/target/narrowsieve.jar";
        return new Program("java", List.of(arguments.strip().split(" ", -1)), Map.of());
    }

    Program with(Map<String, String> variables) {
        return new Program(launcher, prefix, variables);
    }

    Timing ask(Path file, String question) {
        return run(file, question, Timing.NO_LIMIT);
    }

    /** At the limit the program stops by itself, and so prints the best that it has. */
    Timing ask(Path file, String question, int limitSeconds) {
        return run(file, question + " --timeout " + limitSeconds, limitSeconds + GRACE_SECONDS);
    }

    /** The output has the notes too. */
    Timing askWithNotes(Path file, String question) {
        return Timing.of(
                List.of(
                        "sh",
                        "-c",
                        "exec \"$0\" " + question + " \"$1\" --exit-status 2>&1",
                        launcher,
                        file.toString()),
                environment,
                Timing.NO_LIMIT);
    }

    JsonObject plan(Path file, String question) {
        return ask(file, question + " --plan").requireExit(0).json();
    }

    private Timing run(Path file, String question, double limitSeconds) {
        List<String> command = new ArrayList<>(List.of(launcher));
        command.addAll(prefix);
        command.addAll(List.of(question.split(" ", -1)));
        command.addAll(List.of(file.toString(), "--json", "--quiet", "--exit-status"));
        return Timing.of(command, environment, limitSeconds);
    }
}
