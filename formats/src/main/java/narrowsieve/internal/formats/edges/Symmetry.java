package narrowsieve.internal.formats.edges;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.text.IntList;
import org.jspecify.annotations.Nullable;

/** Compares each arc with its reverse, in linear time. */
public final class Symmetry {
    private Symmetry() {}

    /** Whether every arc has its reverse, with the same weight if weights are read. */
    public static boolean isSymmetric(int vertexCount, EdgeCollector arcs) throws InputException {
        return isSymmetric(
                vertexCount,
                arcs.ends(),
                arcs.edgeWeights().isEmpty() ? null : arcs.edgeWeights().toArray(arcs.count(), null));
    }

    public static boolean isSymmetric(int vertexCount, IntList ends, BigDecimal @Nullable [] weights) {
        return oneWayArc(vertexCount, ends) < 0 && (weights == null || unevenPair(ends, weights, 0).length == 0);
    }

    /** The position in {@code ends} of an arc whose reverse is missing, or -1. */
    public static int oneWayArc(int vertexCount, IntList ends) {
        // Chains the arcs of each lower end; a link is an arc's number plus one.
        int[] first = new int[vertexCount];
        int[] next = new int[ends.size() / 2 + 1];
        for (int link = next.length - 1; link > 0; link--) {
            int lower = Math.min(ends.get(2 * link - 2), ends.get(2 * link - 1));
            next[link] = first[lower];
            first[lower] = link;
        }
        int[] reachedFrom = new int[vertexCount];
        int[] reaches = new int[vertexCount];
        for (int lower = 0; lower < vertexCount; lower++) {
            for (int link = first[lower]; link != 0; link = next[link]) {
                int from = ends.get(2 * link - 2);
                int to = ends.get(2 * link - 1);
                if (from == lower) {
                    reachedFrom[to] = lower + 1;
                }
                if (to == lower) {
                    reaches[from] = lower + 1;
                }
            }
            for (int link = first[lower]; link != 0; link = next[link]) {
                int upper = Math.max(ends.get(2 * link - 2), ends.get(2 * link - 1));
                if (reachedFrom[upper] != lower + 1 || reaches[upper] != lower + 1) {
                    return 2 * link - 2;
                }
            }
        }
        return -1;
    }

    public static boolean hasOppositeArcs(IntList ends) {
        IntList repeats = Repeats.find(ends, false, 0);
        for (int i = 0; i < repeats.size(); i += 2) {
            if (isReversed(ends, repeats.get(i), repeats.get(i + 1))) {
                return true;
            }
        }
        return false;
    }

    /**
     * Two opposite arcs whose weights differ, by their numbers, or none. Where arcs repeat, the two directions must agree on
     * the lightest and on the heaviest. The first {@code skipped} arcs are left out.
     */
    public static int[] unevenPair(IntList ends, BigDecimal[] weights, int skipped) {
        IntList repeats = Repeats.find(ends, false, skipped);
        BitSet varied = new BitSet();
        for (int i = 0; i < repeats.size(); i += 2) {
            if (weights[repeats.get(i)].compareTo(weights[repeats.get(i + 1)]) != 0) {
                varied.set(repeats.get(i));
            }
        }
        // By a pair's first arc: the lightest and heaviest arc that run as it does, and then against it.
        Map<Integer, int[]> extremes = new LinkedHashMap<>();
        for (int i = 0; !varied.isEmpty() && i < repeats.size(); i += 2) {
            int first = repeats.get(i);
            int arc = repeats.get(i + 1);
            if (varied.get(first)) {
                extremes.putIfAbsent(first, new int[] {first, first, -1, -1});
                widen(Objects.requireNonNull(extremes.get(first)), isReversed(ends, first, arc) ? 2 : 0, arc, weights);
            }
        }
        for (int[] arcs : extremes.values()) {
            for (int kind = 0; kind < 2 && arcs[2] >= 0; kind++) {
                if (weights[arcs[kind]].compareTo(weights[arcs[2 + kind]]) != 0) {
                    return new int[] {Math.min(arcs[kind], arcs[2 + kind]), Math.max(arcs[kind], arcs[2 + kind])};
                }
            }
        }
        return new int[0];
    }

    private static void widen(int[] extremes, int at, int arc, BigDecimal[] weights) {
        if (extremes[at] < 0 || weights[arc].compareTo(weights[extremes[at]]) < 0) {
            extremes[at] = arc;
        }
        if (extremes[at + 1] < 0 || weights[arc].compareTo(weights[extremes[at + 1]]) > 0) {
            extremes[at + 1] = arc;
        }
    }

    /** For two arcs on the same ends. */
    private static boolean isReversed(IntList ends, int one, int other) {
        return ends.get(2 * one) != ends.get(2 * other);
    }
}
