package narrowsieve.internal.path.reduce;

import static narrowsieve.internal.path.PathTask.FREE;

import java.util.Arrays;
import java.util.stream.IntStream;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.path.PathTask;

/**
 * Bounds the score of a task's solutions of each size. Every vertex but a path's first is entered by one arc, so it
 * gains at most its <em>entry</em>: its own gain and that of its best arc in.
 */
public final class GainCeilings {
    private final long total;

    /** The sums of the best entries, by their number, without the fixed vertices. */
    private final long[] sums;

    /** What the first vertex and the fixed ones gain at most, and how many they are. */
    private final long fixedGain;

    private final int fixedCount;

    public GainCeilings(PathTask task) {
        Adjacency graph = task.graph();
        total = task.totalGain(1);
        long[] entries = new long[graph.vertexCount()];
        Arrays.fill(entries, Scores.NONE);
        long first = Scores.NONE;
        for (int v = 0; v < entries.length; v++) {
            if (task.from() == FREE ? v != task.to() : v == task.from()) {
                first = Math.max(first, task.vertexGain(v));
            }
            for (int arc = graph.start(v); arc < graph.end(v); arc++) {
                int w = graph.head(arc);
                entries[w] = Math.max(entries[w], task.arcGain(arc) + task.vertexGain(w));
            }
        }
        boolean endsAtFixed = !task.cycle() && task.to() != FREE;
        fixedCount = task.cycle() ? 0 : endsAtFixed ? 2 : 1;
        fixedGain = (task.cycle() ? 0 : first) + (endsAtFixed ? entries[task.to()] : 0);
        long[] inner = IntStream.range(0, entries.length)
                .filter(v -> entries[v] != Scores.NONE && (task.cycle() || (v != task.from() && v != task.to())))
                .mapToLong(v -> entries[v])
                .sorted()
                .toArray();
        sums = new long[inner.length + 1];
        for (int i = 0; i < inner.length; i++) {
            sums[i + 1] = sums[i] + inner[inner.length - 1 - i];
        }
    }

    public long of(int size) {
        if (size < fixedCount) {
            return total;
        }
        int inner = size - fixedCount;
        return inner < sums.length ? Math.max(Scores.NONE, Math.min(total, fixedGain + sums[inner])) : Scores.NONE;
    }
}
