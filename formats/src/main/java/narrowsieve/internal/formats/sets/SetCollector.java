package narrowsieve.internal.formats.sets;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.Names;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.text.IntList;
import narrowsieve.internal.formats.text.Limits;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.NameTable;
import narrowsieve.internal.formats.text.RowLog;
import narrowsieve.internal.formats.text.Text;
import narrowsieve.internal.formats.text.Weights;

/** Gathers a family's sets and weights, and refuses a set that repeats an element. */
final class SetCollector {
    private final Lines lines;
    private final ReadOptions options;
    private final Names names;
    private final Weights weights;
    private final List<int[]> sets = new ArrayList<>();
    private final RowLog rows = new RowLog();
    private final IntList current = new IntList();

    /** For each element, the number from 1 of the last set that held it. */
    private int[] lastSet = new int[64];

    SetCollector(Lines lines, ReadOptions options, Names names) {
        this.options = options;
        this.weights = new Weights(lines, "set");
        this.lines = lines;
        this.names = names;
    }

    void add(int element) throws InputException {
        if (element >= lastSet.length) {
            lastSet = Arrays.copyOf(lastSet, Limits.grown(lastSet.length, element + 1L));
        }
        if (lastSet[element] == sets.size() + 1) {
            throw lines.error("the set repeats the element " + Text.quote(names.name(element))
                    + (names.size() <= 4 && Text.isOneOf(names.name(element), "0 1")
                            ? "; a 0/1 matrix needs --format matrix"
                            : "")
                    + (options.format() == null
                                    && names instanceof NameTable
                                    && !names.name(element).equals("1")
                            ? advise(names.name(element))
                            : ""));
        }
        lastSet[element] = sets.size() + 1;
        current.add(element);
    }

    private static String advise(String repeated) {
        String marks = Text.isOneOf(Text.lower(repeated), "x y yes * + \u2713 \u2714")
                ? "; if it marks members, write a matrix of 1 and 0"
                : "";
        return marks + "; if it is padding, give --missing " + Text.argument(repeated);
    }

    /** {@code line} is where the set starts, or 0 if no line holds it. */
    void endSet(long line) {
        rows.add(line);
        sets.add(current.toArray());
        current.clear();
    }

    int count() {
        return sets.size();
    }

    /** Whether the question needs weights that the file itself must give. */
    static boolean needsWeights(ReadOptions options) {
        return options.weighted() && !"size".equals(options.weight());
    }

    /** The weights by set number. */
    Weights weights() {
        return weights;
    }

    /** The lines and names by set number. */
    RowLog rows() {
        return rows;
    }

    int[] set(int index) {
        return sets.get(index);
    }

    FamilyInput build(Format format, BitSet secondary) throws InputException {
        if (options.weighted() && !needsWeights(options)) {
            for (int set = 0; set < sets.size(); set++) {
                weights.set(set, BigDecimal.valueOf(sets.get(set).length));
            }
        } else if (options.weighted() && weights.isEmpty()) {
            throw Weights.absent(lines, "--weight size weighs a set by the number of its elements");
        }
        BigDecimal[] all = options.weighted() ? weights.toArray(sets.size(), null) : null;
        return new FamilyInput(
                names, sets.toArray(new int[0][]), secondary, all, rows.finish(), format, lines.takeNotes());
    }
}
