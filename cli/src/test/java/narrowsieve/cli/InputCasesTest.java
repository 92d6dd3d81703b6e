package narrowsieve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import narrowsieve.cli.pipeline.ExitCode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Small files in the layouts that people have, from the command line to the answer. */
class InputCasesTest {
    @ParameterizedTest
    @CsvFileSource(resources = "cases.tsv", delimiter = '\t', quoteCharacter = '`')
    void holds(String file, String command, String expected) throws URISyntaxException {
        List<String> arguments = new ArrayList<>(Pattern.compile("\"[^\"]*\"|\\S+")
                .matcher(command)
                .results()
                .map(word -> word.group().replace("\"", ""))
                .toList());
        arguments.add(
                1, Path.of(getClass().getResource("cases/" + file).toURI()).toString());
        arguments.add("--json");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Environment environment =
                new Environment(InputStream.nullInputStream(), out, err, false, () -> false, UnaryOperator.identity());
        int exitCode = RootCommand.execute(environment, arguments.toArray(String[]::new));

        String errors = err.toString(UTF_8);
        assertEquals(expected.startsWith("!") ? ExitCode.BAD_USAGE : 0, exitCode, errors);
        if (expected.startsWith("!")) {
            assertTrue(errors.contains(expected.substring(1)), errors);
            return;
        }
        String json = out.toString(UTF_8);
        for (String condition : expected.split(" ", -1)) {
            String[] parts = condition.split("[=~]", 2);
            String wanted = Pattern.quote(parts[1]);
            String value =
                    condition.charAt(parts[0].length()) == '=' ? "\"?" + wanted + "\"?[,}]" : "\\[[^\\]]*" + wanted;
            assertTrue(
                    Pattern.compile("\"" + parts[0] + "\":" + value)
                            .matcher(json)
                            .find(),
                    condition + " in " + json);
        }
    }
}
