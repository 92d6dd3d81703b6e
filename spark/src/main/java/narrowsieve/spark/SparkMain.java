package narrowsieve.spark;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import narrowsieve.LimitException;
import narrowsieve.cli.Environment;
import narrowsieve.cli.RootCommand;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** The command line, for {@code spark-submit}. Reading, search and output stay on the driver. */
public final class SparkMain {
    private static final int FAULT = 1;
    private static final int BAD_USAGE = 2;

    private final SparkConf conf = new SparkConf().setIfMissing("spark.app.name", "narrowsieve");
    private final SparkScheduler scheduler = new SparkScheduler(this::startContext);
    private @Nullable JavaSparkContext context;
    private @Nullable RuntimeException failure;

    private SparkMain() {}

    /**
     * Runs one command.
     *
     * @param arguments as for {@code narrowsieve}
     */
    public static void main(String[] arguments) {
        SparkMain main = new SparkMain();
        int exitCode;
        try {
            exitCode = main.isInCluster() ? main.executeInCluster(arguments) : main.execute(arguments);
        } finally {
            main.stop();
        }
        // Some cluster managers take any explicit exit for a failure.
        if (exitCode != 0) {
            System.exit(exitCode);
        }
    }

    /** On Kubernetes the driver's pod submits the application again, in client mode. */
    private boolean isInCluster() {
        return conf.get("spark.submit.deployMode", "client").equals("cluster")
                || conf.getBoolean("spark.kubernetes.submitInDriver", false);
    }

    /**
     * A cluster manager fails an application that starts no context, or exits with anything but 0, and some run it
     * again. An answer or a limit is no failure, so those are left to the output.
     */
    private int executeInCluster(String[] arguments) {
        try {
            scheduler.context();
        } catch (LimitException e) {
            System.err.println("narrowsieve: " + e.getMessage());
            return FAULT;
        }
        int exitCode = execute(arguments);
        return exitCode == FAULT || exitCode == BAD_USAGE ? exitCode : 0;
    }

    private int execute(String[] arguments) {
        Environment environment = new Environment(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Environment.errorIsTerminal(),
                () -> false,
                options -> options.withScheduler(scheduler),
                url -> HadoopFiles.open(url, conf));
        return RootCommand.execute(environment, arguments);
    }

    /**
     * Called on first use, so that in client mode help, bad input and easy instances take nothing from the cluster. A
     * start that failed is not tried again for each further instance.
     */
    private synchronized JavaSparkContext startContext() {
        if (failure != null) {
            throw failure;
        }
        if (context == null) {
            try {
                context = new JavaSparkContext(conf);
            } catch (Exception e) { // Scala throws checked exceptions without declaring them.
                failure = SparkScheduler.notStarted(e);
                throw failure;
            }
        }
        return context;
    }

    private synchronized void stop() {
        if (context != null) {
            context.stop();
        }
    }
}
