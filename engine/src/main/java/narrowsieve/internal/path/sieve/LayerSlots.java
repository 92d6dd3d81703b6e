package narrowsieve.internal.path.sieve;

import java.io.Serializable;
import java.util.function.IntUnaryOperator;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.simd.internal.Circuit;
import narrowsieve.simd.internal.Workspace;

/**
 * Where a path sieve keeps each vertex's batch. The sieve is bound by cache traffic, so a layer overwrites the last
 * one where it can. A vertex that is not read more than {@code slide} places after its own lives in a single row, which
 * slides back by that much for each layer: the batch written has then just been read, and is still in the first-level
 * cache. The other vertices take turns between two rows.
 */
final class LayerSlots implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A sliding vertex's place in its row, or the complement of another vertex's. */
    private final int[] places;

    private final int layers;
    private final int slide;
    private final int alternating;

    /** Covers the vertices that {@code number} does not map to -1. It maps those to 0 up to n, in order. */
    LayerSlots(Adjacency into, IntUnaryOperator number, int n, int layers) {
        int[] lastReader = new int[n];
        for (int v = 0; v < into.vertexCount(); v++) {
            int reader = number.applyAsInt(v);
            for (int arc = into.start(v); reader >= 0 && arc < into.end(v); arc++) {
                int read = number.applyAsInt(into.head(arc));
                if (read >= 0) {
                    lastReader[read] = reader;
                }
            }
        }
        this.layers = layers;
        slide = cheapestSlide(lastReader, layers);
        places = new int[n];
        int others = 0;
        for (int v = 0; v < n; v++) {
            places[v] = lastReader[v] - v <= slide ? v - others : ~others++;
        }
        alternating = others;
    }

    /** The power of two that needs the fewest batches. */
    private static int cheapestSlide(int[] lastReader, int layers) {
        long[] fitting = new long[Integer.SIZE];
        for (int v = 0; v < lastReader.length; v++) {
            fitting[Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, lastReader[v] - v - 1))]++;
        }
        int best = 0;
        for (int power = 1; power < Integer.SIZE - 1; power++) {
            fitting[power] += fitting[power - 1];
            if (((long) layers << power) - fitting[power] < ((long) layers << best) - fitting[best]) {
                best = power;
            }
        }
        return 1 << best;
    }

    /** At most twice the vertices, plus the layers. */
    long batches() {
        return (long) places.length + alternating + (long) layers * slide;
    }

    /** A layer takes two banks in a row, of which the second is the sliding one. */
    int operand(int bank, int v) {
        return places[v] >= 0 ? Circuit.operand(bank + 1, places[v]) : Circuit.operand(bank, ~places[v]);
    }

    void setBanks(Workspace space, int bank, int layer) {
        space.setBank(bank, alternatingRow(layer));
        space.setBank(bank + 1, slidingRow(layer));
    }

    int batch(int v, int layer) {
        return places[v] >= 0 ? slidingRow(layer) + places[v] : alternatingRow(layer) + ~places[v];
    }

    void clear(Workspace space, int layer) {
        space.clear(alternatingRow(layer), alternating);
        space.clear(slidingRow(layer), places.length - alternating);
    }

    private int alternatingRow(int layer) {
        return layer % 2 * alternating;
    }

    private int slidingRow(int layer) {
        return 2 * alternating + (layers - 1 - layer) * slide;
    }
}
