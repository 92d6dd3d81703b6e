package narrowsieve.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import narrowsieve.cli.pipeline.ExitCode;

/** The process's entry point. The classes of this module are not a library API. */
public final class Main {
    /** How long a signal waits for the best result so far. A read that is blocked never gives one. */
    private static final long GRACE_SECONDS = 3;

    private Main() {}

    public static void main(String[] arguments) {
        // Loading the module and parsing the arguments each take a while, so they run side by side.
        FutureTask<Void> moduleLoaded = new FutureTask<>(new VectorModule(), null);
        new Thread(moduleLoaded, "narrowsieve-start").start();
        // picocli would otherwise look for Groovy, and load a converter for every date and SQL type.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        AtomicBoolean signalled = new AtomicBoolean();
        CompletableFuture<Integer> exitCode = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            signalled.set(true);
            Runtime.getRuntime()
                    .halt(exitCode.completeOnTimeout(ExitCode.GAVE_UP, GRACE_SECONDS, TimeUnit.SECONDS)
                            .join());
        }));
        Environment environment = new Environment(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Environment.errorIsTerminal(),
                signalled::get,
                UnaryOperator.identity());
        int code = ExitCode.INTERNAL_FAULT;
        try {
            code = RootCommand.execute(environment, moduleLoaded, arguments);
        } finally {
            exitCode.complete(code);
        }
        System.exit(code);
    }
}
