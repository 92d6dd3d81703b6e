package narrowsieve.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import narrowsieve.cli.Environment;
import narrowsieve.cli.RootCommand;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged jar as spark-submit does, with executors in processes of their own on the loopback address. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class SparkSubmitIT {
    private static final Path TARGET = Path.of("target").toAbsolutePath();
    private static final Path HOME = TARGET.resolve("spark-home");
    private static final String SPARK_JARS = HOME.resolve("jars") + "/*";
    private static final String JAR = TARGET.resolve("narrowsieve-spark.jar").toString();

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
        assertEquals(withoutTime(locally(arguments, 20)), withoutTime(out()));
    }

    @Test
    void reportsExecutorsThatCannotUseTheVectorBackEnd() throws Exception {
        // At the default error the sieve would be too brief to leave the driver.
        List<String> arguments = new ArrayList<>(transversalOfAnEvenTable(18));
        arguments.add("--error=1e-15");
        submit(arguments, "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1");
        assertEquals(20, driver.waitFor(), log());
        assertTrue(
                log().contains("a remote worker is using the slower scalar back end: the C2 compiler is off"), log());
    }

    /** Two executors of three cores count as six, not as the two cores of a context that has just started. */
    @Test
    void plansForTheExecutorsThatAreYetToRegister() throws Exception {
        List<String> arguments = new ArrayList<>(transversalOfAnEvenTable(30));
        arguments.addAll(List.of("--plan", "--threads=1"));
        double[] seconds = new double[2];
        for (int run = 0; run < 2; run++) {
            String master = run == 0 ? "local[1]" : "local-cluster[2,3,1024]";
            start(arguments, "org.apache.spark.deploy.SparkSubmit", "--master", master, JAR);
            assertEquals(0, driver.waitFor(), log());
            seconds[run] = estimatedSeconds(out());
        }
        assertEquals(6, seconds[0] / seconds[1], 0.1);
    }

    @Test
    void inClusterModeAnEasyNoStartsAContextAndExitsWithZero() throws Exception {
        Path path = Files.writeString(folder.resolve("path.col"), "p edge 3 2\ne 1 2\ne 2 3\n");
        List<String> arguments = List.of("path", path.toString(), "-k", "4", "--json", "--exit-status");
        startDriver(arguments, "-Dspark.master=local[1]", "-Dspark.submit.deployMode=cluster");
        assertEquals(0, driver.waitFor(), log());
        assertTrue(out().contains("\"answer\":\"no\""), out());
        assertTrue(log().contains("Successfully stopped SparkContext"), log());
    }

    @Test
    void aContextThatCannotStartIsNoInternalFault() throws Exception {
        startDriver(transversalOfAnEvenTable(22), "-Dspark.master=nonsense");
        assertEquals(3, driver.waitFor(), log());
        assertTrue(out().contains("Spark could not start") && out().contains("nonsense"), out());
        assertFalse(log().contains("internal fault"), log());
    }

    /** The scheme is bound to a file system that serves local files, so no HDFS is needed. */
    @Test
    void urlsAreReadThroughHadoop() throws Exception {
        Path path = Files.writeString(folder.resolve("path.col"), "p edge 3 2\ne 1 2\ne 2 3\n");
        startDriver(
                List.of("path", "hdfs://localhost" + path, "hdfs://localhost" + path + ".gone", "-k", "3", "--json"),
                "-Dspark.hadoop.fs.hdfs.impl=" + MockHdfs.class.getName());
        assertEquals(2, driver.waitFor(), log());
        assertTrue(out().contains("\"answer\":\"yes\"") && out().contains("hdfs://localhost/"), out());
        assertTrue(log().contains("path.col.gone: no such file"), log());
    }

    public static final class MockHdfs extends RawLocalFileSystem {
        @Override
        public URI getUri() {
            return URI.create("hdfs://localhost");
        }
    }

    private static double estimatedSeconds(String plan) {
        return Double.parseDouble(plan.replaceAll("(?s).*\"estimatedSeconds\":([^,]*),.*", "$1"));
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
        List<String> words =
                new ArrayList<>(List.of("org.apache.spark.deploy.SparkSubmit", "--master", "local-cluster[2,1,1024]"));
        Stream.of(settings).forEach(setting -> words.addAll(List.of("--conf", setting)));
        words.add(JAR);
        start(arguments, words.toArray(String[]::new));
    }

    /** Starts the main class as a cluster manager does, with the settings as properties. */
    private void startDriver(List<String> arguments, String... properties) throws IOException {
        String classPath = String.join(File.pathSeparator, SPARK_JARS, JAR, TARGET + "/test-classes");
        start(
                arguments,
                Stream.concat(Stream.of(properties), Stream.of("-cp", classPath, SparkMain.class.getName()))
                        .toArray(String[]::new));
    }

    private void start(List<String> arguments, String... words) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of("-Dspark.ui.enabled=false", "-Dspark.driver.host=127.0.0.1"));
        command.addAll(List.of("-Dspark.master.rest.enabled=false", "-cp", SPARK_JARS));
        command.addAll(List.of(words));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("log").toFile());
        builder.environment().put("SPARK_HOME", HOME.toString());
        builder.environment().put("SPARK_SCALA_VERSION", "2.13");
        builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        builder.environment().put("SPARK_LOCAL_HOSTNAME", "localhost");
        driver = builder.start();
    }

    private String out() throws IOException {
        return Files.readString(folder.resolve("out"));
    }

    private String log() throws IOException {
        return Files.readString(folder.resolve("log"), StandardCharsets.ISO_8859_1);
    }

    private static String locally(List<String> arguments, int exitCode) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Environment environment = new Environment(
                InputStream.nullInputStream(),
                out,
                OutputStream.nullOutputStream(),
                false,
                () -> false,
                UnaryOperator.identity());
        assertEquals(exitCode, RootCommand.execute(environment, arguments.toArray(String[]::new)));
        return out.toString(StandardCharsets.UTF_8);
    }

    private static String withoutTime(String json) {
        return json.replaceAll("\"seconds\":[^,]*", "");
    }
}
