package narrowsieve.internal.path.cuts;

import narrowsieve.internal.search.ItemHeap;

/**
 * Finds ways to close two open ends of a cover, the cheapest first, by Dijkstra's method on the guide's costs.
 *
 * <p>A step moves the open end. It adds a column to an unvisited vertex; or adds one to a visited vertex, and removes one
 * there; or removes the end's last column. A path that meets itself may be impossible, which shows when it is applied.
 */
final class AlternatingPaths {
    /** A vertex that stays visited. */
    int root;

    long steps;

    private final Circuit circuit;
    private final CycleCover cover;
    private final Guide guide;
    /** Item v is the open end at v. Item n + v is the last step of a path, taken from v. */
    private final ItemHeap heap;

    private final int[] stamps;
    private final int[] parents;
    private final int[] added;
    private final int[] removed;
    private final int[] trail;
    private int stamp;
    private int start;
    private int banned;

    AlternatingPaths(Circuit circuit, CycleCover cover, Guide guide) {
        this.circuit = circuit;
        this.cover = cover;
        this.guide = guide;
        int items = 2 * circuit.vertexCount;
        heap = new ItemHeap(items);
        stamps = new int[items];
        parents = new int[items];
        added = new int[items];
        removed = new int[items];
        trail = new int[items];
    }

    /**
     * Starts at an open end, which if directed has no column out.
     *
     * @param bannedColumn one that may not be added, or -1
     * @param firstColumn the one to add first, or -1
     */
    void begin(int end, int bannedColumn, int firstColumn) {
        for (; !heap.isEmpty(); steps += 10) {
            heap.poll();
        }
        start = end;
        banned = bannedColumn;
        stamps[end] = ++stamp;
        heap.setKey(end, 0);
        added[end] = -1;
        removed[end] = -1;
        if (firstColumn < 0) {
            expand(end);
        } else {
            follow(end, firstColumn, circuit.otherEnd(firstColumn, end));
        }
    }

    /** Applies the next path to the cover, which must be as it was at the beginning. False if none is found in time. */
    boolean applyNext(long stepLimit) {
        while (!heap.isEmpty() && steps < stepLimit) {
            int item = heap.poll();
            if (item < circuit.vertexCount) {
                expand(item);
            } else if (apply(item)) {
                return true;
            }
        }
        return false;
    }

    private void expand(int v) {
        for (int k = guide.starts[v]; k < guide.starts[v + 1]; k++) {
            int column = guide.columns[k];
            if (!cover.used[column] && column != banned) {
                follow(v, column, guide.heads[k]);
            }
        }
        boolean justJoined = v != start && removed[v] < 0;
        if (v != root && !justJoined) {
            double cost = heap.key(v) + guide.removingCosts[v];
            remove(v, -1, v, cover.otherColumn(v, removed[v]), cost);
        }
        steps += 8L * (guide.starts[v + 1] - guide.starts[v]) + 30;
    }

    private void follow(int v, int column, int w) {
        double cost = heap.key(v) + guide.addingCosts[column];
        int degree = cover.degree(w);
        if (degree == 0) {
            reach(w, v, column, -1, cost + guide.addingCosts[w]);
        } else if (circuit.directed ? cover.slots[2 * w] < 0 : degree == 1 && w != start) {
            reach(circuit.vertexCount + v, v, column, -1, cost);
        } else {
            remove(v, column, w, cover.slots[2 * w], cost);
            if (!circuit.directed) {
                remove(v, column, w, cover.slots[2 * w + 1], cost);
            }
        }
    }

    /** Ends a step from v by removing a column at w. */
    private void remove(int v, int addedColumn, int w, int column, double cost) {
        if (column < 0 || circuit.isForced(column)) {
            return;
        }
        int u = circuit.otherEnd(column, w);
        double total = cost + guide.removingCosts[column];
        if (cover.degree(u) == 2) {
            reach(u, v, addedColumn, column, total);
        } else if (u != root && u != start) {
            reach(circuit.vertexCount + v, v, addedColumn, column, total + guide.removingCosts[u]);
        }
    }

    private void reach(int item, int parent, int addedColumn, int removedColumn, double cost) {
        if (stamps[item] != stamp || cost < heap.key(item)) {
            stamps[item] = stamp;
            parents[item] = parent;
            added[item] = addedColumn;
            removed[item] = removedColumn;
            heap.setKey(item, cost);
            heap.add(item);
            steps += 10;
        }
    }

    private boolean apply(int last) {
        int length = 0;
        for (int item = last; item != start; item = parents[item]) {
            trail[length++] = item;
        }
        int time = cover.time();
        int openEnds = cover.openEnds;
        boolean possible = true;
        while (possible && length > 0) {
            int item = trail[--length];
            possible = (removed[item] < 0 || (cover.used[removed[item]] && cover.toggle(removed[item])))
                    && (added[item] < 0 || (!cover.used[added[item]] && cover.toggle(added[item])));
        }
        if (possible && cover.openEnds == openEnds - 2 && cover.degree(root) > 0) {
            return true;
        }
        cover.undoTo(time);
        return false;
    }
}
