package narrowsieve.internal.path.cuts;

import java.util.Arrays;

/** Disjoint paths and cycles in a circuit, with changes that can be undone. */
final class CycleCover {
    /** The columns at v are at 2v and 2v + 1, or -1. If they are directed, the first enters v and the second leaves. */
    final int[] slots;

    final boolean[] used;
    /** The gain of the columns, and of the vertices that they touch. */
    long gain;

    int size;
    /** The number of vertices with one column. */
    int openEnds;
    /** After {@link #countCycles}, a vertex of each cycle. */
    final int[] cycleStarts;

    long steps;

    private final Circuit circuit;
    private final boolean[] seen;
    private final int[] walked;
    private int[] history = new int[16];
    private int time;

    CycleCover(Circuit circuit) {
        this.circuit = circuit;
        slots = new int[2 * circuit.vertexCount];
        Arrays.fill(slots, -1);
        used = new boolean[circuit.gains.length];
        cycleStarts = new int[circuit.vertexCount];
        walked = new int[circuit.vertexCount];
        seen = new boolean[circuit.vertexCount];
    }

    int degree(int v) {
        return 2 + (slots[2 * v] >> 31) + (slots[2 * v + 1] >> 31);
    }

    /** The column at v other than the given one, or -1. */
    int otherColumn(int v, int column) {
        return slots[2 * v] == column ? slots[2 * v + 1] : slots[2 * v];
    }

    /** Removes a used column, or adds an unused one. False if there is no room for it. */
    boolean toggle(int column) {
        if (!flip(column)) {
            return false;
        }
        if (time == history.length) {
            history = Arrays.copyOf(history, 2 * time);
        }
        history[time++] = column;
        return true;
    }

    void toggleAll(int[] columns) {
        for (int column : columns) {
            toggle(column);
        }
    }

    private boolean flip(int column) {
        int old = used[column] ? column : -1;
        int out = slotHolding(old, 2 * circuit.tail(column) + 1);
        int in = slotHolding(old, 2 * circuit.head(column));
        if (out < 0 || in < 0) {
            return false;
        }
        used[column] = old < 0;
        gain += old < 0 ? circuit.gains[column] : -circuit.gains[column];
        put(out, old < 0 ? column : -1);
        put(in, old < 0 ? column : -1);
        steps += 15;
        return true;
    }

    private int slotHolding(int column, int preferred) {
        return slots[preferred] == column
                ? preferred
                : !circuit.directed && slots[preferred ^ 1] == column ? preferred ^ 1 : -1;
    }

    private void put(int slot, int column) {
        slots[slot] = column;
        if (slots[slot ^ 1] >= 0) {
            openEnds += column < 0 ? 1 : -1;
        } else {
            int change = column < 0 ? -1 : 1;
            openEnds += change;
            size += change;
            gain += change * circuit.gains[slot >> 1];
        }
    }

    /** The number of changes so far. */
    int time() {
        return time;
    }

    int[] changesSince(int earlier) {
        return Arrays.copyOfRange(history, earlier, time);
    }

    void undoTo(int earlier) {
        while (time > earlier) {
            flip(history[--time]);
        }
    }

    void clear() {
        for (int slot = 0; slot < slots.length; slot++) {
            if (slots[slot] >= 0) {
                flip(slots[slot]);
            }
        }
        time = 0;
    }

    /** Counts the cycles of a cover without open ends. The first is that of the root, which it must visit. */
    int countCycles(int root) {
        Arrays.fill(seen, false);
        cycleStarts[0] = root;
        int count = 1;
        int left = size - visit(root);
        for (int v = 0; left > 0; v++) {
            if (!seen[v] && slots[2 * v] >= 0) {
                cycleStarts[count++] = v;
                left -= visit(v);
            }
        }
        steps += 3L * size;
        return count;
    }

    private int visit(int start) {
        int length = 0;
        for (int v = start, column = slots[2 * v]; !seen[v]; length++) {
            seen[v] = true;
            column = otherColumn(v, column);
            v = circuit.otherEnd(column, v);
        }
        return length;
    }

    /** The columns of the cycle through a vertex. */
    int[] cycleThrough(int start) {
        int count = 0;
        for (int v = start, column = slots[2 * v]; count == 0 || v != start; v = circuit.otherEnd(column, v)) {
            column = otherColumn(v, column);
            walked[count++] = column;
        }
        steps += 3L * count;
        return Arrays.copyOf(walked, count);
    }
}
