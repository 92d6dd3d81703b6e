package narrowsieve.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class DocsTest {
    /** CI builds and runs the examples, so a snippet that is part of one works. */
    @Test
    void everyJavaSnippetComesFromTheExamples() throws IOException {
        Path folder = Launch.ROOT.resolve("examples/library/src/main/java/example");
        String examples = squeezed(Files.readString(folder.resolve("Longest.java"))
                + Files.readString(folder.resolve("FromJGraphT.java"))
                + Files.readString(folder.resolve("Census.java"))
                + Files.readString(folder.resolve("Subtree.java")));
        List<String> snippets = Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(Files.readString(Launch.ROOT.resolve("README.md"))
                        + Files.readString(Launch.ROOT.resolve("docs/library.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertEquals(5, snippets.size());
        snippets.forEach(snippet -> assertTrue(examples.contains(squeezed(snippet)), snippet));
    }

    private static String squeezed(String code) {
        return code.replaceAll("\\s+", "");
    }
}
