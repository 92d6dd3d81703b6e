package narrowsieve.internal.formats.sets;

import java.math.BigDecimal;
import java.util.BitSet;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.graphs.DimacsReader;
import narrowsieve.internal.formats.text.Flags;
import narrowsieve.internal.formats.text.Limits;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.NumberedNames;
import narrowsieve.internal.formats.text.Text;
import narrowsieve.internal.formats.text.Weights;

/** hMETIS, PACE and exact-cover hypergraphs: counts, then one set of numbered elements a line. */
final class HypergraphReader {
    private HypergraphReader() {}

    /** The header is {@code sets elements [code]}. The code's ones mean set weights, and its tens element weights. */
    static FamilyInput readHmetis(Lines lines, ReadOptions options) throws InputException {
        String comments = "%#";
        if (!lines.nextContent(comments)) {
            throw lines.errorAt(0, "has no data");
        }
        int promised = Limits.records(lines, lines.wholeNumber("the number of sets"), "sets");
        int elements = Limits.names(lines, lines.wholeNumber("the number of elements"), "elements");
        long code = lines.hasWord() ? lines.wholeNumber("a format code") : 0;
        if (code > 11 || code % 10 > 1) {
            throw lines.error("expected the format code 0, 1, 10 or 11, found " + code);
        }
        lines.expectEnd();
        SetCollector sets = readSets(lines, options, comments, promised, elements, code % 10 == 1);
        boolean byElements =
                code >= 10 && SetCollector.needsWeights(options) && (code == 10 || asksForElements(options));
        Weights ofElements = new Weights(lines, "element");
        for (int element = 0; code >= 10 && element < elements; element++) {
            if (!lines.nextContent(comments)) {
                throw lines.endedEarly(element, elements, "element weights");
            }
            if (byElements) {
                ofElements.read(element);
            } else {
                lines.skipNumber("an element weight");
            }
            lines.expectEnd();
        }
        if (byElements) {
            lines.note("weighed each set by the weights of its elements");
            sumElements(sets, ofElements.toArray(elements, null));
        } else if (code != 0 && !SetCollector.needsWeights(options)) {
            lines.note("ignored weights");
        } else if (code == 11) {
            lines.note(
                    "ignored the weights of the elements; --weight elements takes them instead of those of the sets");
        }
        return finish(lines, comments, sets, Format.HMETIS);
    }

    /** The header is {@code p hs elements sets}. */
    static FamilyInput readPace(Lines lines, ReadOptions options) throws InputException {
        String comments = "c%#";
        if (!DimacsReader.problem(lines, "p hs ELEMENTS SETS").equals("hs")) {
            throw lines.error("expected 'p hs ELEMENTS SETS'");
        }
        int elements = Limits.names(lines, lines.wholeNumber("the number of elements"), "elements");
        int promised = Limits.records(lines, lines.wholeNumber("the number of sets"), "sets");
        lines.expectEnd();
        return finish(
                lines, comments, readSets(lines, options, comments, promised, elements, false), Format.PACE_HYPERGRAPH);
    }

    /** The header is {@code p ec elements [sets]}, and each set follows an {@code s}. */
    static FamilyInput readExactCover(Lines lines, ReadOptions options) throws InputException {
        if (!DimacsReader.problem(lines, "p ec ELEMENTS").equals("ec")) {
            throw lines.error("expected 'p ec ELEMENTS'");
        }
        int elements = Limits.names(lines, lines.wholeNumber("the number of elements"), "elements");
        long promised = lines.hasWord() ? lines.wholeNumber("the number of sets") : -1;
        lines.expectEnd();
        SetCollector sets = new SetCollector(lines, options, new NumberedNames(1, elements));
        while (lines.nextContent("c%#")) {
            if (sets.count() == promised) {
                throw lines.error("the header promises only " + Text.count(promised, "set"));
            }
            int start = lines.position;
            if (!lines.word().equals("s")) {
                lines.position = start;
                throw lines.expected("a set such as 's 1 2'");
            }
            while (lines.hasWord()) {
                sets.add(lines.index("an element", elements));
            }
            sets.endSet(lines.number());
        }
        if (sets.count() < promised) {
            throw lines.endedEarly(sets.count(), promised, "sets");
        }
        return sets.build(Format.LIBEXACT, new BitSet());
    }

    private static boolean asksForElements(ReadOptions options) {
        return Flags.weightChoice(options).equals("elements");
    }

    private static void sumElements(SetCollector sets, BigDecimal[] ofElements) {
        for (int set = 0; set < sets.count(); set++) {
            BigDecimal sum = BigDecimal.ZERO;
            for (int element : sets.set(set)) {
                sum = sum.add(ofElements[element]);
            }
            sets.weights().set(set, sum);
        }
    }

    private static SetCollector readSets(
            Lines lines, ReadOptions options, String comments, int promised, int elements, boolean weighted)
            throws InputException {
        SetCollector sets = new SetCollector(lines, options, new NumberedNames(1, elements));
        while (sets.count() < promised) {
            if (!lines.nextContent(comments)) {
                throw lines.endedEarly(sets.count(), promised, "sets");
            }
            if (weighted && SetCollector.needsWeights(options) && !asksForElements(options)) {
                sets.weights().read(sets.count());
            } else if (weighted) {
                lines.skipNumber("a set weight");
            }
            while (lines.hasWord()) {
                sets.add(lines.index("an element", elements));
            }
            sets.endSet(lines.number());
        }
        return sets;
    }

    private static FamilyInput finish(Lines lines, String comments, SetCollector sets, Format format)
            throws InputException {
        if (lines.nextContent(comments)) {
            throw lines.error("the header promises only " + Text.count(sets.count(), "set"));
        }
        return sets.build(format, new BitSet());
    }
}
