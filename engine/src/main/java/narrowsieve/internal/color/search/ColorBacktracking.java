package narrowsieve.internal.color.search;

import static narrowsieve.internal.color.kempe.KempeColoring.NONE;

import java.util.Arrays;
import narrowsieve.internal.color.kempe.KempeColoring;
import narrowsieve.internal.graph.Multigraph;
import narrowsieve.internal.search.StateTable;
import org.jspecify.annotations.Nullable;

/**
 * The complete search, along an {@link EdgeOrder}. An edge takes a colour that is in use or the first that is not, so
 * each partition of the edges into matchings comes up once.
 *
 * <p>The memo's invariant: a stored pair of a depth and a multiset of holders has no completion. That is sound because
 * the later edges see of the earlier ones only which frontier vertices hold each colour, and renaming colours keeps
 * completions. It makes the time exponential in the order's width rather than in the graph's size.
 */
public final class ColorBacktracking {
    private final EdgeOrder order;
    private final Multigraph graph;
    private final KempeColoring coloring;
    private final int palette;

    /**
     * Whether one colouring is enough. Then parallel edges take ascending colours, and of colours with the same holders
     * only the first is tried.
     */
    private final boolean anyOne;

    /** By depth: the colour to try first, how many have been tried, and the colours in use before it. */
    private final int[] firstColors;

    private final int[] tried;
    private final int[] colorsInUse;

    /** For each colour, the frontier vertices that have it. */
    private final long[] holders;

    private final long[] state;
    private final StateTable failures;
    private int depth;

    /** The current choices above this depth have led to a colouring. */
    private int fruitful = -1;

    private ColorBacktracking(EdgeOrder order, int palette, boolean anyOne, long tableBytes) {
        this.order = order;
        this.palette = palette;
        this.anyOne = anyOne;
        graph = order.graph();
        coloring = new KempeColoring(graph, palette);
        firstColors = new int[graph.edgeCount()];
        tried = new int[firstColors.length + 1];
        colorsInUse = new int[tried.length];
        holders = new long[palette];
        state = new long[Math.min(palette, order.mostHeld()) + 1];
        failures = new StateTable(state.length, tableBytes);
    }

    /** Looks for one colouring. The palette is at least the maximum degree. */
    public static ColorBacktracking forOne(EdgeOrder order, int palette, long tableBytes) {
        return new ColorBacktracking(order, palette, true, tableBytes);
    }

    /** Finds every colouring, starting with the guide if there is one. Their order does not depend on the table. */
    public static ColorBacktracking forAll(EdgeOrder order, int palette, int @Nullable [] guide, long tableBytes) {
        ColorBacktracking search = new ColorBacktracking(order, palette, false, tableBytes);
        int[] namePlusOne = new int[palette];
        for (int depth = 0, used = 0; guide != null && depth < guide.length; depth++) {
            int color = guide[order.edge(depth)];
            if (namePlusOne[color] == 0) {
                namePlusOne[color] = ++used;
            }
            search.firstColors[depth] = namePlusOne[color] - 1;
        }
        return search;
    }

    /** Whether every edge has a colour. The next step then goes on to the next colouring. */
    public boolean found() {
        return depth == firstColors.length;
    }

    public boolean exhausted() {
        return depth < 0;
    }

    public long tableBytes() {
        return failures.bytes();
    }

    /** The live array. */
    public int[] colors() {
        return coloring.colors();
    }

    /** Gives the current edge its next colour, or backs up. Returns the steps taken. */
    public long step() {
        if (found()) {
            fruitful = depth--;
            return 1;
        }
        int edge = order.edge(depth);
        boolean remembered = order.startsVertex(depth) && order.fitsAt(depth);
        long steps = remembered ? 12 + 4L * palette : 6;
        if (coloring.color(edge) != NONE) {
            toggle(edge, coloring.color(edge));
            coloring.erase(edge);
        } else if (remembered && failures.get(state(), 0) != 0) {
            depth--;
            return steps;
        } else {
            tried[depth] = anyOne && graph.repeatsPrevious(edge) ? coloring.color(edge - 1) + 1 : 0;
        }
        int limit = Math.min(palette, colorsInUse[depth] + 1);
        while (tried[depth] < limit) {
            int color = firstColors[depth] + tried[depth]++;
            color = color < limit ? color : color % limit;
            if (!coloring.isFree(graph.endOf(edge, 0), color) || !coloring.isFree(graph.endOf(edge, 1), color)) {
                continue;
            }
            steps += anyOne ? color / 2 : 0;
            if (!anyOne || !order.fitsAt(depth) || isFirstOfItsKind(color)) {
                coloring.paint(edge, color);
                toggle(edge, color);
                colorsInUse[depth + 1] = Math.max(colorsInUse[depth], color + 1);
                fruitful = Math.min(fruitful, depth++);
                return steps + coloring.takeWork();
            }
        }
        if (remembered && depth > fruitful) {
            failures.put(state(), 0, 1);
        }
        depth--;
        return steps + coloring.takeWork();
    }

    private boolean isFirstOfItsKind(int color) {
        for (int other = color - 1; other >= 0; other--) {
            if (holders[other] == holders[color]) {
                return false;
            }
        }
        return true;
    }

    /** Adds a coloured edge to the holders or takes it out. A vertex leaves the frontier with its last edge. */
    private void toggle(int edge, int color) {
        for (int side = 0; side < 2; side++) {
            int v = graph.endOf(edge, side);
            holders[color] ^= order.bit(v);
            if (order.leavesAt(v, depth)) {
                for (int arc = graph.start(v); arc < graph.end(v); arc++) {
                    holders[coloring.color(graph.edge(arc))] ^= order.bit(v);
                }
            }
        }
    }

    /** The holders that are not empty, sorted, and the depth. */
    private long[] state() {
        int size = 0;
        for (int color = 0; color < colorsInUse[depth]; color++) {
            if (holders[color] != 0) {
                state[size++] = holders[color];
            }
        }
        Arrays.sort(state, 0, size);
        Arrays.fill(state, size, state.length, 0);
        state[state.length - 1] = depth;
        return state;
    }
}
