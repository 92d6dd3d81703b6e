package narrowsieve.internal.formats.sets;

import java.util.BitSet;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.graphs.Signatures;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.NameTable;
import narrowsieve.internal.formats.text.Text;

/** Knuth's DLX: a line of items, with the secondary ones after a bar, then one option a line. */
final class DlxReader {
    private static final String COMMENTS = "|";

    private DlxReader() {}

    static FamilyInput read(Lines lines, ReadOptions readOptions) throws InputException {
        if (!lines.nextContent(COMMENTS)) {
            throw lines.errorAt(0, "has no line of items");
        }
        NameTable items = new NameTable();
        BitSet secondary = readItems(lines, items);
        SetCollector options = new SetCollector(lines, readOptions, items);
        while (lines.nextContent(COMMENTS)) {
            while (lines.hasWord()) {
                int start = lines.skipWord();
                int item = items.indexOf(lines.bytes, start, lines.position);
                if (item < 0) {
                    String name = Text.decode(lines.bytes, start, lines.position);
                    if (Signatures.isDlxCost(name) || (name.startsWith("$") && Text.isDigits(name.substring(1)))) {
                        throw lines.error(
                                Text.quote(name)
                                        + " is a cost, and DLX with costs is not read; write a CSV table with a row for each option, its items in a column 'elements' as a;b;c, and its cost in a column 'cost'");
                    }
                    throw lines.error(Text.quote(name)
                            + (name.contains(":")
                                    ? " has a colour, and colours are not supported"
                                    : " is not in the line of items; if there is no such line, give --format sets"));
                }
                options.add(item);
            }
            options.endSet(lines.number());
        }
        return options.build(Format.DLX, secondary);
    }

    private static BitSet readItems(Lines lines, NameTable items) throws InputException {
        BitSet secondary = new BitSet();
        boolean afterBar = false;
        while (lines.hasWord()) {
            String item = lines.word();
            if (item.equals("|") && !afterBar) {
                afterBar = true;
            } else if (item.contains("|")) {
                throw lines.error(
                        item.equals("|")
                                ? "the line of items has a second '|'; if bars separate names, give --format sets --delimiter '|'"
                                : Text.quote(item) + " has a multiplicity, and multiplicities are not supported");
            } else if (items.indexOf(item) >= 0) {
                throw lines.error("the item " + Text.quote(item) + " is declared twice");
            } else {
                secondary.set(items.add(item), afterBar);
            }
        }
        return secondary;
    }
}
