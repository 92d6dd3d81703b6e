package narrowsieve.tests;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One run of the packaged program, as a process of its own. */
record Launch(Process process, Path outFile, Path errFile) {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    static final Path INSTALLED = ROOT.resolve("cli/target/narrowsieve/narrowsieve");

    static Launch of(Path folder, String javaOptions, String... arguments) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(INSTALLED.resolve("bin/narrowsieve").toString()));
        command.addAll(List.of(arguments));
        return of(folder, javaOptions, command);
    }

    static Launch of(Path folder, String javaOptions, List<String> command) throws IOException {
        Path out = Files.createTempFile(folder, "out", "");
        Path err = Files.createTempFile(folder, "err", "");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("JAVA_OPTS", javaOptions);
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        return new Launch(builder.start(), out, err);
    }

    static String additionTable(Path folder, int n) throws IOException {
        List<String> rows = IntStream.range(0, n * n)
                .mapToObj(i -> "r" + i / n + " c" + i % n + " s" + (i / n + i % n) % n)
                .toList();
        return Files.write(folder.resolve("table" + n), rows).toString();
    }

    int exitCode() throws InterruptedException {
        return process.waitFor();
    }

    String out() throws IOException, InterruptedException {
        process.waitFor();
        return Files.readString(outFile);
    }

    String err() throws IOException, InterruptedException {
        process.waitFor();
        return Files.readString(errFile);
    }

    JsonObject json() throws IOException, InterruptedException {
        return JsonParser.parseString(out()).getAsJsonObject();
    }
}
