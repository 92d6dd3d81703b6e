package narrowsieve.internal.formats;

import static narrowsieve.internal.formats.Samples.assertRefused;
import static narrowsieve.internal.formats.Samples.gzip;
import static narrowsieve.internal.formats.Samples.source;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import narrowsieve.internal.formats.text.NameList;
import org.junit.jupiter.api.Test;

class NameListTest {
    @Test
    void hasOneNameALine() throws InputException, IOException {
        String text =
                "\uFEFF# towns\r\n  New York \r\n\r\n\" a, \"\"b\"\"\"\n\"#1\"\n\"\"\n\"a\" or \"b\"\n\"\nK\u00f6ln";
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        for (byte[] bytes : List.of(utf8, gzip(utf8), text.getBytes(StandardCharsets.UTF_16LE))) {
            NameList list = NameList.read(source("towns", bytes));
            assertEquals("towns", list.file());
            assertEquals(
                    List.of(
                            "1?# towns",
                            "2:New York",
                            "4: a, \"b\"",
                            "5:#1",
                            "7:\"a\" or \"b\"",
                            "8:\"",
                            "9:K\u00f6ln"),
                    IntStream.range(0, list.size())
                            .mapToObj(i -> list.line(i) + (list.mayBeComment(i) ? "?" : ":") + list.name(i))
                            .toList());
        }
    }

    @Test
    void needsAName() throws InputException {
        assertRefused(() -> NameList.read(source("towns", "")), "towns: has no names");
        assertRefused(() -> NameList.read(source("towns", " \n\n")), "towns: has no names");
        assertEquals(1, NameList.read(source("towns", "# none\n")).size());
    }
}
