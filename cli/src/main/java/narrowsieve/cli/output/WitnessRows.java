package narrowsieve.cli.output;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import narrowsieve.internal.formats.Rows;

/**
 * The file's rows that a witness is made of.
 *
 * @param indices of its sets, tuples or edges. They are looked up only if there is something to say of them.
 */
public record WitnessRows(Rows file, Supplier<int[]> indices) {
    public static final WitnessRows NONE = new WitnessRows(Rows.NONE, () -> new int[0]);

    void addTo(JsonObject json) {
        if (!file.isEmpty()) {
            json.objects(
                    "rows", IntStream.of(indices.get()).mapToObj(this::describe).toList());
        }
    }

    private JsonObject describe(int index) {
        JsonObject row = new JsonObject();
        String name = file.name(index);
        if (file.line(index) > 0) {
            row.number("line", file.line(index));
        }
        return name == null ? row : row.string("name", name);
    }

    /** What text calls each row, or nothing if the file names none. */
    List<String> labels() {
        return file.hasNames()
                ? IntStream.of(indices.get()).mapToObj(this::label).toList()
                : List.of();
    }

    private String label(int index) {
        String name = file.name(index);
        return name == null ? "(line " + file.line(index) + ")" : WitnessText.beside(name);
    }
}
