package narrowsieve.internal.color.sieve;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Orders a sparse alternating matrix for its Pfaffian, which no order changes in characteristic 2. Each pair of rows is
 * chosen by Markowitz's rule: it has an entry to pivot on, and makes the fewest new ones.
 */
final class PivotOrder {
    private final BitSet[] neighbours;
    private final BitSet left = new BitSet();

    PivotOrder(int vertexCount) {
        neighbours = IntStream.range(0, vertexCount).mapToObj(v -> new BitSet()).toArray(BitSet[]::new);
    }

    void addEntry(int u, int v) {
        if (u != v) {
            neighbours[u].set(v);
            neighbours[v].set(u);
        }
    }

    /** Uses the entries up. */
    int[] order(int[] vertices) {
        IntStream.of(vertices).forEach(left::set);
        IntStream.Builder order = IntStream.builder();
        for (int[] pair = cheapestPair(); pair.length > 0; pair = cheapestPair()) {
            order.add(pair[0]).add(pair[1]);
            eliminate(pair[0], pair[1]);
        }
        left.stream().forEach(order::add);
        return order.build().toArray();
    }

    private int[] cheapestPair() {
        int[] best = {};
        int least = Integer.MAX_VALUE;
        for (int u = left.nextSetBit(0); u >= 0; u = left.nextSetBit(u + 1)) {
            for (int v = neighbours[u].nextSetBit(0); v >= 0; v = neighbours[u].nextSetBit(v + 1)) {
                // The first row is scaled as well, so the shorter one goes first.
                int products = (neighbours[u].cardinality() - 1) * neighbours[v].cardinality();
                if (products < least) {
                    least = products;
                    best = new int[] {u, v};
                }
            }
        }
        return best;
    }

    private void eliminate(int u, int v) {
        left.clear(u);
        left.clear(v);
        for (BitSet row : neighbours) {
            row.and(left);
        }
        neighbours[u].stream().forEach(i -> neighbours[v].stream().forEach(j -> addEntry(i, j)));
    }
}
