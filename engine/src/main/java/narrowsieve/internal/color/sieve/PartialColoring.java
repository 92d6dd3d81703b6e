package narrowsieve.internal.color.sieve;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import narrowsieve.internal.run.Fingerprint;

/** A graph in which some edges have their colours already. Immutable. */
final class PartialColoring implements Serializable {
    static final int OPEN = -1;

    private static final long serialVersionUID = 1L;

    private final int vertexCount;
    private final int[] ends;
    private final int colorCount;
    private final int[] colors;

    /** For each colour, the vertices that have it. */
    private final BitSet[] holders;

    PartialColoring(int vertexCount, int[] ends, int colorCount, int[] colors) {
        this.vertexCount = vertexCount;
        this.ends = ends;
        this.colorCount = colorCount;
        this.colors = colors;
        holders = new BitSet[colorCount];
        Arrays.setAll(holders, color -> new BitSet());
        for (int edge = 0; edge < colors.length; edge++) {
            if (colors[edge] != OPEN) {
                holders[colors[edge]].set(end(edge, 0));
                holders[colors[edge]].set(end(edge, 1));
            }
        }
    }

    PartialColoring with(int edge, int color) {
        int[] changed = colors.clone();
        changed[edge] = color;
        return new PartialColoring(vertexCount, ends, colorCount, changed);
    }

    int vertexCount() {
        return vertexCount;
    }

    int colorCount() {
        return colorCount;
    }

    int end(int edge, int which) {
        return ends[2 * edge + which];
    }

    int[] colors() {
        return colors.clone();
    }

    int[] openEdges() {
        return IntStream.range(0, colors.length)
                .filter(edge -> colors[edge] == OPEN)
                .toArray();
    }

    boolean has(int vertex, int color) {
        return holders[color].get(vertex);
    }

    /** How many vertices lack a colour. */
    int lacking(int color) {
        return vertexCount - holders[color].cardinality();
    }

    boolean allows(int edge, int color) {
        return colors[edge] == OPEN && !has(end(edge, 0), color) && !has(end(edge, 1), color);
    }

    Fingerprint addTo(Fingerprint fingerprint) {
        return fingerprint.add(vertexCount).add(ends).add(colorCount).add(colors);
    }
}
