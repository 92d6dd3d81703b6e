package narrowsieve.cli;

import java.util.Comparator;
import java.util.concurrent.Callable;
import narrowsieve.cli.output.Results;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The manual page is made from the same model as the help, so that the two agree. */
@Command(description = "Print the manual page.", footer = "  narrowsieve manual | man -l -")
final class ManualCommand implements Callable<Integer> {
    private final Environment environment;
    private final StringBuilder page = new StringBuilder();

    ManualCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        CommandLine root = RootCommand.commandLine(environment, "");
        CommandSpec spec = root.getCommandSpec();
        page.append(".TH NARROWSIEVE 1 \"\" \"narrowsieve " + RootCommand.Version.number() + "\"\n");
        section(".SH NAME", "narrowsieve - solve k-path, matching, set packing and edge colouring exactly");
        section(".SH SYNOPSIS", "narrowsieve COMMAND [FILE...] [OPTIONS]");
        section(
                ".SH DESCRIPTION",
                String.join(" ", spec.usageMessage().description())
                        + " A \"yes\" is checked against the input. A \"no\""
                        + " carries a bound on the chance that it is wrong. Notes and progress go to standard error.");
        page.append(".SH COMMANDS\n");
        root.getSubcommands().values().stream().distinct().forEach(command -> describe(command.getCommandSpec()));
        page.append(".SH EXIT STATUS\n");
        spec.usageMessage().exitCodeList().forEach(this::item);
        page.append(".SH ENVIRONMENT\n");
        item("JAVA_HOME", "The JDK to use, 17 or later. Default: the java on the path.");
        item("JAVA_OPTS", "Further flags for the JVM.");
        return Results.printAll(environment.out(), page.toString());
    }

    private void describe(CommandSpec command) {
        String[] synopsis = command.usageMessage().customSynopsis();
        page.append(".SS ")
                .append(escaped(synopsis.length > 0 ? synopsis[0] : command.qualifiedName()))
                .append('\n');
        section(".PP", String.join(" ", command.usageMessage().description()));
        command.options().stream()
                .filter(option -> !option.usageHelp() && !option.versionHelp())
                .sorted(Comparator.comparingInt(OptionSpec::order))
                .forEach(option -> item(
                        String.join(", ", option.names())
                                + (option.negatable()
                                        ? ", --no-" + option.longestName().substring(2)
                                        : "")
                                + (option.typeInfo().isBoolean() ? "" : " " + option.paramLabel()),
                        String.join(" ", option.description())));
        section(".PP\n.nf", String.join("\n", command.usageMessage().footer()));
        page.append(".fi\n");
    }

    private void section(String request, String text) {
        page.append(request).append('\n').append(escaped(text)).append('\n');
    }

    private void item(String tag, String text) {
        section(".TP\n.B " + escaped(tag), text);
    }

    private static String escaped(String text) {
        return text.replace("\\", "\\e").replace("-", "\\-");
    }
}
