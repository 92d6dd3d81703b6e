package narrowsieve.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import narrowsieve.cli.Environment;
import narrowsieve.cli.RootCommand;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Replays commands that were recorded from the releases at commits bd26ea7 and 4ca444b. Exit codes and the facts about
 * an instance must be the same. Every other JSON field must keep its shape, and fields may be added. Witnesses,
 * estimates, wording and the search that found an answer may all change.
 */
class ReleasedCommandsTest {
    private static final Path FOLDER = Path.of("src/test/resources/released");
    private static final Set<String> FACTS =
            Set.of("answer", "value", "weight", "count", "vertices", "edges", "elements", "sets", "file", "line");

    /** Marks a file that the command writes. It starts as a copy of the stored one of that name, if there is one. */
    private static final String WRITTEN = "TEMP/";

    @TempDir
    Path scratch;

    record Recorded(String command, int exitCode, List<String> lines) {
        @Override
        public String toString() {
            return command;
        }
    }

    static Stream<Recorded> recorded() throws IOException {
        return Stream.of(
                        Files.readString(FOLDER.resolve("commands.txt")),
                        Files.readString(FOLDER.resolve("commands-4ca444b.txt")))
                .flatMap(text -> Stream.of(text.split("\n\n\\$ ", -1)).skip(1))
                .map(entry -> entry.lines().toList())
                .map(lines -> new Recorded(
                        lines.get(0),
                        Integer.parseInt(lines.get(1).substring("exit ".length())),
                        lines.subList(2, lines.size())));
    }

    @ParameterizedTest
    @MethodSource("recorded")
    void keepsItsExitCodeAndFields(Recorded recorded) throws IOException {
        String[] sides = recorded.command().split(" < ", -1);
        List<String> arguments = new ArrayList<>();
        for (String word : sides[0].split(" ", -1)) {
            arguments.add(located(word));
        }
        byte[] input = sides.length > 1 ? Files.readAllBytes(FOLDER.resolve(sides[1])) : new byte[0];
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Environment environment = new Environment(
                new ByteArrayInputStream(input), out, err, false, () -> false, UnaryOperator.identity());
        int exitCode = RootCommand.execute(environment, arguments.toArray(String[]::new));
        assertEquals(recorded.exitCode(), exitCode, err.toString(UTF_8));
        if (arguments.contains("--json")) {
            List<String> lines = out.toString(UTF_8).lines().toList();
            assertEquals(recorded.lines().size(), lines.size(), lines.toString());
            for (int i = 0; i < lines.size(); i++) {
                assertKept(recorded.command(), parse(recorded.lines().get(i)), parse(lines.get(i)));
            }
        }
    }

    private String located(String word) throws IOException {
        if (word.startsWith(WRITTEN)) {
            String name = word.substring(WRITTEN.length());
            if (Files.exists(FOLDER.resolve(name))) {
                Files.copy(FOLDER.resolve(name), scratch.resolve(name));
            }
            return scratch.resolve(name).toString();
        }
        if (word.startsWith("examples/")) {
            return "../" + word;
        }
        return Files.isRegularFile(FOLDER.resolve(word)) ? FOLDER.resolve(word).toString() : word;
    }

    private static void assertKept(String command, JsonObject old, JsonObject now) {
        assertEquals(old.has("witness"), now.has("witness"), now.toString());
        for (String field : old.keySet()) {
            JsonElement before = old.get(field);
            JsonElement after = now.get(field);
            String where = field + " in " + now;
            // Only some methods have an argument to give for their answer, but a limit always has one.
            if (field.equals("reason") && !old.get("answer").getAsString().equals("unknown") && after == null) {
                continue;
            }
            assertNotNull(after, where);
            assertEquals(shape(before), shape(after), where);
            if (before.isJsonObject()) {
                assertKept(command, before.getAsJsonObject(), after.getAsJsonObject());
            } else if (FACTS.contains(field) || isDictated(field, command)) {
                assertEquals(before, after, where);
            } else if (field.equals("witness")) {
                assertEquals(
                        before.getAsJsonArray().size(), after.getAsJsonArray().size(), where);
            } else if (field.equals("errorBound") && command.matches(".*--(heaviest|lightest) .*--plan.*")) {
                // The release gave the bound of a sieve that ignores weights, which was a wrong result.
                assertEquals(1, after.getAsDouble(), where);
            } else if (field.equals("errorBound")) {
                assertTrue(
                        after.getAsDouble() <= (before.getAsDouble() == 0 ? 0 : Math.max(1e-6, before.getAsDouble())),
                        where);
            }
        }
    }

    /** Only paths and cycles have two sieves that the planner may choose between. */
    private static boolean isDictated(String field, String command) {
        return switch (field) {
            case "seed" -> command.contains("--seed") || command.contains(".checkpoint");
            case "method", "sieve" ->
                command.matches("(path|cycle) .*--method (plain|narrow).*|(?!path|cycle).*--method sieve.*");
            default -> false;
        };
    }

    /** An array has the shapes of its first and last elements, which differ in a coloured edge. */
    private static String shape(JsonElement element) {
        if (element.isJsonArray()) {
            List<JsonElement> items = element.getAsJsonArray().asList();
            return items.isEmpty() ? "[]" : "[" + shape(items.get(0)) + ".." + shape(items.get(items.size() - 1)) + "]";
        }
        if (element.isJsonPrimitive()) {
            return element.getAsJsonPrimitive().isString() ? "string" : "number";
        }
        return element.isJsonObject() ? "object" : "null";
    }

    private static JsonObject parse(String line) {
        return JsonParser.parseString(line).getAsJsonObject();
    }
}
