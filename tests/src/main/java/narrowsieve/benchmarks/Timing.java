package narrowsieve.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A whole process's time and output. The exit code is -1 if it was ended at its limit. */
record Timing(double seconds, int exitCode, String out) {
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
            return new Timing(seconds, ended ? exitCode : -1, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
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
