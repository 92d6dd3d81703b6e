package narrowsieve.internal.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import narrowsieve.internal.formats.text.ClosestName;
import narrowsieve.internal.formats.text.NameTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ClosestNameTest {
    private final Random random = new Random(1);

    @Test
    void letterCaseIsClosestOfAll() {
        assertEquals("BERLIN", closest(List.of("berlim", "BERLIN"), "berlin"));
        assertEquals("berlin", closest(List.of("BERLIN", "berlin"), "berlin"));
        assertNull(closest(List.of(), "berlin"));
    }

    @Test
    void agreesWithTheFullTable() {
        for (int round = 0; round < 300; round++) {
            int longest = round % 2 == 0 ? 6 : 64;
            String wanted = word(round % 10 == 1 ? longest : random.nextInt(longest + 1));
            List<String> names = Stream.generate(() -> word(random.nextInt(1, 2 * longest)))
                    .limit(20)
                    .toList();
            assertEquals(
                    Collections.min(names, Comparator.comparingInt(name -> distance(wanted, name))),
                    closest(names, wanted));
        }
    }

    @Test
    @Timeout(10)
    void findsScatteredSlipsInVeryLongNames() {
        String name = word(300_000);
        String slipped = "x" + name.substring(0, 1000) + name.substring(1003, 200_000) + "yy" + name.substring(200_000);
        List<String> names = List.of(word(300_000), "a", name.substring(0, 299_950) + "z".repeat(50), name);
        assertEquals(3, names.indexOf(closest(names, slipped)));
    }

    private String word(int length) {
        return random.ints(length, 0, 4)
                .mapToObj(i -> "abc\u6771".substring(i, i + 1))
                .collect(Collectors.joining());
    }

    private static String closest(List<String> names, String wanted) {
        NameTable table = new NameTable();
        names.forEach(table::add);
        return ClosestName.closest(table, wanted);
    }

    private static int distance(String one, String other) {
        int[] row = IntStream.rangeClosed(0, other.length()).toArray();
        for (int i = 0; i < one.length(); i++) {
            int[] above = row.clone();
            row[0]++;
            for (int j = 1; j < row.length; j++) {
                row[j] = Math.min(
                        above[j - 1] + (one.charAt(i) == other.charAt(j - 1) ? 0 : 1),
                        Math.min(above[j], row[j - 1]) + 1);
            }
        }
        return row[other.length()];
    }
}
