package narrowsieve.cli.output;

import java.util.ArrayList;
import java.util.List;
import narrowsieve.ColoredEdge;
import narrowsieve.internal.formats.Names;

/** A solution in the file's own names. */
public sealed interface Witness {
    /** A path, or if it is {@code closed} a cycle. */
    record Path(List<String> vertices, boolean closed) implements Witness {}

    /** Sets or tuples, which are {@code copies} of patterns or else rows of the file. */
    record Sets(List<List<String>> sets, boolean copies) implements Witness {}

    record Coloring(List<ColoredEdge<String>> edges) implements Witness {}

    static List<String> named(List<Integer> numbers, Names names) {
        List<String> named = new ArrayList<>(numbers.size());
        for (int number : numbers) {
            named.add(names.name(number));
        }
        return named;
    }
}
