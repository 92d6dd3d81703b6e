package narrowsieve.internal.path.sieve;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import narrowsieve.internal.driver.Point;
import narrowsieve.internal.run.Fingerprint;

/** Gives each trial of the narrow sieve its partition, into labelled vertices (V1) and free ones (V2). */
sealed interface Split extends Serializable {
    boolean isFree(int v, long trial, Point point);

    /** The number of consecutive trials that together make a promise about a path's runs. */
    int turns();

    /** The most batches in any trial, if each vertex of a side needs so many. */
    long mostBatches(int vertexCount, int whenLabelled, int whenFree);

    /** The same partitions for a subgraph, given each of its vertices' numbers in this graph. */
    Split on(int vertexCount, IntUnaryOperator numbers);

    /** The share of the vertices that a typical trial makes free. */
    double freeShare();

    /** The share of the edges that a typical trial puts between two free vertices. */
    double freeEdgeShare();

    Fingerprint addTo(Fingerprint fingerprint);

    /** A fair coin for each vertex in each trial. */
    record Random() implements Split {
        private static final int COIN = 7;

        @Override
        public boolean isFree(int v, long trial, Point point) {
            return point.bits(COIN, v) < 0;
        }

        @Override
        public int turns() {
            return 1;
        }

        @Override
        public long mostBatches(int vertexCount, int whenLabelled, int whenFree) {
            return (long) vertexCount * Math.max(whenLabelled, whenFree);
        }

        @Override
        public Split on(int vertexCount, IntUnaryOperator numbers) {
            return this;
        }

        @Override
        public double freeShare() {
            return 0.5;
        }

        @Override
        public double freeEdgeShare() {
            return 0.25;
        }

        @Override
        public Fingerprint addTo(Fingerprint fingerprint) {
            return fingerprint.add("random");
        }
    }

    /** Trials take turns through some sets of colours, each a bit mask, and free the vertices of those colours. */
    final class ByColor implements Split {
        private static final long serialVersionUID = 1L;

        private final int[] colors;
        private final long[] freeColors;
        private final double freeEdgeShare;
        private final int[] freeCounts;

        ByColor(int[] colors, long[] freeColors, double freeEdgeShare) {
            this.colors = colors;
            this.freeColors = freeColors;
            this.freeEdgeShare = freeEdgeShare;
            freeCounts = new int[freeColors.length];
            for (int turn = 0; turn < freeColors.length; turn++) {
                for (int color : colors) {
                    freeCounts[turn] += (int) (freeColors[turn] >>> color & 1);
                }
            }
        }

        @Override
        public int turns() {
            return freeColors.length;
        }

        @Override
        public boolean isFree(int v, long trial, Point point) {
            return isFree(v, (int) (trial % freeColors.length));
        }

        boolean isFree(int v, int turn) {
            return (freeColors[turn] >>> colors[v] & 1) != 0;
        }

        @Override
        public long mostBatches(int vertexCount, int whenLabelled, int whenFree) {
            long most = 0;
            for (long free : freeCounts) {
                most = Math.max(most, (vertexCount - free) * whenLabelled + free * whenFree);
            }
            return most;
        }

        @Override
        public Split on(int vertexCount, IntUnaryOperator numbers) {
            int[] kept = new int[vertexCount];
            Arrays.setAll(kept, v -> colors[numbers.applyAsInt(v)]);
            return new ByColor(kept, freeColors, freeEdgeShare);
        }

        @Override
        public double freeShare() {
            double free = 0;
            for (int count : freeCounts) {
                free += count;
            }
            return free / freeCounts.length / colors.length;
        }

        @Override
        public double freeEdgeShare() {
            return freeEdgeShare;
        }

        @Override
        public Fingerprint addTo(Fingerprint fingerprint) {
            Arrays.stream(freeColors).forEach(fingerprint::add);
            return fingerprint.add(colors);
        }
    }
}
