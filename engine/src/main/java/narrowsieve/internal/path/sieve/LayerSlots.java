package narrowsieve.internal.path.sieve;

import java.io.Serializable;
import narrowsieve.internal.graph.Adjacency;

/**
 * Where the plain sieve keeps each vertex's batch. The sieve is bound by cache traffic, so a layer overwrites the last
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

    LayerSlots(Adjacency into, int layers) {
        int n = into.vertexCount();
        int[] lastReader = new int[n];
        for (int v = 0; v < n; v++) {
            for (int arc = into.start(v); arc < into.end(v); arc++) {
                lastReader[into.head(arc)] = v;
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

    long batches() {
        return (long) places.length + alternating + (long) layers * slide;
    }

    boolean slides(int v) {
        return places[v] >= 0;
    }

    int place(int v) {
        return slides(v) ? places[v] : ~places[v];
    }

    /** Where a layer's sliding row, or its other one, starts. */
    int row(boolean sliding, int layer) {
        return sliding ? 2 * alternating + (layers - 1 - layer) * slide : layer % 2 * alternating;
    }

    int batch(int v, int layer) {
        return row(slides(v), layer) + place(v);
    }
}
