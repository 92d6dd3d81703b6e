package narrowsieve.internal.path.search;

import static narrowsieve.internal.path.PathTask.ANY;
import static narrowsieve.internal.path.PathTask.FREE;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.run.Purpose;
import org.jspecify.annotations.Nullable;

/** What one search looks for, and where its solutions go. If only the best is asked for, each raises what is wanted. */
public final class Goal {
    /** Takes the solution in the first {@code size} places of an array that it must not keep. */
    @FunctionalInterface
    interface Receiver {
        void take(int[] route, int size, long score);
    }

    public final PathTask task;
    public final Adjacency graph;
    public final int from;
    public final int to;
    final Purpose purpose;
    public final boolean weighted;

    /** No other sizes are of interest. */
    public final int least;

    public final int most;

    /** Whether larger solutions may exist and yet be useless. */
    public final boolean exact;

    /** Whether the task is a cycle that was cut open at a vertex, which is now both ends. */
    private final boolean opened;

    /** Null for a goal that reports to turns. */
    private final @Nullable Receiver receiver;

    private long wanted;
    private long unfound;
    private long halves;
    private int @Nullable [] best;
    private boolean isBestNew;
    private @Nullable Turn turn;
    private long reportedHalves;
    private BigInteger allHalves = BigInteger.ZERO;

    /** Of a task of any size, solutions on more than {@code most} vertices do not exist, or may be cut short. */
    public Goal(PathTask task, Purpose purpose, long wanted, int most) {
        this(task, purpose, wanted, task.smallestSize(), most, false, null);
    }

    private Goal(
            PathTask task,
            Purpose purpose,
            long wanted,
            int least,
            int most,
            boolean opened,
            @Nullable Receiver receiver) {
        this.task = task;
        this.purpose = purpose;
        this.wanted = wanted;
        this.opened = opened;
        this.receiver = receiver;
        graph = task.graph();
        from = task.from();
        to = task.to();
        weighted = task.gains() != null;
        exact = task.size() != ANY;
        this.least = exact ? task.size() : least;
        this.most = exact ? task.size() : Math.min(most, graph.vertexCount());
        unfound = wanted;
    }

    /** The goal for this one's cycles through a vertex, as paths from that vertex to a copy of it. */
    Goal opened(PathTask paths, int mostVertices, Receiver closer) {
        return new Goal(paths, purpose, wantedWhenOpened(), least + 1, Math.min(most + 1, mostVertices), true, closer);
    }

    /** The same goal for another worker, which reports to turns of its own. */
    Goal copy() {
        return new Goal(task, purpose, wanted, least, most, opened, receiver);
    }

    long wantedWhenOpened() {
        return weighted ? wanted : wanted + 1;
    }

    public long wanted() {
        return wanted;
    }

    /** The fewest vertices that a wanted solution can have. */
    public int wantedSize() {
        return weighted ? least : (int) Math.max(least, wanted);
    }

    /** Solutions from this score up are worth offering: those below the wanted one still tell the sieve what to ask. */
    public long unfound() {
        return unfound;
    }

    public boolean met() {
        return wantedSize() > most;
    }

    void want(long score) {
        want(score, score);
    }

    void want(long score, long leastUnfound) {
        wanted = Math.max(wanted, score);
        unfound = leastUnfound;
    }

    /** Whether each path's reverse is the same solution. */
    boolean isMirrored() {
        return !task.cycle() && !graph.directed() && (opened || from == FREE);
    }

    /** Takes a solution of any size and score, if it is of use. The search may come to it again the other way round. */
    public void offer(int[] route, int size, long score) {
        if (size < least || size > most || score < unfound) {
            return;
        }
        boolean mirrored = size > 1 && isMirrored();
        int skipped = opened ? 1 : 0;
        halves += mirrored ? 1 : 2;
        if (!mirrored || purpose == Purpose.BEST || route[skipped] < route[size - 1 - skipped]) {
            deliver(route, size, score);
        }
    }

    /** Takes a solution of use, to which the search will not come again in any form. */
    void offerOnce(int[] route, int size, long score) {
        halves += 2;
        deliver(route, size, score);
    }

    private void deliver(int[] route, int size, long score) {
        if (purpose == Purpose.BEST) {
            want(score + 1);
        }
        if (purpose == Purpose.COUNT) {
            return;
        }
        if (receiver != null) {
            receiver.take(route, size, score);
        } else if (purpose == Purpose.LIST) {
            Objects.requireNonNull(turn).listed(Arrays.copyOf(route, size));
        } else {
            best = Arrays.copyOf(route, size);
            isBestNew = true;
        }
    }

    /** The best solution that was offered. */
    public int @Nullable [] best() {
        return best;
    }

    void begin(Turn next) {
        turn = next;
        want(next.wanted(), next.state().unfound());
    }

    /** Reports the best solution if it is new, or the count so far. */
    void report(Turn current) {
        if (isBestNew && best != null) {
            current.found(task.score(best), best);
        } else if (purpose == Purpose.COUNT) {
            allHalves = allHalves.add(BigInteger.valueOf(halves - reportedHalves));
            reportedHalves = halves;
            current.counted(allHalves.shiftRight(1));
        }
        isBestNew = false;
        turn = null;
    }

    /** Twice the number of solutions offered, modulo 2^64: one that is met in both directions adds 1 each time. */
    long halves() {
        return halves;
    }

    /** The same without a modulus, up to the last report. */
    BigInteger allHalves() {
        return allHalves;
    }

    void addHalves(long more) {
        halves += more;
    }
}
