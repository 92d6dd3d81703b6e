package narrowsieve.benchmarks;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** A whole process's time and output. The exit code is {@link #ENDED} if it was ended at its limit. */
record Timing(double seconds, int exitCode, String out) {
    static final int ENDED = -1;
    static final int GAVE_UP = 3;
    static final int YES = 10;
    static final int NO = 20;
    static final double NO_LIMIT = 1e6;

    static Timing of(List<String> command) {
        return of(command, Map.of(), NO_LIMIT);
    }

    static Timing of(List<String> command, Map<String, String> environment, double limitSeconds) {
        try {
            Path out = Files.createTempFile("narrowsieve", ".out");
            ProcessBuilder builder = new ProcessBuilder(command)
                    .redirectOutput(out.toFile())
                    .redirectError(ProcessBuilder.Redirect.INHERIT);
            builder.environment().putAll(environment);
            long start = System.nanoTime();
            Process process = builder.start();
            boolean ended = process.waitFor((long) (limitSeconds * 1000), TimeUnit.MILLISECONDS);
            double seconds = (System.nanoTime() - start) / 1e9;
            int exitCode = process.destroyForcibly().waitFor();
            String text = Files.readString(out);
            Files.delete(out);
            return new Timing(seconds, ended ? exitCode : ENDED, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** Runs a class of this module in a JVM of its own. {@code words} are the JVM's flags, the class and its arguments. */
    static Timing ofJava(double limitSeconds, List<String> words) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-cp", System.getProperty("java.class.path")));
        command.addAll(words);
        return of(command, Map.of(), limitSeconds);
    }

    /** The last line of the output. It is empty if the process was ended. */
    JsonObject json() {
        String lines = out.strip();
        return exitCode == ENDED
                ? new JsonObject()
                : JsonParser.parseString(lines.substring(lines.lastIndexOf('\n') + 1))
                        .getAsJsonObject();
    }

    /** What the pattern's one group first matches in the output. */
    Optional<String> find(String pattern) {
        return Pattern.compile(pattern)
                .matcher(out)
                .results()
                .map(match -> match.group(1))
                .findFirst();
    }

    /** An answer or a limit, as opposed to a failure. */
    Timing requireNoFailure() {
        return answered() || exitCode == ENDED ? this : requireExit(GAVE_UP);
    }

    boolean answered() {
        return exitCode == YES || exitCode == NO;
    }

    Timing requireExit(int expected) {
        if (exitCode != expected) {
            throw new IllegalStateException("exit code " + exitCode + " instead of " + expected + ": " + out);
        }
        return this;
    }
}
