package narrowsieve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.function.UnaryOperator;

/** What a command line did, in this JVM. */
record Ran(int exitCode, String out, String err) {
    static Ran of(String input, String commandLine, boolean terminal) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Environment environment = new Environment(
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                out,
                err,
                terminal,
                () -> false,
                UnaryOperator.identity());
        int exitCode = RootCommand.execute(environment, commandLine.split(" ", -1));
        return new Ran(exitCode, out.toString(UTF_8), err.toString(UTF_8));
    }

    String json() {
        return out.replaceAll("\"seconds\":[0-9.]+", "\"seconds\":T");
    }

    /** The output without each result's method, seed and time. */
    String text() {
        return out.replaceAll("(?m) \\(.*, seed .*\\)$", "");
    }
}
