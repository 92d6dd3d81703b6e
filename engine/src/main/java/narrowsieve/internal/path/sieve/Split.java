package narrowsieve.internal.path.sieve;

import java.io.Serializable;
import java.util.Arrays;
import narrowsieve.internal.driver.Point;
import narrowsieve.internal.run.Fingerprint;

/** Gives each trial of the narrow sieve its partition, into labelled vertices (V1) and free ones (V2). */
sealed interface Split extends Serializable {
    boolean isFree(int v, long trial, Point point);

    /** The most free vertices in any trial. */
    int mostFree(int vertexCount);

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
        public int mostFree(int vertexCount) {
            return vertexCount;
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

        int turns() {
            return freeColors.length;
        }

        @Override
        public boolean isFree(int v, long trial, Point point) {
            return (freeColors[(int) (trial % freeColors.length)] >>> colors[v] & 1) != 0;
        }

        @Override
        public int mostFree(int vertexCount) {
            return Arrays.stream(freeCounts).max().orElse(0);
        }

        @Override
        public double freeShare() {
            return Arrays.stream(freeCounts).average().orElse(0) / colors.length;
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
