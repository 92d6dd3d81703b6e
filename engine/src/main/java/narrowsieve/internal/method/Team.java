package narrowsieve.internal.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import narrowsieve.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Spreads a {@link Divisible} method over a turn's hands. The workers go in rounds. Between two rounds their findings are
 * read in a fixed order, and those that have run out of work get some from the others.
 *
 * @param <D> the kind of worker
 */
public final class Team<D extends Divisible<D>> implements Subsolver {
    /** A shorter round would be lost in waking the threads. */
    private static final long SHORTEST_ROUND = 100_000;

    private final List<D> workers = new ArrayList<>();
    private final List<Standing> standings = new ArrayList<>();
    private final long shortestRound;
    private long roundSteps;

    /** What a worker last reported. */
    private static final class Standing {
        long bound = Scores.UNBOUNDED;
        long tableBytes;
    }

    public Team(D first, Run run) {
        add(first);
        shortestRound = 1 + run.pace().shrunk(SHORTEST_ROUND);
        roundSteps = shortestRound;
    }

    private void add(D worker) {
        workers.add(worker);
        standings.add(new Standing());
    }

    @Override
    public void advance(Turn turn) {
        if (workers.size() == 1 && turn.hands().count() == 1) {
            workers.get(0).advance(turn);
        } else {
            deal(turn);
            work(turn);
        }
        int[] busy = busy(turn);
        turn.couldUse(donor(busy) < 0 ? busy.length : Integer.MAX_VALUE);
    }

    private int[] busy(Turn turn) {
        return IntStream.range(0, workers.size())
                .filter(i -> standings.get(i).bound >= turn.wanted())
                .toArray();
    }

    /** The worker with the largest subtrees to spare, or -1. */
    private int donor(int[] busy) {
        int donor = -1;
        int least = Divisible.NO_SPARE;
        for (int i : busy) {
            int depth = workers.get(i).spareDepth();
            donor = depth < least ? i : donor;
            least = Math.min(least, depth);
        }
        return donor;
    }

    private void deal(Turn turn) {
        int idle = 0;
        for (int[] busy = busy(turn); busy.length < turn.hands().count(); busy = busy(turn)) {
            int donor = donor(busy);
            if (donor < 0) {
                return;
            }
            while (Arrays.binarySearch(busy, idle) >= 0) {
                idle++;
            }
            if (idle == workers.size()) {
                add(workers.get(donor).helper(turn.budget()));
            }
            workers.get(donor).giveTo(workers.get(idle), turn.budget());
            standings.get(idle).bound = standings.get(donor).bound;
        }
    }

    private void work(Turn turn) {
        int[] busy = busy(turn);
        @Nullable Turn[] turns = new Turn[busy.length];
        try {
            turn.hands().run(busy.length, Math.min(roundSteps, turn.hands().portion(busy.length)), (job, budget) -> {
                Turn own = turn.forWorker(
                        budget, Math.max(workers.size(), turn.hands().count()));
                turns[job] = own;
                own.give(workers.get(busy[job]));
            });
        } finally {
            for (int job = 0; job < busy.length; job++) {
                read(turns[job], standings.get(busy[job]), turn);
            }
            long bound = standings.stream()
                    .mapToLong(standing -> standing.bound)
                    .max()
                    .orElseThrow();
            workers.get(0).confer(workers, turn);
            turn.bounded(Math.max(bound, turn.wanted() - 1), null);
            turn.holds(standings.stream()
                    .mapToLong(standing -> standing.tableBytes)
                    .sum());
        }
        // Long rounds spare waiting for the slowest, and short ones waiting for work.
        boolean allWorked = busy(turn).length >= turn.hands().count();
        roundSteps = allWorked
                ? Math.min(Integer.MAX_VALUE, roundSteps + roundSteps / 2 + 1)
                : Math.max(shortestRound, roundSteps / 4);
    }

    private static void read(@Nullable Turn own, Standing standing, Turn turn) {
        if (own == null) {
            return;
        }
        for (Finding finding : own.findings()) {
            if (finding instanceof Finding.Bound bound) {
                standing.bound = Math.min(standing.bound, bound.score());
            } else if (!(finding instanceof Finding.Count)) {
                turn.report(finding);
            }
        }
        standing.tableBytes = own.tableBytes();
        if (own.hasRetired()) {
            turn.retire();
        }
    }
}
