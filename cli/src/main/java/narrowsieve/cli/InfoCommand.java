package narrowsieve.cli;

import java.util.concurrent.Callable;
import narrowsieve.cli.bench.MachineInfo;
import narrowsieve.cli.output.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Show the back end, vector width, fields and cores, and why, if the back end is scalar.",
        footer = "  narrowsieve info --json")
final class InfoCommand implements Callable<Integer> {
    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    private final Environment environment;

    InfoCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        MachineInfo machine = MachineInfo.of(RootCommand.Version.number());
        return Results.printAll(environment.out(), json ? machine.json().line() : machine.text());
    }
}
