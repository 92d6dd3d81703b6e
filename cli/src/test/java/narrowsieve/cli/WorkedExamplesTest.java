package narrowsieve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class WorkedExamplesTest {
    private static final Pattern COMMAND = Pattern.compile("(?m)^\\$ \\./narrowsieve (.*)\n((?:[^$`].*\n)*)");

    @Test
    void everyCommandPrintsWhatThePageShows() throws IOException {
        List<MatchResult> commands = COMMAND.matcher(Files.readString(Path.of("../docs/examples.md")))
                .results()
                .toList();
        assertEquals(14, commands.size());
        for (MatchResult command : commands) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            ByteArrayOutputStream err = new ByteArrayOutputStream();
            Environment environment = new Environment(
                    InputStream.nullInputStream(), out, err, false, () -> false, UnaryOperator.identity());
            int exitCode = RootCommand.execute(
                    environment,
                    command.group(1).replace("examples/", "../examples/").split(" ", -1));
            assertEquals(0, exitCode, err.toString(UTF_8));
            String printed = out.toString(UTF_8).replace("../", "").replaceAll("(?m) \\(.*, seed .*\\)$", "");
            String shown = command.group(2).replace("...\n", "");
            boolean whole = shown.equals(command.group(2));
            assertEquals(shown, whole ? printed : printed.substring(0, Math.min(printed.length(), shown.length())));
        }
    }
}
