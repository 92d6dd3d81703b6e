package narrowsieve.internal.width;

/**
 * Keeps a cheapest basis of the rows that it is given: the rank-based reduction of Bodlaender, Cygan, Kratsch and
 * Nederlof. Every row that it drops is a sum of kept rows that cost no more.
 *
 * <p>Items are ordered by cost, then by number. The vector at a pivot is its item's row plus rows of earlier items, so
 * when two vectors meet, the earlier item keeps the pivot and the later one carries the sum on.
 */
final class RankBasis {
    private final long[] vectors = new long[Long.SIZE];
    private final long[] costs = new long[Long.SIZE];
    private final int[] items = new int[Long.SIZE];
    private long pivots;

    void clear() {
        pivots = 0;
    }

    /** A mask of the pivots that hold an item. */
    long pivots() {
        return pivots;
    }

    int item(int pivot) {
        return items[pivot];
    }

    /** Once the rank is full, the cost from which a new item is of no use. Until then {@code Long.MAX_VALUE}. */
    long uselessCost(int rank) {
        if (Long.bitCount(pivots) < rank) {
            return Long.MAX_VALUE;
        }
        long dearest = 0;
        for (int pivot = 0; pivot < rank; pivot++) {
            dearest = Math.max(dearest, costs[pivot]);
        }
        return dearest;
    }

    /** The item's number is above all earlier ones. */
    void add(int newItem, long row, long newCost) {
        int item = newItem;
        long cost = newCost;
        for (long vector = row; vector != 0; ) {
            int pivot = Long.numberOfTrailingZeros(vector);
            boolean free = (pivots >>> pivot & 1) == 0;
            long held = vectors[pivot];
            if (free || cost < costs[pivot] || (cost == costs[pivot] && item < items[pivot])) {
                int heldItem = items[pivot];
                long heldCost = costs[pivot];
                vectors[pivot] = vector;
                items[pivot] = item;
                costs[pivot] = cost;
                item = heldItem;
                cost = heldCost;
            }
            pivots |= 1L << pivot;
            vector = free ? 0 : vector ^ held;
        }
    }
}
