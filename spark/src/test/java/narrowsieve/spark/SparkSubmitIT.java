package narrowsieve.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import narrowsieve.cli.Environment;
import narrowsieve.cli.RootCommand;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged jar as spark-submit does, with executors in processes of their own on the loopback address. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class SparkSubmitIT {
    private static final Path TARGET = Path.of("target").toAbsolutePath();

    @TempDir
    Path folder;

    private Process driver;

    @AfterEach
    void endProcesses() {
        driver.descendants().forEach(ProcessHandle::destroyForcibly);
        driver.destroyForcibly();
    }

    @Test
    void survivesAKilledExecutorWithTheLocalResult() throws Exception {
        List<String> arguments = transversalOfAnEvenTable(24);
        submit(
                arguments,
                "spark.speculation=true",
                "spark.speculation.quantile=0.25",
                "spark.speculation.multiplier=1");
        while (!log().contains("Finished task")) {
            assertFalse(driver.waitFor(100, TimeUnit.MILLISECONDS), log());
        }
        // The operating system may cut the long command line short, so executors are known by their program.
        List<ProcessHandle> executors = driver.children()
                .filter(child -> child.info().command().orElse("").endsWith("java"))
                .toList();
        assertEquals(2, executors.size());
        assertTrue(executors.get(0).destroyForcibly());

        assertEquals(20, driver.waitFor(), log());
        assertTrue(log().contains("Lost executor"), log());
        assertFalse(log().contains("scalar back end"), log());
        assertEquals(withoutTime(locally(arguments)), withoutTime(Files.readString(folder.resolve("out"))));
    }

    @Test
    void reportsExecutorsThatCannotUseTheVectorBackEnd() throws Exception {
        submit(transversalOfAnEvenTable(18), "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1");
        assertEquals(20, driver.waitFor(), log());
        assertTrue(
                log().contains("a remote worker is using the slower scalar back end: the C2 compiler is off"), log());
    }

    private List<String> transversalOfAnEvenTable(int n) throws IOException {
        Path table = Files.write(
                folder.resolve("table.txt"),
                IntStream.range(0, n * n)
                        .mapToObj(i -> "r" + i / n + " c" + i % n + " s" + (i / n + i % n) % n)
                        .toList());
        return List.of(
                "match", table.toString(), "-p", "" + n, "--method=sieve", "--seed=3", "--json", "--exit-status");
    }

    private void submit(List<String> arguments, String... settings) throws IOException {
        Path home = TARGET.resolve("spark-home");
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of("-cp", home.resolve("jars") + "/*", "org.apache.spark.deploy.SparkSubmit"));
        command.addAll(List.of("--master", "local-cluster[2,1,1024]"));
        List<String> all = new ArrayList<>(List.of(settings));
        all.addAll(List.of("spark.ui.enabled=false", "spark.driver.host=127.0.0.1", "spark.master.rest.enabled=false"));
        all.add("spark.scheduler.minRegisteredResourcesRatio=1");
        all.add("spark.cores.max=2");
        all.forEach(setting -> command.addAll(List.of("--conf", setting)));
        command.add(TARGET.resolve("narrowsieve-spark.jar").toString());
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("log").toFile());
        builder.environment().put("SPARK_HOME", home.toString());
        builder.environment().put("SPARK_SCALA_VERSION", "2.13");
        builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        builder.environment().put("SPARK_LOCAL_HOSTNAME", "localhost");
        driver = builder.start();
    }

    private String log() throws IOException {
        return Files.readString(folder.resolve("log"), StandardCharsets.ISO_8859_1);
    }

    private static String locally(List<String> arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Environment environment = new Environment(
                InputStream.nullInputStream(),
                out,
                OutputStream.nullOutputStream(),
                false,
                () -> false,
                UnaryOperator.identity());
        assertEquals(20, RootCommand.execute(environment, arguments.toArray(String[]::new)));
        return out.toString(StandardCharsets.UTF_8);
    }

    private static String withoutTime(String json) {
        return json.replaceAll("\"seconds\":[^,]*", "");
    }
}
