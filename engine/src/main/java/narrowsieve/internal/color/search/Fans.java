package narrowsieve.internal.color.search;

import static narrowsieve.internal.color.search.PartialColoring.NONE;

import java.util.Arrays;

/** Vizing's recolouring step, in the form of Misra and Gries: it makes room for one more edge. */
final class Fans {
    private final PartialColoring coloring;
    private final int[] edges;

    /** For each colour, where in the fan the pivot's edge of that colour is. Stale entries fail a cross-check. */
    private final int[] positions;

    Fans(PartialColoring coloring) {
        this.coloring = coloring;
        edges = new int[coloring.palette() + 1];
        positions = new int[coloring.palette()];
        Arrays.fill(positions, edges.length);
    }

    /** Colours an edge. Every neighbour of the pivot, one of its ends, must have a free colour. */
    void insert(int edge, int pivot) {
        int size = 0;
        edges[size++] = edge;
        while (true) {
            int wanted = coloring.free(coloring.otherEnd(edges[size - 1], pivot), 0);
            int next = coloring.edgeAt(pivot, wanted);
            if (next == NONE) {
                rotate(size, wanted);
                return;
            }
            int position = positions[wanted];
            if (position < size && edges[position] == next) {
                int farEnd = coloring.swapChain(pivot, wanted, coloring.free(pivot, 0));
                rotate(farEnd == coloring.otherEnd(edges[position - 1], pivot) ? size : position, wanted);
                return;
            }
            positions[wanted] = size;
            edges[size++] = next;
        }
    }

    /** Gives each edge of the fan the next one's colour. */
    private void rotate(int size, int lastColor) {
        for (int i = 1; i < size; i++) {
            int color = coloring.color(edges[i]);
            coloring.erase(edges[i]);
            coloring.paint(edges[i - 1], color);
        }
        coloring.paint(edges[size - 1], lastColor);
    }
}
