package narrowsieve.cli;

import java.util.concurrent.Callable;
import narrowsieve.cli.output.Results;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(description = "Print a completion script for bash and zsh.", footer = "  source <(narrowsieve completion)")
final class CompletionCommand implements Callable<Integer> {
    private final Environment environment;

    CompletionCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        return Results.printAll(
                environment.out(), AutoComplete.bash("narrowsieve", RootCommand.commandLine(environment, "")));
    }
}
