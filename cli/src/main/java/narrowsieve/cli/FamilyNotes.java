package narrowsieve.cli;

import java.util.ArrayList;
import java.util.List;
import narrowsieve.cli.output.InputSize;
import narrowsieve.cli.output.Words;
import narrowsieve.cli.pipeline.InputWeights;
import narrowsieve.internal.formats.Format;

/** Says what was read from a file of sets or tuples, and what was ignored. */
final class FamilyNotes {
    private FamilyNotes() {}

    static List<String> of(
            InputSize size, String noun, int repeats, boolean weighted, Format format, List<String> readerNotes) {
        List<String> notes = new ArrayList<>();
        notes.add("read " + Words.count(size.points(), "element") + " and " + Words.count(size.links() + repeats, noun)
                + " (" + format.flagName() + ")");
        notes.addAll(readerNotes);
        if (repeats > 0) {
            notes.add("dropped " + Words.count(repeats, "repeated " + noun) + ", leaving " + size.links()
                    + (weighted ? InputWeights.BEST_COUNTS : ""));
        }
        return notes;
    }
}
