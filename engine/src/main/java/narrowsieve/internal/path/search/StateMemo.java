package narrowsieve.internal.path.search;

import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.search.StateTable;

/**
 * Remembers what lay beyond the states that {@link PathBacktracking} has exhausted.
 *
 * <p>A state is a tip and its {@link Lookahead#region}, with the path's size where that limits what may follow. The ways
 * to finish a path by one or more vertices depend on its state alone, and each adds the same gain whatever came before.
 * So the invariants are these:
 *
 * <ul>
 *   <li>When the best is asked for, no way to finish adds the stored gain or more. Any that did would have been found,
 *       and have raised the wanted score. Wide gains are rounded up to fit.
 *   <li>In a count or a list, the gain still needed is part of the state, and the value is the number of halves that
 *       were counted beyond it. A list can skip only the states in which that is 0.
 * </ul>
 */
final class StateMemo {
    static final long UNKNOWN = Long.MAX_VALUE;

    private static final int MOST_VERTICES = 2048;

    private final Goal goal;
    private final int regionWords;
    private final int stateWords;
    private final StateTable table;

    /** The state at each size of the current path. */
    private final long[] states;

    /** No way to finish adds less than this. */
    private final long leastGain;

    private final int shift;

    StateMemo(Goal goal, long tableBytes) {
        this.goal = goal;
        int n = goal.graph.vertexCount();
        regionWords = n <= MOST_VERTICES ? (n + Long.SIZE - 1) / Long.SIZE : 0;
        stateWords = regionWords == 0 ? 0 : regionWords + (goal.purpose == Purpose.BEST ? 1 : 2);
        table = new StateTable(stateWords, tableBytes);
        states = new long[(Math.min(n, goal.most) + 1) * stateWords];
        leastGain = goal.weighted ? goal.task.totalGain(-1) : 1;
        long range = goal.weighted ? goal.task.totalGain(1) - leastGain : 0;
        shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(range) - 30);
    }

    /** 0 if the graph is too large to remember. */
    int regionWords() {
        return regionWords;
    }

    /**
     * Notes the state of a path, and looks it up.
     *
     * @return the gain that is too much, or else the halves; or {@link #UNKNOWN}
     */
    long enter(long[] region, int tip, int size, long score) {
        if (stateWords == 0) {
            return UNKNOWN;
        }
        int offset = size * stateWords;
        System.arraycopy(region, 0, states, offset, regionWords);
        states[offset + regionWords] = goal.exact || size < goal.least - 1 ? ((long) size << Integer.SIZE) | tip : tip;
        if (goal.purpose != Purpose.BEST) {
            states[offset + regionWords + 1] = needed(score);
        }
        long stored = table.get(states, offset) - 1L;
        return stored < 0 ? UNKNOWN : goal.purpose == Purpose.BEST ? leastGain + (stored << shift) : stored;
    }

    /** Stores the state that was entered at this size, beyond which so many halves were counted or listed. */
    void leave(int size, long score, long halves) {
        long value = goal.purpose == Purpose.BEST ? (needed(score) - leastGain + (1L << shift) - 1) >> shift : halves;
        if (stateWords > 0 && value < Integer.MAX_VALUE && (goal.purpose != Purpose.LIST || halves == 0)) {
            if (goal.purpose == Purpose.LIST) {
                // The floor may have risen since the state was entered.
                states[size * stateWords + regionWords + 1] = needed(score);
            }
            table.put(states, size * stateWords, (int) value + 1);
        }
    }

    private long needed(long score) {
        return Math.max(leastGain, goal.wanted() - score);
    }

    long bytes() {
        return table.bytes();
    }
}
