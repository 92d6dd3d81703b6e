package narrowsieve.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Function;
import narrowsieve.cli.output.Diagnostics;
import narrowsieve.cli.pipeline.ExitCode;
import narrowsieve.cli.pipeline.Failure;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The command line as a whole. */
@Command(
        name = "narrowsieve",
        scope = CommandLine.ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = RootCommand.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        description = "Solves paths, cycles, matching, set packing and edge colouring exactly.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  narrowsieve path graph.col -k 20",
            "  narrowsieve cycle graph.hcp --hamiltonian",
            "  narrowsieve match triples.txt --max",
            "  narrowsieve pack graph.col --pattern triangle -p 10",
            "  nauty-geng -c 9 | narrowsieve color - --tally",
            "  narrowsieve path --help"
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:answered", "1:internal fault", "2:bad usage or input", "3:gave up at a limit"})
public final class RootCommand {
    private RootCommand() {}

    /** Runs one command line, and returns its exit code. */
    public static int execute(Environment environment, String... arguments) {
        return execute(environment, CompletableFuture.completedFuture(true), arguments);
    }

    /** The command waits for {@code ready}, though parsing does not. */
    static int execute(Environment environment, Future<?> ready, String[] arguments) {
        Diagnostics diagnostics = new Diagnostics(environment.err(), false, false);
        PrintWriter out = new PrintWriter(environment.out(), false, StandardCharsets.UTF_8);
        try {
            // Building a command's model takes a tiny job's time, so only the one that was named is built.
            CommandLine commandLine = commandLine(environment, arguments.length > 0 ? arguments[0] : "");
            commandLine.setOut(out);
            CommandLine.ParseResult parsed = commandLine.parseArgs(arguments);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return ExitCode.ANSWERED;
            }
            if (!parsed.hasSubcommand()) {
                commandLine.usage(new PrintWriter(environment.err(), true, StandardCharsets.UTF_8));
                return ExitCode.BAD_USAGE;
            }
            ready.get();
            return (Integer) ((Callable<?>) parsed.subcommand().commandSpec().userObject()).call();
        } catch (ParameterException e) {
            String command = e.getCommandLine().getCommandSpec().qualifiedName();
            diagnostics.error(
                    String.valueOf(e.getMessage()).replaceFirst("^Error: ", "") + " (see '" + command + " --help')");
            return ExitCode.BAD_USAGE;
        } catch (Exception | OutOfMemoryError e) {
            Failure failure = Failure.of(e, "");
            diagnostics.error(failure.message());
            return failure.exitCode();
        } finally {
            out.flush();
        }
    }

    /** The model with the one command of this name, or with all if there is none. */
    static CommandLine commandLine(Environment environment, String wanted) {
        Map<String, Function<Environment, Callable<Integer>>> commands = new LinkedHashMap<>();
        commands.put("path", PathCommand::new);
        commands.put("cycle", CycleCommand::new);
        commands.put("match", MatchCommand::new);
        commands.put("pack", PackCommand::new);
        commands.put("color", ColorCommand::new);
        commands.put("inspect", InspectCommand::new);
        commands.put("info", InfoCommand::new);
        commands.put("bench", BenchCommand::new);
        commands.put("completion", CompletionCommand::new);
        commands.put("manual", ManualCommand::new);
        CommandLine root = new CommandLine(new RootCommand());
        commands.forEach((name, command) -> {
            if (name.equals(wanted) || !commands.containsKey(wanted)) {
                String[] aliases = name.equals("color") ? new String[] {"colour"} : new String[0];
                root.addSubcommand(name, command.apply(environment), aliases);
            }
        });
        // A vertex may be called "@home".
        return root.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    }

    static final class Version implements CommandLine.IVersionProvider {
        static String number() {
            return Objects.requireNonNullElse(RootCommand.class.getPackage().getImplementationVersion(), "unpackaged");
        }

        @Override
        public String[] getVersion() {
            return new String[] {"narrowsieve " + number()};
        }
    }
}
