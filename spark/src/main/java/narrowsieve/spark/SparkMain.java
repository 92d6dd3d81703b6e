package narrowsieve.spark;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import narrowsieve.Scheduler;
import narrowsieve.cli.Environment;
import narrowsieve.cli.RootCommand;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** The command line, for {@code spark-submit}. Reading, search and output stay on the driver. */
public final class SparkMain {
    private @Nullable JavaSparkContext context;

    private SparkMain() {}

    public static void main(String[] arguments) {
        int exitCode = new SparkMain().execute(arguments);
        // Some cluster managers take any explicit exit for a failure.
        if (exitCode != 0) {
            System.exit(exitCode);
        }
    }

    private int execute(String[] arguments) {
        Scheduler scheduler = new SparkScheduler(this::context);
        Environment environment = new Environment(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Environment.errorIsTerminal(),
                () -> false,
                options -> options.withScheduler(scheduler));
        try {
            return RootCommand.execute(environment, arguments);
        } finally {
            stop();
        }
    }

    /** Started on first use, so that help, bad input and easy instances take nothing from the cluster. */
    private synchronized JavaSparkContext context() {
        if (context == null) {
            context = new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "narrowsieve"));
        }
        return context;
    }

    private synchronized void stop() {
        if (context != null) {
            context.stop();
        }
    }
}
