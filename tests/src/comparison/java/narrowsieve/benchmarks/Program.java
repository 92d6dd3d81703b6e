package narrowsieve.benchmarks;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A build of narrowsieve, the arguments that come before its own, and the environment that it is started in. */
record Program(String launcher, List<String> prefix, Map<String, String> environment) {
    static final Program CURRENT = new Program("./narrowsieve", List.of(), Map.of());

    /** How long after its own time limit a process is ended. */
    static final double GRACE_SECONDS = 15;

    /** Builds a commit of this repository beside the checkout, once. */
    static Program at(String commit) {
        String hash = Timing.of(List.of("git", "rev-parse", "--verify", commit + "^{commit}"))
                .requireExit(0)
                .out()
                .strip();
        Path folder = Instances.WORK.resolve(hash);
        Program program = new Program(folder.resolve("narrowsieve").toString(), List.of(), Map.of());
        if (Files.notExists(Path.of(program.launcher))) {
            String unpack = "mkdir -p \"$1\" && git archive \"$2\" | tar -x -C \"$1\"";
            Timing.of(List.of("sh", "-c", unpack, "sh", folder.toString(), hash))
                    .requireExit(0);
        }
        Timing.of(List.of(program.launcher, "info")).requireExit(0);
        return program;
    }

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
