package narrowsieve.internal.color.search;

import static narrowsieve.internal.color.search.PartialColoring.NONE;

/**
 * Vizing's recolouring step, which makes room for one more edge. A fan is a tree of edges at one vertex, the pivot. Its
 * root is the new edge, and each other edge has a colour that is free at the far end of its parent.
 */
final class Fans {
    private final PartialColoring coloring;
    private final int[] edges;
    private final int[] parents;

    /** For each colour, where in the fan the pivot's edge of that colour is. Stale entries fail a cross-check. */
    private final int[] positions;

    Fans(PartialColoring coloring) {
        this.coloring = coloring;
        edges = new int[coloring.palette() + 1];
        parents = new int[edges.length];
        positions = new int[coloring.palette()];
    }

    /**
     * Colours an edge, of which the pivot is an end. This succeeds at least when the other end has more free colours
     * than the pivot has neighbours with none. A failure changes nothing.
     */
    boolean insert(int edge, int pivot) {
        int size = 0;
        edges[size++] = edge;
        int rootEnd = coloring.otherEnd(edge, pivot);
        for (int first = 0; first < coloring.palette(); first++) {
            int parent = 0;
            int wanted = coloring.isFree(rootEnd, first) ? first : NONE;
            while (wanted != NONE) {
                int next = coloring.edgeAt(pivot, wanted);
                if (next == NONE) {
                    rotate(parent, wanted);
                    return true;
                }
                int position = positions[wanted];
                if (position < size && edges[position] == next) {
                    // Two far ends lack the wanted colour, and the chain from the pivot can spoil only one of them.
                    int rival = parents[position];
                    int chainEnd = coloring.swapChain(pivot, wanted, coloring.free(pivot, 0));
                    rotate(chainEnd == coloring.otherEnd(edges[rival], pivot) ? parent : rival, wanted);
                    return true;
                }
                positions[wanted] = size;
                parents[size] = parent;
                edges[size] = next;
                parent = size++;
                int farEnd = coloring.otherEnd(next, pivot);
                wanted = coloring.freeCount(farEnd) > 0 ? coloring.free(farEnd, 0) : NONE;
            }
        }
        return false;
    }

    /** Recolours one edge of the fan, and passes each old colour towards the root. */
    private void rotate(int position, int newColor) {
        int color = newColor;
        for (int at = position; at > 0; at = parents[at]) {
            int released = coloring.color(edges[at]);
            coloring.erase(edges[at]);
            coloring.paint(edges[at], color);
            color = released;
        }
        coloring.paint(edges[0], color);
    }
}
