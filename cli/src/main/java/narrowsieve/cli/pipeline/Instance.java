package narrowsieve.cli.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import narrowsieve.Problem;
import narrowsieve.Solution;
import narrowsieve.cli.output.InputSize;
import narrowsieve.cli.output.Witness;
import narrowsieve.cli.output.WitnessRows;
import narrowsieve.internal.formats.Rows;

/**
 * A problem that is ready to solve, and how to present it.
 *
 * @param naming puts a witness into the file's own names
 * @param rows where the file has its edges, sets or tuples
 * @param noun what a result's value counts, in the singular
 * @param notes what was read, and what was ignored
 * @param repeats how many repeated edges or sets were merged
 * @param dropped how many edges were dropped that could have changed the answer
 */
public record Instance<W>(
        Problem<W> problem,
        Function<W, Witness> naming,
        Rows rows,
        String noun,
        InputSize size,
        List<String> notes,
        int repeats,
        int dropped) {

    public Instance(
            Problem<W> problem,
            Function<W, Witness> naming,
            Rows rows,
            String noun,
            InputSize size,
            List<String> notes) {
        this(problem, naming, rows, noun, size, notes, 0, 0);
    }

    public Instance<W> withNote(String note) {
        List<String> more = new ArrayList<>(notes);
        more.add(note);
        return new Instance<>(problem, naming, rows, noun, size, more, repeats, dropped);
    }

    public Instance<W> withRepeats(int merged) {
        return new Instance<>(problem, naming, rows, noun, size, notes, merged, dropped);
    }

    public Instance<W> restingOnDropped(int edges) {
        return new Instance<>(problem, naming, rows, noun, size, notes, repeats, edges);
    }

    WitnessRows rowsOf(Solution<?> solution) {
        return new WitnessRows(rows, solution::indices);
    }
}
