package narrowsieve.internal.formats.edges;

import java.util.Arrays;
import java.util.BitSet;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.Names;
import narrowsieve.internal.formats.text.Limits;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.NameTable;
import narrowsieve.internal.formats.text.Text;

/** The node ids of a format in which an edge may come before its nodes, but must not invent one. */
public final class DeclaredNodes {
    private final Lines lines;
    private final NameTable ids = new NameTable();
    private final BitSet declared = new BitSet();
    private long[] firstLine = new long[64];

    public DeclaredNodes(Lines lines) {
        this.lines = lines;
    }

    public int declare(String id, long line) throws InputException {
        int node = mention(id, line);
        if (declared.get(node)) {
            throw lines.errorAt(line, "the node " + Text.quote(id) + " is declared twice");
        }
        declared.set(node);
        return node;
    }

    public int mention(String id, long line) {
        int known = ids.size();
        int node = ids.add(id);
        if (node == known) {
            if (node == firstLine.length) {
                firstLine = Arrays.copyOf(firstLine, Limits.grown(node, node + 1L));
            }
            firstLine[node] = line;
        }
        return node;
    }

    /** The ids, once every one that an edge mentions is known to be declared. */
    public Names finish() throws InputException {
        int missing = declared.nextClearBit(0);
        if (missing < ids.size()) {
            throw lines.errorAt(
                    firstLine[missing], "an edge names " + Text.quote(ids.name(missing)) + ", which is not a node");
        }
        return ids;
    }
}
