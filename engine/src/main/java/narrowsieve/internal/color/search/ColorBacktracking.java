package narrowsieve.internal.color.search;

import static narrowsieve.internal.color.search.PartialColoring.NONE;

import java.util.Arrays;
import java.util.BitSet;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.EdgeNumbers;
import narrowsieve.internal.search.StateTable;

/**
 * The complete search. It colours all the edges of one vertex after another. Between vertices, only the colours at the
 * frontier (the later vertices that have a coloured edge) matter, and only up to renaming. Remembering the frontiers
 * that failed makes the time exponential in the order's width rather than in the graph's size.
 */
final class ColorBacktracking {
    private final Adjacency graph;
    private final EdgeNumbers numbers;
    private final PartialColoring coloring;
    private final int palette;

    /** By depth: the edge, and the colours in use before it. */
    private final int[] edges;

    private final int[] colorsInUse;

    /** The depth of each vertex's last edge. */
    private final int[] lastDepths;

    /** The depths that start a vertex while the whole frontier has bits. */
    private final BitSet remembered = new BitSet();

    /** Each vertex's bit while it is on the frontier, or 0 if none was left. */
    private final long[] bits;

    /** For each colour, the frontier vertices that have it. */
    private final long[] holders;

    private final long[] state;
    private final StateTable failures;
    private int depth;

    ColorBacktracking(Adjacency graph, int palette, int[] order, long tableBytes) {
        this.graph = graph;
        this.palette = palette;
        numbers = new EdgeNumbers(graph);
        coloring = new PartialColoring(graph, palette);
        edges = new int[graph.edgeCount()];
        lastDepths = new int[graph.vertexCount()];
        colorsInUse = new int[edges.length + 1];
        bits = new long[graph.vertexCount()];
        holders = new long[palette];
        state = new long[palette + 1];
        failures = new StateTable(state.length, tableBytes);
        layOut(order);
    }

    private void layOut(int[] order) {
        boolean[] met = new boolean[order.length];
        boolean[] done = new boolean[order.length];
        long freeBits = -1;
        int withoutBit = 0;
        int count = 0;
        for (int v : order) {
            remembered.set(count, withoutBit == 0);
            done[v] = true;
            freeBits |= bits[v];
            if (met[v] && bits[v] == 0) {
                withoutBit--;
            }
            for (int arc = graph.start(v); arc < graph.end(v); arc++) {
                int w = graph.head(arc);
                if (done[w]) {
                    continue;
                }
                lastDepths[v] = count;
                lastDepths[w] = count;
                edges[count++] = numbers.ofArc(arc);
                if (!met[w]) {
                    met[w] = true;
                    bits[w] = Long.lowestOneBit(freeBits);
                    freeBits ^= bits[w];
                    withoutBit += bits[w] == 0 ? 1 : 0;
                }
            }
        }
    }

    boolean found() {
        return depth == edges.length;
    }

    boolean exhausted() {
        return depth < 0;
    }

    int[] colors() {
        return coloring.colors();
    }

    /** Gives the current edge its next colour, or backs up. Returns the steps taken. */
    long step() {
        int edge = edges[depth];
        int previous = coloring.color(edge);
        long steps = remembered.get(depth) ? 12 + 4L * palette : 6;
        if (previous != NONE) {
            toggle(edge, previous);
            coloring.erase(edge);
        } else if (remembered.get(depth) && failures.get(state(), 0) != 0) {
            depth--;
            return steps;
        }
        int limit = Math.min(palette, colorsInUse[depth] + 1);
        int color = previous + 1;
        while (color < limit
                && !(coloring.isFree(coloring.end(edge, 0), color) && coloring.isFree(coloring.end(edge, 1), color))) {
            color++;
        }
        if (color < limit) {
            coloring.paint(edge, color);
            toggle(edge, color);
            colorsInUse[depth + 1] = Math.max(colorsInUse[depth], color + 1);
            depth++;
        } else {
            if (remembered.get(depth)) {
                failures.put(state(), 0, 1);
            }
            depth--;
        }
        return steps + coloring.takeWork();
    }

    /** Adds a coloured edge to the holders or takes it out. A vertex leaves the frontier with its last edge. */
    private void toggle(int edge, int color) {
        for (int side = 0; side < 2; side++) {
            int v = coloring.end(edge, side);
            holders[color] ^= bits[v];
            if (lastDepths[v] == depth) {
                for (int arc = graph.start(v); arc < graph.end(v); arc++) {
                    holders[coloring.color(numbers.ofArc(arc))] ^= bits[v];
                }
            }
        }
    }

    private long[] state() {
        System.arraycopy(holders, 0, state, 0, palette);
        Arrays.sort(state, 0, palette);
        state[palette] = depth;
        return state;
    }
}
