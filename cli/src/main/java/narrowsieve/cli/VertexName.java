package narrowsieve.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Adds the word after a flag to the flag's list as a vertex's name, even if it looks like another flag. */
final class VertexName implements IParameterConsumer {
    @Override
    @SuppressWarnings("JdkObsolete") // picocli's signature
    public void consumeParameters(Stack<String> words, ArgSpec argument, CommandSpec command) {
        if (words.isEmpty()) {
            throw new ParameterException(
                    command.commandLine(), ((OptionSpec) argument).longestName() + " needs a vertex after it");
        }
        List<String> names = new ArrayList<>(argument.<List<String>>getValue());
        names.add(words.pop());
        argument.setValue(names);
    }
}
