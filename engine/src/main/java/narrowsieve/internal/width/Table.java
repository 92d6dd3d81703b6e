package narrowsieve.internal.width;

import java.util.Arrays;
import java.util.List;

/**
 * The states of one subtree, each with the least cost of a partial solution that has it. States of the same signature
 * and tally form a group, and are consecutive. The fields are open for the sake of {@link TableJoin}'s loops.
 */
final class Table {
    int groups;
    long[] signatures = new long[4];
    int[] tallies = new int[4];
    long[] leastCosts = new long[4];

    /** Group g has the states from {@code starts[g]} up to {@code starts[g + 1]}. */
    int[] starts = new int[5];

    int size;
    long[] shapes = new long[4];
    long[] costs = new long[4];

    /** For each state, the number of partial solutions of its cost. Only a count fills it. */
    final Counts counts = new Counts();

    /** The least cost of a state that is not complete. */
    long least = Long.MAX_VALUE;

    void clear() {
        groups = 0;
        size = 0;
        least = Long.MAX_VALUE;
    }

    void addState(long shape, long cost) {
        if (size == shapes.length) {
            shapes = Arrays.copyOf(shapes, 2 * size);
            costs = Arrays.copyOf(costs, 2 * size);
        }
        shapes[size] = shape;
        costs[size++] = cost;
    }

    /** Makes a group of the states that were added since the last one, if there are any. */
    void endGroup(long signature, int tally) {
        if (size == starts[groups]) {
            return;
        }
        if (groups == signatures.length) {
            signatures = Arrays.copyOf(signatures, 2 * groups);
            tallies = Arrays.copyOf(tallies, 2 * groups);
            leastCosts = Arrays.copyOf(leastCosts, 2 * groups);
            starts = Arrays.copyOf(starts, 2 * groups + 1);
        }
        long cheapest = Long.MAX_VALUE;
        for (int state = starts[groups]; state < size; state++) {
            cheapest = Math.min(cheapest, costs[state]);
        }
        signatures[groups] = signature;
        tallies[groups] = tally;
        leastCosts[groups] = cheapest;
        starts[++groups] = size;
        if (signature != States.COMPLETE) {
            least = Math.min(least, cheapest);
        }
    }

    /** Takes the size of some pieces together, which {@link #copyIn} then fills in. */
    void makeRoomFor(List<Table> pieces, boolean withCounts) {
        groups = pieces.stream().mapToInt(piece -> piece.groups).sum();
        size = pieces.stream().mapToInt(piece -> piece.size).sum();
        least = pieces.stream().mapToLong(piece -> piece.least).min().orElseThrow();
        if (signatures.length < groups) {
            signatures = new long[groups + groups / 4];
            tallies = new int[signatures.length];
            leastCosts = new long[signatures.length];
            starts = new int[signatures.length + 1];
        }
        if (shapes.length < size) {
            shapes = new long[size + size / 4];
            costs = new long[shapes.length];
        }
        if (withCounts) {
            counts.makeRoomFor(pieces.stream().map(piece -> piece.counts).toList(), size);
        }
    }

    /** Different pieces may be copied at the same time. */
    void copyIn(List<Table> pieces, int index, boolean withCounts) {
        Table piece = pieces.get(index);
        int firstGroup =
                pieces.stream().limit(index).mapToInt(before -> before.groups).sum();
        int firstState =
                pieces.stream().limit(index).mapToInt(before -> before.size).sum();
        System.arraycopy(piece.signatures, 0, signatures, firstGroup, piece.groups);
        System.arraycopy(piece.tallies, 0, tallies, firstGroup, piece.groups);
        System.arraycopy(piece.leastCosts, 0, leastCosts, firstGroup, piece.groups);
        for (int group = 1; group <= piece.groups; group++) {
            starts[firstGroup + group] = firstState + piece.starts[group];
        }
        System.arraycopy(piece.shapes, 0, shapes, firstState, piece.size);
        System.arraycopy(piece.costs, 0, costs, firstState, piece.size);
        if (withCounts) {
            counts.copyIn(piece.counts, firstState, piece.size);
        }
    }

    long bytes() {
        return 24L * signatures.length + 16L * shapes.length + counts.bytes();
    }
}
